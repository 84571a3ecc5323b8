package io.github.org4j.html;

import io.github.org4j.ast.FootnoteReference;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.InlineAttributes;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.Text;
import io.github.org4j.html.attribute.AttributeKind;
import io.github.org4j.html.attribute.AttributeLines;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The resolved links of a paragraph, with its attributes dealt to the tags that they fit. */
final class ParagraphLinks {
  private final Rendering page;
  private final Paragraph paragraph;
  private final Map<String, String> attributes;
  private final @Nullable Link lone;
  private final IdentityHashMap<Link, ResolvedLink> resolved = new IdentityHashMap<>(2);
  private final Map<String, String> paragraphAttributes = new LinkedHashMap<>();

  private @Nullable ResolvedLink first;
  private @Nullable ResolvedLink firstImage;
  private @Nullable ResolvedLink firstAnchor;

  /** The legacy dialect's lines that wait for the next link. */
  private final List<InlineAttributes> waiting = new ArrayList<>();

  ParagraphLinks(Rendering page, Paragraph paragraph) {
    this.page = page;
    this.paragraph = paragraph;
    this.attributes = Rendering.attributesOf(paragraph);
    this.lone = loneLink(paragraph);
    resolveAll(paragraph.contents());
    for (InlineAttributes line : waiting) {
      page.dropAttributes(
          line,
          AttributeLines.read(List.of(line.value())).keySet(),
          "no link or image follows it in this paragraph");
    }
    if (!attributes.isEmpty()) {
      deal();
    }
  }

  /** The link that is all that a paragraph holds, if there is one. */
  static @Nullable Link loneLink(Paragraph paragraph) {
    List<Inline> contents = paragraph.contents();
    Link lone = null;
    for (int i = 0; i < contents.size(); i++) {
      if (lone == null && contents.get(i) instanceof Link link) {
        lone = link;
      } else if (!isBlank(contents.get(i))) {
        return null;
      }
    }
    return lone;
  }

  private static boolean isBlank(Inline object) {
    return object instanceof Text text && text.value().isBlank();
  }

  private void resolveAll(List<? extends Node> objects) {
    for (Node object : objects) {
      if (object instanceof Link link) {
        resolve(link);
      } else if (object instanceof InlineAttributes line) {
        waiting.add(line);
      } else if (!(object instanceof FootnoteReference)) {
        resolveAll(object.children());
      }
    }
  }

  private void resolve(Link link) {
    List<String> lines = new ArrayList<>();
    for (InlineAttributes line : waiting) {
      lines.add(line.value());
    }
    waiting.clear();
    if (!link.attributes().isEmpty()) {
      lines.add(link.attributes());
    }
    Map<String, String> inherited = firstImage == null ? attributes : Map.of();
    ResolvedLink result =
        page.links
            .destinations()
            .resolve(link, paragraph, lone != null, inherited, AttributeLines.read(lines));
    resolved.put(link, result);
    first = first == null ? result : first;
    firstImage = firstImage == null && result.isPicture() ? result : firstImage;
    firstAnchor = firstAnchor == null && result.hasAnchor() ? result : firstAnchor;
  }

  private void deal() {
    if (firstImage != null && firstImage.hasTakenAttributes()) {
      return;
    }
    boolean opensWithImage = opensWithImage();
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      String name = attribute.getKey();
      String value = attribute.getValue();
      AttributeKind kind = AttributeKind.of(name);
      if (firstImage != null
          && (kind == AttributeKind.IMAGE || (kind == AttributeKind.GLOBAL && opensWithImage))) {
        firstImage.imageAttributes().putIfAbsent(name, value);
      } else if (firstAnchor != null && kind == AttributeKind.LINK) {
        firstAnchor.anchorAttributes().putIfAbsent(name, value);
      } else if (kind == AttributeKind.GLOBAL || name.equals("align")) {
        paragraphAttributes.put(name, value);
        if (first != null && kind == AttributeKind.GLOBAL && !name.equals("id")) {
          first.globalAttributes().putIfAbsent(name, value);
        }
      } else {
        page.dropAttributes(paragraph, List.of(name), ResolvedLink.whyMisplaced(kind));
      }
    }
  }

  private boolean opensWithImage() {
    for (Inline object : paragraph.contents()) {
      if (!isBlank(object)) {
        return object instanceof Link && first != null && first.isPicture();
      }
    }
    return false;
  }

  /** The link that stands alone in the paragraph, if there is one. */
  @Nullable ResolvedLink alone() {
    return lone == null ? null : first;
  }

  @Nullable ResolvedLink get(Link link) {
    return resolved.get(link);
  }

  Map<String, String> paragraphAttributes() {
    return paragraphAttributes;
  }
}
