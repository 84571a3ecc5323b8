package io.github.org4j.export.expand;

import io.github.org4j.Diagnostic;
import io.github.org4j.Source;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.Macro;
import io.github.org4j.ast.Timestamp;
import java.time.Clock;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The macros that Org defines. */
final class BuiltInMacros {
  private static final Set<String> KEYWORD_MACROS = Set.of("title", "author", "email", "date");

  private final Survey survey;
  private final Clock clock;
  private final Reparser reparser;
  private final Consumer<Diagnostic> diagnostics;
  private final Map<String, List<String>> keywords = new HashMap<>();
  private final Map<String, Long> counters = new HashMap<>();
  private @Nullable EntryProperties properties;
  private @Nullable List<Inline> date;

  BuiltInMacros(Survey survey, Clock clock, Reparser reparser, Consumer<Diagnostic> diagnostics) {
    this.survey = survey;
    this.clock = clock;
    this.reparser = reparser;
    this.diagnostics = diagnostics;
    for (Keyword keyword : survey.keywords()) {
      keywords
          .computeIfAbsent(keyword.key().toLowerCase(Locale.ROOT), unused -> new ArrayList<>())
          .add(keyword.value());
    }
  }

  /**
   * Whether a line such as {@code #+TITLE:} defines the macro, which then beats {@code #+MACRO:}.
   */
  boolean isSetByKeyword(String name) {
    return KEYWORD_MACROS.contains(name) && keywords.containsKey(name);
  }

  /** A call's text, or null if Org has no such macro. */
  @Nullable String value(Macro call, Entry entry) {
    String first = argument(call, 0);
    return switch (call.name()) {
      case "title", "author" -> keyword(call.name());
      case "email" -> firstKeyword("email");
      case "keyword" -> keyword(first.strip().toLowerCase(Locale.ROOT));
      case "date" -> date(first);
      case "time" -> TimeFormat.format(first, ZonedDateTime.now(clock));
      case "modification-time" -> modificationTime(call);
      case "input-file" -> fileName();
      case "property" -> property(call, entry);
      case "n" -> count(first.strip(), argument(call, 1).strip());
      case "results" -> String.join(",", call.arguments());
      default -> null;
    };
  }

  private static String argument(Macro call, int index) {
    return index < call.arguments().size() ? call.arguments().get(index) : "";
  }

  private String keyword(String key) {
    return String.join(" ", keywords.getOrDefault(key, List.of())).strip();
  }

  private String firstKeyword(String key) {
    return keywords.getOrDefault(key, List.of("")).get(0);
  }

  private String date(String format) {
    if (date == null) {
      date = reparser.parseInlines(Source.of("", firstKeyword("date")));
    }
    return !format.isBlank()
            && date.size() == 1
            && date.get(0) instanceof Timestamp stamp
            && stamp.start().isPresent()
        ? TimeFormat.format(format, stamp.start().get().atZone(clock.getZone()))
        : firstKeyword("date");
  }

  private String modificationTime(Macro call) {
    diagnostics.accept(
        Diagnostic.warning(
            "macro-modification-time",
            Nodes.span(call),
            "the time of the file's last change is not known, so that of the export is shown;"
                + " use {{{time}}}, or define the macro in the application"));
    return TimeFormat.format(argument(call, 0), ZonedDateTime.now(clock));
  }

  private String fileName() {
    String path = survey.source().name();
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private String property(Macro call, Entry here) {
    if (properties == null) {
      String file = fileName();
      String stem = file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file;
      String category = keywords.containsKey("category") ? firstKeyword("category") : stem;
      properties = new EntryProperties(survey, category);
    }
    String search = argument(call, 1).strip();
    Entry entry = search.isEmpty() ? here : properties.find(search);
    if (entry == null) {
      String message = "no entry matches \"" + search + "\"; write *Title or #custom-id";
      diagnostics.accept(Diagnostic.error("macro-no-entry", Nodes.span(call), message));
      return "";
    }
    return properties.value(entry, argument(call, 0).strip().toLowerCase(Locale.ROOT));
  }

  private String count(String counter, String action) {
    long value =
        switch (action) {
          case "" -> counters.getOrDefault(counter, 0L) + 1;
          case "-" -> counters.getOrDefault(counter, 1L);
          default -> Words.number(action, 1);
        };
    counters.put(counter, value);
    return Long.toString(value);
  }
}
