package io.github.org4j.workspace;

import io.github.org4j.link.LinkRequest;
import io.github.org4j.link.Resolution;
import io.github.org4j.link.resolve.Suggestions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows the search option of a link into another document. */
final class Searches {
  private static final int CANDIDATES = 2_000;

  private Searches() {}

  /** The place that the option names, or null. Warns if it should have named one. */
  static @Nullable Place find(LinkRequest request, Entry entry, String search) {
    if (!Entry.namesAnchor(search)) {
      return null;
    }
    Place place = entry.find(search);
    if (place == null) {
      String kind =
          search.startsWith("*")
              ? "headline"
              : search.startsWith("#") ? "custom id" : "target, name or headline";
      String hint = Suggestions.hint(request.page(), search, () -> searches(entry));
      request.warn(
          "missing-anchor", entry.name() + " has no " + kind + " \"" + search + "\"" + hint);
    }
    return place;
  }

  private static List<String> searches(Entry entry) {
    return entry.places().entrySet().stream()
        .limit(CANDIDATES)
        .map(it -> it.getKey().startsWith("*") ? "*" + it.getValue().title() : it.getKey())
        .sorted()
        .toList();
  }

  /** It names neither the file nor the title: the link's author may be a stranger. */
  static Resolution notExported() {
    return Resolution.broken("the link leads into a part that is not exported; remove the link");
  }
}
