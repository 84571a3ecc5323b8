package io.github.org4j.html;

import io.github.org4j.ast.Element;
import io.github.org4j.ast.FootnoteDefinition;
import io.github.org4j.ast.FootnoteReference;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Text;
import io.github.org4j.export.language.Label;
import io.github.org4j.export.prepare.Footnotes.Footnote;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the marks of footnotes, and the section with their texts. */
final class FootnoteWriter {
  /** The ids of a footnote's text and of its first mark. */
  private record Anchors(String text, String mark) {}

  private final Rendering page;
  private final HtmlBuffer out;
  private final Map<Integer, Anchors> anchors = new HashMap<>();
  private final Set<Integer> marked = new HashSet<>();

  FootnoteWriter(Rendering page) {
    this.page = page;
    this.out = page.out;
  }

  /** Puts a comma before a mark that follows another, so that 1 and 2 don't read as 12. */
  void separate(List<Inline> objects, int index) {
    int before = index - 1;
    if (before >= 0 && objects.get(before) instanceof Text gap && isSpaces(gap.value())) {
      before--;
    }
    if (before >= 0 && objects.get(before) instanceof FootnoteReference && !page.repeating) {
      out.html("<sup>, </sup>");
    }
  }

  private static boolean isSpaces(String text) {
    return text.isBlank() && text.indexOf('\n') < 0;
  }

  void reference(FootnoteReference reference) {
    Footnote footnote = page.document.footnoteOf(reference);
    if (page.repeating) {
      return;
    }
    if (footnote == null) {
      page.asWritten(reference, "[fn:" + reference.label().orElse("") + "]");
      return;
    }
    Anchors ids = anchorsOf(footnote);
    String id =
        marked.add(footnote.number()) ? ids.mark() : page.ids.claim("fnr." + footnote.name());
    number(reference, footnote, id, "footref", ids.text(), "doc-noteref");
  }

  /** Writes the texts of all footnotes, if there are any. */
  void section() {
    if (page.document.footnotes().isEmpty()) {
      return;
    }
    out.html("<div").attribute("id", page.ids.claim("footnotes")).html(">\n");
    out.html("<h2 class=\"footnotes\">").text(Label.FOOTNOTES.in(page.options.language()));
    out.html(": </h2>\n<div").attribute("id", page.ids.claim("text-footnotes")).html(">\n");
    for (Footnote footnote : page.document.footnotes()) {
      definition(footnote);
    }
    out.html("</div>\n</div>\n");
  }

  private void definition(Footnote footnote) {
    Node definition = footnote.definition();
    Anchors ids = anchorsOf(footnote);
    page.holder = definition;
    page.tags.open(definition, "div", "footdef");
    number(definition, footnote, ids.text(), "footnum", ids.mark(), "doc-backlink");
    out.html(" <div class=\"footpara\" role=\"doc-footnote\">");
    if (definition instanceof FootnoteReference inline) {
      out.html("<p class=\"footpara\">");
      page.objects(inline.contents());
      out.html("</p>");
    } else {
      page.write(definition);
    }
    out.html("</div></div>\n");
  }

  void contents(FootnoteDefinition definition) {
    for (Element element : definition.contents()) {
      page.paragraphs.writeAs(ParagraphWriter.Form.FOOTNOTE, element);
    }
  }

  private void number(
      Node node, Footnote footnote, String id, String cssClass, String target, String role) {
    out.html("<sup>");
    page.tags
        .start(node, "a")
        .set("id", id)
        .set("class", cssClass)
        .set("href", LinkWriter.toId(target));
    page.tags.setUnlessEmpty("role", page.doctype.isHtml5() ? role : "").end();
    out.html(Integer.toString(footnote.number())).html("</a></sup>");
  }

  private Anchors anchorsOf(Footnote footnote) {
    Anchors ids = anchors.get(footnote.number());
    if (ids == null) {
      ids =
          new Anchors(
              page.ids.claim("fn." + footnote.name()), page.ids.claim("fnr." + footnote.name()));
      anchors.put(footnote.number(), ids);
    }
    return ids;
  }
}
