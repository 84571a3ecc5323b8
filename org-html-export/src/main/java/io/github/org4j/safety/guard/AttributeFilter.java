package io.github.org4j.safety.guard;

import io.github.org4j.Span;
import io.github.org4j.safety.HtmlPolicy;
import io.github.org4j.safety.UrlRequest;
import java.util.Locale;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Holds addresses and an author's attributes to a policy. Names are given in lower case. */
final class AttributeFilter {
  private final HtmlPolicy policy;
  private final Refusals refusals;

  AttributeFilter(HtmlPolicy policy, Refusals refusals) {
    this.policy = policy;
    this.refusals = refusals;
  }

  boolean allows(UrlRequest url, Span place) {
    boolean allowed = policy.urls().allows(url);
    if (!allowed) {
      refusals.address(url, place);
    }
    return allowed;
  }

  /** As {@link #fromHtml}, but Org's attributes may not redirect a link or an image. */
  @Nullable String fromOrg(String element, String name, String value, Span place) {
    if (!policy.isTrusted() && holdsAddress(name)) {
      refusals.addressAttribute(name, place);
      return null;
    }
    return fromHtml(element, name, value, place);
  }

  /** The value to write, or null to drop the attribute. */
  @Nullable String fromHtml(String element, String name, String value, Span place) {
    if (!(policy.isTrusted() ? staysOneName(name) : isPlainName(name))) {
      refusals.attributeName(name, place);
      return null;
    }
    if (policy.isTrusted()) {
      return value;
    }
    if (!policy.allowsAttribute(element, name)) {
      refusals.attribute(element, name, place);
      return null;
    }
    if (name.equals("style")) {
      return new StyleFilter(policy, refusals).filter(value, place);
    }
    if (name.equals("rel") && asksForOpener(value)) {
      refusals.opener(place);
      return null;
    }
    return !holdsAddress(name) || allowsAddresses(element, name, value, place) ? value : null;
  }

  private boolean allowsAddresses(String element, String name, String value, Span place) {
    if (!name.endsWith("srcset") && !name.equals("ping") && !name.equals("archive")) {
      boolean followed =
          name.equals("cite")
              || name.equals("longdesc")
              || (name.equals("href") && (element.equals("a") || element.equals("area")));
      return allows(followed ? UrlRequest.link(value) : UrlRequest.embedded(value), place);
    }
    StringTokenizer words = new StringTokenizer(value, ", \t\n\f\r");
    while (words.hasMoreTokens()) {
      String word = words.nextToken();
      if (!isSizeDescriptor(word) && !allows(UrlRequest.embedded(word), place)) {
        return false;
      }
    }
    return true;
  }

  /** Such as {@code 2x} or {@code 300w}. */
  private static boolean isSizeDescriptor(String word) {
    int digits = 0;
    while (digits < word.length() && "0123456789.".indexOf(word.charAt(digits)) >= 0) {
      digits++;
    }
    return digits > 0 && digits == word.length() - 1 && "wx".indexOf(word.charAt(digits)) >= 0;
  }

  private static boolean holdsAddress(String name) {
    return switch (name) {
      case "action",
          "archive",
          "background",
          "cite",
          "classid",
          "codebase",
          "data",
          "formaction",
          "icon",
          "longdesc",
          "manifest",
          "ping",
          "poster",
          "profile",
          "usemap" ->
          true;
      default ->
          name.endsWith("href")
              || name.endsWith("src")
              || name.endsWith("srcset")
              || name.endsWith("url");
    };
  }

  private static boolean asksForOpener(String rel) {
    return rel.toLowerCase(Locale.ROOT).replace("noopener", "").contains("opener");
  }

  static boolean isPlainName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean inner = (c >= '0' && c <= '9') || "-_:.".indexOf(c) >= 0;
      if (!(c >= 'a' && c <= 'z') && !(inner && i > 0)) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  /** HTML's own rule, which admits the likes of {@code @click}. */
  static boolean staysOneName(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (" \"'<>/=".indexOf(name.charAt(i)) >= 0 || Character.isISOControl(name.charAt(i))) {
        return false;
      }
    }
    return !name.isEmpty();
  }
}
