package io.github.org4j.html;

import io.github.org4j.Span;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.Text;
import io.github.org4j.export.prepare.PreparedDocument;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells which links stand for images. */
final class ImageRules {
  private final List<String> extensions;
  private final PreparedDocument document;

  ImageRules(HtmlSettings settings, PreparedDocument document) {
    this.extensions = settings.inlineImages() ? settings.imageExtensions() : List.of();
    this.document = document;
  }

  boolean showsImage(Link link) {
    return link.description().isEmpty()
        && switch (link.type()) {
          case "doi", "elisp", "ftp", "help", "id", "info", "irc", "mailto", "news", "shell" ->
              false;
          default -> namesImage(link.path());
        };
  }

  /** The image that a description such as {@code file:small.png} names, if it does. */
  @Nullable Link imageIn(Link link) {
    List<Inline> description = link.description();
    if (description.isEmpty()
        || !(description.get(0) instanceof Text start)
        || !(start.value().startsWith("file:") || start.value().startsWith("http"))) {
      return null;
    }
    String written = asWritten(description);
    if (!namesImage(written.substring(written.indexOf(':') + 1))) {
      return null;
    }
    List<Inline> objects = document.objectsOf(written, link);
    return objects.size() == 1 && objects.get(0) instanceof Link image && showsImage(image)
        ? image
        : null;
  }

  /** In a description, the underscore of a file's name was taken for a subscript. */
  private static String asWritten(List<Inline> description) {
    StringBuilder written = new StringBuilder();
    for (Inline part : description) {
      written.append(
          part instanceof Text text ? text.value() : part.span().map(Span::text).orElse(" "));
    }
    return written.toString();
  }

  /** The extension may be followed by a query or the like, but not by another extension. */
  private boolean namesImage(String path) {
    int afterHost = path.startsWith("//") ? path.indexOf('/', 2) : 0;
    if (afterHost < 0) {
      return false;
    }
    for (int dot = path.indexOf('.', afterHost); dot >= 0; dot = path.indexOf('.', dot + 1)) {
      for (int i = 0; i < extensions.size(); i++) {
        String extension = extensions.get(i);
        int end = dot + 1 + extension.length();
        if (end <= path.length()
            && (end == path.length() || endsName(path.charAt(end)))
            && path.regionMatches(true, dot + 1, extension, 0, extension.length())) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean endsName(char c) {
    return c != '.' && !Character.isLetterOrDigit(c);
  }
}
