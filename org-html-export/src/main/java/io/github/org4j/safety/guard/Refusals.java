package io.github.org4j.safety.guard;

import io.github.org4j.Diagnostic;
import io.github.org4j.Limits;
import io.github.org4j.Span;
import io.github.org4j.safety.HtmlPolicy;
import io.github.org4j.safety.UrlRequest;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Words what the guard drops, each time with the way to allow it. */
final class Refusals {
  private static final int LONGEST_QUOTE = 80;
  private static final String TRUST =
      "export your own documents with HtmlPolicy.trusted() or --trusted";

  private final Limits limits;
  private final Consumer<Diagnostic> report;

  /** A headline is written twice, in the contents and in the text, but is reported once. */
  private @Nullable Set<Diagnostic> reported;

  Refusals(Limits limits, Consumer<Diagnostic> report) {
    this.limits = limits;
    this.report = report;
  }

  void address(UrlRequest url, Span place) {
    String what = "the address " + quote(url.address()) + " is not allowed and was dropped";
    add(Diagnostic.warning("unsafe-address", place, what + allowWith("urls(...)")));
  }

  void element(String name, Span place) {
    if (isFull()) {
      return;
    }
    String what = "the element <" + shorten(name) + "> is not allowed and was dropped";
    String cure =
        isAllowable(builder -> builder.allowElements(name))
            ? allowWith("allowElements(" + quote(name) + ")")
            : trust();
    add(Diagnostic.warning("unsafe-element", place, what + cure));
  }

  void attribute(String element, String name, Span place) {
    if (isFull()) {
      return;
    }
    String cure =
        isAllowable(builder -> builder.allowAttributes(element, name))
            ? allowWith("allowAttributes(" + quote(element) + ", " + quote(name) + ")")
            : trust();
    dropAttribute(name, "is not allowed on <" + shorten(element) + ">", cure, place);
  }

  void addressAttribute(String name, Span place) {
    dropAttribute(name, "holds an address", "; write the address as a link, or " + TRUST, place);
  }

  void opener(Span place) {
    dropAttribute("rel", "hands this page to the linked one", trust(), place);
  }

  private void dropAttribute(String name, String cause, String cure, Span place) {
    String what = "the attribute " + quote(name) + " " + cause + " and was dropped";
    add(Diagnostic.warning("unsafe-attribute", place, what + cure));
  }

  void attributeName(String name, Span place) {
    String message =
        quote(name) + " is no attribute name and was dropped; use letters, digits and hyphens";
    add(Diagnostic.warning("malformed-attribute", place, message));
  }

  void styleProperty(String property, Span place) {
    String what = "the style " + quote(property) + " is not allowed and was dropped";
    String cure = allowWith("allowStyles(" + quote(property) + ")");
    add(Diagnostic.warning("unsafe-style", place, what + cure));
  }

  void styleValue(String declaration, Span place) {
    String what =
        "the style "
            + quote(declaration)
            + " is malformed, or could load something or leave its place, and was dropped";
    add(Diagnostic.warning("unsafe-style", place, what + trust()));
  }

  void container(String name, Span place) {
    String message =
        quote(name) + " is not allowed as a container, so div is used; try section or article";
    add(Diagnostic.warning("unsafe-container", place, message));
  }

  void setting(String keyword, Span place) {
    String what = shorten(keyword) + " could put a script into the page and was ignored";
    add(Diagnostic.warning("unsafe-setting", place, what + trust()));
  }

  void rawHtml(Span place) {
    String what = "raw HTML is turned off and was dropped";
    add(Diagnostic.warning("raw-html-off", place, what + allowWith("rawHtml(true)")));
  }

  void comment(Span place) {
    String what = "a comment that holds more than plain words was dropped";
    add(Diagnostic.warning("unsafe-element", place, what + trust()));
  }

  void repeatedId(String id, Span place) {
    String message = "the id " + quote(id) + " is taken and was dropped; choose another";
    add(Diagnostic.warning("malformed-html", place, message));
  }

  void misplaced(String name, Span place) {
    String message =
        "<" + shorten(name) + "> can't stand here and was dropped; check the tags around it";
    add(Diagnostic.warning("malformed-html", place, message));
  }

  void leftOpen(Span place) {
    String message =
        "this raw HTML ends inside a tag, a comment or an element that would swallow what"
            + " follows, and was closed here; complete it";
    add(Diagnostic.warning("malformed-html", place, message));
  }

  void neverClosed(Span place) {
    String message =
        "this raw HTML would swallow the rest of the page, so all raw HTML was dropped; close it";
    add(Diagnostic.error("malformed-html", place, message));
  }

  void swallowed(Span place) {
    String message =
        "the Org markup after this raw HTML lies inside a tag, a comment or a script and is not"
            + " shown; close that first";
    add(Diagnostic.warning("malformed-html", place, message));
  }

  void tooLarge(Span place) {
    String message =
        "the raw HTML exceeds the limit htmlNodes ("
            + limits.htmlNodes()
            + ") and was dropped; shorten it, close its tags or raise the limit";
    add(Diagnostic.error("html-limit", place, message));
  }

  private void add(Diagnostic diagnostic) {
    if (reported == null) {
      reported = new HashSet<>();
    }
    if (!isFull() && reported.add(diagnostic)) {
      report.accept(diagnostic);
    }
  }

  /** One past the limit, so that the exporter can say that there were more. */
  private boolean isFull() {
    return reported != null && reported.size() > limits.diagnostics();
  }

  /** Tries the advice before giving it, so that the builder alone knows what it refuses. */
  private static boolean isAllowable(Consumer<HtmlPolicy.Builder> advice) {
    try {
      advice.accept(HtmlPolicy.builder());
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static String allowWith(String call) {
    return "; allow it with HtmlPolicy.builder()." + call + ", or " + TRUST;
  }

  private static String trust() {
    return "; to keep it, " + TRUST;
  }

  private static String quote(String text) {
    return "\"" + shorten(text) + "\"";
  }

  private static String shorten(String text) {
    if (text.length() <= LONGEST_QUOTE) {
      return text;
    }
    boolean splitsPair = Character.isLowSurrogate(text.charAt(LONGEST_QUOTE));
    return text.substring(0, splitsPair ? LONGEST_QUOTE - 1 : LONGEST_QUOTE) + "...";
  }
}
