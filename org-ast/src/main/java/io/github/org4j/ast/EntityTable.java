package io.github.org4j.ast;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The names of Org's entities, and the characters that they stand for in a page. */
final class EntityTable {
  private static final int WIDEST_SPACE = 20;
  private static final Map<String, String> TEXTS = load();

  private EntityTable() {}

  static @Nullable String text(String name) {
    return TEXTS.get(name);
  }

  private static Map<String, String> load() {
    Map<String, String> texts = new HashMap<>();
    try (InputStream in = EntityTable.class.getResourceAsStream("entities.tsv")) {
      String table = new String(Objects.requireNonNull(in, "entities.tsv").readAllBytes(), UTF_8);
      for (String line : table.lines().toList()) {
        int tab = line.indexOf('\t');
        texts.put(line.substring(0, tab), line.substring(tab + 1));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (int width = 1; width <= WIDEST_SPACE; width++) {
      texts.put("_" + " ".repeat(width), "\u2002".repeat(width));
    }
    return Map.copyOf(texts);
  }
}
