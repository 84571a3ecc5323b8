package io.github.org4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SingleFileTest extends CommandLineFixture {
  @Test
  void writesAPageOrAFragmentToStandardOutput() throws IOException {
    save("a.org", "/Grüße/");

    assertThat(org4j("export a.org").out()).startsWithIgnoringCase("<!DOCTYPE html>");
    assertThat(org4j("export a.org --body-only"))
        .isEqualTo(new Run(0, "<p>\n<i>Grüße</i>\n</p>\n", ""));
  }

  @Test
  void writesToAFileOrIntoAFolder() throws IOException {
    save("a.org", "Text");

    org4j("export a.org -o new/page.html");
    org4j("ast a.org -o new");

    assertThat(filesIn("new")).containsExactly("a.json", "page.html");
    assertThat(read("new/a.json")).contains("\"paragraph\"");
  }

  @Test
  void standardInputReadsNoFileUnlessTrusted() throws IOException {
    save("part.org", "Private");
    standardInput = "#+INCLUDE: part.org";

    Run stranger = org4j("export -");

    assertThat(stranger.out()).doesNotContain("Private");
    assertThat(stranger.err()).startsWith("<stdin>:1:1: error:");
    assertThat(org4j("export - --trusted").out()).contains("Private");
  }

  @Test
  void findsIdsAndIncludesInItsOwnFolderOnly() throws IOException {
    save("secret.org", "Private");
    save("notes/deep/b.org", "* B\n:PROPERTIES:\n:ID: b\n:END:");
    save("notes/a.org", "[[id:b]]\n#+INCLUDE: ../secret.org");

    Run run = org4j("export notes/a.org --trusted");

    assertThat(run.out()).contains("href=\"deep/b.html#ID-b\"").doesNotContain("Private");
    assertThat(run.err()).startsWith("notes/a.org:2:1: error:");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void comparesItsAbbreviationsWithTheMasterFile() throws IOException {
    save("links.org", "#+LINK: bug https://one.example/\n#+LINK: w https://w.example/");
    save("notes/a.org", "[[w:x]]\n#+LINK: bug https://two.example/");

    Run run = org4j("export notes/a.org --links links.org");

    assertThat(run.out()).contains("href=\"https://w.example/x\"");
    assertThat(run.err()).startsWith("notes/a.org:2:1: error:").contains("links.org:1:1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void detectsTheCharset(String charset) throws IOException {
    save("a.org", "Grüße\r\n".getBytes(Charset.forName(charset)));

    assertThat(org4j("export a.org --body-only").out()).isEqualTo("<p>\nGrüße\n</p>\n");
  }

  @Test
  void readsTheNamedCharsetInIncludesToo() throws IOException {
    Charset latin2 = Charset.forName("ISO-8859-2");
    save("a.org", "Łódź\n#+INCLUDE: b.org".getBytes(latin2));
    save("b.org", "Gdańsk".getBytes(latin2));

    Run run = org4j("export a.org --charset latin2");

    assertThat(run.out()).contains("Łódź", "Gdańsk");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void spellsOutControlCharacters() throws IOException {
    save("a\u001B[2J.org", "[[id:\u001B\u202E]]");

    assertThat(org4j("check a\u001B[2J.org").err())
        .startsWith("a\\u001B[2J.org:1:1: warning:")
        .doesNotContain("\u001B", "\u202E");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          export gone.org                  | gone.org: there is no such file or folder
          publish a.org                    | "publish" is no command
          export                           | export needs one SOURCE
          export a.org a.org               | export needs one SOURCE
          export a.org --body              | export has no option --body
          ast a.org --trusted              | ast has no option --trusted
          export a.org -o                  | --output needs a value
          export a.org -o x -o y           | --output takes one value
          export a.org --dialect old       | not "old"
          export a.org --charset klingon   | the charset "klingon" is unknown
          export a.org --links gone.org    | --links gone.org: there is no such file
          export a.org --images gone       | --images gone: there is no such folder
          export a.org -o ./a.org          | this would overwrite a source
          export .                         | name a folder to write to
          export . -o a.org                | this is a file
          upgrade - --write                | not standard input
          """)
  void refusesAWrongCallInOneLine(String line, String message) throws IOException {
    save("a.org", "Text");

    Run run = org4j(line);

    assertThat(run.err()).startsWith("org4j: ").contains(message).hasLineCount(1);
    assertThat(run.status()).isEqualTo(2);
    assertThat(filesIn(".")).containsExactly("a.org");
    assertThat(read("a.org")).isEqualTo("Text");
  }

  @Test
  void doesNotOverwriteTheSourceThroughASymbolicLink() throws IOException {
    Files.createSymbolicLink(folder.resolve("page.html"), save("notes.txt", "Text"));

    assertThat(org4j("export notes.txt -o page.html").status()).isEqualTo(2);
    assertThat(read("notes.txt")).isEqualTo("Text");
  }

  @ParameterizedTest
  @EnumSource(Command.class)
  void explainsEachCommand(Command command) {
    assertThat(org4j("--help").out()).contains(command.word());
    assertThat(org4j(command.word() + " --help").out()).contains(command.purpose, "--charset NAME");
    assertThat(org4j(command.word() + " --version").out()).startsWith("org4j ");
  }
}
