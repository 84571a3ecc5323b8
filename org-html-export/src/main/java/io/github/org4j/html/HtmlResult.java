package io.github.org4j.html;

import io.github.org4j.Diagnostic;
import io.github.org4j.Severity;
import java.util.List;
import java.util.Map;

/** An exported document, with what a host needs to build its own page around it. Immutable. */
public final class HtmlResult {
  private final String html;
  private final String title;
  private final String titleHtml;
  private final Map<String, List<String>> keywords;
  private final List<OutlineEntry> outline;
  private final List<Diagnostic> diagnostics;

  HtmlResult(
      String html,
      String title,
      String titleHtml,
      Map<String, List<String>> keywords,
      List<OutlineEntry> outline,
      List<Diagnostic> diagnostics) {
    this.html = html;
    this.title = title;
    this.titleHtml = titleHtml;
    this.keywords = keywords;
    this.outline = outline;
    this.diagnostics = diagnostics;
  }

  /** The body fragment, or the whole page if the exporter was built to write one. */
  public String html() {
    return html;
  }

  /** The title as plain text, or an empty string. Escape it in a page. */
  public String title() {
    return title;
  }

  /** The title with its markup, safe to put into an element, or an empty string. */
  public String titleHtml() {
    return titleHtml;
  }

  /**
   * The values of the keywords, such as {@code DATE} or {@code FILETAGS}, as written and by keys in
   * upper case. Those of setup files and included files count; those in parts that are not exported
   * don't.
   */
  public Map<String, List<String>> keywords() {
    return keywords;
  }

  /** The outermost exported headlines, each with those below it. */
  public List<OutlineEntry> outline() {
    return outline;
  }

  /** The trouble met in reading and in exporting the document. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Whether one of the {@link #diagnostics()} is an error. */
  public boolean hasErrors() {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.severity() == Severity.ERROR) {
        return true;
      }
    }
    return false;
  }

  /** The {@link #html()}. */
  @Override
  public String toString() {
    return html;
  }
}
