package io.github.org4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "symbolic links need a privilege there")
class FolderSourceTest {
  @TempDir Path home;
  private Path root;

  @BeforeEach
  void writeFiles() throws IOException {
    root = home.resolve("wiki");
    Files.createDirectories(root.resolve("sub"));
    Files.createDirectories(root.resolve(".git"));
    Files.createDirectories(home.resolve("wiki-private"));
    Files.writeString(root.resolve("a b.org"), "inside");
    Files.writeString(root.resolve(".git/config"), "secret");
    Files.writeString(home.resolve("secret.org"), "secret");
    Files.writeString(home.resolve("wiki-private/secret.org"), "secret");
    Files.createSymbolicLink(root.resolve("sub/alias.org"), Path.of("../a b.org"));
    Files.createSymbolicLink(root.resolve("sub/leak.org"), home.resolve("secret.org"));
    Files.createSymbolicLink(root.resolve("sub/door"), home);
    Files.createSymbolicLink(root.resolve("sub/git"), root.resolve(".git"));
    Files.createSymbolicLink(root.resolve("sub/loop"), Path.of("loop"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"../a b.org", "./x/../../a b.org", "alias.org"})
  void readsInside(String path) throws IOException {
    assertThat(read(path).map(Source::text)).contains("inside");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../../secret.org",
        "../../missing.org",
        "../../wiki-private/secret.org",
        "~/secret.org",
        "leak.org",
        "door/secret.org",
        "door/missing.org"
      })
  void refusesWhatLiesOutsideWhetherItExistsOrNot(String path) {
    assertThatIOException()
        .isThrownBy(() -> read(path))
        .withMessageContaining("outside")
        .withMessageNotContaining(home.toString());
  }

  @Test
  void anAbsolutePathMustLieInside() throws IOException {
    assertThat(read(root.resolve("a b.org").toString())).isPresent();
    assertThatIOException().isThrownBy(() -> read(home.resolve("secret.org").toString()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"../.git/config", "git/config"})
  void refusesDotFiles(String path) {
    assertThatIOException().isThrownBy(() -> read(path)).withMessageContaining("dot");
  }

  @ParameterizedTest
  @ValueSource(strings = {"missing.org", "", "..", "loop", "alias.org/below"})
  void findsNothingWhereNoFileIs(String path) throws IOException {
    assertThat(read(path)).isEmpty();
  }

  @Test
  void refusesAnImpossibleName() {
    assertThatIOException().isThrownBy(() -> read("a\0b")).withMessageContaining("file name");
  }

  @Test
  void theRootMayItselfBeALink() throws IOException {
    root = Files.createSymbolicLink(home.resolve("current"), root);

    assertThat(read("alias.org")).isPresent();
  }

  @Test
  void refusesALargeFileUnread() {
    FileRequest request = FileRequest.of("", "a b.org", Limits.builder().inputSize(5).build());

    assertThatIOException()
        .isThrownBy(() -> FileSource.folder(root).read(request))
        .withMessageContaining("inputSize (5)");
  }

  @Test
  void filesInMemoryAreFoundFromTheAskingDocument() throws IOException {
    FileSource files = FileSource.of(Map.of("parts/a.org", "text"));
    FileRequest request = FileRequest.of("posts/b.org", "../parts/./a.org", Limits.defaults());

    assertThat(files.read(request).map(Source::name)).contains("parts/a.org");
  }

  private Optional<Source> read(String path) throws IOException {
    return FileSource.folder(root).read(FileRequest.of("sub/page.org", path, Limits.defaults()));
  }
}
