package io.github.org4j.images.find;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The folders that hold copies, and so no originals. */
final class Exclusions {
  private final List<Path> folders;

  Exclusions(List<Path> folders) {
    this.folders = folders;
  }

  /** Their real paths. Asked for at each use, because they may have been created since. */
  List<Path> realPaths() {
    return folders.stream().map(Exclusions::real).toList();
  }

  boolean contain(Path file) {
    return realPaths().stream().anyMatch(real(file)::startsWith);
  }

  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException notThereYet) {
      Path absolute = path.toAbsolutePath().normalize();
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName());
    }
  }
}
