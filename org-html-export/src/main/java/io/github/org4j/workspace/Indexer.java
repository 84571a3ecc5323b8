package io.github.org4j.workspace;

import io.github.org4j.Diagnostic;
import io.github.org4j.FileSource;
import io.github.org4j.LimitExceededException;
import io.github.org4j.ast.Document;
import io.github.org4j.export.PageIndex;
import io.github.org4j.html.HtmlExporter;
import io.github.org4j.parser.OrgParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Keeps the index in step with the store. Changes queue up here, while look-ups go on. */
final class Indexer {
  private static final int WORTH_THREADS = 16;

  private final Index index = new Index();
  private final Store store;
  private final OrgParser hostParser;
  private final HtmlExporter exporter;
  private final Abbreviations abbreviations;

  private Map<String, String> table = Map.of();
  private volatile OrgParser parser;
  private volatile List<Diagnostic> folderTrouble = List.of();
  private volatile boolean complete;

  Indexer(Store store, OrgParser parser, HtmlExporter exporter, Abbreviations abbreviations) {
    this.store = store;
    this.hostParser = parser.toBuilder().files(store).build();
    this.parser = hostParser;
    this.exporter = exporter;
    this.abbreviations = abbreviations;
    adoptAbbreviations();
  }

  /** A parser that knows the abbreviations for all documents, as they are now. */
  OrgParser parser() {
    if (abbreviations.shared()) {
      index();
    }
    return parser;
  }

  boolean isComplete() {
    return complete;
  }

  /** The index of all documents, which is made when it is first needed. */
  Index index() {
    if (!complete) {
      completeOnce();
    }
    return index;
  }

  private synchronized void completeOnce() {
    if (!complete) {
      refresh();
    }
  }

  /** One document's entry, which needs no index of the others. */
  @Nullable Entry entry(String name, boolean fresh) {
    Entry entry = index.entry(name);
    boolean stale =
        entry == null ? (fresh || !complete) && store.hasDocument(name) : fresh && isStale(entry);
    if (!stale) {
      return entry;
    }
    changed(name);
    return index.entry(name);
  }

  boolean isStale(Entry entry) {
    for (Map.Entry<String, String> file : entry.versions().entrySet()) {
      if (!store.version(file.getKey()).equals(file.getValue())) {
        return true;
      }
    }
    return false;
  }

  List<Diagnostic> diagnostics() {
    List<Diagnostic> duplicates = index().duplicateIds();
    List<Diagnostic> all = new ArrayList<>(folderTrouble);
    all.addAll(duplicates);
    all.addAll(abbreviations.check(index.definitions()));
    return List.copyOf(all);
  }

  /** Reads what is new or has changed, and forgets what is gone. */
  synchronized void refresh() {
    List<Diagnostic> trouble = new ArrayList<>();
    Set<String> outdated = store.names(trouble::add);
    List<String> gone = new ArrayList<>();
    for (Entry entry : index.entries()) {
      if (!outdated.contains(entry.name())) {
        gone.add(entry.name());
      } else if (!isStale(entry)) {
        outdated.remove(entry.name());
      }
    }
    apply(gone, outdated);
    folderTrouble = List.copyOf(trouble);
    complete = true;
  }

  /** Reads one document again, and those that include it. */
  synchronized void changed(String name) {
    Set<String> outdated = index.readersOf(name);
    if (store.hasDocument(name)) {
      outdated.add(name);
      apply(List.of(), outdated);
    } else {
      outdated.remove(name);
      apply(List.of(name), outdated);
    }
  }

  private void apply(Collection<String> gone, Collection<String> outdated) {
    index.change(gone, readAll(outdated));
    Set<String> tags = abbreviations.shared() ? adoptAbbreviations() : Set.of();
    if (!tags.isEmpty()) {
      List<String> users =
          index.entries().stream()
              .filter(entry -> !Collections.disjoint(tags, entry.tags()))
              .map(Entry::name)
              .toList();
      index.change(List.of(), readAll(users));
    }
  }

  /** Returns the tags whose meaning has changed. */
  private Set<String> adoptAbbreviations() {
    Map<String, String> before = table;
    Map<String, String> after = abbreviations.table(index.definitions());
    Set<String> tags = new HashSet<>(before.keySet());
    tags.addAll(after.keySet());
    tags.removeIf(tag -> Objects.equals(before.get(tag), after.get(tag)));
    if (!tags.isEmpty()) {
      Map<String, String> all = new HashMap<>(hostParser.syntax().linkAbbreviations());
      all.putAll(after);
      table = after;
      parser =
          hostParser.toBuilder()
              .syntax(hostParser.syntax().toBuilder().linkAbbreviations(all).build())
              .build();
    }
    return tags;
  }

  private List<Entry> readAll(Collection<String> names) {
    if (names.size() < WORTH_THREADS) {
      return names.stream().map(this::read).toList();
    }
    // Not the common pool: its threads may be the host's renderers, which wait for this index.
    ExecutorService threads =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      List<CompletableFuture<Entry>> entries =
          names.stream()
              .map(name -> CompletableFuture.supplyAsync(() -> read(name), threads))
              .toList();
      return entries.stream().map(CompletableFuture::join).toList();
    } finally {
      threads.shutdownNow();
    }
  }

  private Entry read(String name) {
    // Each version is taken before its file is read, so that a change in between shows later.
    Map<String, String> versions = new HashMap<>();
    versions.put(name, store.version(name));
    FileSource watched =
        request -> {
          versions.computeIfAbsent(request.path(), store::version);
          return store.read(request);
        };
    try {
      OrgParser watching = parser.toBuilder().files(watched).build();
      Document document = watching.parse(store.document(name));
      PageIndex shown = exporter.toBuilder().files(watched).build().index(document);
      return EntryReader.read(name, document, shown, abbreviations, versions);
    } catch (IOException | LimitExceededException e) {
      // Exporting this document will say what is wrong. The others don't depend on it.
      return EntryReader.empty(name, versions);
    }
  }
}
