package io.github.org4j.edit;

import io.github.org4j.ast.Entity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the attributes of Org 7 into today's {@code :key value} pairs. */
final class OldAttributes {
  private static final Pattern HTML =
      Pattern.compile(
          "\\G[\\s,]*+([A-Za-z][\\w-]*+)(?:\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s\"']++)))?");
  private static final Pattern LOOKS_LIKE_KEY = Pattern.compile("(?:^|\\s):[\\w-]+(?:\\s|$)");
  private static final Pattern REFERENCE =
      Pattern.compile("&(#\\d{1,6}|#[xX]\\p{XDigit}{1,5}|\\w+);");
  private static final Map<String, String> CHARACTERS =
      Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "nbsp", "\u00A0");

  private static final Set<String> LATEX_KEYS =
      Set.of("width", "height", "scale", "align", "placement");
  private static final Set<String> LATEX_IMAGE_FLAGS = Set.of("clip", "draft", "keepaspectratio");
  private static final Map<String, String> LATEX_WORDS =
      Map.of(
          "longtable", ":environment longtable",
          "tabular", ":environment tabular",
          "tabularx", ":environment tabularx",
          "tabulary", ":environment tabulary",
          "float", ":float t",
          "wrap", ":float wrap",
          "multicolumn", ":float multicolumn",
          "table*", ":float multicolumn",
          "sidewaystable", ":float sideways");

  private OldAttributes() {}

  /** Today's spelling of {@code key="value"} pairs, if they have one. */
  static Optional<String> html(String old) {
    StringJoiner modern = new StringJoiner(" ");
    Matcher pair = HTML.matcher(old);
    int end = 0;
    while (pair.find()) {
      String value = pair.group(1); // A bare name means name="name".
      for (int group = 2; group <= pair.groupCount(); group++) {
        value = Objects.requireNonNullElse(pair.group(group), value);
      }
      // The old exporter copied a value into the page, while today's escapes it.
      String plain =
          unescape(value.lines().map(String::strip).collect(Collectors.joining(" ")).strip());
      if (plain == null || plain.equals("nil") || LOOKS_LIKE_KEY.matcher(plain).find()) {
        return Optional.empty();
      }
      modern.add(":" + pair.group(1) + " " + (plain.isEmpty() ? "\"\"" : plain));
      end = pair.end();
    }
    return end > 0 && old.substring(end).isBlank()
        ? Optional.of(modern.toString())
        : Optional.empty();
  }

  private static @Nullable String unescape(String value) {
    StringBuilder plain = new StringBuilder();
    Matcher reference = REFERENCE.matcher(value);
    while (reference.find()) {
      String character = character(reference.group(1));
      if (character == null || character.chars().anyMatch(Character::isISOControl)) {
        return null;
      }
      reference.appendReplacement(plain, Matcher.quoteReplacement(character));
    }
    return reference.appendTail(plain).toString();
  }

  private static @Nullable String character(String name) {
    if (name.startsWith("#")) {
      boolean hex = !Character.isDigit(name.charAt(1));
      return Character.toString(Integer.parseInt(name.substring(hex ? 2 : 1), hex ? 16 : 10));
    }
    if (!CHARACTERS.containsKey(name) && Entity.isDefined(name)) {
      return Entity.builder().name(name).build().text();
    }
    return CHARACTERS.get(name);
  }

  /** Today's spelling of such as {@code longtable align=l|r} or {@code width=5cm,angle=90}. */
  static Optional<String> latex(String old, boolean image) {
    StringJoiner modern = new StringJoiner(" ");
    List<String> options = new ArrayList<>();
    for (String word : latexWords(old)) {
      int equals = word.indexOf('=');
      if (LATEX_WORDS.containsKey(word)) {
        modern.add(LATEX_WORDS.get(word));
      } else if (equals > 0 && LATEX_KEYS.contains(word.substring(0, equals))) {
        modern.add(":" + word.substring(0, equals) + " " + word.substring(equals + 1));
      } else if (image && (equals > 0 || LATEX_IMAGE_FLAGS.contains(word))) {
        options.add(word);
      } else {
        return Optional.empty();
      }
    }
    if (!options.isEmpty()) {
      modern.add(":options " + String.join(",", options));
    }
    return Optional.of(modern.toString());
  }

  /** Splits at commas and spaces outside braces and brackets. */
  private static List<String> latexWords(String old) {
    List<String> words = new ArrayList<>();
    int depth = 0;
    int begin = 0;
    for (int i = 0; i < old.length(); i++) {
      char c = old.charAt(i);
      depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
      if (depth == 0 && (c == ',' || Line.isSpace(c))) {
        words.add(old.substring(begin, i));
        begin = i + 1;
      }
    }
    words.add(old.substring(begin));
    words.removeIf(String::isEmpty);
    return words;
  }
}
