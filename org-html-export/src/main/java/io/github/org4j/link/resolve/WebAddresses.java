package io.github.org4j.link.resolve;

import io.github.org4j.link.FileLinks;
import java.util.Locale;

/** Tidies a web address as Emacs does. What the author has percent-encoded stays as it is. */
final class WebAddresses {

  private WebAddresses() {}

  /** The address for a scheme and what follows its colon. */
  static String of(String scheme, String rest) {
    StringBuilder address = new StringBuilder(scheme.length() + 1 + rest.length());
    address.append(scheme).append(':');
    int path = 0;
    if (rest.startsWith("//")) {
      path = 2;
      while (path < rest.length() && "/?#".indexOf(rest.charAt(path)) < 0) {
        path++;
      }
      appendAuthority(address.append("//"), scheme, rest.substring(2, path));
    }
    return appendEncoded(address, rest, path).toString();
  }

  /** Encodes a query, a fragment or both, given with the sign that opens it. */
  static String encodeTail(String tail) {
    return appendEncoded(new StringBuilder(), tail, 0).toString();
  }

  private static void appendAuthority(StringBuilder address, String scheme, String authority) {
    int at = authority.lastIndexOf('@');
    if (at >= 0) {
      appendEncoded(address, authority.substring(0, at + 1), 0);
    }
    String host = authority.substring(at + 1).toLowerCase(Locale.ROOT);
    int colon = host.lastIndexOf(':');
    boolean needless = colon >= 0 && isDefaultPort(scheme, host.substring(colon + 1));
    address.append(needless ? host.substring(0, colon) : host);
  }

  private static boolean isDefaultPort(String scheme, String port) {
    return switch (port) {
      case "" -> true;
      case "21" -> scheme.equals("ftp");
      case "80" -> scheme.equals("http");
      case "443" -> scheme.equals("https");
      default -> false;
    };
  }

  private static StringBuilder appendEncoded(StringBuilder address, String text, int from) {
    int fragment = text.indexOf('#', from);
    int copied = from;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!isPlain(c) && i != fragment && i >= copied) {
        int end = i + Character.charCount(text.codePointAt(i));
        address.append(text, copied, i).append(FileLinks.encode(text.substring(i, end)));
        copied = end;
      }
    }
    return address.append(text.substring(copied));
  }

  private static boolean isPlain(char c) {
    return switch (c) {
      case '"', '#', '<', '>', '[', '\\', ']', '^', '`', '{', '|', '}' -> false;
      default -> c > ' ' && c < 127;
    };
  }
}
