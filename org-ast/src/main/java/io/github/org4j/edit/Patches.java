package io.github.org4j.edit;

import io.github.org4j.Diagnostic;
import io.github.org4j.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Replacements in the text of a source, and reports of what could not be replaced. */
final class Patches {
  private record Patch(int begin, int end, String text) {}

  private final Source source;
  private final List<Patch> patches = new ArrayList<>();
  private final List<Diagnostic> reports = new ArrayList<>();

  Patches(Source source) {
    this.source = source;
  }

  void replace(int begin, int end, String text) {
    patches.add(new Patch(begin, end, text));
  }

  /** Replaces a word by an upper-case one, or by its lower case if the author wrote that. */
  void respell(int begin, int end, String word) {
    String old = source.text().substring(begin, end);
    replace(
        begin,
        end,
        old.equals(old.toLowerCase(Locale.ROOT)) ? word.toLowerCase(Locale.ROOT) : word);
  }

  void report(int index, String message) {
    reports.add(Diagnostic.warning("not-upgraded", source.span(index, index), message));
  }

  List<Diagnostic> reports() {
    return reports;
  }

  String apply() {
    patches.sort(Comparator.comparingInt(Patch::begin).thenComparingInt(Patch::end));
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (Patch patch : patches) {
      text.append(source.text(), copied, patch.begin).append(patch.text);
      copied = patch.end;
    }
    return text.append(source.text(), copied, source.text().length()).toString();
  }
}
