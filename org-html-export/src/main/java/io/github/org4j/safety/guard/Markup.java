package io.github.org4j.safety.guard;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Collects markup that a browser nests exactly as it is written. Dropping an element can bring
 * together two that may not nest; a browser would then close one early, and the end tags left over
 * would close the host's elements.
 */
final class Markup {
  // Joined once at the end, so that a large page never needs room to grow in.
  private final List<String> pieces = new ArrayList<>();
  private long length;
  private final List<Open> open = new ArrayList<>();

  private record Open(String name, Object owner) {}

  /** Whether the element may start here. */
  boolean fits(String name) {
    Set<String> parents = HtmlNames.parents(name);
    if (parents.isEmpty()) {
      return !HtmlNames.isTableFrame(current());
    }
    // A list item looks for an earlier one to close, up to the nearest block.
    return parents.contains(HtmlNames.isBlock(name) ? nearestBlock() : current());
  }

  /** Writes a start tag. Unless the element is void, {@link #end} with the same owner closes it. */
  void start(String name, CharSequence tag, Object owner) {
    if (HtmlNames.isBlock(name)) {
      closeThrough("p");
    }
    while (HtmlNames.isHeading(name) && HtmlNames.isHeading(current())) {
      closeCurrent();
    }
    switch (name) {
      case "a", "button", "form", "nobr", "option", "select" -> closeThrough(name);
      default -> {}
    }
    verbatim(tag.toString());
    if (!HtmlNames.isVoid(name)) {
      open.add(new Open(name, owner));
    }
  }

  /** Closes the owner's element, unless it had to be closed earlier or was never written. */
  @SuppressWarnings("ReferenceEquality")
  void end(Object owner) {
    if (!open.isEmpty() && open.get(open.size() - 1).owner() == owner) {
      closeCurrent();
    }
  }

  void sealed(Part part, String assembled) {
    if (part.kind() == Part.Kind.SEALED_BLOCK) {
      closeThrough("p");
    }
    if (part.hasLink()) {
      closeThrough("a");
    }
    content(assembled.substring(part.begin(), part.end()));
  }

  void text(String text) {
    if (text.trim().isEmpty()) {
      verbatim(escape(text, false));
    } else {
      content(escape(text, false));
    }
  }

  /** Writes what means the same wherever it stands. */
  void verbatim(String markup) {
    pieces.add(markup);
    length += markup.length();
  }

  long length() {
    return length;
  }

  @Override
  public String toString() {
    return String.join("", pieces);
  }

  /** Between the parts of a table, content gets a cell of its own. */
  private void content(String markup) {
    if (current().equals("colgroup")) {
      closeCurrent();
    }
    switch (current()) {
      case "table" -> verbatim("<tbody><tr><td>" + markup + "</td></tr></tbody>");
      case "thead", "tbody", "tfoot" -> verbatim("<tr><td>" + markup + "</td></tr>");
      case "tr" -> verbatim("<td>" + markup + "</td>");
      default -> verbatim(markup);
    }
  }

  /** Closes an open element of this name, and all in it. A table shields what lies around it. */
  private void closeThrough(String name) {
    for (int i = open.size() - 1; i >= 0 && !open.get(i).name().equals("table"); i--) {
      if (open.get(i).name().equals(name)) {
        while (open.size() > i) {
          closeCurrent();
        }
        return;
      }
    }
  }

  private void closeCurrent() {
    verbatim("</" + open.remove(open.size() - 1).name() + ">");
  }

  private String current() {
    return open.isEmpty() ? "" : open.get(open.size() - 1).name();
  }

  private String nearestBlock() {
    for (int i = open.size() - 1; i >= 0; i--) {
      String name = open.get(i).name();
      if (HtmlNames.isBlock(name) && !name.equals("div")) {
        return name;
      }
    }
    return "";
  }

  static String escape(String text, boolean inAttribute) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      String replacement = replacement(c, inAttribute);
      if (replacement == null) {
        escaped.append(c);
      } else {
        escaped.append(replacement);
      }
    }
    return escaped.toString();
  }

  private static @Nullable String replacement(char c, boolean inAttribute) {
    return switch (c) {
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '&' -> "&amp;";
      case '"' -> inAttribute ? "&quot;" : null;
      case '\u00A0' -> inAttribute ? null : "&nbsp;";
      default -> HtmlCharacters.isForbidden(c) ? String.valueOf(HtmlCharacters.REPLACEMENT) : null;
    };
  }
}
