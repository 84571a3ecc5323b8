package io.github.org4j.export.language;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The table of labels, which is read when the first one in another language is asked for. */
final class Translations {
  private static final Map<String, List<String>> BY_LANGUAGE = load();

  private Translations() {}

  static Optional<String> find(String language, Label label) {
    int column = BY_LANGUAGE.getOrDefault("language", List.of()).indexOf(label.name());
    List<String> row = language.equals("language") ? null : BY_LANGUAGE.get(language);
    return row == null || column < 0 || row.get(column).equals("-")
        ? Optional.empty()
        : Optional.of(row.get(column));
  }

  private static Map<String, List<String>> load() {
    try (InputStream table = Translations.class.getResourceAsStream("labels.tsv")) {
      Map<String, List<String>> rows = new HashMap<>();
      for (String line :
          new String(table.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        List<String> row = List.of(line.split("\t", -1));
        rows.put(row.get(0), row);
      }
      return Map.copyOf(rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
