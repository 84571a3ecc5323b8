package io.github.org4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;

/** The streams and the working folder of one run. All text is UTF-8, whatever the locale. */
final class Terminal {
  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final Path workingFolder;
  private final boolean interactive;
  private String progress = "";

  Terminal(InputStream in, OutputStream out, OutputStream err, Path folder, boolean interactive) {
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
    this.workingFolder = folder;
    this.interactive = interactive;
  }

  /** Java can't tell whether standard error is a terminal, so the launcher does. */
  static Terminal ofProcess() {
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        Path.of("").toAbsolutePath(),
        Boolean.getBoolean("org4j.progress"));
  }

  InputStream in() {
    return in;
  }

  Path workingFolder() {
    return workingFolder;
  }

  /** Writes a result to standard output. */
  void print(String text) throws IOException {
    print(text.getBytes(UTF_8));
  }

  void print(byte[] bytes) throws IOException {
    showProgress("");
    out.write(bytes);
    out.flush();
  }

  /** Writes one line to standard error. */
  void say(String line) {
    showProgress("");
    err.print(printable(line) + "\n");
  }

  /** Replaces the line that shows progress, if someone is watching. */
  void showProgress(String text) {
    if (interactive && !text.equals(progress)) {
      err.print("\r\u001B[K" + text);
      progress = text;
    }
  }

  /** Spells out the characters with which a document or a file's name could steer a terminal. */
  static String printable(String text) {
    StringBuilder printable = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean reordersLine = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
      if (Character.isISOControl(c) || reordersLine) {
        printable.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
      } else {
        printable.append(c);
      }
    }
    return printable.toString();
  }
}
