package io.github.org4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.FileNames;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class SiteTest extends CommandLineFixture {
  private static final String BLOG = Path.of("../blog").toAbsolutePath().normalize().toString();

  /** Follows each local address of each page to a file and an anchor, and counts them. */
  private int followAllLinks(String site) throws IOException {
    int followed = 0;
    for (String page : filesIn(site).stream().filter(name -> name.endsWith(".html")).toList()) {
      for (Element tag : Jsoup.parse(read(site + "/" + page)).select("[href], [src]")) {
        URI address = URI.create(tag.attr(tag.hasAttr("href") ? "href" : "src"));
        if (address.isAbsolute()) {
          continue;
        }
        String beside = page.substring(0, page.lastIndexOf('/') + 1);
        String name =
            site + "/" + (address.getPath().isEmpty() ? page : beside + address.getPath());
        assertThat(FileNames.resolve(folder, name)).as("%s in %s", address, page).isRegularFile();
        if (address.getFragment() != null) {
          assertThat(Jsoup.parse(read(name)).getElementById(address.getFragment()))
              .as("%s in %s", address, page)
              .isNotNull();
        }
        followed++;
      }
    }
    return followed;
  }

  @Test
  void publishesTheBlogWithoutADiagnosticOrADeadLink() throws IOException {
    Run run = run("export", BLOG, "-o", "site");

    assertThat(run.err())
        .matches("Exported \\d+ documents and \\d+ linked files: \\d+ written\\.\n");
    assertThat(followAllLinks("site")).isGreaterThan(15);
  }

  @Test
  void everyLinkWorksWhateverTheNames() throws IOException {
    save(
        "notes/index.org",
        """
        [[file:C#/100% café.org::*Größe & Form]] [[file:C#/100% café.org::a name]] [[id:old]]
        [[file:C#/a+b & c's \\[1\\].txt]] @@html:<a href="raw.txt">raw</a>@@
        * Attached
        :PROPERTIES:
        :ID: abcd
        :END:
        [[attachment:plan?.txt]]
        """);
    save("notes/C#/100% café.org", "* Größe & Form\n#+NAME: a name\n| [[id:abcd]] |");
    save("notes/C#/a+b & c's [1].txt", "");
    save("notes/raw.txt", "");
    save("notes/data/ab/cd/plan?.txt", "");
    save("notes/linked.org_archive", "* Old\n:PROPERTIES:\n:ID: old\n:END:");
    save("notes/unlinked.org_archive", "* Forgotten");
    save("notes/unlinked.txt", "");

    Run run = org4j("export notes -o site");

    assertThat(run.err()).isEqualTo("Exported 3 documents and 3 linked files: 6 written.\n");
    assertThat(followAllLinks("site")).isEqualTo(10);
  }

  @Test
  void copiesNothingPrivate() throws IOException {
    Path outside = save("outside.txt", "");
    save("notes/.env", "");
    save("notes/a.org~", "");
    save("notes/hidden.txt", "");
    Files.createSymbolicLink(folder.resolve("notes/out.txt"), outside);
    Files.createSymbolicLink(folder.resolve("notes/env.txt"), Path.of(".env"));
    Files.createSymbolicLink(folder.resolve("notes/source.txt"), Path.of("a.org"));
    save(
        "notes/a.org",
        """
        [[../outside.txt]] [[./out.txt]] [[./source.txt]] [[./a.org~]] [[./.env]] [[./env.txt]]
        * Draft :noexport:
        [[./hidden.txt]]
        """);

    Run stranger = org4j("export notes -o site");
    org4j("export notes -o trusted --trusted");

    assertThat(stranger.err().lines().filter(it -> it.endsWith("[file-not-copied]"))).hasSize(6);
    assertThat(filesIn("site")).containsExactly("a.html");
    assertThat(filesIn("trusted")).containsExactly(".env", "a.html", "env.txt");
  }

  @Test
  void leavesUnchangedOutputsUntouched() throws IOException {
    save("notes/a.org", "[[./data.txt]]");
    save("notes/b.org", "Old");
    save("notes/data.txt", "1");
    org4j("export notes -o site");
    FileTime longAgo = FileTime.fromMillis(1_000_000);
    for (String name : filesIn("site")) {
      Files.setLastModifiedTime(folder.resolve("site").resolve(name), longAgo);
    }
    save("notes/b.org", "New");

    assertThat(org4j("export notes -o site").err()).endsWith(": 1 written.\n");
    assertThat(Files.getLastModifiedTime(folder.resolve("site/a.html"))).isEqualTo(longAgo);
    assertThat(Files.getLastModifiedTime(folder.resolve("site/data.txt"))).isEqualTo(longAgo);
    assertThat(read("site/b.html")).contains("New");
  }

  @Test
  void skipsLitterAndItsOwnOutput() throws IOException {
    save("notes/a.org", "[[./data.txt]]");
    save("notes/data.txt", "");
    save("notes/#a.org#", "");
    save("notes/site/left-over.org", "");
    Files.createSymbolicLink(folder.resolve("notes/.#a.org"), Path.of("user@host.1"));

    assertThat(org4j("export notes -o notes/site").err()).hasLineCount(1);
    assertThat(filesIn("notes/site")).containsExactly("a.html", "data.txt", "left-over.org");
  }

  @Test
  void neverOverwritesASource() throws IOException {
    save("notes/a.org", "[[./notes/data.txt]]");
    save("notes/data.txt", "The author's");
    save("notes/notes/data.txt", "Another");

    assertThat(org4j("export notes -o notes").status()).isZero();
    assertThat(org4j("export notes -o .").err()).contains("[write-failed]");
    assertThat(read("notes/data.txt")).isEqualTo("The author's");
  }

  @Test
  void oneBadDocumentStopsNoOther() throws IOException {
    save("notes/binary.org", new byte[] {0, 1, 2, 3, 0, 1, 2});
    save("notes/blocked.org", "Text");
    save("notes/good.org", "Text");
    save("notes/twin.ORG", "First");
    save("notes/twin.org", "Second");
    Files.createDirectories(folder.resolve("site/blocked.html"));

    Run run = org4j("export notes -o site");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err().lines())
        .satisfiesExactly(
            it -> assertThat(it).startsWith("notes/binary.org:1:1: error: this is a binary file"),
            it -> assertThat(it).startsWith("notes/blocked.org:1:1: error:"),
            it -> assertThat(it).startsWith("notes/twin.org:1:1: error:"),
            it -> assertThat(it).isEqualTo("Exported 5 documents: 2 written, 3 errors."));
    assertThat(filesIn("site")).containsExactly("good.html", "twin.html");
  }

  @Test
  void showsProgressOnlyOnATerminal() throws IOException {
    save("notes/a.org", "");
    save("notes/b.org", "");

    assertThat(org4j("export notes -o site").err()).doesNotContain("\r");
    onTerminal = true;
    assertThat(org4j("export notes -o site").err())
        .contains("Exporting 1 of 2")
        .endsWith("\r\u001B[KExported 2 documents: 0 written.\n");
  }

  @Test
  void writesATreeForEachDocument() throws IOException {
    save("notes/todo.setup", "#+TODO: FLY | LANDED");
    save("notes/a/b.org", "#+SETUPFILE: ../todo.setup\n* FLY Kite");

    org4j("ast notes -o trees");

    assertThat(filesIn("trees")).containsExactly("a/b.json");
    assertThat(read("trees/a/b.json")).containsPattern("\"todo-keyword\": ?\"FLY\"");
  }
}
