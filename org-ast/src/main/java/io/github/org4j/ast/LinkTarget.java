package io.github.org4j.ast;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a link leads: what was written, and what that means once abbreviations are expanded. Two
 * targets are equal when they are written alike. Immutable.
 */
public final class LinkTarget {
  private static final String HEX = "0123456789ABCDEF";

  private final String written;
  private final String expanded;
  private final String type;
  private final int pathBegin;
  private final int pathEnd;

  private LinkTarget(String written, String expanded, String type, int pathBegin, int pathEnd) {
    this.written = written;
    this.expanded = expanded;
    this.type = type;
    this.pathBegin = pathBegin;
    this.pathEnd = pathEnd;
  }

  /** Reads the target of a bracket link, given without the backslashes that protect brackets. */
  public static LinkTarget parse(String written, Syntax syntax) {
    return classify(written, expand(written, syntax), syntax);
  }

  /** Reads the target of a link in any format. Only bracket links have abbreviations. */
  public static LinkTarget parse(String written, Link.Format format, Syntax syntax) {
    return switch (format) {
      case BRACKET -> parse(written, syntax);
      case ANGLE, PLAIN -> classify(written, written, syntax);
      case RADIO -> new LinkTarget(written, written, "radio", 0, written.length());
    };
  }

  private static LinkTarget classify(String written, String target, Syntax syntax) {
    int end = target.length();
    if (isFileName(target)) {
      return file(written, target, 0);
    }
    int colon = target.indexOf(':');
    String type = colon < 0 ? "" : target.substring(0, colon).toLowerCase(Locale.ROOT);
    if (syntax.linkTypes().contains(type)) {
      return type.equals("file") || type.startsWith("file+")
          ? file(written, target, colon + 1)
          : new LinkTarget(written, target, type, colon + 1, end);
    }
    if (target.startsWith("(") && target.endsWith(")")) {
      return new LinkTarget(written, target, "coderef", 1, end - 1);
    }
    return target.startsWith("#")
        ? new LinkTarget(written, target, "custom-id", 1, end)
        : new LinkTarget(written, target, "fuzzy", 0, end);
  }

  private static boolean isFileName(String target) {
    return target.startsWith("/")
        || target.startsWith("./")
        || target.startsWith("../")
        || target.startsWith("~/")
        || target.equals("~");
  }

  private static LinkTarget file(String written, String target, int start) {
    int search = target.indexOf("::", start);
    int end = search < 0 ? target.length() : search;
    int begin = start;
    if (target.startsWith("///", begin)) {
      while (target.startsWith("//", begin)) {
        begin++;
      }
      boolean driveLetter = begin + 3 < end && target.startsWith(":/", begin + 2);
      begin += driveLetter ? 1 : 0;
    }
    return new LinkTarget(written, target, "file", begin, end);
  }

  private static String expand(String written, Syntax syntax) {
    if (syntax.linkAbbreviations().isEmpty()) {
      return written;
    }
    int colon = written.indexOf(':');
    String replacement =
        syntax.linkAbbreviations().get(colon < 0 ? written : written.substring(0, colon));
    // A replacement with %(function) is Lisp, which is never run.
    if (replacement == null || replacement.contains("%(")) {
      return written;
    }
    String tag =
        colon < 0 ? "" : written.substring(colon + (written.startsWith("::", colon) ? 2 : 1));
    int hole = replacement.indexOf("%s");
    if (hole < 0 && replacement.contains("%h")) {
      hole = replacement.indexOf("%h");
      tag = percentEncode(tag);
    }
    return hole < 0
        ? replacement + tag
        : replacement.substring(0, hole) + tag + replacement.substring(hole + 2);
  }

  private static String percentEncode(String text) {
    StringBuilder encoded = new StringBuilder();
    for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || "-_.~".indexOf(b) >= 0)) {
        encoded.append((char) b);
      } else {
        encoded.append('%').append(HEX.charAt((b >> 4) & 15)).append(HEX.charAt(b & 15));
      }
    }
    return encoded.toString();
  }

  /** The target as written, on one line and without protecting backslashes: {@code ticket:42}. */
  public String written() {
    return written;
  }

  /** The target with its abbreviation expanded: {@code https://example.org/tickets/42}. */
  public String expanded() {
    return expanded;
  }

  /**
   * One of {@link Syntax#linkTypes()}, or for a link within the document {@code custom-id}, {@code
   * coderef}, {@code radio} or {@code fuzzy}. A link of an unknown type is {@code fuzzy}.
   */
  public String type() {
    return type;
  }

  /** What follows the type, without a file's search option: {@code //example.org/tickets/42}. */
  public String path() {
    return expanded.substring(pathBegin, pathEnd);
  }

  /** What follows {@code ::} in a file link, such as {@code *Heading}. */
  public Optional<String> searchOption() {
    return type.equals("file") && pathEnd < expanded.length()
        ? Optional.of(expanded.substring(pathEnd + 2))
        : Optional.empty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LinkTarget that && written.equals(that.written);
  }

  @Override
  public int hashCode() {
    return written.hashCode();
  }

  @Override
  public String toString() {
    return written;
  }
}
