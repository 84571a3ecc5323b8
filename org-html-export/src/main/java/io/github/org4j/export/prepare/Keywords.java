package io.github.org4j.export.prepare;

import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.NodeProperty;
import io.github.org4j.export.ExportOptions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** The settings of a document, overridden by the {@code EXPORT_} properties of a subtree. */
public final class Keywords {
  static final String SUBTREE_PREFIX = "EXPORT_";

  /** One line's value, with the keyword or property that holds it. */
  public record Setting(String value, Node node) {}

  private final Map<String, List<Setting>> byKey = new HashMap<>();

  Keywords(Inventory inventory, @Nullable Headline subtree) {
    for (int i = 0; i < inventory.keywords.size(); i++) {
      Keyword keyword = inventory.keywords.get(i).node();
      add(keyword.key(), new Setting(keyword.value(), keyword));
    }
    if (subtree != null) {
      // The headline is the title of its own page.
      byKey.remove("TITLE");
      if (subtree.propertyDrawer().isPresent()) {
        subtree.propertyDrawer().get().properties().forEach(this::override);
      }
    }
  }

  private void override(NodeProperty property) {
    String name = property.key().toUpperCase(Locale.ROOT);
    if (name.startsWith(SUBTREE_PREFIX)) {
      boolean appends = name.endsWith("+");
      String key = name.substring(SUBTREE_PREFIX.length(), name.length() - (appends ? 1 : 0));
      if (!appends && !key.equals("OPTIONS")) {
        byKey.remove(key);
      }
      add(key, new Setting(property.value(), property));
    }
  }

  private void add(String key, Setting setting) {
    List<Setting> settings = byKey.get(key);
    if (settings == null) {
      settings = new ArrayList<>(2);
      byKey.put(key, settings);
    }
    settings.add(setting);
  }

  /** The lines of a key in upper case, in order. */
  public List<Setting> all(String key) {
    return byKey.getOrDefault(key, List.of());
  }

  /** The line that counts for a key that has one value. */
  public @Nullable Setting last(String key) {
    List<Setting> all = all(key);
    return all.isEmpty() ? null : all.get(all.size() - 1);
  }

  /** The lines of a key as one text, which is empty if there are none. */
  public String joined(String key) {
    StringJoiner joined = new StringJoiner(" ");
    for (Setting setting : all(key)) {
      joined.add(setting.value());
    }
    return joined.toString().strip();
  }

  /** The words in all lines of a key. */
  List<String> words(String key, String separators) {
    if (!byKey.containsKey(key)) {
      return List.of();
    }
    List<String> words = new ArrayList<>();
    StringTokenizer tokens = new StringTokenizer(joined(key), separators);
    while (tokens.hasMoreTokens()) {
      words.add(tokens.nextToken());
    }
    return words;
  }

  /** Whether only odd numbers of stars are used, so that three stars are the second level. */
  boolean oddLevels() {
    List<String> startup = words("STARTUP", " \t");
    return startup.lastIndexOf("odd") > startup.lastIndexOf("oddeven");
  }

  /** The host's options with the document's own on top. */
  ExportOptions options(ExportOptions defaults, Report report) {
    if (byKey.isEmpty()) {
      return defaults;
    }
    ExportOptions.Builder builder = defaults.toBuilder();
    // Collected apart, so that a line doesn't copy the unknown switches of all lines before it.
    Map<String, String> others = new HashMap<>(defaults.otherSwitches());
    for (Setting line : all("OPTIONS")) {
      ExportOptions options =
          builder
              .otherSwitches(Map.of())
              .build()
              .with(
                  line.value(), complaint -> report.warn("invalid-option", line.node(), complaint));
      others.putAll(options.otherSwitches());
      builder = options.toBuilder();
    }
    builder.otherSwitches(others);
    Setting language = last("LANGUAGE");
    if (language != null && !language.value().isEmpty()) {
      builder.language(language.value());
    }
    return builder.build();
  }

  /** The tags in the lines of a key, which replace the host's. */
  Collection<String> tags(String key, Set<String> hosts) {
    return byKey.containsKey(key) ? words(key, " \t") : hosts;
  }
}
