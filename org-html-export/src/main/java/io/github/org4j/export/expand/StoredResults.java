package io.github.org4j.export.expand;

import io.github.org4j.Span;
import io.github.org4j.ast.Affiliated;
import io.github.org4j.ast.AffiliatedKeyword;
import io.github.org4j.ast.Drawer;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.ExampleBlock;
import io.github.org4j.ast.ExportBlock;
import io.github.org4j.ast.FixedWidth;
import io.github.org4j.ast.GridTable;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.LatexEnvironment;
import io.github.org4j.ast.PlainList;
import io.github.org4j.ast.SourceBlock;
import io.github.org4j.ast.SpecialBlock;
import io.github.org4j.ast.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The results that Emacs wrote into a document when its code was last run. */
final class StoredResults {
  /** Emacs no longer recognises a result whose brackets hold anything else. */
  private static final Pattern HASH = Pattern.compile("(\\([^)]*\\) )?\\p{XDigit}+");

  private final Map<String, Element> byName = new HashMap<>();

  StoredResults(List<Element> results) {
    for (Element result : results) {
      byName.putIfAbsent(lower(Objects.requireNonNull(label(result))), result);
    }
  }

  /** The value of an element's {@code #+RESULTS:} line, if it has or is one. */
  static @Nullable String label(Element element) {
    AffiliatedKeyword line = resultsLine(element);
    if (line != null) {
      return line.option().isEmpty() || HASH.matcher(line.option().get()).matches()
          ? line.value()
          : null;
    }
    return element instanceof Keyword keyword && keyword.key().equals("RESULTS")
        ? keyword.value()
        : null;
  }

  /** Removes the result of a block or call: that of its name, or else a nameless one after it. */
  void remove(Survey.Found<?> code, TextEdits edits) {
    String name = code.element().name().orElse("");
    Element result = name.isEmpty() ? code.next() : byName.remove(lower(name));
    if (result == null || (name.isEmpty() && !"".equals(label(result)))) {
      return;
    }
    Span span = Nodes.span(result);
    String text = span.source().text();
    AffiliatedKeyword line = resultsLine(result);
    int keyword = line == null ? Nodes.body(result) : Nodes.span(line).begin();
    int begin = Lines.start(text, keyword);
    int below = Lines.next(text, keyword);
    int end = below;
    if (isRemovedWhole(result)) {
      begin = span.begin();
      end = Lines.trimmedEnd(text, begin, span.end());
    } else if (line != null && text.startsWith("[[", Lines.afterBlanks(text, below))) {
      begin = span.begin();
      end = Lines.next(text, below);
    }
    edits.delete(Lines.trimmedEnd(text, 0, begin), end);
  }

  /** Emacs can't tell where another kind of result ends, and leaves it. */
  private static boolean isRemovedWhole(Element result) {
    return result instanceof FixedWidth
        || result instanceof Table
        || result instanceof GridTable
        || result instanceof PlainList
        || result instanceof Drawer
        || result instanceof ExampleBlock
        || result instanceof ExportBlock
        || result instanceof SourceBlock
        || result instanceof SpecialBlock
        || result instanceof LatexEnvironment;
  }

  private static @Nullable AffiliatedKeyword resultsLine(Element element) {
    List<Affiliated> lines = element.affiliated();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i) instanceof AffiliatedKeyword line && line.key().equals("RESULTS")) {
        return line;
      }
    }
    return null;
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
