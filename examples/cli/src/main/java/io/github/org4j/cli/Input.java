package io.github.org4j.cli;

import io.github.org4j.Diagnostic;
import io.github.org4j.FileNames;
import io.github.org4j.LimitExceededException;
import io.github.org4j.Limits;
import io.github.org4j.Source;
import io.github.org4j.ast.Syntax;
import io.github.org4j.parser.OrgParser;
import io.github.org4j.workspace.DocumentFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** The SOURCE of a call. Its documents have names from the root: the folder, or the file's. */
final class Input {
  private static final String STANDARD_INPUT = "-";

  private final Call call;
  private final InputStream in;
  private final String written;
  private final Path path;
  private final boolean isFolder;
  private final Path root;
  private final Optional<Charset> charset;
  private final DocumentFolder folder;

  private Input(Call call, InputStream in) throws IOException {
    this.call = call;
    this.in = in;
    written = call.source();
    path = call.path(written);
    if (!isStandardInput() && !Files.exists(path)) {
      throw new WrongCall(written + ": there is no such file or folder");
    }
    isFolder = !isStandardInput() && Files.isDirectory(path);
    root = (isFolder ? path : OutputFiles.parentOf(path)).toRealPath();
    charset = call.charset();
    DocumentFolder all = DocumentFolder.of(root);
    all = charset.isPresent() ? all.withCharset(charset.get()) : all;
    for (Flag flag : List.of(Flag.OUTPUT, Flag.IMAGE_CACHE)) {
      Optional<String> generated = call.value(flag);
      if (isFolder && generated.isPresent()) {
        all = all.excluding(OutputFiles.real(call.path(generated.get())));
      }
    }
    folder = all;
  }

  static Input of(Call call, Terminal terminal) throws IOException {
    return new Input(call, terminal.in());
  }

  boolean isFolder() {
    return isFolder;
  }

  boolean isStandardInput() {
    return written.equals(STANDARD_INPUT);
  }

  /** The real path of the root. */
  Path root() {
    return root;
  }

  /** The files that documents may read. Text from a pipe has no folder, unless it is trusted. */
  Optional<DocumentFolder> files() {
    return isStandardInput() && !call.has(Flag.TRUSTED) ? Optional.empty() : Optional.of(folder);
  }

  /** A parser that reads setup files from {@link #files()}. */
  OrgParser parser(Syntax syntax) {
    OrgParser.Builder parser = OrgParser.builder().syntax(syntax);
    files().ifPresent(parser::files);
    return parser.build();
  }

  List<String> names(Consumer<Diagnostic> trouble) {
    return isFolder ? folder.list(trouble) : List.of(singleName());
  }

  /** An archive in a folder is what its author has put away. */
  List<String> withoutArchives(List<String> names) {
    return isFolder
        ? names.stream().filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".org")).toList()
        : names;
  }

  /** The name of the document, unless this is a folder. */
  String singleName() {
    return isStandardInput() ? "" : FileNames.relativize(OutputFiles.parentOf(path), path);
  }

  Source read(String name) throws IOException {
    if (isFolder) {
      return folder.read(name);
    }
    return isStandardInput() ? decode(name, in) : read(name, path);
  }

  /** Reads a file that the caller has named, which may lie anywhere. */
  Source read(String name, Path file) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      return decode(name, stream);
    }
  }

  private Source decode(String name, InputStream stream) throws IOException {
    int limit = Limits.defaults().inputSize();
    byte[] bytes = stream.readNBytes(limit + 1);
    if (bytes.length > limit) {
      throw new LimitExceededException("inputSize", limit, "the file");
    }
    return charset.isPresent()
        ? Source.decode(name, bytes, charset.get())
        : Source.decode(name, bytes);
  }

  /** A name as a path from the working folder, where the caller's editor can open it. */
  String shown(String name) {
    if (name.isEmpty()) {
      return isStandardInput() ? "<stdin>" : written;
    }
    if (name.startsWith("/") || isStandardInput()) {
      return name;
    }
    String start = isFolder ? written + "/" : written.substring(0, written.lastIndexOf('/') + 1);
    start = start.endsWith("//") ? start.substring(0, start.length() - 1) : start;
    return (start.equals("./") ? "" : start) + name;
  }
}
