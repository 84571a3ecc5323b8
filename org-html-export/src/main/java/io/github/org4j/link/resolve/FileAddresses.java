package io.github.org4j.link.resolve;

import io.github.org4j.link.FileLinks;
import io.github.org4j.link.LinkPage;
import io.github.org4j.link.LinkRequest;
import io.github.org4j.link.Resolution;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;

/** Turns {@code file:} links into addresses, without looking at any file. */
public final class FileAddresses {
  private static final int LONGEST_EXTENSION = 5;

  private FileAddresses() {}

  static Resolution resolve(LinkRequest request) {
    String path = request.path();
    String file = withoutTail(path);
    String tail = WebAddresses.encodeTail(path.substring(file.length()));
    LinkPage page = request.page();
    if (isWebAddress(path)) {
      int colon = path.indexOf(':');
      String address = WebAddresses.of(path.substring(0, colon), path.substring(colon + 1));
      return request.showsImage() ? Resolution.image(address) : Resolution.address(address);
    }
    if (request.showsImage()) {
      return Resolution.image(page.fileLinks().imageAddress(page.name(), file) + tail);
    }
    String search = request.searchOption().orElse("");
    return search.startsWith("#")
        ? link(page, file, search.substring(1))
        : shown(page.fileLinks().linkAddress(page.name(), file) + tail);
  }

  /** A link to a file, and to the element with an id unless that is empty. */
  public static Resolution.Address link(LinkPage page, String path, String id) {
    String address = page.fileLinks().linkAddress(page.name(), path);
    return shown(id.isEmpty() ? address : address + "#" + FileLinks.encode(id));
  }

  /** A link without description shows its address as a reader would write it. */
  private static Resolution.Address shown(String address) {
    Resolution.Address link = Resolution.address(address);
    return address.indexOf('%') < 0 ? link : link.withText(decode(address));
  }

  /** Undoes percent-encoding. Text that isn't validly encoded stays as it is. */
  public static String decode(String encoded) {
    try {
      return URLDecoder.decode(encoded.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      return encoded;
    }
  }

  /** Whether it is the common slip {@code file:https://…}, which works in Emacs's pages. */
  public static boolean isWebAddress(String path) {
    return path.startsWith("https://") || path.startsWith("http://");
  }

  /**
   * The file in {@code page.html#top} or {@code kite.png?raw=true}. Anywhere but after the last
   * extension, as in {@code C#.org}, those signs belong to the name.
   */
  public static String withoutTail(String path) {
    int dot = -1;
    for (int i = 0; i < path.length(); i++) {
      char c = path.charAt(i);
      if (c == '#' || c == '?') {
        boolean afterExtension =
            dot >= 0
                && i - dot - 1 <= LONGEST_EXTENSION
                && Character.isLetter(path.charAt(dot + 1));
        boolean isPage = dot >= 0 && path.startsWith(".htm", dot);
        boolean nameGoesOn = i + 1 == path.length() || (!isPage && path.indexOf('.', i) >= 0);
        return afterExtension && !nameGoesOn ? path.substring(0, i) : path;
      }
      dot = c == '.' ? i : Character.isLetterOrDigit(c) ? dot : -1;
    }
    return path;
  }
}
