package com.example.snippets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.assertj.core.api.AbstractAssert;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * Compares HTML as a DOM. The order of attributes, the spelling of entities and white space that a
 * browser would not show make no difference.
 */
final class HtmlAssert extends AbstractAssert<HtmlAssert, String> {
  private HtmlAssert(String html) {
    super(html, HtmlAssert.class);
  }

  static HtmlAssert assertThatHtml(String html) {
    return new HtmlAssert(html);
  }

  HtmlAssert hasSameDomAs(String expectedHtml) {
    List<String> found = outline(actual);
    List<String> expected = outline(expectedHtml);
    for (int i = 0; i < Math.max(found.size(), expected.size()); i++) {
      if (!entry(found, i).equals(entry(expected, i))) {
        throw failureWithActualExpected(
            String.join("\n", found),
            String.join("\n", expected),
            "%nexpected: %s%n but was: %s%nin the HTML:%n%s",
            entry(expected, i),
            entry(found, i),
            actual);
      }
    }
    return this;
  }

  private static String entry(List<String> outline, int index) {
    return index < outline.size() ? outline.get(index) : "nothing more";
  }

  /** One line for each node, with the path that leads to it. */
  private static List<String> outline(String html) {
    List<String> lines = new ArrayList<>();
    describeChildren(Jsoup.parseBodyFragment(html).body(), "", lines);
    return lines;
  }

  private static void describeChildren(Element parent, String path, List<String> lines) {
    for (Node node : parent.childNodes()) {
      if (node instanceof Element element) {
        Map<String, String> attributes = new TreeMap<>();
        element.attributes().forEach(each -> attributes.put(each.getKey(), each.getValue()));
        lines.add(path + element.normalName() + (attributes.isEmpty() ? "" : " " + attributes));
        describeChildren(element, path + element.normalName() + " > ", lines);
      } else if (node instanceof TextNode text && !shown(text, parent).isEmpty()) {
        lines.add(path + '"' + shown(text, parent) + '"');
      }
    }
  }

  private static String shown(TextNode node, Element parent) {
    if (parent.closest("pre") != null) {
      return node.getWholeText();
    }
    String text = node.getWholeText().replaceAll("\\s+", " ");
    if (endsLine(node.previousSibling(), parent)) {
      text = text.stripLeading();
    }
    return endsLine(node.nextSibling(), parent) ? text.stripTrailing() : text;
  }

  private static boolean endsLine(Node neighbour, Element parent) {
    return neighbour == null
        ? parent.isBlock()
        : neighbour instanceof Element element && (element.isBlock() || element.nameIs("br"));
  }
}
