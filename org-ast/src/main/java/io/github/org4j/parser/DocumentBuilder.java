package io.github.org4j.parser;

import io.github.org4j.ast.Document;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.Section;
import io.github.org4j.parser.grammar.OrgElements;
import io.github.org4j.parser.grammar.OrgElements.HeadlineContext;
import io.github.org4j.parser.grammar.OrgElements.OutlineContext;
import io.github.org4j.parser.grammar.OrgElements.SectionContext;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads the outline of a document, then each of its sections. */
final class DocumentBuilder {
  private final Pass pass;
  private final Lines lines;
  private final Tokens tokens = new Tokens();
  private final OrgElements grammar = Tokens.configure(new OrgElements(tokens));
  private final ElementScanner scanner;
  private final ObjectBuilder objects;
  private final ElementBuilder elements;

  DocumentBuilder(
      Pass pass, Lines lines, ObjectBuilder objects, Map<Integer, List<Keyword>> imports) {
    this.pass = pass;
    this.lines = lines;
    this.scanner = new ElementScanner(pass, lines, tokens);
    this.objects = objects;
    this.elements = new ElementBuilder(pass.input, objects, imports);
  }

  /** Reads only the titles and sections that hold a word, for the sake of the objects in them. */
  void readEntriesWith(String word) {
    OutlineContext outline = outline();
    readWith(word, outline.headlines, readWith(word, outline.zeroth, pass.input.find(word, 0)));
  }

  /** Takes and returns the word's next index, or -1. */
  private int readWith(String word, List<HeadlineContext> headlines, int first) {
    int next = first;
    for (HeadlineContext headline : headlines) {
      int lineEnd = pass.input.lineEnd(Lexeme.begin(headline.start));
      if (next >= 0 && next < lineEnd) {
        Heading.read(headline.line, pass.input, objects);
        next = pass.input.find(word, lineEnd);
      }
      next = readWith(word, headline.subheadlines, readWith(word, headline.body, next));
    }
    return next;
  }

  private int readWith(String word, @Nullable Token lineRange, int next) {
    if (lineRange == null || next < 0 || next >= lines.start(Lexeme.end(lineRange))) {
      return next;
    }
    section(lineRange);
    return pass.input.find(word, lines.start(Lexeme.end(lineRange)));
  }

  private OutlineContext outline() {
    new OutlineScanner(pass, lines, tokens).scan();
    OutlineContext outline = grammar.outline();
    tokens.handOver();
    return outline;
  }

  Document.Builder read() {
    OutlineContext outline = outline();
    return Document.builder()
        .section(section(outline.zeroth))
        .headlines(Nodes.map(outline.headlines, this::headline));
  }

  private Headline headline(HeadlineContext headline) {
    Heading heading = Heading.read(headline.line, pass.input, objects);
    return pass.input.place(
        Headline.builder()
            .level(heading.level())
            .todoKeyword(heading.todoKeyword())
            .priority(heading.priority())
            .commented(heading.commented())
            .title(heading.title())
            .tags(heading.tags())
            .section(section(headline.body))
            .subheadlines(Nodes.map(headline.subheadlines, this::headline)),
        headline);
  }

  private @Nullable Section section(@Nullable Token lineRange) {
    if (lineRange == null) {
      return null;
    }
    int from = Lexeme.begin(lineRange);
    int to = Lexeme.end(lineRange);
    tokens.clear();
    scanner.section(from, to);
    grammar.reset();
    SectionContext section = grammar.section();
    return pass.input.place(
        Section.builder().contents(elements.all(section.contents)),
        lines.start(lines.skipBlank(from, to)),
        lines.start(to));
  }
}
