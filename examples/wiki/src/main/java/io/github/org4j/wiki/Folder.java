package io.github.org4j.wiki;

import io.github.org4j.FileNames;
import io.github.org4j.Source;
import io.github.org4j.workspace.DocumentFolder;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.ForbiddenResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.UUID;

/** Reads and saves the files of the wiki, and no others. */
final class Folder {
  /** A page as it is on disk. The version of one that doesn't exist is empty. */
  record Saved(Source source, String version) {
    boolean exists() {
      return !version.isEmpty();
    }
  }

  private final Path root;

  Folder(Path root) throws IOException {
    this.root = root.toRealPath();
  }

  /** The file of a name, which need not exist. Dot files and symbolic links are out of bounds. */
  Path file(String name) {
    Path file = root;
    for (String part : name.split("/", -1)) {
      if (part.isEmpty()
          || part.startsWith(".")
          || part.chars().anyMatch(c -> c < ' ' || c == '\\')) {
        throw outside(name);
      }
      try {
        file = FileNames.resolve(file, part);
      } catch (InvalidPathException e) {
        throw outside(name);
      }
      if (!file.startsWith(root) || Files.isSymbolicLink(file)) {
        throw outside(name);
      }
    }
    return file;
  }

  private static ForbiddenResponse outside(String name) {
    return new ForbiddenResponse("\"" + name + "\" is no path inside the wiki's folder.");
  }

  Saved read(String name) throws IOException {
    Path file = file(name);
    if (!DocumentFolder.isDocument(name)) {
      throw new BadRequestResponse(
          "The name of a page ends in .org, but \"" + name + "\" doesn't.");
    }
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return new Saved(Source.of(name, ""), "");
    }
    byte[] bytes = Files.readAllBytes(file);
    return new Saved(Source.decode(name, bytes), Digest.of(bytes));
  }

  /**
   * Replaces a page atomically, in its own charset and with its own line ends.
   *
   * @return false, with nothing written, if the page no longer has the version that was edited
   * @throws IllegalArgumentException if the page's charset can't hold the text
   */
  synchronized boolean save(String name, String text, String version) throws IOException {
    Saved old = read(name);
    if (!old.version().equals(version)) {
      return false;
    }
    String lineEnd = old.source().text().contains("\r\n") ? "\r\n" : "\n";
    byte[] bytes = old.source().encode(text.replaceAll("\r\n?|\n", lineEnd));
    Path file = file(name);
    Path folder = Files.createDirectories(Objects.requireNonNull(file.getParent()));
    Path next = folder.resolve(".saving-" + UUID.randomUUID());
    try {
      Files.write(
          next,
          bytes,
          StandardOpenOption.CREATE_NEW,
          StandardOpenOption.WRITE,
          StandardOpenOption.SYNC);
      if (old.exists() && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(next, Files.getPosixFilePermissions(file));
      }
      Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(next);
    }
    return true;
  }
}
