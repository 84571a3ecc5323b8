package io.github.org4j.workspace;

import io.github.org4j.link.LinkPage;
import io.github.org4j.link.LinkRequest;
import io.github.org4j.link.Resolution;
import io.github.org4j.link.resolve.FallbackResolver;
import io.github.org4j.link.resolve.FileAddresses;
import io.github.org4j.link.resolve.Suggestions;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Leads {@code id:} links to their entries in other documents. */
record IdResolver(Indexer indexer, boolean autoRefresh) implements FallbackResolver {
  private static final int CANDIDATES = 500;

  /** What one export has already made sure of. */
  private static final class Freshness {
    private final Set<String> documents = new HashSet<>();
    private boolean refreshed;
  }

  @Override
  public Resolution resolve(LinkRequest request) {
    IdPath path = IdPath.of(request.path());
    LinkPage page = request.page();
    Entry owner = owner(path.id(), page.state(Freshness.class, Freshness::new));
    if (owner == null) {
      String hint = Suggestions.hint(page, path.id(), () -> indexer.index().someIds(CANDIDATES));
      return Resolution.broken("no entry has the ID \"" + path.id() + "\"" + hint);
    }
    Place entry = owner.places().get(Entry.ID + path.id());
    if (entry == null || owner.hides(path.search())) {
      return Searches.notExported();
    }
    Place found = Searches.find(request, owner, path.search());
    String file = Names.relative(page.name(), owner.name());
    // Like Emacs, show the file for a link that has no description.
    return FileAddresses.link(page, file, (found == null ? entry : found).fragment())
        .withText(file);
  }

  /** Refreshes, once per export, if the ID is unknown or its file has changed. */
  private @Nullable Entry owner(String id, Freshness freshness) {
    freshness.refreshed |= !indexer.isComplete();
    Entry owner = indexer.index().owner(id);
    if (!autoRefresh || freshness.refreshed) {
      return owner;
    }
    if (owner != null && !(freshness.documents.add(owner.name()) && indexer.isStale(owner))) {
      return owner;
    }
    freshness.refreshed = true;
    indexer.refresh();
    return indexer.index().owner(id);
  }
}
