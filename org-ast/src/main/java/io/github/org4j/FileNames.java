package io.github.org4j;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * Converts between the names that documents use and paths. Under {@code LANG=C} Java can neither
 * make nor show a path with an accent; these methods then take the file system's names for UTF-8.
 *
 * <pre>{@code
 * Path file = FileNames.resolve(root, "notes/café.org");
 * String name = FileNames.relativize(root, file);
 * }</pre>
 */
public final class FileNames {
  private FileNames() {}

  /**
   * As {@link Path#resolve(String)}. The result may lie outside the folder.
   *
   * @throws InvalidPathException if no file can have that name
   */
  public static Path resolve(Path folder, String name) {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException refusal) {
      // A URI's escapes become the path's bytes, without passing through the locale's charset.
      String escaped =
          URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20").replace("%2F", "/");
      try {
        return Path.of(URI.create((name.startsWith("/") ? "file://" : uriOf(folder)) + escaped));
      } catch (IllegalArgumentException e) {
        refusal.addSuppressed(e);
        throw refusal;
      }
    }
  }

  /** The name of a file below a folder, with {@code /} as the separator. */
  public static String relativize(Path folder, Path file) {
    String name = folder.relativize(file).toString();
    if (name.indexOf('\uFFFD') < 0) {
      return name.replace(folder.getFileSystem().getSeparator(), "/");
    }
    String decoded = URI.create(uriOf(folder)).relativize(file.toUri()).getPath();
    return decoded.endsWith("/") ? decoded.substring(0, decoded.length() - 1) : decoded;
  }

  private static String uriOf(Path folder) {
    String uri = folder.toUri().toString();
    return uri.endsWith("/") ? uri : uri + "/";
  }
}
