package io.github.org4j.cli;

import io.github.org4j.Diagnostic;
import io.github.org4j.workspace.ExternalLink;
import java.util.Collection;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The result of {@code check --format json}. Fields may be added without a new version. */
final class JsonReport {
  private static final int VERSION = 1;

  private final StringBuilder json = new StringBuilder();

  JsonReport(int documents, int errors, int warnings) {
    json.append("{\n  \"version\": ").append(VERSION);
    json.append(",\n  \"documents\": ").append(documents);
    json.append(",\n  \"errors\": ").append(errors);
    json.append(",\n  \"warnings\": ").append(warnings);
  }

  JsonReport diagnostics(Collection<Diagnostic> diagnostics) {
    return array(
        "diagnostics",
        diagnostics,
        it ->
            place(it.file(), it.line(), it.column())
                + field("severity", it.severity().name().toLowerCase(Locale.ROOT))
                + field("code", it.code())
                + field("message", it.message()));
  }

  JsonReport links(Collection<ExternalLink> links, Input input) {
    return array(
        "links",
        links,
        it ->
            place(input.shown(it.file()), it.line(), it.column())
                + field("address", it.address())
                + it.abbreviation().map(tag -> field("abbreviation", tag)).orElse(""));
  }

  String end() {
    return json + "\n}\n";
  }

  private <T> JsonReport array(String name, Collection<T> items, Function<T, String> fields) {
    json.append(",\n  \"").append(name).append("\": [");
    json.append(
        items.stream()
            .map(item -> "\n    {" + fields.apply(item) + "}")
            .collect(Collectors.joining(",")));
    json.append(items.isEmpty() ? "]" : "\n  ]");
    return this;
  }

  private static String place(String file, int line, int column) {
    return "\"file\": " + quoted(file) + ", \"line\": " + line + ", \"column\": " + column;
  }

  private static String field(String name, String value) {
    return ", \"" + name + "\": " + quoted(value);
  }

  private static String quoted(String text) {
    // The terminal's spelling of a control character is JSON's, too.
    String escaped = Terminal.printable(text.replace("\\", "\\\\").replace("\"", "\\\""));
    return "\"" + escaped.replace("<", "\\u003C") + "\"";
  }
}
