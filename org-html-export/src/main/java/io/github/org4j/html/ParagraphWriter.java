package io.github.org4j.html;

import io.github.org4j.ast.Dialect;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.export.language.Label;
import io.github.org4j.link.Resolution;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes paragraphs, and the figures that some of them are. */
final class ParagraphWriter {
  /** What a paragraph's parent makes of it. */
  enum Form {
    PLAIN,
    /** Without tags, as the only paragraph of an item. */
    BARE,
    FOOTNOTE
  }

  private final Rendering page;
  private final HtmlBuffer out;
  private final boolean legacy;

  /** The links of captioned paragraphs, which were resolved early in order to number figures. */
  private final IdentityHashMap<Paragraph, ParagraphLinks> resolvedEarly = new IdentityHashMap<>(2);

  private Form form = Form.PLAIN;

  ParagraphWriter(Rendering page) {
    this.page = page;
    this.out = page.out;
    this.legacy = page.document.document().syntax().dialect() == Dialect.LEGACY;
  }

  void numberFigures() {
    int figures = 0;
    for (Paragraph paragraph : page.document.captions().paragraphs()) {
      ParagraphLinks links = new ParagraphLinks(page, paragraph);
      resolvedEarly.put(paragraph, links);
      ResolvedLink alone = links.alone();
      if (alone != null && alone.image() != null && alone.figure() == null) {
        page.document.captions().renumber(paragraph, ++figures);
      }
    }
  }

  /** Writes an element, in this form if it is a paragraph. */
  void writeAs(Form wanted, Element element) {
    form = element instanceof Paragraph ? wanted : Form.PLAIN;
    page.elements(List.of(element));
    form = Form.PLAIN;
  }

  void write(Paragraph paragraph) {
    ParagraphLinks links = linksOf(paragraph);
    ResolvedLink alone = links == null ? null : links.alone();
    boolean bare = form == Form.BARE && paragraph.caption().isEmpty();
    if (links != null
        && alone != null
        && (alone.figure() != null || (alone.image() != null && !bare))) {
      figure(paragraph, links, alone);
    } else if (bare) {
      page.tags.anchor(paragraph);
      contents(paragraph, links);
    } else {
      page.tags.startElement(
          paragraph, "p", links == null ? Map.of() : links.paragraphAttributes());
      page.tags.setUnlessEmpty("class", form == Form.FOOTNOTE ? "footpara" : "").end().html('\n');
      contents(paragraph, links);
      out.html("\n</p>\n");
    }
  }

  /** Null for the usual paragraph, whose links can be resolved as they come. */
  private @Nullable ParagraphLinks linksOf(Paragraph paragraph) {
    if (paragraph.affiliated().isEmpty() && !legacy && ParagraphLinks.loneLink(paragraph) == null) {
      return null;
    }
    ParagraphLinks early = resolvedEarly.get(paragraph);
    return early != null ? early : new ParagraphLinks(page, paragraph);
  }

  void contents(Paragraph paragraph) {
    contents(paragraph, linksOf(paragraph));
  }

  private void contents(Paragraph paragraph, @Nullable ParagraphLinks links) {
    page.links.useResolved(links);
    page.text.lines(page.pruning.contentsOf(paragraph));
    page.links.useResolved(null);
  }

  private void figure(Paragraph paragraph, ParagraphLinks links, ResolvedLink link) {
    Resolution.Figure own = link.figure();
    String cssClass =
        (page.html5 ? "" : "figure ") + (own == null ? "" : own.cssClass().orElse(""));
    page.tags.startElement(paragraph, page.html5 ? "figure" : "div", Map.of());
    page.tags.setUnlessEmpty("class", cssClass.strip()).end().html(page.html5 ? "\n" : "\n<p>");
    contents(paragraph, links);
    out.html(page.html5 ? "\n" : "</p>\n");
    List<Inline> caption = own == null ? paragraph.caption() : own.caption();
    Optional<Resolution.Address> clue = own == null ? Optional.empty() : own.clue();
    if (!caption.isEmpty() || clue.isPresent()) {
      page.tags.open(paragraph, page.html5 ? "figcaption" : "p");
      if (own == null) {
        page.contents.label(paragraph, Label.FIGURE, "figure-number", " ");
      }
      page.objects(caption);
      if (clue.isPresent()) {
        out.html(caption.isEmpty() ? "" : " ");
        page.links.clue(link.link(), clue.get());
      }
      out.html(page.html5 ? "</figcaption>\n" : "</p>\n");
    }
    out.html(page.html5 ? "</figure>\n" : "</div>\n");
  }
}
