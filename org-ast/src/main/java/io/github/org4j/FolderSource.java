package io.github.org4j;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;

/** Reads files below one folder and nothing else. Its messages don't reveal where that lies. */
final class FolderSource implements FileSource {
  private final Path root;

  FolderSource(Path root) {
    this.root = root.toAbsolutePath().normalize();
  }

  @Override
  public Optional<Source> read(FileRequest request) throws IOException {
    try {
      return readInside(request);
    } catch (InvalidPathException e) {
      throw new IOException("it is not a valid file name here", e);
    } catch (FileSystemException e) {
      throw new IOException("the file system refused to read it", e);
    }
  }

  private Optional<Source> readInside(FileRequest request) throws IOException {
    if (request.path().startsWith("~/")) {
      throw outside();
    }
    // Checked before looking for the file, so that the answer doesn't tell what exists outside.
    Path named = FileNames.resolve(root, request.path()).normalize();
    requireInside(named, root);
    Path real = deepestExisting(named).toRealPath();
    requireInside(real, root.toRealPath());
    if (!Files.isRegularFile(named)) {
      return Optional.empty();
    }
    if (Files.size(real) > request.sizeLimit()) {
      throw new IOException("it exceeds the limit inputSize (" + request.sizeLimit() + ")");
    }
    try (InputStream in = Files.newInputStream(real, LinkOption.NOFOLLOW_LINKS)) {
      return Optional.of(Source.decode(request.path(), in.readNBytes(request.sizeLimit())));
    }
  }

  private Path deepestExisting(Path file) {
    Path existing = root;
    for (int i = root.getNameCount(); i < file.getNameCount(); i++) {
      Path next = existing.resolve(file.getName(i));
      if (!Files.exists(next)) {
        break;
      }
      existing = next;
    }
    return existing;
  }

  private static void requireInside(Path file, Path folder) throws IOException {
    if (!file.startsWith(folder)) {
      throw outside();
    }
    for (Path name : folder.relativize(file)) {
      if (name.toString().startsWith(".")) {
        throw new IOException("names that start with a dot are private; rename it");
      }
    }
  }

  private static IOException outside() {
    return new IOException("it lies outside the folder that may be read; move it inside");
  }
}
