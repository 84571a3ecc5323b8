package io.github.org4j.html;

import io.github.org4j.ast.CenterBlock;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.ExportBlock;
import io.github.org4j.ast.HorizontalRule;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.QuoteBlock;
import io.github.org4j.ast.SpecialBlock;
import io.github.org4j.ast.VerseBlock;
import io.github.org4j.export.layout.Indentation;
import io.github.org4j.export.prepare.Report;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the blocks that hold no code, and keywords. */
final class BlockWriter {
  private final Rendering page;
  private final HtmlBuffer out;

  BlockWriter(Rendering page) {
    this.page = page;
    this.out = page.out;
  }

  void contentsOnly(Element element, List<Element> contents) {
    page.tags.anchor(element);
    page.elements(contents);
  }

  void quote(QuoteBlock block) {
    page.tags.startElement(block, "blockquote", Rendering.attributesOf(block)).end().html('\n');
    page.elements(block.contents());
    out.html("</blockquote>\n");
  }

  void center(CenterBlock block) {
    startWithoutAttributes(block, "div").set("class", "org-center").end().html('\n');
    page.elements(block.contents());
    out.html("</div>\n");
  }

  void verse(VerseBlock block) {
    startWithoutAttributes(block, "p").set("class", "verse").end().html('\n');
    page.text.verse(block.contents(), Indentation.common(block.contents()));
    out.html("</p>\n");
  }

  void rule(HorizontalRule rule) {
    startWithoutAttributes(rule, "hr").endVoid().html('\n');
  }

  /** Begins the tag of an element that {@code #+ATTR_HTML} has no say in. */
  Tags startWithoutAttributes(Element element, String name) {
    page.dropAttributes(
        element,
        Rendering.attributesOf(element).keySet(),
        "Org gives this kind of element none; put them on a #+BEGIN_name block around it");
    return page.tags.startElement(element, name, Map.of());
  }

  void special(SpecialBlock block) {
    String name = block.blockName();
    boolean own =
        page.html5
            && isHtml5Element(name)
            && page.guard.allowsBlockElement(name, Report.placeOf(block));
    Map<String, String> attributes = Rendering.attributesOf(block);
    String cssClass = own ? "" : name;
    if (!own && attributes.containsKey("class")) {
      // Emacs names the author's classes first.
      attributes = new LinkedHashMap<>(attributes);
      attributes.put("class", attributes.get("class") + " " + name);
      cssClass = "";
    }
    String element = own ? name : "div";
    page.tags
        .startElement(block, element, attributes)
        .setUnlessEmpty("class", cssClass)
        .end()
        .html('\n');
    if (own && holdsNoParagraphs(name)) {
      for (Element content : block.contents()) {
        page.paragraphs.writeAs(ParagraphWriter.Form.BARE, content);
        out.html('\n');
      }
    } else {
      page.elements(block.contents());
    }
    out.html("</").html(element).html(">\n");
  }

  private static boolean isHtml5Element(String name) {
    return switch (name) {
      case "article",
          "aside",
          "audio",
          "canvas",
          "details",
          "figcaption",
          "figure",
          "footer",
          "header",
          "menu",
          "nav",
          "section",
          "video" ->
          true;
      default -> holdsNoParagraphs(name);
    };
  }

  private static boolean holdsNoParagraphs(String name) {
    return switch (name) {
      case "meter", "output", "progress", "summary" -> true;
      default -> false;
    };
  }

  void export(ExportBlock block) {
    page.tags.anchor(block);
    if (block.backend().equalsIgnoreCase("html")) {
      page.raw(Indentation.remove(block.value()), block);
    }
  }

  void keyword(Keyword keyword) {
    page.tags.anchor(keyword);
    if (keyword.key().equals("HTML")) {
      page.raw(keyword.value(), keyword);
      out.html('\n');
    } else if (keyword.key().equals("TOC")) {
      page.contents.requested(keyword);
    }
  }
}
