package io.github.org4j.link;

import io.github.org4j.FileRequest;
import io.github.org4j.Limits;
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
 * the path is resolved against the document's name, and the result is appended to the base. An
 * absolute path starts at the base, and without one becomes a {@code file:} address, as in Emacs.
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

  /**
   * Links to {@code a.org} lead to {@code a.html}, as in Emacs, and those to {@code a.org_archive}
   * to {@code a.org_archive.html}. The default.
   */
  public static FileLinks orgToHtml() {
    return HTML;
  }

  /** Paths stay as they are ({@code org-html-link-org-files-as-html} off). */
  public static FileLinks asWritten() {
    return AS_WRITTEN;
  }

  /**
   * The host's own mapping from a file's path to the path it is served at. Neither is encoded. With
   * a base, the mapping gets the path from the root folder, and otherwise the path as written.
   */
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
    if (path.isEmpty()) {
      return "";
    }
    if (!base.isEmpty()) {
      return base + encode(mapping.apply(fromRoot(from, path)));
    }
    String address = encode(mapping.apply(path));
    if (path.startsWith("~/") || path.equals("~")) {
      return "file:///" + address;
    }
    if (path.startsWith("/")) {
      return (path.startsWith("//") ? "file:" : "file://") + address;
    }
    return looksLikeScheme(path) ? "./" + address : address;
  }

  private static String fromRoot(String from, String path) {
    String resolved = FileRequest.of(from, path, Limits.defaults()).path();
    String relative = resolved.startsWith("/") ? resolved.substring(1) : resolved;
    return path.endsWith("/") && !relative.isEmpty() ? relative + "/" : relative;
  }

  /** Whether a browser would misread the first name. It knows what {@code c:/} means. */
  private static boolean looksLikeScheme(String path) {
    int colon = path.indexOf(':');
    return colon >= 0 && path.lastIndexOf('/', colon) < 0 && !path.startsWith(":/", 1);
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
      if (!toHtml) {
        return path;
      }
      if (endsWith(path, ".org") || endsWith(path, ".org.gpg")) {
        int ending = endsWith(path, ".org") ? ".org".length() : ".org.gpg".length();
        return path.substring(0, path.length() - ending) + ".html";
      }
      return endsWith(path, ".org_archive") ? path + ".html" : path;
    }

    private static boolean endsWith(String path, String ending) {
      return path.regionMatches(true, path.length() - ending.length(), ending, 0, ending.length());
    }
  }
}
