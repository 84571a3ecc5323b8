package io.github.org4j.safety;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.Source;
import io.github.org4j.html.HtmlExporter;
import io.github.org4j.parser.OrgParser;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file is saved, and whichever thread reads it, the page is the same. */
class SavedFilesTest {
  private static final String CLEAN =
      """
      #+TITLE: Café
      #+OPTIONS: toc:1 ':t
      * TODO INDEX of "things" :idea:
      :PROPERTIES:
      :ID: I-1
      :END:
      - naïve[fn:1] @@html:<KBD>@@I@@html:</KBD>@@
        #+BEGIN_SRC sh -n
        ls
        #+END_SRC
      #+ATTR_HTML: :WIDTH 10
      [[FILE:a.GIF]] [[id:I-1]] {{{TITLE}}} <2026-01-02 Fri>
      | a | 1 |
      [fn:1] Déjà vu.
      """;

  private static String page(byte[] file) {
    return HtmlExporter.create()
        .export(OrgParser.create().parse(Source.decode("a.org", file)))
        .html();
  }

  private static String page(String text) {
    return page(text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void inAnotherCharset(String charset) {
    assertThat(page(CLEAN.getBytes(Charset.forName(charset))))
        .contains("Déjà")
        .isEqualTo(page(CLEAN));
  }

  @Test
  void withOtherMarksAndLineEnds() {
    assertThat(
            List.of(
                "\uFEFF" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.replace(":\n", ":\r\n"),
                CLEAN.strip(),
                CLEAN.replace("\n  ", "\n\t"),
                CLEAN
                    .replace("#+BEGIN_SRC", "#+begin_Src")
                    .replace("#+OPTIONS", "#+options")
                    .replace(":PROPERTIES:", ":properties:")))
        .allSatisfy(text -> assertThat(page(text)).isEqualTo(page(CLEAN)));
  }

  @Test
  void underATurkishLocale() {
    String expected = page(CLEAN);
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertThat(page(CLEAN)).contains("<img src=\"a.GIF\"").isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void onEightThreadsAtOnce() throws Exception {
    List<Callable<String>> exports = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      String text = CLEAN.repeat(1 + i % 7) + i;
      exports.add(() -> page(text));
    }
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      List<Future<String>> pages = threads.invokeAll(exports);
      for (int i = 0; i < pages.size(); i++) {
        assertThat(pages.get(i).get()).isEqualTo(exports.get(i).call());
      }
    } finally {
      threads.shutdown();
    }
  }
}
