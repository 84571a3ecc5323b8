package io.github.org4j.workspace;

import io.github.org4j.Diagnostic;
import io.github.org4j.Severity;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The entries of all documents, and the tables to find them by. The lock is held for look-ups and
 * for exchanging finished entries, never while a document is read.
 */
final class Index {
  private final Map<String, Entry> entries = new HashMap<>();
  private final Table byId = new Table();
  private final Table byLastName = new Table();
  private final Table byLinkTarget = new Table();
  private final Table byFileRead = new Table();
  private final Map<String, List<Abbreviations.Definition>> definitions = new TreeMap<>();

  /** Applies a change as a whole, so that no reader misses an entry that moves between files. */
  synchronized void change(Collection<String> removed, Collection<Entry> added) {
    removed.forEach(this::remove);
    for (Entry entry : added) {
      remove(entry.name());
      entries.put(entry.name(), entry);
      file(entry, true);
      if (!entry.definitions().isEmpty()) {
        definitions.put(entry.name(), entry.definitions());
      }
    }
  }

  private void remove(String name) {
    Entry old = entries.remove(name);
    if (old != null) {
      file(old, false);
      definitions.remove(name);
    }
  }

  private void file(Entry entry, boolean present) {
    String name = entry.name();
    byLastName.set(Names.lastOf(name), name, present);
    entry.ids().forEach(id -> byId.set(id.value(), name, present));
    entry.links().forEach(link -> byLinkTarget.set(link.target(), name, present));
    entry.versions().keySet().forEach(file -> byFileRead.set(file, name, present));
  }

  synchronized @Nullable Entry entry(String name) {
    return entries.get(name);
  }

  synchronized List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  /** The document that has an ID. Of several, the first by name that exports it. */
  synchronized @Nullable Entry owner(String id) {
    Entry owner = null;
    for (String name : byId.get(id)) {
      owner = entries.get(name);
      if (owner != null && owner.places().containsKey(Entry.ID + id)) {
        break;
      }
    }
    return owner;
  }

  /** The documents that have this name, in whatever folder. */
  synchronized @Nullable String namesake(String lastName) {
    return byLastName.get(lastName).stream().findFirst().orElse(null);
  }

  /** The documents that were made from a file: itself, and those that include it. */
  synchronized Set<String> readersOf(String file) {
    return new TreeSet<>(byFileRead.get(file));
  }

  synchronized List<List<Abbreviations.Definition>> definitions() {
    return List.copyOf(definitions.values());
  }

  /** Up to a number of exported IDs, to suggest from. */
  synchronized List<String> someIds(int most) {
    return byId.names.keySet().stream().limit(most).filter(id -> place(id) != null).toList();
  }

  synchronized @Nullable Place place(String id) {
    Entry owner = owner(id);
    return owner == null ? null : owner.places().get(Entry.ID + id);
  }

  synchronized List<Backlink> backlinks(String name) {
    Entry entry = entries.get(name);
    if (entry == null) {
      return List.of();
    }
    Set<String> sources = new TreeSet<>(byLinkTarget.get(name));
    entry.ids().forEach(id -> sources.addAll(byLinkTarget.get(Entry.ID + id.value())));
    sources.remove(name);
    List<Backlink> backlinks = new ArrayList<>();
    for (String source : sources) {
      Entry from = entries.get(source);
      for (Entry.OutLink link : from == null ? List.<Entry.OutLink>of() : from.links()) {
        Place to = destination(link, entry);
        if (to != null) {
          backlinks.add(Backlink.of(link.from(), link.line(), to));
        }
      }
    }
    return List.copyOf(backlinks);
  }

  /** Where in a document the link lands, or null if it leads elsewhere or nowhere. */
  private @Nullable Place destination(Entry.OutLink link, Entry entry) {
    Place start =
        link.target().startsWith(Entry.ID)
            ? place(link.target().substring(Entry.ID.length()))
            : link.target().equals(entry.name()) ? entry.page() : null;
    if (start == null || !start.document().equals(entry.name()) || entry.hides(link.search())) {
      return null;
    }
    Place found = Entry.namesAnchor(link.search()) ? entry.find(link.search()) : null;
    return found == null ? start : found;
  }

  /** A warning at each further occurrence of an ID, which names the first. */
  List<Diagnostic> duplicateIds() {
    List<Entry> sorted = new ArrayList<>(entries());
    sorted.sort(Comparator.comparing(Entry::name));
    Map<String, Position> firsts = new HashMap<>();
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Entry entry : sorted) {
      for (Entry.Id id : entry.ids()) {
        Position first = firsts.putIfAbsent(id.value(), id.position());
        if (first != null) {
          String message =
              ("the ID \"" + id.value() + "\" stands at " + id.position())
                  + (" and at " + first + "; give one of the entries a new ID");
          diagnostics.add(id.position().report(Severity.WARNING, "duplicate-id", message));
        }
      }
    }
    return diagnostics;
  }

  /** The sorted names of documents, by some key. */
  private static final class Table {
    private final Map<String, NavigableSet<String>> names = new HashMap<>();

    Set<String> get(String key) {
      Set<String> found = names.get(key);
      return found == null ? Set.of() : found;
    }

    void set(String key, String name, boolean present) {
      NavigableSet<String> found = names.computeIfAbsent(key, absent -> new TreeSet<>());
      if (present) {
        found.add(name);
      } else {
        found.remove(name);
      }
      if (found.isEmpty()) {
        names.remove(key);
      }
    }
  }
}
