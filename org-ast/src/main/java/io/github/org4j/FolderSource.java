package io.github.org4j;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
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
    // Checked by name first, so that the answer doesn't tell which files exist outside.
    Path named = root.resolve(request.path()).normalize();
    if (request.path().startsWith("~/")) {
      throw outside();
    }
    requireInside(named, root);
    if (!Files.isRegularFile(named)) {
      return Optional.empty();
    }
    Path real = named.toRealPath();
    requireInside(real, root.toRealPath());
    if (Files.size(real) > request.sizeLimit()) {
      throw new IOException("it exceeds the limit inputSize (" + request.sizeLimit() + ")");
    }
    return Optional.of(Source.decode(request.path(), Files.readAllBytes(real)));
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
