package io.github.org4j.images.find;

import org.jspecify.annotations.Nullable;

/**
 * One entry of a Memacs index: {@code ** <stamp> [[file:path][name]]}, the same without {@code
 * file:}, or {@code ** <stamp> [[name|path]]}.
 */
record MemacsLine(String name, String path) {
  /** Null for a line that names no picture. */
  static @Nullable MemacsLine parse(String line) {
    int open = line.indexOf("[[");
    int close = line.lastIndexOf("]]");
    if (!(line.startsWith("*") || line.startsWith("\ufeff*")) || open < 0 || close < open) {
      return null;
    }
    String link = line.substring(open + 2, close);
    int description = link.indexOf("][");
    int bar = link.indexOf('|');
    String name = "";
    String path = link;
    if (description >= 0) {
      path = link.substring(0, description);
      name = link.substring(description + 2);
    } else if (bar >= 0) {
      name = link.substring(0, bar);
      path = link.substring(bar + 1);
    }
    path = path.startsWith("file:") ? path.substring("file:".length()) : path;
    path = path.replace("\\[", "[").replace("\\]", "]");
    String fileName = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    if (!Names.isOriginal(fileName)) {
      return null;
    }
    return new MemacsLine(Names.normalize(Names.isOriginal(name) ? name : fileName), path);
  }
}
