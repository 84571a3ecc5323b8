package io.github.org4j.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Loads the documents that a benchmark runs over. */
final class Texts {
  private Texts() {}

  /** The texts of the files of one type below a folder, gzipped or not, in the order of paths. */
  static List<String> below(String folder, String extension) throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> walk = Files.walk(Path.of(folder))) {
      for (Path file : walk.sorted().toList()) {
        if (file.toString().endsWith(extension)) {
          texts.add(Files.readString(file));
        } else if (file.toString().endsWith(extension + ".gz")) {
          try (InputStream unpacked = new GZIPInputStream(Files.newInputStream(file))) {
            texts.add(new String(unpacked.readAllBytes(), StandardCharsets.UTF_8));
          }
        }
      }
    }
    if (texts.isEmpty()) {
      throw new IOException(folder + " holds no " + extension + " file");
    }
    return texts;
  }
}
