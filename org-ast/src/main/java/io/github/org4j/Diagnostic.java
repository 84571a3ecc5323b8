package io.github.org4j;

import com.google.auto.value.AutoValue;
import java.util.Locale;

/** Trouble in a document: what it is, where it is, and what cures it. Immutable. */
@AutoValue
public abstract class Diagnostic {
  Diagnostic() {}

  /** A warning about the start of a span. */
  public static Diagnostic warning(String code, Span place, String message) {
    return of(Severity.WARNING, code, place, message);
  }

  /** An error about the start of a span. */
  public static Diagnostic error(String code, Span place, String message) {
    return of(Severity.ERROR, code, place, message);
  }

  /** A diagnostic about the start of a span. */
  public static Diagnostic of(Severity severity, String code, Span place, String message) {
    Span written = place.written();
    return new AutoValue_Diagnostic(
        severity, code, written.source().name(), written.line(), written.column(), message);
  }

  /** A diagnostic about a place whose text is not at hand. Line and column count from 1. */
  public static Diagnostic of(
      Severity severity, String code, String file, int line, int column, String message) {
    return new AutoValue_Diagnostic(severity, code, file, line, column, message);
  }

  /** Whether it is a warning or an error. */
  public abstract Severity severity();

  /** A stable name for this kind of trouble, such as {@code unclosed-block}. */
  public abstract String code();

  /** The name of the source, which may be empty. */
  public abstract String file();

  /** The line, counted from 1. */
  public abstract int line();

  /** The column, in code points, counted from 1. */
  public abstract int column();

  /** The cause and the cure, in English. It may quote the document: escape it in a page. */
  public abstract String message();

  /**
   * One line, {@code file:line:column: severity: message [code]}, with control characters spelled
   * out so that it is safe on a terminal.
   */
  @Override
  public final String toString() {
    String place = (file().isEmpty() ? "" : file() + ":") + line() + ":" + column();
    String severity = severity().name().toLowerCase(Locale.ROOT);
    String line = place + ": " + severity + ": " + message() + " [" + code() + "]";
    StringBuilder printable = new StringBuilder(line.length());
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (Character.isISOControl(c) || reordersOrBreaksLine(c)) {
        printable.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
      } else {
        printable.append(c);
      }
    }
    return printable.toString();
  }

  private static boolean reordersOrBreaksLine(char c) {
    return (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
  }
}
