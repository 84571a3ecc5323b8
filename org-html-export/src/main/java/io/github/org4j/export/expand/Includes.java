package io.github.org4j.export.expand;

import io.github.org4j.Diagnostic;
import io.github.org4j.FileSource;
import io.github.org4j.Limits;
import io.github.org4j.Source;
import io.github.org4j.Span;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Puts the text of included files in the place of the {@code #+INCLUDE:} lines of one document. */
final class Includes {
  private static final int MAX_LEVEL = 1000;

  private final Survey page;
  private final Reparser reparser;
  private final Limits limits;
  private final IncludedFiles files;
  private final Budget count;
  private final Budget size;
  private final Consumer<Diagnostic> diagnostics;
  private final List<Span> open = new ArrayList<>();
  private final Set<IncludedFiles.File> orgFiles = new LinkedHashSet<>();

  Includes(
      Survey page,
      Reparser reparser,
      @Nullable FileSource files,
      Limits limits,
      Consumer<Diagnostic> diagnostics) {
    this.page = page;
    this.reparser = reparser;
    this.limits = limits;
    this.count = new Budget("includeCount", limits.includeCount(), diagnostics);
    this.size = new Budget("inputSize", limits.inputSize(), diagnostics);
    Budget read = new Budget("inputSize", limits.inputSize(), diagnostics);
    this.files = new IncludedFiles(files, reparser, limits, read, diagnostics);
    this.diagnostics = diagnostics;
  }

  /** The document's whole text, or null if nothing could be included. */
  @Nullable Source expand() {
    Source source = page.source();
    size.spend(source.text().length(), source.span(0, 0));
    TextEdits edits = new TextEdits(source);
    addIncludes(page, 0, edits);
    if (edits.isEmpty()) {
      return null;
    }
    appendMissingFootnotes(edits);
    return edits.apply();
  }

  private void addIncludes(Survey survey, int levelShift, TextEdits edits) {
    String text = survey.source().text();
    for (Survey.Found<Keyword> found : survey.includes()) {
      Span place = Nodes.place(found.element());
      int begin = Nodes.body(found.element());
      int level = found.entry().level() == 0 ? 0 : found.entry().level() + levelShift;
      Source included = include(found.element(), place, level);
      if (included != null) {
        edits.replace(begin, Lines.next(text, begin), included);
      }
    }
  }

  private @Nullable Source include(Keyword keyword, Span place, int level) {
    if (!count.spend(1, place)) {
      return null;
    }
    if (open.size() >= limits.includeDepth()) {
      diagnostics.accept(Budget.exceeded("includeDepth", limits.includeDepth(), place));
      return null;
    }
    IncludeLine line = IncludeLine.parse(keyword.value());
    IncludedFiles.File file = files.open(line, place);
    Span part = file == null ? null : select(line, file, place);
    if (file == null || part == null || !size.spend(part.end() - part.begin(), place)) {
      return null;
    }
    String text = place.source().text();
    String indentation = text.substring(Lines.start(text, place.begin()), place.begin());
    if (!line.block().isEmpty()) {
      return block(line, part, indentation, place);
    }
    boolean wholePage =
        file.source().name().equals(page.source().name()) && part.equals(wholeOf(file.source()));
    if (wholePage || open.contains(part)) {
      files.refuse("include-cycle", line, place, "it includes itself; remove this line");
      return null;
    }
    open.add(part);
    int minLevel = line.minLevel() > 0 ? Math.min(line.minLevel(), MAX_LEVEL) : level + 1;
    Source included = org(file, TextEdits.excerpt(part), minLevel, indentation, place);
    open.remove(open.size() - 1);
    return included;
  }

  private static Span wholeOf(Source file) {
    return IncludeLine.parse("").linesOf(file);
  }

  private @Nullable Span select(IncludeLine line, IncludedFiles.File file, Span place) {
    if (line.search().isEmpty()) {
      return line.linesOf(file.source());
    }
    if (line.isLiteral()) {
      String message = "a search applies only to a file that is read as Org; choose with :lines";
      diagnostics.accept(Diagnostic.warning("include-search-ignored", place, message));
      return line.linesOf(file.source());
    }
    Search.Match match = file.search().byNameOrText(line.search());
    if (match == null) {
      String cure = "nothing in it matches \"" + line.search() + "\"; write *Title, #id or a name";
      files.refuse("include-no-match", line, place, cure);
      return null;
    }
    return line.linesOf(line.partOf(match.node()));
  }

  private @Nullable Source block(IncludeLine line, Span part, String indentation, Span place) {
    Source content = TextEdits.excerpt(part);
    String text = content.text();
    String arguments = line.block().equalsIgnoreCase("example") ? "" : line.blockArguments();
    String begin = indentation + ("#+BEGIN_" + line.block() + " " + arguments).strip() + "\n";
    String end = missingLineEnd(text) + indentation + "#+END_" + line.block() + "\n";
    String inside = line.isLiteral() ? Lines.protect(text) : text;
    if (!size.spend(
        (long) begin.length() + end.length() + inside.length() - text.length(), place)) {
      return null;
    }
    TextEdits edits = new TextEdits(Source.derived("", begin + end, index -> place));
    edits.replace(
        begin.length(),
        begin.length(),
        line.isLiteral() ? Source.derived("", inside, index -> place) : content);
    return edits.apply();
  }

  /** A part of an Org file, made to fit its new place, with its own includes. */
  private @Nullable Source org(
      IncludedFiles.File file, Source part, int minLevel, String indentation, Span place) {
    orgFiles.add(file);
    Document document = reparser.parse(part);
    TextEdits edits = new TextEdits(part);
    int shift = minLevel - document.headlines().stream().mapToInt(Headline::level).min().orElse(1);
    addIncludes(Survey.of(document), shift, edits);
    String stars = "*".repeat(Math.max(0, shift));
    IncludedPaths paths = new IncludedPaths(file.source().name(), page.source().name(), limits);
    for (Node node : document.descendants(Node.class)) {
      if (node instanceof Headline headline) {
        int begin = Nodes.span(headline).begin();
        edits.replace(begin, begin + Math.max(0, -shift), stars);
      }
      file.footnotes().rename(node, edits);
      paths.relocate(node, edits);
    }
    edits.insert(part.text().length(), missingLineEnd(part.text()));
    if (!size.spend(edits.addedSize(), place)) {
      return null;
    }
    return indentation.isEmpty() ? edits.apply() : indent(edits.apply(), indentation, place);
  }

  /** Indents what precedes the first headline, so that it stays inside a list's item. */
  private @Nullable Source indent(Source part, String indentation, Span place) {
    String text = part.text();
    TextEdits edits = new TextEdits(part);
    for (int line = 0;
        line < text.length() && !isHeadline(text, line);
        line = Lines.next(text, line)) {
      if (!text.startsWith("[fn:", line) && !Lines.isBreak(text.charAt(line))) {
        edits.insert(line, indentation);
      }
    }
    return size.spend(edits.addedSize(), place) ? edits.apply() : null;
  }

  private static boolean isHeadline(String text, int line) {
    int i = line;
    while (text.startsWith("*", i)) {
      i++;
    }
    return i > line && text.startsWith(" ", i);
  }

  private void appendMissingFootnotes(TextEdits edits) {
    int end = page.source().text().length();
    // Emacs's own section for footnotes is never exported, and ends a tree that is commented out.
    String separator = endsInComment(page.document().headlines()) ? "\n* Footnotes\n" : "\n";
    Deque<IncludedFiles.File> pending = new ArrayDeque<>(orgFiles);
    while (!pending.isEmpty()) {
      IncludedFiles.File file = pending.peek();
      Source missing = file.footnotes().nextMissing();
      if (missing == null) {
        pending.remove();
        continue;
      }
      Span place = missing.span(0, 0);
      Source definition =
          size.spend(missing.text().length(), place) ? org(file, missing, 1, "", place) : null;
      if (definition != null) {
        edits.insert(end, separator);
        edits.replace(end, end, definition);
        separator = "\n";
      }
    }
  }

  private static boolean endsInComment(List<Headline> headlines) {
    Headline last = headlines.isEmpty() ? null : headlines.get(headlines.size() - 1);
    return last != null && (last.commented() || endsInComment(last.subheadlines()));
  }

  private static String missingLineEnd(String text) {
    return text.isEmpty() || Lines.isBreak(text.charAt(text.length() - 1)) ? "" : "\n";
  }
}
