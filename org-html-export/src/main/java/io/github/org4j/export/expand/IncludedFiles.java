package io.github.org4j.export.expand;

import io.github.org4j.Diagnostic;
import io.github.org4j.FileRequest;
import io.github.org4j.FileSource;
import io.github.org4j.Limits;
import io.github.org4j.Source;
import io.github.org4j.Span;
import io.github.org4j.ast.Document;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The files that one document includes, each read and parsed once. */
final class IncludedFiles {
  private final @Nullable FileSource files;
  private final Reparser reparser;
  private final Limits limits;
  private final Budget size;
  private final Consumer<Diagnostic> diagnostics;
  private final Map<String, File> known = new HashMap<>();

  /** A file, numbered in the order of first use. */
  final class File {
    private final Source source;
    private final int number = known.size();
    private @Nullable Document document;
    private @Nullable Search search;
    private @Nullable IncludedFootnotes footnotes;

    private File(Source source) {
      this.source = source;
    }

    Source source() {
      return source;
    }

    Document document() {
      if (document == null) {
        document = reparser.parse(source);
      }
      return document;
    }

    Search search() {
      if (search == null) {
        search = Search.inFile(document());
      }
      return search;
    }

    IncludedFootnotes footnotes() {
      if (footnotes == null) {
        footnotes = new IncludedFootnotes(document(), "-" + number + "-");
      }
      return footnotes;
    }
  }

  IncludedFiles(
      @Nullable FileSource files,
      Reparser reparser,
      Limits limits,
      Budget size,
      Consumer<Diagnostic> diagnostics) {
    this.files = files;
    this.reparser = reparser;
    this.limits = limits;
    this.size = size;
    this.diagnostics = diagnostics;
  }

  /** The file that a line names, or null after an error. */
  @Nullable File open(IncludeLine line, Span place) {
    if (line.isAddress()) {
      refuse("include-address", line, place, "addresses are never fetched; save it as a file");
      return null;
    }
    if (line.file().isEmpty()) {
      refuse("include-missing", line, place, "no file is named; write #+INCLUDE: \"a.org\"");
      return null;
    }
    if (files == null) {
      String cure = "the exporter may read no files; give it a FileSource";
      refuse("include-unreadable", line, place, cure);
      return null;
    }
    FileRequest request = FileRequest.of(place.source().name(), line.file(), limits);
    File file = known.get(request.path());
    if (file != null) {
      return file;
    }
    try {
      Source source = files.read(request).orElse(null);
      if (source == null) {
        String cure = "there is no such file; paths are relative to the including file";
        refuse("include-missing", line, place, cure);
        return null;
      }
      source.diagnostics().forEach(diagnostics);
      if (!size.spend(source.text().length(), place)) {
        return null;
      }
      file = new File(source);
      known.put(request.path(), file);
      return file;
    } catch (IOException | UncheckedIOException e) {
      refuse("include-unreadable", line, place, String.valueOf(e.getMessage()));
      return null;
    }
  }

  /** Reports why a line is left out. */
  void refuse(String code, IncludeLine line, Span place, String reason) {
    diagnostics.accept(
        Diagnostic.error(code, place, "can't include \"" + line.file() + "\": " + reason));
  }
}
