package io.github.org4j.parser;

import io.github.org4j.Diagnostic;
import io.github.org4j.FileRequest;
import io.github.org4j.FileSource;
import io.github.org4j.LimitExceededException;
import io.github.org4j.Limits;
import io.github.org4j.Source;
import io.github.org4j.Span;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.Syntax;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the setup files of one document, within the limits on their depth, number and size. */
final class SetupFiles {
  private final Syntax syntax;
  private final Limits limits;
  private final @Nullable FileSource files;
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  /** The document and the setup files that are being read, outermost first. */
  private final List<String> open = new ArrayList<>();

  private int count;
  private long size;

  SetupFiles(Source document, Syntax syntax, Limits limits, @Nullable FileSource files) {
    this.syntax = syntax;
    this.limits = limits;
    this.files = files;
    this.size = document.text().length();
    open.add(document.name());
  }

  List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** The keywords of a file and of its own setup files, or none and a diagnostic. */
  List<Keyword> read(String value, Span place) {
    boolean quoted = value.length() > 1 && value.startsWith("\"") && value.endsWith("\"");
    String written = quoted ? value.substring(1, value.length() - 1) : value;
    if (written.contains("://")) {
      return warn("setupfile-address", place, written, "is never fetched; save a copy and name it");
    }
    if (files == null) {
      return warn(
          "setupfile-not-read", place, written, "is not read; give the parser a FileSource");
    }
    FileRequest request = FileRequest.of(place.source().name(), written, limits);
    if (open.contains(request.path())) {
      return warn("setupfile-cycle", place, written, "is already being read; remove this line");
    }
    if (open.size() > limits.includeDepth()) {
      return refuse(place, written, "includeDepth", limits.includeDepth());
    }
    if (++count > limits.includeCount()) {
      return refuse(place, written, "includeCount", limits.includeCount());
    }
    Optional<Source> found;
    try {
      found = files.read(request);
    } catch (IOException e) {
      return warn("setupfile-unreadable", place, written, "can't be read: " + e.getMessage());
    }
    if (found.isEmpty()) {
      return warn("setupfile-missing", place, written, "doesn't exist; correct the path");
    }
    return keywords(found.get(), request.path());
  }

  private List<Keyword> keywords(Source file, String path) {
    size += file.text().length();
    if (size > limits.inputSize()) {
      throw new LimitExceededException(
          "inputSize", limits.inputSize(), "the document with its setup file " + path);
    }
    diagnostics.addAll(file.diagnostics());
    open.add(path);
    List<Keyword> keywords = new Reading(file, syntax, limits, this).document().keywords();
    open.remove(open.size() - 1);
    return keywords;
  }

  private List<Keyword> warn(String code, Span place, String written, String trouble) {
    return report(Diagnostic.warning(code, place, "the setup file " + written + " " + trouble));
  }

  private List<Keyword> refuse(Span place, String written, String limit, int value) {
    String message =
        "the setup file " + written + " exceeds the limit " + limit + " (" + value + ")";
    return report(
        Diagnostic.error("setupfile-limit", place, message + "; use fewer or raise the limit"));
  }

  private List<Keyword> report(Diagnostic diagnostic) {
    if (diagnostics.size() < limits.diagnostics()) {
      diagnostics.add(diagnostic);
    }
    return List.of();
  }
}
