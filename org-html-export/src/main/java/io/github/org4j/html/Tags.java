package io.github.org4j.html;

import io.github.org4j.ast.Element;
import io.github.org4j.ast.Node;
import io.github.org4j.export.prepare.Report;
import io.github.org4j.html.attribute.AttributeKind;
import io.github.org4j.safety.guard.Guard;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the start tags of nodes, with the author's attributes and the host's changes. */
final class Tags {
  private final Rendering page;
  private final HtmlBuffer out;
  private final List<AttributeHook> hooks;

  /** How a void element ends in the page's doctype. */
  private final String voidEnd;

  // The tag that is being written. Its attributes are only collected if someone may change them.
  private @Nullable Request collected;

  Tags(Rendering page) {
    this.page = page;
    this.out = page.out;
    this.hooks = page.settings.attributeHooks();
    this.voidEnd = page.doctype.isXml() ? " />" : ">";
  }

  /** Writes a start tag without attributes. */
  HtmlBuffer open(Node node, String name) {
    return start(node, name).end();
  }

  /** Writes a start tag with a class. */
  HtmlBuffer open(Node node, String name, String cssClass) {
    return start(node, name).set("class", cssClass).end();
  }

  /** Begins a start tag, which {@link #end} finishes. */
  Tags start(Node node, String name) {
    return start(node, name, Map.of());
  }

  /** Begins a start tag. The author's attributes replace ours, but classes add up. */
  Tags start(Node node, String name, Map<String, String> authors) {
    if (hooks.isEmpty() && authors.isEmpty()) {
      out.html('<').html(name);
    } else {
      collected = new Request(node, name, new LinkedHashMap<>(), authors);
    }
    return this;
  }

  /** Begins the tag that stands for an element, with its id and its {@code #+ATTR_HTML}. */
  Tags startElement(Element element, String name, Map<String, String> authors) {
    if (element.affiliated().isEmpty()) {
      return start(element, name, authors);
    }
    if (authors.containsKey("id")) {
      anchor(element);
    }
    return start(element, name, authors).setUnlessEmpty("id", page.places.takeId(element));
  }

  /** Gives links a place to land, if a node has an id but no tag to put it on. */
  void anchor(Node node) {
    String id = page.places.takeId(node);
    if (!id.isEmpty()) {
      anchor(node, id);
    }
  }

  void anchor(Node node, String id) {
    start(node, "a").set("id", id).end().html("</a>");
  }

  Tags set(String name, String value) {
    if (collected == null) {
      out.attribute(name, value);
    } else {
      collected.attributes().put(name, value);
    }
    return this;
  }

  Tags setUnlessEmpty(String name, String value) {
    return value.isEmpty() ? this : set(name, value);
  }

  HtmlBuffer end() {
    writeCollected();
    return out.html('>');
  }

  /** Finishes the tag of an element that has no content. */
  HtmlBuffer endVoid() {
    writeCollected();
    return out.html(voidEnd);
  }

  /** A line break that is no node of its own. */
  HtmlBuffer lineBreak() {
    return out.html("<br").html(voidEnd);
  }

  private void writeCollected() {
    Request tag = collected;
    if (tag == null) {
      return;
    }
    collected = null;
    for (Map.Entry<String, String> written : tag.authors().entrySet()) {
      addAuthors(tag, written.getKey(), written.getValue());
    }
    for (AttributeHook hook : hooks) {
      hook.customize(tag);
    }
    out.html('<').html(tag.name());
    for (Map.Entry<String, String> attribute : tag.attributes().entrySet()) {
      if (!Guard.isAttributeName(attribute.getKey())) {
        throw new IllegalArgumentException(
            "\"" + attribute.getKey() + "\" can't be the name of an attribute");
      }
      out.attribute(attribute.getKey(), attribute.getValue());
    }
  }

  private void addAuthors(Request tag, String name, String written) {
    String tidy = AttributeKind.tidy(name, written);
    String value = page.guard.attribute(tag.name(), name, tidy, Report.placeOf(tag.node()));
    if (value == null) {
      return;
    }
    switch (name) {
      case "class" -> tag.addClass(value);
      case "id" -> tag.attributes().put(name, page.ids.claimName(value));
      default -> tag.attributes().put(name, value);
    }
  }

  private record Request(
      Node node, String name, Map<String, String> attributes, Map<String, String> authors)
      implements TagRequest {}
}
