package io.github.org4j.export.expand;

import io.github.org4j.Source;
import io.github.org4j.ast.BabelCall;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.FootnoteDefinition;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Item;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.PlainList;
import io.github.org4j.ast.Section;
import io.github.org4j.ast.SourceBlock;
import io.github.org4j.export.prepare.Nesting;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one walk over a document's elements finds to expand. It skips trees under {@code COMMENT},
 * so nothing in them takes effect or can be referred to, and it doesn't look into paragraphs.
 */
final class Survey {
  /** An element, with the entry that it is in and the element that follows it. */
  record Found<E extends Element>(E element, Entry entry, @Nullable Element next) {}

  private final Document document;
  private final Source source;
  private final boolean mayHaveCalls;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Keyword> keywords = new ArrayList<>();
  private final List<Found<Keyword>> includes = new ArrayList<>();
  private final List<Found<SourceBlock>> blocks = new ArrayList<>();
  private final List<Found<BabelCall>> calls = new ArrayList<>();
  private final List<Element> results = new ArrayList<>();
  private @Nullable Properties fileProperties;

  private Survey(Document document) {
    this.document = document;
    this.source = Nodes.span(document).source();
    this.mayHaveCalls = CallMarks.occurIn(source.text());
  }

  static Survey of(Document document) {
    Survey survey = new Survey(document);
    if (survey.mayHaveCalls || survey.source.text().contains("#+")) {
      survey.walk(new Entry(document), document.section(), document.headlines());
    }
    return survey;
  }

  boolean hasWork() {
    return mayHaveCalls || !includes.isEmpty() || !blocks.isEmpty() || !calls.isEmpty();
  }

  Document document() {
    return document;
  }

  Source source() {
    return source;
  }

  /** Whether the text may hold a macro, inline source or an inline call. */
  boolean mayHaveCalls() {
    return mayHaveCalls;
  }

  /** The top of the document, then its headlines in order. */
  List<Entry> entries() {
    return entries;
  }

  /** The keywords that stand in the document itself. */
  List<Keyword> keywords() {
    return keywords;
  }

  /** The keywords, each {@code #+SETUPFILE:} followed by those of its file. */
  List<Keyword> keywordsWithSetup() {
    List<Keyword> all = new ArrayList<>();
    for (Keyword keyword : keywords) {
      all.add(keyword);
      all.addAll(keyword.imported());
    }
    return all;
  }

  List<Found<Keyword>> includes() {
    return includes;
  }

  List<Found<SourceBlock>> blocks() {
    return blocks;
  }

  List<Found<BabelCall>> calls() {
    return calls;
  }

  /** The elements with a {@code #+RESULTS:} line above them, and such lines that stand alone. */
  List<Element> results() {
    return results;
  }

  /** A block's header arguments, inherited ones included. */
  BlockOptions options(Found<SourceBlock> found) {
    SourceBlock block = found.element();
    BlockOptions options =
        inherited(found.entry(), block.language().orElse("")).with(block.parameters());
    for (String header : block.headers()) {
      options = options.with(header);
    }
    return options;
  }

  /** The header arguments that properties give to code of a language in an entry. */
  BlockOptions inherited(Entry entry, String language) {
    return property(entry, "header-args")
        .with(property(entry, "header-args:" + language.toLowerCase(Locale.ROOT)));
  }

  private BlockOptions property(@Nullable Entry entry, String key) {
    if (entry == null) {
      if (fileProperties == null) {
        fileProperties = Properties.of(keywordsWithSetup());
      }
      Properties.Value value = fileProperties.get(key);
      return value == null ? BlockOptions.NONE : value.options();
    }
    Properties.Value value = entry.properties().get(key);
    if (value == null) {
      return property(entry.parent(), key);
    }
    return value.extendsInherited()
        ? property(entry.parent(), key).with(value.options())
        : value.options();
  }

  private void walk(Entry entry, Optional<Section> section, List<Headline> below) {
    entries.add(entry);
    if (section.isPresent()) {
      walk(entry, section.get().contents());
    }
    for (Headline headline : below) {
      if (!headline.commented()) {
        walk(new Entry(entry, headline), headline.section(), headline.subheadlines());
      }
    }
  }

  private void walk(Entry entry, List<Element> elements) {
    for (int i = 0; i < elements.size(); i++) {
      Element element = elements.get(i);
      Element next = i + 1 < elements.size() ? elements.get(i + 1) : null;
      if (StoredResults.label(element) != null) {
        results.add(element);
      }
      if (element instanceof Paragraph) {
        continue;
      }
      if (element instanceof SourceBlock block) {
        blocks.add(new Found<>(block, entry, next));
      } else if (element instanceof BabelCall call) {
        calls.add(new Found<>(call, entry, next));
      } else if (element instanceof Keyword keyword) {
        keywords.add(keyword);
        if (keyword.key().equals("INCLUDE")) {
          includes.add(new Found<>(keyword, entry, next));
        }
      } else if (element instanceof PlainList list) {
        for (Item item : list.items()) {
          walk(entry, item.contents());
        }
      } else {
        walk(
            entry,
            element instanceof FootnoteDefinition note
                ? note.contents()
                : Nesting.contentsOf(element));
      }
    }
  }
}
