package io.github.org4j.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs every Java block of the manual, each in a folder that holds only a copy of the blog. */
class ManualTest {
  @TempDir Path classes;

  @TestFactory
  Stream<DynamicTest> everyJavaBlockRuns() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Project.ROOT.resolve("README.md")));
    pages.addAll(Project.filesBelow(Project.ROOT.resolve("docs"), ".md"));
    List<Example> examples = new ArrayList<>();
    for (Path page : pages) {
      examples.addAll(Example.findIn(Project.ROOT.relativize(page).toString(), Project.read(page)));
    }
    assertThat(examples).isNotEmpty();
    return examples.stream().map(example -> dynamicTest(example.toString(), () -> run(example)));
  }

  @Test
  void aBlockThatDoesNotCompileFailsAtItsLine() {
    Example example = Example.findIn("a.md", "Text\n```java\nint a;\nOrgParser.no();\n```").get(0);

    assertThatThrownBy(() -> run(example)).hasMessageContaining("a.md:4: error");
  }

  @Test
  void aBlockWithAWrongClaimFails() {
    String page =
        "- Item\n  ```java\n  import java.time.Year;\n  assertThat(Year.of(1)).isNull();\n  ```";

    assertThatThrownBy(() -> run(Example.findIn("a.md", page).get(0)))
        .hasMessageContaining("a.md:2 fails");
  }

  private void run(Example example) throws Throwable {
    resetWorkingFolder();
    example.run(Files.createTempDirectory(classes, "block"));
  }

  private static void resetWorkingFolder() throws IOException {
    Path scratch = Path.of(System.getProperty("scratch"));
    assertThat(Path.of("").toRealPath()).as("the working folder").isEqualTo(scratch.toRealPath());
    try (Stream<Path> old = Files.walk(scratch)) {
      for (Path path : old.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
    for (Path file : Project.filesBelow(Project.ROOT.resolve("examples/blog"), "")) {
      Path copy = scratch.resolve(Project.ROOT.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
  }
}
