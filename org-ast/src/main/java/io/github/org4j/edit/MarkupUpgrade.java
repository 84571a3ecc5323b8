package io.github.org4j.edit;

import io.github.org4j.Source;
import io.github.org4j.Span;
import io.github.org4j.ast.Affiliated;
import io.github.org4j.ast.AffiliatedKeyword;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.ExportBlock;
import io.github.org4j.ast.ExportSnippet;
import io.github.org4j.ast.FootnoteDefinition;
import io.github.org4j.ast.FootnoteReference;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.NodeVisitor;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.parser.OrgParser;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Upgrades old keywords, blocks of raw output, tags after an at sign, and numbered footnotes. */
final class MarkupUpgrade extends NodeVisitor {
  private static final Map<String, String> AFFILIATED_KEYS =
      Map.of(
          "LABEL", "NAME",
          "TBLNAME", "NAME",
          "SRCNAME", "NAME",
          "SOURCE", "NAME",
          "RESNAME", "NAME",
          "DATA", "NAME",
          "RESULT", "RESULTS",
          "HEADERS", "HEADER");
  private static final Map<String, String> KEYS =
      Map.of(
          "STYLE", "HTML_HEAD",
          "LABEL", "NAME",
          "LINK_UP", "HTML_LINK_UP",
          "LINK_HOME", "HTML_LINK_HOME",
          "EXPORT_SELECT_TAGS", "SELECT_TAGS",
          "EXPORT_EXCLUDE_TAGS", "EXCLUDE_TAGS");

  /** Above text or another keyword, these are the author's own metadata rather than a name. */
  private static final Set<String> EVERYDAY_WORDS = Set.of("SOURCE", "DATA", "RESULT");

  private static final Set<String> KEYS_WITH_OBJECTS = Set.of("TITLE", "AUTHOR", "DATE", "MACRO");

  private final String text;
  private final OrgParser parser;
  private final Patches patches;

  /** The labels that are written with {@code fn:}, which Org 7 kept apart from bare numbers. */
  private final Set<String> modernLabels = new HashSet<>();

  private final Map<String, String> newLabels = new HashMap<>();

  MarkupUpgrade(Document document, OrgParser legacyParser, Patches patches) {
    this.text = OrgWriter.sourceOf(document).text();
    this.parser = legacyParser;
    this.patches = patches;
    for (FootnoteDefinition definition : document.descendants(FootnoteDefinition.class)) {
      if (text.startsWith("[fn:", Template.afterAffiliated(definition))) {
        modernLabels.add(definition.label());
      }
    }
  }

  @Override
  public void visitElement(Element element) {
    boolean prose = element instanceof Paragraph || element instanceof Keyword;
    for (Affiliated line : element.affiliated()) {
      if (line instanceof AffiliatedKeyword keyword
          && !(prose && EVERYDAY_WORDS.contains(keyword.key()))) {
        renameKey(Stretch.of(keyword).begin(), keyword.key(), AFFILIATED_KEYS);
      }
    }
    visitChildren(element);
  }

  @Override
  public void visitKeyword(Keyword keyword) {
    visitElement(keyword);
    int line = Template.afterAffiliated(keyword);
    renameKey(line, keyword.key(), KEYS);
    if (KEYS_WITH_OBJECTS.contains(keyword.key()) && keyword.value().contains("@<")) {
      int value = text.indexOf(keyword.value(), text.indexOf(':', line) + 1);
      List<Inline> objects = parser.parseInlines(Source.of("", keyword.value()));
      for (ExportSnippet tag :
          Paragraph.builder().contents(objects).build().descendants(ExportSnippet.class)) {
        upgradeTag(tag, value);
      }
    }
  }

  private void renameKey(int line, String key, Map<String, String> modernKeys) {
    String modern = modernKeys.get(key);
    if (modern != null) {
      int begin = text.indexOf("#+", line) + 2;
      patches.respell(begin, begin + key.length(), modern);
    }
  }

  @Override
  public void visitExportBlock(ExportBlock block) {
    visitElement(block);
    int name = text.indexOf('_', Template.afterAffiliated(block)) + 1;
    if (!text.regionMatches(true, name, "export", 0, "export".length())) {
      int length = block.backend().length();
      int endName = text.indexOf('_', Line.previous(text, Stretch.of(block).end())) + 1;
      boolean lower = text.startsWith("begin_", name - "begin_".length());
      String export = lower ? "export" : "EXPORT";
      patches.replace(name, name + length, export + " " + block.backend());
      patches.replace(endName, endName + length, export);
    }
  }

  @Override
  public void visitExportSnippet(ExportSnippet snippet) {
    upgradeTag(snippet, 0);
  }

  private void upgradeTag(ExportSnippet snippet, int offset) {
    Span span = snippet.span().orElseThrow();
    int begin = offset + span.begin();
    if (!text.startsWith("@<", begin)) {
      return;
    }
    if (snippet.value().contains("@@")) {
      patches.report(
          begin,
          "this tag was left, as @@html:...@@ can't hold @@; write &#64; for an at sign and upgrade again");
    } else {
      patches.replace(begin, offset + span.end(), "@@html:" + span.text().substring(1) + "@@");
    }
  }

  @Override
  public void visitFootnoteReference(FootnoteReference reference) {
    reference
        .label()
        .ifPresent(label -> upgradeLabel(reference.span().orElseThrow().begin(), label));
    visitChildren(reference);
  }

  @Override
  public void visitFootnoteDefinition(FootnoteDefinition definition) {
    upgradeLabel(Template.afterAffiliated(definition), definition.label());
    visitElement(definition);
  }

  private void upgradeLabel(int begin, String label) {
    if (text.startsWith("[" + label + "]", begin)) {
      String modern = newLabels.computeIfAbsent(label, this::unusedLabel);
      patches.replace(begin + 1, begin + 1 + label.length(), "fn:" + modern);
    }
  }

  private String unusedLabel(String number) {
    String label = number;
    for (int suffix = 2; modernLabels.contains(label); suffix++) {
      label = number + "-" + suffix;
    }
    return label;
  }
}
