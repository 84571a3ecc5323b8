package io.github.org4j.link;

import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * How {@code file:} links become addresses. Immutable.
 *
 * <pre>{@code
 * FileLinks forge =
 *     FileLinks.asWritten().withLinkBase("/kites/blob/main/").withImageBase("/kites/raw/main/");
 * }</pre>
 *
 * <p>Without a base, an address is relative to the page, as the path is to the document. With one,
 * the path is resolved against the document's name, and the result is appended to the base.
 */
public final class FileLinks {
  private static final String HEX = "0123456789ABCDEF";
  private static final String SAFE_PUNCTUATION = "/-_.~!$&'()*+,;=:@";
  private static final FileLinks HTML = new FileLinks(new Renaming(true), "", "");
  private static final FileLinks AS_WRITTEN = new FileLinks(new Renaming(false), "", "");

  private final UnaryOperator<String> mapping;
  private final String linkBase;
  private final String imageBase;

  private FileLinks(UnaryOperator<String> mapping, String linkBase, String imageBase) {
    this.mapping = mapping;
    this.linkBase = linkBase;
    this.imageBase = imageBase;
  }

  /** Links to {@code a.org} lead to {@code a.html}, as in Emacs. The default. */
  public static FileLinks orgToHtml() {
    return HTML;
  }

  /** Paths stay as they are ({@code org-html-link-org-files-as-html} off). */
  public static FileLinks asWritten() {
    return AS_WRITTEN;
  }

  /** The host's own mapping from a file's path to the path it is served at. Neither is encoded. */
  public static FileLinks mapped(UnaryOperator<String> mapping) {
    return new FileLinks(Objects.requireNonNull(mapping, "mapping"), "", "");
  }

  /** Sets the address of the root folder for links, such as {@code /wiki/}. */
  public FileLinks withLinkBase(String base) {
    return new FileLinks(mapping, asFolder(base), imageBase);
  }

  /** Sets the address of the root folder for images that are shown in the page. */
  public FileLinks withImageBase(String base) {
    return new FileLinks(mapping, linkBase, asFolder(base));
  }

  private static String asFolder(String base) {
    return base.isEmpty() || base.endsWith("/") ? base : base + "/";
  }

  /** The address for a link to the file that the document named {@code from} calls {@code path}. */
  public String linkAddress(String from, String path) {
    return address(linkBase, from, path);
  }

  /** The address for showing the image that the document named {@code from} calls {@code path}. */
  public String imageAddress(String from, String path) {
    return address(imageBase, from, path);
  }

  private String address(String base, String from, String path) {
    return base + encode(mapping.apply(path));
  }

  /** Percent-encodes a path for an address. Its slashes stay. */
  public static String encode(String path) {
    int clean = 0;
    while (clean < path.length() && isSafe(path.charAt(clean))) {
      clean++;
    }
    if (clean == path.length()) {
      return path;
    }
    StringBuilder encoded = new StringBuilder(path.length() + 16);
    for (byte b : path.getBytes(StandardCharsets.UTF_8)) {
      if (isSafe(b)) {
        encoded.append((char) b);
      } else {
        encoded.append('%').append(HEX.charAt((b >> 4) & 15)).append(HEX.charAt(b & 15));
      }
    }
    return encoded.toString();
  }

  private static boolean isSafe(int c) {
    return c > 0 && c < 128 && (Character.isLetterOrDigit(c) || SAFE_PUNCTUATION.indexOf(c) >= 0);
  }

  private record Renaming(boolean toHtml) implements UnaryOperator<String> {
    @Override
    public String apply(String path) {
      int stem = path.length() - ".org".length();
      return toHtml && path.regionMatches(true, stem, ".org", 0, 4)
          ? path.substring(0, stem) + ".html"
          : path;
    }
  }
}
