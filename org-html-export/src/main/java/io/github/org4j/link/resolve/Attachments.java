package io.github.org4j.link.resolve;

import io.github.org4j.ast.Document;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.PropertyDrawer;
import io.github.org4j.link.LinkRequest;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Optional;

/** Knows the folder of each {@code attachment:} link of one page. */
final class Attachments {
  private final IdentityHashMap<Link, String> folders = new IdentityHashMap<>();
  private final String documentFolder;

  Attachments(Document document) {
    documentFolder = folder(document.propertyDrawer(), "");
    Deque<Scope> pending = new ArrayDeque<>();
    pending.push(new Scope(document, documentFolder));
    while (!pending.isEmpty()) {
      Scope scope = pending.pop();
      String folder =
          scope.node() instanceof Headline entry
              ? folder(entry.propertyDrawer(), scope.folder())
              : scope.folder();
      if (scope.node() instanceof Link link) {
        folders.put(link, folder);
      }
      for (Node child : scope.node().children()) {
        pending.push(new Scope(child, folder));
      }
    }
  }

  /** The attached file's path from the document. */
  String path(LinkRequest request) {
    return folders.getOrDefault(request.link(), documentFolder) + request.path();
  }

  /** An entry's folder with its last slash: the one it names, or the one that its ID implies. */
  private static String folder(Optional<PropertyDrawer> drawer, String inherited) {
    String named = property(drawer, "DIR");
    named = named.isEmpty() ? property(drawer, "ATTACH_DIR") : named;
    if (!named.isEmpty()) {
      return named.endsWith("/") ? named : named + "/";
    }
    String id = property(drawer, "ID");
    return id.length() > 2 ? "data/" + id.substring(0, 2) + "/" + id.substring(2) + "/" : inherited;
  }

  private static String property(Optional<PropertyDrawer> drawer, String key) {
    return drawer.flatMap(properties -> properties.get(key)).orElse("");
  }

  private record Scope(Node node, String folder) {}
}
