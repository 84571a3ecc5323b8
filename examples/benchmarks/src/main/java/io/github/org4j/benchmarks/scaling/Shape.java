package io.github.org4j.benchmarks.scaling;

import io.github.org4j.FileSource;
import io.github.org4j.html.HtmlExporter;
import io.github.org4j.html.HtmlResult;
import io.github.org4j.parser.OrgParser;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * A way to make a document of any size that might cost more than its size.
 *
 * @param text gives the document with so many repetitions
 * @param mark a piece of HTML that the right page has once for each repetition
 */
record Shape(String name, String mark, IntFunction<String> text) {
  /** Stands for the number of the repetition. */
  private static final String NUMBER = "№";

  /** Stands for a word that differs in each repetition, while its hash code doesn't. */
  private static final String COLLIDING = "¤";

  private static final int COLLIDING_PAIRS = 17;

  private static final FileSource FILES = FileSource.of(Map.of("part.org", "included\n"));
  private static final HtmlExporter EXPORTER =
      HtmlExporter.builder().files(FILES).wholePage(true).styleSheet("").build();

  /** A shape from a pattern in which each part between {@code «} and {@code »} is repeated. */
  static Shape shape(String name, String pattern, String mark) {
    return new Shape(name, mark, count -> fill(pattern, count));
  }

  private static String fill(String pattern, int count) {
    StringBuilder text = new StringBuilder();
    String[] parts = pattern.split("[«»]", -1);
    for (int part = 0; part < parts.length; part++) {
      for (int i = 0; i < (part % 2 == 0 ? 1 : count); i++) {
        text.append(
            parts[part].replace(NUMBER, Integer.toString(100_000 + i)).replace(COLLIDING, word(i)));
      }
    }
    return text.toString();
  }

  /** These two pairs have one hash code, and keep it in upper and in lower case. */
  private static String word(int number) {
    StringBuilder word = new StringBuilder();
    for (int bit = 0; bit < COLLIDING_PAIRS; bit++) {
      word.append((number >> bit & 1) == 0 ? "\u4E00\u4E1F" : "\u4E01\u4E00");
    }
    return word.toString();
  }

  static HtmlResult export(String text) {
    return EXPORTER.export(OrgParser.create().parse(text));
  }

  @Override
  public String toString() {
    return name;
  }
}
