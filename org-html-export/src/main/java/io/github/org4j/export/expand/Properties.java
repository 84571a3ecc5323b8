package io.github.org4j.export.expand;

import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.NodeProperty;
import io.github.org4j.ast.PropertyDrawer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The properties of one drawer, or of the {@code #+PROPERTY:} lines, by keys in lower case. */
final class Properties {
  private static final Properties NONE = new Properties();

  private final Map<String, Value> values = new HashMap<>();

  /** A value. If it was only ever appended to, it extends the one that is inherited. */
  static final class Value {
    private final StringBuilder text = new StringBuilder();
    private boolean extendsInherited = true;
    private @Nullable BlockOptions options;

    String text() {
      return text.toString();
    }

    boolean extendsInherited() {
      return extendsInherited;
    }

    /** The value as header arguments. */
    BlockOptions options() {
      if (options == null) {
        options = BlockOptions.parse(text());
      }
      return options;
    }
  }

  private Properties() {}

  static Properties of(@Nullable PropertyDrawer drawer) {
    if (drawer == null) {
      return NONE;
    }
    Properties properties = new Properties();
    for (NodeProperty property : drawer.properties()) {
      if (!property.key().endsWith("+") && properties.get(lower(property.key())) == null) {
        properties.set(property.key(), property.value());
      }
    }
    for (NodeProperty property : drawer.properties()) {
      if (property.key().endsWith("+")) {
        properties.set(property.key(), property.value());
      }
    }
    return properties;
  }

  static Properties of(List<Keyword> keywords) {
    Properties properties = new Properties();
    for (Keyword keyword : keywords) {
      if (keyword.key().equals("PROPERTY")) {
        Words words = new Words(keyword.value());
        properties.set(words.next(), words.rest());
      }
    }
    return properties;
  }

  @Nullable Value get(String lowerCaseKey) {
    return values.get(lowerCaseKey);
  }

  private void set(String writtenKey, String text) {
    boolean appends = writtenKey.endsWith("+");
    String key = lower(appends ? writtenKey.substring(0, writtenKey.length() - 1) : writtenKey);
    Value value = values.computeIfAbsent(key, unused -> new Value());
    if (!appends) {
      value.text.setLength(0);
      value.extendsInherited = false;
    }
    value.text.append(value.text.isEmpty() ? "" : " ").append(text);
  }

  private static String lower(String key) {
    return key.toLowerCase(Locale.ROOT);
  }
}
