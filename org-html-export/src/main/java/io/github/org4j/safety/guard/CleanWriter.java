package io.github.org4j.safety.guard;

import io.github.org4j.LimitExceededException;
import io.github.org4j.Limits;
import io.github.org4j.Span;
import io.github.org4j.safety.HtmlPolicy;
import java.util.List;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeTraversor;
import org.jsoup.select.NodeVisitor;
import org.jspecify.annotations.Nullable;

/**
 * Writes a parsed skeleton out: the exporter's markup as it was, and of the author's only what the
 * policy allows, spelled anew. A dropped element leaves its visible content behind.
 */
final class CleanWriter implements NodeVisitor {
  private final String assembled;
  private final Skeleton skeleton;
  private final HtmlPolicy policy;
  private final Limits limits;
  private final RawIds ids;
  private final Refusals refusals;
  private final AttributeFilter attributes;
  private final Markup out;

  CleanWriter(
      String assembled,
      Skeleton skeleton,
      HtmlPolicy policy,
      Limits limits,
      RawIds ids,
      Refusals refusals) {
    this.assembled = assembled;
    this.skeleton = skeleton;
    this.policy = policy;
    this.limits = limits;
    this.ids = ids;
    this.refusals = refusals;
    this.attributes = new AttributeFilter(policy, refusals);
    this.out = new Markup();
  }

  String write(List<Node> nodes) {
    for (Node node : nodes) {
      NodeTraversor.traverse(this, node);
    }
    RawPiece swallower = skeleton.swallower();
    if (swallower != null) {
      refusals.swallowed(swallower.place());
    }
    return out.toString();
  }

  @Override
  public void head(Node node, int depth) {
    if (node instanceof Element element) {
      element(element);
    } else if (node instanceof TextNode text) {
      text(text);
    } else if (node instanceof Comment comment) {
      comment(comment);
    }
  }

  @Override
  public void tail(Node node, int depth) {
    out.end(node);
    if (out.length() > limits.outputSize()) {
      throw new LimitExceededException("outputSize", limits.outputSize(), "the exported HTML");
    }
  }

  private void element(Element element) {
    int offset = element.sourceRange().startPos();
    String name = element.normalName();
    if (skeleton.isProbe(offset) && name.equals("wbr")) {
      return;
    }
    Part generated = skeleton.claim(offset, name);
    if (generated != null && generated.isSealed()) {
      out.sealed(generated, assembled);
    } else if (generated == null && !isAllowed(element)) {
      // What lies inside a drawing or a formula needs no message of its own.
      if (!isForeign(element.parent())) {
        refusals.element(name, skeleton.placeOf(offset));
      }
    } else if (!out.fits(name)) {
      refusals.misplaced(name, skeleton.placeOf(offset));
    } else if (generated != null) {
      out.start(name, assembled.substring(generated.begin(), generated.end()), element);
    } else {
      out.start(name, startTag(element, skeleton.placeOf(offset)), element);
      keepFirstLineBreak(element);
    }
  }

  private boolean isAllowed(Element element) {
    return policy.allowsElement(element.normalName()) && !isForeign(element);
  }

  private static boolean isForeign(@Nullable Element element) {
    return element != null && !element.tag().namespace().equals(Parser.NamespaceHtml);
  }

  private StringBuilder startTag(Element element, Span place) {
    String name = element.normalName();
    StringBuilder tag = new StringBuilder("<").append(name);
    for (Attribute attribute : element.attributes()) {
      String key = attribute.getKey();
      String value = attributes.fromHtml(name, key, attribute.getValue(), place);
      if (value != null) {
        value = ids.adjust(name, key, value, place);
      }
      if (value != null) {
        tag.append(' ').append(key).append("=\"").append(Markup.escape(value, true)).append('"');
      }
    }
    boolean xhtml = HtmlNames.isVoid(name) && skeleton.closesItself(element.sourceRange().endPos());
    return tag.append(xhtml ? " />" : ">");
  }

  /** A browser skips the line break that follows {@code <pre>}. */
  private void keepFirstLineBreak(Element element) {
    if (element.nameIs("pre")
        && element.firstChild() instanceof TextNode text
        && text.getWholeText().startsWith("\n")) {
      out.verbatim("\n");
    }
  }

  private void text(TextNode text) {
    if (!(text.parentNode() instanceof Element parent
        && HtmlNames.hidesText(parent.normalName()))) {
      out.text(text.getWholeText());
    }
  }

  /** Blogs rely on the likes of {@code <!--more-->}. Servers and old browsers act on others. */
  private void comment(Comment comment) {
    String text = comment.getData();
    boolean plain = !text.contains("--") && !text.endsWith("-") && !text.startsWith("-");
    for (int i = 0; plain && i < text.length(); i++) {
      char c = text.charAt(i);
      plain = Character.isLetterOrDigit(c) || " \t\n.,;:!'()/_-".indexOf(c) >= 0;
    }
    if (plain) {
      out.verbatim("<!--" + text + "-->");
    } else {
      refusals.comment(skeleton.placeOf(comment.sourceRange().startPos()));
    }
  }
}
