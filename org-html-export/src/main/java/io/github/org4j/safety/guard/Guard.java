package io.github.org4j.safety.guard;

import io.github.org4j.Diagnostic;
import io.github.org4j.LimitExceededException;
import io.github.org4j.Limits;
import io.github.org4j.Span;
import io.github.org4j.safety.HtmlPolicy;
import io.github.org4j.safety.UrlRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Holds one export to a policy, and reports whatever it refuses. It relies on the exporter to
 * escape {@code <} in all text and attribute values, so that no author can forge a raw marker.
 */
public final class Guard {
  private final HtmlPolicy policy;
  private final Limits limits;
  private final String idPrefix;
  private final Refusals refusals;
  private final AttributeFilter attributes;
  private final List<RawPiece> pieces = new ArrayList<>();
  private PlainBlocks plainBlocks = new PlainBlocks();

  /** A guard for one export, whose ids all start with {@code idPrefix}. */
  public Guard(HtmlPolicy policy, Limits limits, String idPrefix, Consumer<Diagnostic> report) {
    this.policy = policy;
    this.limits = limits;
    this.idPrefix = idPrefix;
    this.refusals = new Refusals(limits, report);
    this.attributes = new AttributeFilter(policy, refusals);
  }

  /** Whether a link may lead to this final, unescaped address. */
  public boolean allowsLink(String address, Span place) {
    return attributes.allows(UrlRequest.link(address), place);
  }

  /** Whether the browser may load this final, unescaped address by itself. */
  public boolean allowsEmbedded(String address, Span place) {
    return attributes.allows(UrlRequest.embedded(address), place);
  }

  /** The unescaped value to write for an attribute from {@code ATTR_HTML}, or null to drop it. */
  public @Nullable String attribute(String element, String name, String value, Span place) {
    return attributes.fromOrg(lower(element), lower(name), value, place);
  }

  /** As {@link #attribute}, for one that a link resolver gave, which may hold addresses. */
  public @Nullable String resolvedAttribute(String element, String name, String value, Span place) {
    return attributes.fromHtml(element, name, value, place);
  }

  /** Whether a browser reads this as one attribute's name. */
  public static boolean isAttributeName(String name) {
    return AttributeFilter.staysOneName(name);
  }

  /** Whether {@code HTML_CONTAINER} may name this element. */
  public boolean allowsContainer(String element, Span place) {
    String name = lower(element);
    boolean allowed =
        policy.isTrusted()
            ? AttributeFilter.isPlainName(name)
            : HtmlNames.isContainer(name) && policy.allowsElement(name);
    if (!allowed) {
      refusals.container(element, place);
    }
    return allowed;
  }

  /** Whether a special block may become the element of its name. */
  public boolean allowsBlockElement(String element, Span place) {
    boolean allowed = policy.allowsElement(lower(element));
    if (!allowed) {
      refusals.element(lower(element), place);
    }
    return allowed;
  }

  /** Whether the document may set a keyword that puts its value into the page unchecked. */
  public boolean allowsSetting(String keyword, Span place) {
    if (!policy.isTrusted()) {
      refusals.setting(keyword, place);
    }
    return policy.isTrusted();
  }

  /** What to write for raw HTML: itself if trusted, or else a marker for {@link #finish}. */
  public String raw(String html, Span place) {
    if (policy.isTrusted() || html.isBlank()) {
      return html;
    }
    if (!policy.allowsRawHtml()) {
      refusals.rawHtml(place);
      return "";
    }
    pieces.add(new RawPiece(HtmlCharacters.withoutEndMark(html), place));
    return RawPiece.marker(pieces.size() - 1);
  }

  /** How many pieces of raw HTML wait to be cleaned. */
  public int rawCount() {
    return pieces.size();
  }

  /** Notes that a stretch of the assembled text is whole block elements without raw HTML. */
  public void plainBlock(int begin, int end) {
    plainBlocks.add(begin, end);
  }

  /**
   * Puts cleaned raw HTML in place of the markers in a balanced stretch of body content.
   *
   * @param reserveId takes an id from the rest of the page, and tells whether it was free
   */
  public String finish(List<String> chunks, Predicate<String> reserveId) {
    PlainBlocks blocks = plainBlocks;
    plainBlocks = new PlainBlocks();
    if (pieces.isEmpty()) {
      return chunks.size() == 1 ? chunks.get(0) : String.join("", chunks);
    }
    String rest = blocks.takeOut(chunks);
    RawIds ids = new RawIds(rest, idPrefix, reserveId, refusals);
    List<String> page =
        blocks.putBack(new RawHtmlCleaner(policy, limits, ids, refusals).clean(rest, pieces));
    if (page.stream().mapToLong(String::length).sum() > limits.outputSize()) {
      throw new LimitExceededException("outputSize", limits.outputSize(), "the exported HTML");
    }
    return String.join("", page);
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
