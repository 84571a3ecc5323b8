package io.github.org4j.workspace;

import io.github.org4j.Diagnostic;
import io.github.org4j.FileSource;
import io.github.org4j.LimitExceededException;
import io.github.org4j.Source;
import io.github.org4j.ast.Document;
import io.github.org4j.html.HtmlExporter;
import io.github.org4j.html.HtmlResult;
import io.github.org4j.parser.OrgParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Documents that link to each other: the files of a folder, or texts from the host's own store. It
 * leads {@code id:} links and search options to the anchors that the other page has, warns of
 * missing files, and knows each page's backlinks.
 *
 * <pre>{@code
 * Workspace notes = Workspace.of(Path.of("notes"));
 * for (String name : notes.names()) {
 *   String html = notes.export(name).html();
 *   List<Backlink> backlinks = notes.backlinks(name);
 * }
 * }</pre>
 *
 * <p>The index is made when it is first needed, on all cores, and keeps no trees and no text of
 * files. Any thread may call any method: documents can be updated while others are exported.
 */
public final class Workspace {
  private final Store store;
  private final Indexer indexer;
  private final HtmlExporter exporter;
  private final boolean autoRefresh;

  private Workspace(Builder builder) {
    store = new Store(builder.folder, builder.files);
    autoRefresh = builder.autoRefresh;
    OrgParser parser = builder.parser.toBuilder().files(store).build();
    Source master = builder.links;
    Abbreviations abbreviations =
        new Abbreviations(
            master == null ? List.of() : Abbreviations.definedIn(parser.parse(master)),
            builder.sharedLinks,
            builder.strictLinks);
    indexer = new Indexer(store, parser, builder.exporter, abbreviations);
    exporter =
        builder.exporter.toBuilder()
            .files(store)
            .resolver("id", new IdResolver(indexer, autoRefresh))
            .resolver("file", new FileResolver(store, indexer, autoRefresh))
            .build();
  }

  /**
   * The documents below a folder, with the default parser and exporter.
   *
   * @throws IOException if there is no such folder
   */
  public static Workspace of(Path folder) throws IOException {
    return builder().folder(DocumentFolder.of(folder)).build();
  }

  /** A builder for a workspace that is empty until it gets a folder or {@link #update(Source)}. */
  public static Builder builder() {
    return new Builder();
  }

  /** A new value for an {@code ID} property: a random UUID. */
  public static String newId() {
    return UUID.randomUUID().toString();
  }

  /** The names of the indexed documents, sorted, such as {@code posts/mill.org}. */
  public List<String> names() {
    return indexer.index().entries().stream().map(Entry::name).sorted().toList();
  }

  /**
   * The text of a document, as it is now.
   *
   * @throws IOException if there is no such document, or it can't be read
   */
  public Source source(String name) throws IOException {
    return store.document(name);
  }

  /**
   * Reads a text as a part of this workspace, with its setup files and shared abbreviations. The
   * text need not be saved: give a preview the name of the document that it would replace.
   *
   * @throws LimitExceededException if it is too long
   */
  public Document parse(Source source) {
    return indexer.parser().parse(source);
  }

  /** The host's exporter, with this workspace's files and links. */
  public HtmlExporter exporter() {
    return exporter;
  }

  /**
   * Reads and exports a document.
   *
   * @throws IOException if there is no such document, or it can't be read
   * @throws LimitExceededException if it crosses a limit that leaves no result
   */
  public HtmlResult export(String name) throws IOException {
    return exporter.export(parse(source(name)));
  }

  /** The exported entry or page that has an ID. */
  public Optional<Place> findId(String id) {
    Entry owner = indexer.index().owner(id);
    if (autoRefresh && (owner == null || indexer.isStale(owner))) {
      refresh();
    }
    return Optional.ofNullable(indexer.index().place(id));
  }

  /** A document's page, with its title. */
  public Optional<Place> find(String name) {
    return find(name, "");
  }

  /**
   * The exported place that {@code file:name::search} leads to.
   *
   * @param search {@code *Heading}, {@code #custom-id}, or the name of an element or target
   */
  public Optional<Place> find(String name, String search) {
    return Optional.ofNullable(indexer.entry(name, autoRefresh)).map(entry -> entry.find(search));
  }

  /** The exported links of other documents that lead into this one, by document and position. */
  public List<Backlink> backlinks(String name) {
    return indexer.index().backlinks(name);
  }

  /** The exported links of a document that lead out of the site or use an abbreviation. */
  public List<ExternalLink> externalLinks(Document document) {
    String name = document.span().map(span -> span.source().name()).orElse("");
    return exporter.index(document).links().stream()
        .flatMap(link -> ExternalLink.of(link, name).stream())
        .sorted(
            Comparator.comparing(ExternalLink::file)
                .thenComparingInt(ExternalLink::line)
                .thenComparingInt(ExternalLink::column))
        .toList();
  }

  /**
   * The trouble between documents: duplicate IDs, abbreviations that clash or repeat, and parts of
   * the folder that were skipped. The trouble within a document comes with its export.
   */
  public List<Diagnostic> diagnostics() {
    return indexer.diagnostics();
  }

  /**
   * Adds or replaces a document, whose text then stays in memory. Only it and the documents that
   * depend on it are read. It stands in for the folder's file of that name until the file changes.
   *
   * @throws IllegalArgumentException unless its name is a normalised path such as {@code a/b.org}
   */
  public void update(Source source) {
    String name = Names.checked(source.name());
    store.put(source);
    indexer.changed(name);
  }

  /** Reads one file of the folder again, after it was saved, created or deleted. */
  public void reload(String name) {
    store.revert(name);
    indexer.changed(name);
  }

  /**
   * Forgets a document. No file is deleted; one that is still there is ignored until it changes.
   */
  public void remove(String name) {
    store.remove(name);
    indexer.changed(name);
  }

  /**
   * Searches the folder, reads the files that are new or changed, and forgets those that are gone.
   */
  public void refresh() {
    indexer.refresh();
  }

  /** Builds a {@link Workspace}. */
  public static final class Builder {
    private @Nullable DocumentFolder folder;
    private @Nullable FileSource files;
    private @Nullable Source links;
    private OrgParser parser = OrgParser.create();
    private HtmlExporter exporter = HtmlExporter.create();
    private boolean sharedLinks;
    private boolean strictLinks;
    private boolean autoRefresh = true;

    private Builder() {}

    /** The folder that holds the documents. */
    public Builder folder(DocumentFolder folder) {
      this.folder = Objects.requireNonNull(folder, "folder");
      return this;
    }

    /**
     * Where setup files and includes are read from, in the place of the folder. Documents given to
     * {@link Workspace#update(Source)} are always found.
     */
    public Builder files(FileSource files) {
      this.files = Objects.requireNonNull(files, "files");
      return this;
    }

    /** How documents are read. The workspace replaces the parser's file source. */
    public Builder parser(OrgParser parser) {
      this.parser = Objects.requireNonNull(parser, "parser");
      return this;
    }

    /**
     * How documents are exported. The workspace replaces the exporter's file source, and answers
     * for the {@code id:} and {@code file:} links that the exporter's resolvers leave.
     */
    public Builder exporter(HtmlExporter exporter) {
      this.exporter = Objects.requireNonNull(exporter, "exporter");
      return this;
    }

    /** A master file, whose {@code #+LINK:} lines hold for all documents. */
    public Builder links(Source master) {
      this.links = Objects.requireNonNull(master, "master");
      return this;
    }

    /** Whether each document's {@code #+LINK:} lines hold for all documents. Off. */
    public Builder sharedLinks(boolean on) {
      this.sharedLinks = on;
      return this;
    }

    /** Whether a repeated, equal {@code #+LINK:} line is an error and not a warning. Off. */
    public Builder strictLinks(boolean on) {
      this.strictLinks = on;
      return this;
    }

    /**
     * Whether a link to an unknown ID or into a changed file causes a {@link Workspace#refresh()},
     * at most once per export. On. Turn it off to export a whole folder that doesn't change.
     */
    public Builder autoRefresh(boolean on) {
      this.autoRefresh = on;
      return this;
    }

    /**
     * The workspace.
     *
     * @throws LimitExceededException if the master file is too long
     */
    public Workspace build() {
      return new Workspace(this);
    }
  }
}
