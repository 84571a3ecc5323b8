package io.github.org4j.images.find;

import io.github.org4j.FileRequest;
import io.github.org4j.Limits;
import io.github.org4j.images.format.ImageFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Finds the pictures of {@code file:} links below the documents' folder, and nowhere else. */
public final class DocumentFolder {
  private final Path root;

  public DocumentFolder(Path root) {
    this.root = root;
  }

  /** Empty for what is missing, hidden, outside the folder, or no picture. */
  public Optional<Found> find(String page, String written) {
    String path = FileRequest.of(page, written, Limits.defaults()).path();
    if (path.startsWith("/") || path.startsWith("~/") || ("/" + path).contains("/.")) {
      return Optional.empty();
    }
    int nameStart = written.lastIndexOf('/') + 1;
    String name = written.substring(nameStart);
    try {
      Path file = Names.resolve(root, path);
      if (ImageFormat.ofName(name) == null || !Files.isRegularFile(file) || !isInside(file)) {
        return Optional.empty();
      }
      String folder = written.substring(0, nameStart);
      return Optional.of(new Found(file, name, folder, other -> exists(file, other), Map.of()));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  private boolean isInside(Path file) throws IOException {
    Path realRoot = root.toRealPath();
    for (Path name : realRoot.relativize(file.toRealPath())) {
      if (name.toString().startsWith(".")) {
        return false;
      }
    }
    return file.toRealPath().startsWith(realRoot);
  }

  private static boolean exists(Path file, String sibling) {
    try {
      return Files.exists(Names.resolve(file.toAbsolutePath().resolveSibling(""), sibling));
    } catch (IOException invalidName) {
      return false;
    }
  }
}
