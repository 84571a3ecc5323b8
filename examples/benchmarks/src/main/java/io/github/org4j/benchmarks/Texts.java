package io.github.org4j.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Loads the documents that a benchmark runs over. */
final class Texts {
  private Texts() {}

  /**
   * The texts of the files below a folder that end in an extension, in the order of their paths.
   */
  static List<String> below(String folder, String extension) throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> walk = Files.walk(Path.of(folder))) {
      for (Path file : walk.filter(f -> f.toString().endsWith(extension)).sorted().toList()) {
        texts.add(Files.readString(file));
      }
    }
    if (texts.isEmpty()) {
      throw new IOException(folder + " holds no " + extension + " file");
    }
    return texts;
  }
}
