package io.github.org4j.workspace;

import io.github.org4j.link.LinkPage;
import io.github.org4j.link.LinkRequest;
import io.github.org4j.link.Resolution;
import io.github.org4j.link.resolve.FallbackResolver;
import io.github.org4j.link.resolve.FileAddresses;
import io.github.org4j.link.resolve.Suggestions;

/** Warns of {@code file:} links whose file is missing, and finds the anchors of other pages. */
record FileResolver(Store store, Indexer indexer, boolean autoRefresh) implements FallbackResolver {
  @Override
  public Resolution resolve(LinkRequest request) {
    if (FileAddresses.isWebAddress(request.path())) {
      return Resolution.notMine();
    }
    LinkPage page = request.page();
    String name = Names.resolve(page.name(), request.path());
    String search = request.searchOption().orElse("");
    Entry entry = Entry.namesAnchor(search) ? indexer.entry(name, autoRefresh) : null;
    if (entry == null) {
      if (isMissing(name) && !name.equals(page.name())) {
        String path = FileAddresses.withoutTail(request.path());
        request.warn("missing-file", "there is no file \"" + path + "\"" + hint(page, path, name));
      }
      return Resolution.notMine();
    }
    if (entry.hides(search)) {
      return Searches.notExported();
    }
    Place place = Searches.find(request, entry, search);
    return place == null
        ? Resolution.notMine()
        : FileAddresses.link(page, request.path(), place.fragment());
  }

  private boolean isMissing(String name) {
    if (name.isEmpty() || !store.answersFor(name) || !store.version(name).isEmpty()) {
      return false;
    }
    // Many authors link to the page that a document will become.
    int stem = name.length() - ".html".length();
    return !name.endsWith(".html") || !store.hasDocument(name.substring(0, stem) + ".org");
  }

  private String hint(LinkPage page, String path, String name) {
    String decoded = FileAddresses.decode(path);
    if (!decoded.equals(path) && !store.version(Names.resolve(page.name(), decoded)).isEmpty()) {
      return Suggestions.hint(decoded);
    }
    String last = Names.lastOf(name);
    String near = Suggestions.hint(page, last, () -> store.neighbours(name));
    String moved = near.isEmpty() && indexer.isComplete() ? indexer.index().namesake(last) : null;
    return moved == null || moved.equals(name)
        ? near
        : Suggestions.hint(Names.relative(page.name(), moved));
  }
}
