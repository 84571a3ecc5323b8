package io.github.org4j.html;

import io.github.org4j.ast.Inline;
import io.github.org4j.ast.LineBreak;
import io.github.org4j.ast.Text;
import io.github.org4j.export.language.CjkLines;
import io.github.org4j.export.language.SmartQuotes;
import io.github.org4j.export.language.SpecialStrings;
import io.github.org4j.export.layout.Indentation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes running text, with its typography and its line ends. */
final class TextWriter {
  private final Rendering page;
  private final HtmlBuffer out;
  private final boolean specialStrings;
  private final @Nullable SmartQuotes quotes;
  private final @Nullable CjkLines cjkLines;

  private boolean breaksLines;
  private boolean inVerse;
  private boolean atLineStart;
  private int verseIndentation;

  /**
   * The text that ends the paragraph, and so is followed by a line end that the tree leaves out.
   */
  private @Nullable Inline last;

  TextWriter(Rendering page) {
    this.page = page;
    this.out = page.out;
    this.specialStrings = page.options.specialStrings();
    this.breaksLines = page.options.preserveBreaks();
    this.quotes = page.options.smartQuotes() ? new SmartQuotes(page.options.language()) : null;
    if (quotes != null) {
      quotes.scan(page.document.document());
    }
    this.cjkLines = page.options.joinCjkLines() && !breaksLines ? new CjkLines() : null;
  }

  /** Writes objects that were read from a keyword or property, and so are no part of the tree. */
  void keywordValue(List<Inline> objects) {
    if (quotes != null) {
      quotes.scan(objects);
    }
    page.objects(objects);
  }

  /** Writes the objects of a paragraph. */
  void lines(List<Inline> objects) {
    if (objects.isEmpty()) {
      return;
    }
    if (cjkLines != null) {
      cjkLines.scan(objects);
    }
    last = objects.get(objects.size() - 1);
    boolean needsBreak = breaksLines && !(last instanceof LineBreak);
    page.objects(objects);
    if (needsBreak) {
      page.tags.lineBreak();
    }
  }

  /** Writes objects with their line ends, and with what indentation they don't have in common. */
  void verse(List<Inline> objects, int commonIndentation) {
    boolean outer = breaksLines;
    breaksLines = true;
    inVerse = true;
    atLineStart = true;
    verseIndentation = commonIndentation;
    for (int i = 0; i < objects.size(); i++) {
      atLineStart &= objects.get(i) instanceof Text;
      page.object(objects, i);
    }
    inVerse = false;
    breaksLines = outer;
  }

  void lineBreak(LineBreak node) {
    page.tags.start(node, "br").endVoid().html('\n');
    atLineStart = true;
  }

  @SuppressWarnings("ReferenceEquality")
  void write(Text node) {
    String text = quotes == null ? node.value() : quotes.text(node);
    if (cjkLines != null && !inVerse) {
      text = cjkLines.join(node, text);
    }
    write(text, node == last);
  }

  /**
   * Writes text that is no node.
   *
   * @param endsLine whether a line end follows it
   */
  void write(String written, boolean endsLine) {
    String text = specialStrings ? SpecialStrings.replace(written, endsLine) : written;
    if (!breaksLines) {
      out.text(text);
      return;
    }
    int begin = 0;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', begin)) {
      line(text.substring(begin, end).stripTrailing());
      page.tags.lineBreak().html('\n');
      atLineStart = true;
      begin = end + 1;
    }
    line(text.substring(begin));
  }

  private void line(String line) {
    if (inVerse && atLineStart) {
      out.html("&#xa0;".repeat(Math.max(0, Indentation.of(line) - verseIndentation)));
      out.text(line.stripLeading());
    } else {
      out.text(line);
    }
    atLineStart &= line.isEmpty();
  }
}
