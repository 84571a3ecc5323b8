package io.github.org4j.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;

class UpgradeTest extends CommandLineFixture {
  private static final String OLD = "#+LABEL: größe\r\n| a |\r\n";
  private static final String NEW = "#+NAME: größe\r\n| a |\r\n";

  @Test
  void printsTheResultAndLeavesTheFiles() throws IOException {
    save("notes/old.org", OLD);
    save("notes/new.org", NEW);

    assertThat(org4j("upgrade notes/old.org")).isEqualTo(new Run(0, NEW, ""));
    assertThat(org4j("upgrade notes/new.org").out()).isEqualTo(NEW);
    assertThat(org4j("upgrade notes").out()).isEqualTo("==> notes/old.org <==\n" + NEW + "\n");
    assertThat(read("notes/old.org")).isEqualTo(OLD);
  }

  @Test
  void writesBackInTheSameCharsetWithTheSamePermissions() throws IOException {
    Path file = save("notes/old.org", OLD.getBytes(UTF_16));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    save("notes/new.org", NEW);

    assertThat(org4j("upgrade notes --write"))
        .isEqualTo(new Run(0, "", "Upgraded 1 of 2 documents.\n"));
    assertThat(file).hasBinaryContent(NEW.getBytes(UTF_16));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThat(filesIn("notes")).containsExactly("new.org", "old.org");
  }

  @Test
  void writesThroughASymbolicLink() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.org"), save("real/a.org", OLD));

    org4j("upgrade link.org --write");

    assertThat(link).isSymbolicLink();
    assertThat(read("real/a.org")).isEqualTo(NEW);
  }

  @Test
  void refusesToLoseUnreadableBytes() throws IOException {
    byte[] latin1 = OLD.getBytes(ISO_8859_1);
    Path file = save("a.org", latin1);

    assertThat(org4j("upgrade a.org --write --charset UTF-8").status()).isEqualTo(1);
    assertThat(file).hasBinaryContent(latin1);
  }
}
