package io.github.org4j.safety;

import java.util.Objects;

/** An address on its way into a page, as put to a {@link UrlPolicy}. Immutable. */
public final class UrlRequest {
  private final String address;
  private final String scheme;
  private final boolean embedded;

  private UrlRequest(String address, boolean embedded) {
    this.address = Objects.requireNonNull(address, "address");
    this.scheme = schemeOf(address);
    this.embedded = embedded;
  }

  /** A request for an address that the reader may follow. */
  public static UrlRequest link(String address) {
    return new UrlRequest(address, false);
  }

  /** A request for an address that the browser loads by itself, such as an image's. */
  public static UrlRequest embedded(String address) {
    return new UrlRequest(address, true);
  }

  /** The address after abbreviations and resolvers, before escaping. */
  public String address() {
    return address;
  }

  /**
   * The scheme as a browser reads it, in lower case and without the colon, or an empty string for
   * an address without one. {@code //example.org/a} has none, and yet leaves the site.
   */
  public String scheme() {
    return scheme;
  }

  /** Whether the browser loads it without a click. */
  public boolean isEmbedded() {
    return embedded;
  }

  @Override
  public String toString() {
    return address;
  }

  /** Browsers skip blanks before a scheme, and tabs and line ends inside it. */
  private static String schemeOf(String address) {
    if (address.startsWith("https:")) {
      return "https";
    }
    int colon = address.indexOf(':');
    if (colon < 0) {
      return "";
    }
    StringBuilder scheme = new StringBuilder();
    for (int i = 0; i < colon; i++) {
      char c = address.charAt(i);
      if ((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z')) {
        scheme.append(Character.toLowerCase(c));
      } else if (!scheme.isEmpty() && ((c >= '0' && c <= '9') || "+-.".indexOf(c) >= 0)) {
        scheme.append(c);
      } else if (!Character.isISOControl(c) && !(c == ' ' && scheme.isEmpty())) {
        return "";
      }
    }
    return scheme.toString();
  }
}
