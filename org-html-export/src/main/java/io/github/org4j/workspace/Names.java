package io.github.org4j.workspace;

import io.github.org4j.FileRequest;
import io.github.org4j.Limits;
import io.github.org4j.link.resolve.FileAddresses;

/** Converts between the paths that documents write and names from the workspace's root. */
final class Names {
  private Names() {}

  /** The name of the file that the document {@code from} links to as {@code path}. */
  static String resolve(String from, String path) {
    return path.isEmpty()
        ? from
        : FileRequest.of(from, FileAddresses.withoutTail(path), Limits.defaults()).path();
  }

  /** The path that the document {@code from} would write for a name. */
  static String relative(String from, String name) {
    int common = 0;
    for (int i = 0; i < Math.min(from.length(), name.length()); i++) {
      if (from.charAt(i) != name.charAt(i)) {
        break;
      }
      common = from.charAt(i) == '/' ? i + 1 : common;
    }
    int up = (int) from.substring(common).chars().filter(c -> c == '/').count();
    return "../".repeat(up) + name.substring(common);
  }

  static String lastOf(String name) {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  /** Refuses a name that links could never lead to. */
  static String checked(String name) {
    if (name.isEmpty() || !FileRequest.of("", name, Limits.defaults()).path().equals(name)) {
      throw new IllegalArgumentException(
          "\"" + name + "\" can't name a document; use a path such as posts/mill.org");
    }
    return name;
  }
}
