package io.github.org4j.cli;

import io.github.org4j.Diagnostic;
import io.github.org4j.Severity;
import io.github.org4j.workspace.ExternalLink;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What came of one file. One thread fills it in, and the report takes it in the order of names. */
final class Outcome {
  final String name;
  final List<Diagnostic> diagnostics = new ArrayList<>();
  final List<ExternalLink> links = new ArrayList<>();
  final List<byte[]> printed = new ArrayList<>();
  private boolean written;

  Outcome(String name) {
    this.name = name;
  }

  void warn(String code, String message) {
    diagnostics.add(Diagnostic.of(Severity.WARNING, code, name, 1, 1, message));
  }

  void error(String code, String message) {
    diagnostics.add(Diagnostic.of(Severity.ERROR, code, name, 1, 1, message));
  }

  void cannotWrite(IOException cause) {
    error("write-failed", "the result can't be written: " + Failures.describe(cause));
  }

  /** Whether the file is no text at all, so that there is no result worth writing. */
  boolean isBinary() {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.code().equals("binary-file") && diagnostic.file().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** Queues bytes for standard output. */
  void print(byte[] bytes) {
    printed.add(bytes);
  }

  void setWritten(boolean written) {
    this.written = written;
  }

  boolean isWritten() {
    return written;
  }
}
