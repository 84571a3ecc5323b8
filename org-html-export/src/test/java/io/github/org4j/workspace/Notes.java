package io.github.org4j.workspace;

import io.github.org4j.Source;
import io.github.org4j.html.HtmlResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;

/** What the tests of the workspace share. */
final class Notes {
  private Notes() {}

  static String entry(String title, String id) {
    return "* " + title + "\n:PROPERTIES:\n:ID: " + id + "\n:END:\n";
  }

  /** Supplies documents, given as a name, its text, a name, its text and so on. */
  static Workspace supply(Workspace.Builder builder, String... namesAndTexts) {
    Workspace workspace = builder.build();
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      workspace.update(Source.of(namesAndTexts[i], namesAndTexts[i + 1]));
    }
    return workspace;
  }

  static void save(Path folder, String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  /** The addresses in a page's paragraphs. */
  static List<String> links(HtmlResult page) {
    return Jsoup.parse(page.html()).select("p a[href]").eachAttr("href");
  }
}
