package io.github.org4j.export.expand;

import io.github.org4j.FileRequest;
import io.github.org4j.Limits;
import io.github.org4j.Span;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Text;

/** Makes the relative paths of an included file relative to the document that is exported. */
final class IncludedPaths {
  private final String file;
  private final String page;
  private final Limits limits;

  IncludedPaths(String file, String page, Limits limits) {
    this.file = file;
    this.page = page;
    this.limits = limits;
  }

  /** Corrects a link or a {@code #+SETUPFILE:}. Other nodes stay. */
  void relocate(Node node, TextEdits edits) {
    if (!(node instanceof Link || node instanceof Keyword) || folder(file).equals(folder(page))) {
      return;
    }
    if (node instanceof Link link) {
      relocateLink(link, edits);
    } else if (node instanceof Keyword keyword && keyword.key().equals("SETUPFILE")) {
      String path = Words.unquote(keyword.value());
      if (isRelative(path)) {
        Span span = Nodes.span(keyword);
        int end = Lines.beforeSpace(span.source().text(), span.begin(), span.end());
        edits.replace(end - keyword.value().length(), end, '"' + moved(path) + '"');
      }
    }
  }

  private void relocateLink(Link link, TextEdits edits) {
    Span span = Nodes.span(link);
    if (link.type().equals("file") && isRelative(link.path())) {
      String search = link.target().searchOption().map(option -> "::" + option).orElse("");
      String target =
          ("file:" + moved(link.path()) + search).replace("[", "\\[").replace("]", "\\]");
      if (link.description().isEmpty() && link.attributes().isEmpty()) {
        edits.replace(span.begin(), span.end(), "[[" + target + "]]");
      } else {
        edits.replace(span.begin() + 2, endOfTarget(span), target);
      }
    }
    if (link.description().size() == 1 && link.description().get(0) instanceof Text thumbnail) {
      String path = thumbnail.value().substring(Math.min(5, thumbnail.value().length()));
      if (thumbnail.value().startsWith("file:") && isRelative(path)) {
        Span written = Nodes.span(thumbnail);
        edits.replace(written.begin(), written.end(), "file:" + moved(path));
      }
    }
  }

  private static int endOfTarget(Span link) {
    String text = link.source().text();
    int i = link.begin() + 2;
    while (i < link.end() - 1 && text.charAt(i) != ']') {
      i += text.charAt(i) == '\\' ? 2 : 1;
    }
    return i;
  }

  private static boolean isRelative(String path) {
    return !path.isEmpty()
        && !path.startsWith("/")
        && !path.startsWith("~")
        && !path.contains(":/");
  }

  private String moved(String written) {
    String target = FileRequest.of(file, written, limits).path();
    String from = folder(page);
    StringBuilder moved = new StringBuilder();
    while (!target.startsWith(from) && !target.startsWith("/")) {
      from = folder(from.substring(0, from.length() - 1));
      moved.append("../");
    }
    moved.append(target, target.startsWith(from) ? from.length() : 0, target.length());
    return (moved.isEmpty() ? "." : moved) + (written.endsWith("/") ? "/" : "");
  }

  private static String folder(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }
}
