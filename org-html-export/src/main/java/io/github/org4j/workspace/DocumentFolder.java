package io.github.org4j.workspace;

import io.github.org4j.Diagnostic;
import io.github.org4j.FileNames;
import io.github.org4j.FileRequest;
import io.github.org4j.FileSource;
import io.github.org4j.Limits;
import io.github.org4j.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The Org documents below a folder: its {@code .org} and {@code .org_archive} files, without those
 * whose name or folder starts with a dot. It reads nothing that {@link FileSource#folder} wouldn't.
 * Immutable.
 *
 * <pre>{@code
 * DocumentFolder notes = DocumentFolder.of(root).excluding(root.resolve("public"));
 * Workspace workspace = Workspace.builder().folder(notes).build();
 * }</pre>
 */
public final class DocumentFolder implements FileSource {
  private final Path root;
  private final Set<Path> excluded;
  private final @Nullable Charset charset;
  private final Limits limits;
  private final FileSource files;

  private DocumentFolder(Path root, Set<Path> excluded, @Nullable Charset charset, Limits limits) {
    this.root = root;
    this.excluded = excluded;
    this.charset = charset;
    this.limits = limits;
    this.files = FileSource.folder(root);
  }

  /**
   * The documents below a folder, at any depth.
   *
   * @throws IOException if there is no such folder
   */
  public static DocumentFolder of(Path root) throws IOException {
    if (!Files.isDirectory(root)) {
      throw new NoSuchFileException(root.toString(), null, "there is no such folder");
    }
    return new DocumentFolder(root.toRealPath(), Set.of(), null, Limits.defaults());
  }

  /** Leaves out the documents of an inner folder, such as the one that pages are written to. */
  public DocumentFolder excluding(Path folder) {
    Set<Path> more = new HashSet<>(excluded);
    try {
      more.add(folder.toRealPath());
    } catch (IOException notThereYet) {
      more.add(folder.toAbsolutePath().normalize());
    }
    return new DocumentFolder(root, Set.copyOf(more), charset, limits);
  }

  /** Reads every file in this charset, whatever it says of itself. */
  public DocumentFolder withCharset(Charset charset) {
    return new DocumentFolder(root, excluded, Objects.requireNonNull(charset, "charset"), limits);
  }

  /** Sets the size above which a document is not read. Give it the limits of the parser. */
  public DocumentFolder withLimits(Limits limits) {
    return new DocumentFolder(root, excluded, charset, Objects.requireNonNull(limits, "limits"));
  }

  /** Whether a file's name ends like that of a document. */
  public static boolean isDocument(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.endsWith(".org") || lower.endsWith(".org_archive");
  }

  /**
   * The names of the documents as they are now, sorted, such as {@code posts/mill.org}.
   *
   * @param trouble hears of each folder that can't be read, and each symbolic link that is skipped
   */
  public List<String> list(Consumer<Diagnostic> trouble) {
    return new FolderWalk(root, excluded, trouble).names();
  }

  /**
   * Reads a document.
   *
   * @throws IOException if there is none of that name, or it can't or mustn't be read
   */
  public Source read(String name) throws IOException {
    return read(FileRequest.of("", name, limits))
        .orElseThrow(() -> new NoSuchFileException(name, null, "there is no such document"));
  }

  @Override
  public Optional<Source> read(FileRequest request) throws IOException {
    Charset named = charset;
    Optional<Source> file = files.read(request);
    return named == null
        ? file
        : file.map(it -> Source.decode(it.name(), it.encode(it.text()), named));
  }

  /**
   * Whether the name may be looked up. Whether other files exist is none of an author's business.
   */
  static boolean covers(String name) {
    return !name.startsWith("/")
        && !name.startsWith("~/")
        && !name.startsWith(".")
        && !name.contains("/.");
  }

  /** Whether {@link #list} would have the name, given that its file exists. */
  boolean lists(String name) {
    Path file = FileNames.resolve(root, name);
    return isDocument(name)
        && excluded.stream()
            .noneMatch(folder -> !root.startsWith(folder) && file.startsWith(folder));
  }

  /** A value that changes whenever the file does. It is empty if there is no such file. */
  String version(String name) {
    if (!covers(name)) {
      return "";
    }
    try {
      Path file = FileNames.resolve(root, name).toRealPath();
      if (!file.startsWith(root)) {
        return "";
      }
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      long modified = facts.lastModifiedTime().to(TimeUnit.NANOSECONDS);
      return modified + " " + facts.size() + " " + Objects.hashCode(facts.fileKey());
    } catch (IOException | InvalidPathException missing) {
      return "";
    }
  }

  /** The names of the first few files that lie beside a file, whether that exists or not. */
  List<String> neighbours(String name, int most) {
    String folder = name.substring(0, name.lastIndexOf('/') + 1);
    if (version(folder).isEmpty()) {
      return List.of();
    }
    Path path = FileNames.resolve(root, folder);
    try (Stream<Path> beside = Files.list(path)) {
      return beside
          .limit(most)
          .map(file -> FileNames.relativize(path, file))
          .filter(DocumentFolder::covers)
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }
}
