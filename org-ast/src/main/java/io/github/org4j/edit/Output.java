package io.github.org4j.edit;

import io.github.org4j.Source;
import org.jspecify.annotations.Nullable;

/**
 * The text being written. Whatever does not come from the file itself gets the file's line ends.
 */
final class Output {
  private final StringBuilder text = new StringBuilder();
  private final Source file;

  /** That of the latest line, so that a file with mixed ends stays consistent in each part. */
  private String lineEnd;

  private boolean lineOpen;

  Output(Source file) {
    this.file = file;
    this.lineEnd = Line.firstEnd(file.text());
  }

  /** Writes whole lines, taken from a source or made anew. */
  void lines(@Nullable Source source, String lines) {
    if (file.equals(source)) {
      append(lines);
    } else {
      Line.split(lines).forEach(line -> line(source, line));
    }
  }

  /** Writes a line. One that was made anew has {@link Respelling#NEW_END} as its end. */
  void line(@Nullable Source source, Line line) {
    boolean own = file.equals(source) && !line.end().equals(Respelling.NEW_END);
    append(line.text() + (own ? line.end() : lineEnd));
  }

  /** Writes the start of a line, which the next text continues. */
  void start(String start) {
    append(start);
    lineOpen = false;
  }

  private void append(String more) {
    if (more.isEmpty()) {
      return;
    }
    if (lineOpen) {
      text.append(lineEnd);
    }
    if (more.charAt(0) == '\n' && !text.isEmpty() && text.charAt(text.length() - 1) == '\r') {
      text.append('\n'); // The two would merge into one line end, and lose a blank line.
    }
    text.append(more);
    lineOpen = !Line.isEnd(more.charAt(more.length() - 1));
    if (!lineOpen) {
      lineEnd = more.endsWith("\r\n") ? "\r\n" : more.substring(more.length() - 1);
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
