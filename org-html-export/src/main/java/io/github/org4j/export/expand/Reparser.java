package io.github.org4j.export.expand;

import io.github.org4j.Diagnostic;
import io.github.org4j.FileRequest;
import io.github.org4j.FileSource;
import io.github.org4j.Limits;
import io.github.org4j.Source;
import io.github.org4j.Span;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.Syntax;
import io.github.org4j.parser.OrgParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads changed text the way its document was read. */
final class Reparser {
  private final Document original;
  private final @Nullable FileSource files;
  private final Consumer<Diagnostic> diagnostics;
  private final OrgParser parser;
  private final Set<String> troubled = new HashSet<>();
  private @Nullable Map<String, Source> setupFiles;

  Reparser(
      Document original,
      @Nullable FileSource files,
      Limits limits,
      Consumer<Diagnostic> diagnostics) {
    this.original = original;
    this.files = files;
    this.diagnostics = diagnostics;
    long grown = (long) limits.inputSize() + limits.expansionSize();
    this.parser =
        OrgParser.builder()
            .syntax(original.syntax())
            .limits(limits.toBuilder().inputSize((int) Math.min(grown, Integer.MAX_VALUE)).build())
            .files(this::setupFile)
            .build();
  }

  /** A document whose trouble is of no interest, or is reported later. */
  Document parse(Source source) {
    return parser.parse(source);
  }

  List<Inline> parseInlines(Source source) {
    return parser.parseInlines(source);
  }

  /** The new version of the document. Trouble that the old one didn't have is reported. */
  Document parseAndReport(Source source) {
    Document document = parse(source);
    report(document);
    return document;
  }

  /** The document after some edits. Only the entries that they touch are read again. */
  Document apply(Document document, TextEdits edits) {
    Document changed = edits.isEmpty() ? document : applyToEntries(document, edits);
    if (changed == null) {
      changed = parseAndReport(edits.apply());
    }
    return changed.diagnostics().equals(original.diagnostics())
        ? changed
        : changed.toBuilder().diagnostics(original.diagnostics()).build();
  }

  /** Null if the edits reach further: if they change the outline, or how all text is read. */
  private @Nullable Document applyToEntries(Document document, TextEdits edits) {
    Span whole = Nodes.span(document);
    Offsets edited = edits.offsets();
    List<Span> stretches = new ArrayList<>();
    int firstHeadline =
        document.headlines().isEmpty()
            ? whole.end()
            : Nodes.span(document.headlines().get(0)).begin();
    boolean topEdited = edited.anyBetween(0, firstHeadline);
    if (topEdited) {
      stretches.add(whole.source().span(0, firstHeadline));
    }
    List<Headline> old = new ArrayList<>();
    for (Headline headline : flatten(document.headlines(), new ArrayList<>())) {
      int begin = Nodes.span(headline).begin();
      if (edited.anyBetween(begin, Nodes.ownEnd(headline))) {
        stretches.add(whole.source().span(begin, Nodes.ownEnd(headline)));
        old.add(headline);
      }
    }
    Document excerpt = parse(edits.apply(stretches));
    List<Headline> fresh = flatten(excerpt.headlines(), new ArrayList<>());
    if (fresh.size() != old.size() || !isReadAlike(excerpt.syntax(), document.syntax())) {
      return null;
    }
    IdentityHashMap<Headline, Headline> replacements = new IdentityHashMap<>();
    for (int i = 0; i < old.size(); i++) {
      if (!old.get(i).todoKeyword().equals(fresh.get(i).todoKeyword())) {
        return null;
      }
      replacements.put(old.get(i), fresh.get(i));
    }
    report(excerpt);
    return document.toBuilder()
        .section((topEdited ? excerpt : document).section().orElse(null))
        .headlines(graft(document.headlines(), replacements, edited))
        .build();
  }

  /**
   * An excerpt may have only some of the {@code #+TODO:} lines. Its headlines show if that matters.
   */
  private static boolean isReadAlike(Syntax excerpt, Syntax whole) {
    if (whole.inlineTasks()) {
      return excerpt.equals(whole);
    }
    return new HashSet<>(whole.todoKeywords()).containsAll(excerpt.todoKeywords())
        && new HashSet<>(whole.doneKeywords()).containsAll(excerpt.doneKeywords())
        && excerpt.toBuilder()
            .todoKeywords(whole.todoKeywords())
            .doneKeywords(whole.doneKeywords())
            .build()
            .equals(whole);
  }

  private static List<Headline> flatten(List<Headline> headlines, List<Headline> all) {
    for (Headline headline : headlines) {
      all.add(headline);
      flatten(headline.subheadlines(), all);
    }
    return all;
  }

  private static List<Headline> graft(
      List<Headline> headlines, IdentityHashMap<Headline, Headline> replacements, Offsets edited) {
    List<Headline> grafted = new ArrayList<>(headlines.size());
    for (Headline headline : headlines) {
      Span span = Nodes.span(headline);
      grafted.add(
          edited.anyBetween(span.begin(), span.end())
              ? replacements.getOrDefault(headline, headline).toBuilder()
                  .subheadlines(graft(headline.subheadlines(), replacements, edited))
                  .build()
              : headline);
    }
    return grafted;
  }

  private void report(Document reread) {
    if (reread.diagnostics().isEmpty()) {
      return;
    }
    for (Diagnostic diagnostic : original.diagnostics()) {
      troubled.add(diagnostic.file() + ":" + diagnostic.line());
    }
    for (Diagnostic diagnostic : reread.diagnostics()) {
      if (troubled.add(diagnostic.file() + ":" + diagnostic.line())) {
        diagnostics.accept(diagnostic);
      }
    }
  }

  /** The parser may have had files that the exporter lacks, so those it read are served again. */
  private Optional<Source> setupFile(FileRequest request) throws IOException {
    if (setupFiles == null) {
      setupFiles = new HashMap<>();
      for (Keyword keyword : original.descendants(Keyword.class)) {
        for (Keyword imported : keyword.imported()) {
          if (imported.span().isPresent()) {
            Source source = Nodes.span(imported).source();
            setupFiles.put(source.name(), source);
          }
        }
      }
    }
    Source known = setupFiles.get(request.path());
    return known != null || files == null ? Optional.ofNullable(known) : files.read(request);
  }
}
