package io.github.org4j.workspace;

import io.github.org4j.Diagnostic;
import io.github.org4j.FileRequest;
import io.github.org4j.FileSource;
import io.github.org4j.Source;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A workspace's texts: the files of its folder, and over them what the host has supplied. */
final class Store implements FileSource {
  private static final int NEIGHBOURS = 500;

  private final @Nullable DocumentFolder folder;
  private final @Nullable FileSource otherFiles;
  private final Map<String, Supplied> suppliedByName = new ConcurrentHashMap<>();
  private final AtomicLong changes = new AtomicLong();

  /** The host's word on a document, or on its removal. It holds until the file changes. */
  private record Supplied(@Nullable Source source, String version, String fileVersion) {}

  Store(@Nullable DocumentFolder folder, @Nullable FileSource otherFiles) {
    this.folder = folder;
    this.otherFiles = otherFiles == null ? folder : otherFiles;
  }

  void put(Source source) {
    String version = "supplied " + changes.incrementAndGet();
    suppliedByName.put(source.name(), new Supplied(source, version, fileVersion(source.name())));
  }

  void remove(String name) {
    String fileVersion = fileVersion(name);
    if (fileVersion.isEmpty()) {
      suppliedByName.remove(name);
    } else {
      suppliedByName.put(name, new Supplied(null, "", fileVersion));
    }
  }

  /** Goes back to what the folder has. */
  void revert(String name) {
    suppliedByName.remove(name);
  }

  private @Nullable Supplied supplied(String name) {
    Supplied supplied = suppliedByName.get(name);
    if (supplied != null && !supplied.fileVersion().equals(fileVersion(name))) {
      suppliedByName.remove(name, supplied);
      return null;
    }
    return supplied;
  }

  private String fileVersion(String name) {
    return folder == null ? "" : folder.version(name);
  }

  /** A value that changes whenever the text does. It is empty if there is none. */
  String version(String name) {
    Supplied supplied = supplied(name);
    return supplied != null ? supplied.version() : fileVersion(name);
  }

  boolean hasDocument(String name) {
    Supplied supplied = supplied(name);
    return supplied != null
        ? supplied.source() != null
        : folder != null && !folder.version(name).isEmpty() && folder.lists(name);
  }

  /** Whether it would know of the file if there were one. */
  boolean answersFor(String name) {
    return DocumentFolder.covers(name) && (folder != null || DocumentFolder.isDocument(name));
  }

  Set<String> names(Consumer<Diagnostic> trouble) {
    Set<String> names = new TreeSet<>(folder == null ? List.of() : folder.list(trouble));
    for (String name : suppliedByName.keySet()) {
      if (hasDocument(name)) {
        names.add(name);
      } else {
        names.remove(name);
      }
    }
    return names;
  }

  /** The last names of some of the files that lie beside a file. */
  List<String> neighbours(String name) {
    if (folder != null) {
      return folder.neighbours(name, NEIGHBOURS);
    }
    String parent = name.substring(0, name.lastIndexOf('/') + 1);
    return suppliedByName.keySet().stream()
        .limit(NEIGHBOURS)
        .filter(other -> other.equals(parent + Names.lastOf(other)))
        .map(Names::lastOf)
        .sorted()
        .toList();
  }

  Source document(String name) throws IOException {
    Supplied supplied = supplied(name);
    if (supplied == null && folder != null && DocumentFolder.isDocument(name)) {
      return folder.read(name);
    }
    if (supplied == null || supplied.source() == null) {
      throw new NoSuchFileException(name, null, "there is no such document");
    }
    return supplied.source();
  }

  @Override
  public Optional<Source> read(FileRequest request) throws IOException {
    Supplied supplied = supplied(request.path());
    if (supplied != null) {
      return Optional.ofNullable(supplied.source());
    }
    return otherFiles == null ? Optional.empty() : otherFiles.read(request);
  }
}
