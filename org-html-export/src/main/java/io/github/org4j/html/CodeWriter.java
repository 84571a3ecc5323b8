package io.github.org4j.html;

import io.github.org4j.ast.Element;
import io.github.org4j.ast.ExampleBlock;
import io.github.org4j.ast.FixedWidth;
import io.github.org4j.ast.InlineSource;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.NodeProperty;
import io.github.org4j.ast.PropertyDrawer;
import io.github.org4j.ast.SourceBlock;
import io.github.org4j.ast.Switches;
import io.github.org4j.export.language.Label;
import io.github.org4j.export.layout.CodeListing;
import io.github.org4j.export.layout.CodeListings;
import io.github.org4j.export.layout.Indentation;
import io.github.org4j.export.prepare.Report;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes code and other preformatted text. */
final class CodeWriter {
  private static final String TEXTAREA_COLUMNS = "80";

  private final Rendering page;
  private final HtmlBuffer out;
  private final Map<String, String> labelIds = new HashMap<>();
  private final Set<String> writtenLabels = new HashSet<>();
  private @Nullable CodeListings listings;

  CodeWriter(Rendering page) {
    this.page = page;
    this.out = page.out;
  }

  void source(SourceBlock block) {
    if (textarea(block, block.code())) {
      return;
    }
    page.tags.open(block, "div", "org-src-container").html('\n');
    if (!block.affiliated().isEmpty() && !block.caption().isEmpty()) {
      page.tags.open(block, "label", "org-src-name");
      page.contents.label(block, Label.LISTING, "listing-number", " ");
      page.objects(block.caption());
      out.html("</label>");
    }
    String language = block.language().orElse("");
    page.blocks.startWithoutAttributes(block, "pre");
    page.tags.set("class", "src src-" + (language.isEmpty() ? "nil" : language)).end();
    if (page.settings.highlighter().isPresent() && !language.isEmpty()) {
      CodeListing listing = listings().of(block);
      HighlightedCode code = highlight(block, language, textOf(listing));
      page.tags.start(block, "code").setUnlessEmpty("class", code.classes()).end();
      lines(listing, code.lines());
    } else {
      page.tags.open(block, "code");
      plain(block, block.code(), block.switches());
    }
    out.html("</code></pre>\n</div>\n");
  }

  void example(ExampleBlock block) {
    if (!textarea(block, block.code())) {
      page.tags.startElement(block, "pre", Rendering.attributesOf(block));
      page.tags.set("class", "example").end().html('\n');
      plain(block, block.code(), block.switches());
      out.html("</pre>\n");
    }
  }

  void fixedWidth(FixedWidth lines) {
    preformatted(lines, lines.value());
  }

  void preformatted(Element element, String text) {
    page.blocks.startWithoutAttributes(element, "pre").set("class", "example").end().html('\n');
    out.text(Indentation.remove(text)).html(text.endsWith("\n") ? "</pre>\n" : "\n</pre>\n");
  }

  void properties(PropertyDrawer drawer) {
    page.tags.open(drawer, "pre", "example").html('\n');
    page.pruning.exportedProperties(drawer).forEach(page::write);
    out.html("</pre>\n");
  }

  void property(NodeProperty property) {
    out.text(property.key()).html(": ").text(property.value()).html('\n');
  }

  void inline(InlineSource source) {
    HighlightedCode code = highlight(source, source.language(), source.code());
    page.tags.open(source, "code", ("src src-" + source.language() + " " + code.classes()).strip());
    out.html(String.join("\n", code.lines())).html("</code>");
  }

  private HighlightedCode highlight(Node node, String language, String text) {
    HighlightedCode code = new HighlightedCode(node, language, text, page.settings.limits());
    if (page.settings.highlighter().isPresent() && !language.isEmpty()) {
      page.settings.highlighter().get().highlight(code);
    }
    return code;
  }

  private static String textOf(CodeListing listing) {
    StringJoiner text = new StringJoiner("\n");
    listing.lines().forEach(line -> text.add(line.text()));
    return text.toString();
  }

  private void plain(Element block, String code, Switches switches) {
    if (CodeListings.isPlain(code, switches)) {
      out.text(code);
    } else {
      lines(listings().of(block), List.of());
    }
  }

  /** Writes each line's markup if there is any, and otherwise its text. */
  private void lines(CodeListing listing, List<String> markup) {
    for (int i = 0; i < listing.lines().size(); i++) {
      CodeListing.Line line = listing.lines().get(i);
      String label = line.label();
      if (label != null) {
        out.html("<span");
        if (writtenLabels.add(label)) {
          out.attribute("id", idOfLabel(label));
        }
        out.html(" class=\"coderef-off\">");
      }
      if (line.number() >= 0) {
        String number = Long.toString(line.number());
        out.html("<span class=\"linenr\">")
            .html(" ".repeat(listing.numberWidth() - number.length()));
        out.html(number).html(": </span>");
      }
      if (markup.isEmpty()) {
        out.text(line.text());
      } else {
        out.html(markup.get(i));
      }
      if (label != null) {
        out.text(listing.showsLabels() ? " (" + label + ")" : "").html("</span>");
      }
      out.html('\n');
    }
  }

  /** Writes a block as a field to copy from, if the author asks for that and may have it. */
  private boolean textarea(Element block, String code) {
    Map<String, String> attributes = Rendering.attributesOf(block);
    if (!attributes.containsKey("textarea")
        || !page.guard.allowsBlockElement("textarea", Report.placeOf(block))) {
      return false;
    }
    String text = code.endsWith("\n") ? code.substring(0, code.length() - 1) : code;
    page.tags.startElement(block, "p", Map.of()).end().html('\n');
    page.tags
        .start(block, "textarea")
        .set("cols", attributes.getOrDefault("width", TEXTAREA_COLUMNS));
    page.tags.set(
        "rows",
        attributes.getOrDefault("height", Long.toString(Math.max(1, text.lines().count()))));
    page.tags.end().html('\n').text(text).html("</textarea>\n</p>\n");
    return true;
  }

  /** What a link to a line's label shows, or nothing if no exported line has that label. */
  Optional<String> reference(String label) {
    return listings().reference(label);
  }

  String idOfLabel(String label) {
    return labelIds.computeIfAbsent(label, name -> page.ids.claimName("coderef-" + name));
  }

  private CodeListings listings() {
    if (listings == null) {
      listings = new CodeListings(page.document.codeBlocks());
    }
    return listings;
  }
}
