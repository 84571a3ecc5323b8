package io.github.org4j.cli;

import io.github.org4j.FileNames;
import io.github.org4j.workspace.DocumentFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where the results of a call go: a folder, a file, standard output, or nowhere. */
final class Output {
  private final Input input;
  private final String extension;
  private final boolean dryRun;

  /** The folder for a folder and the file for a file. Null is standard output. */
  private final @Nullable Path target;

  private final Map<String, String> documentsByResult = new HashMap<>();

  Output(Call call, Input input, String extension) throws IOException {
    this.input = input;
    this.extension = extension;
    this.dryRun = call.command() == Command.CHECK;
    String written = call.value(Flag.OUTPUT).orElse("-");
    if (!written.equals("-")) {
      target = input.isFolder() ? folder(call, written) : file(call, written);
    } else if (input.isFolder() && !dryRun) {
      throw new WrongCall(call.source() + " is a folder; name a folder to write to with -o OUT");
    } else {
      target = null;
    }
  }

  private static Path folder(Call call, String written) throws IOException {
    Path folder = call.path(written);
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new WrongCall(
          "-o " + written + ": this is a file, but a folder is written to a folder");
    }
    return OutputFiles.real(folder);
  }

  private Path file(Call call, String written) throws IOException {
    Path file = call.path(written);
    if (Files.isDirectory(file) || written.endsWith("/")) {
      if (input.isStandardInput()) {
        throw new WrongCall("-o " + written + ": standard input has no name; name a file");
      }
      file = FileNames.resolve(file, resultOf(input.singleName()));
    }
    if (isDevice(file)) {
      return file;
    }
    file = OutputFiles.real(file);
    boolean isSource =
        !input.isStandardInput()
            && Files.exists(file)
            && Files.isSameFile(file, call.path(call.source()));
    if (isSource || (Files.exists(file) && DocumentFolder.isDocument(file.toString()))) {
      throw new WrongCall("-o " + written + ": this would overwrite a source; name another file");
    }
    return file;
  }

  /** Such as /dev/null or a pipe, which must be written to and not replaced. */
  private static boolean isDevice(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
  }

  /** The folder that the results lie in, if they are files. */
  Optional<Path> folder() {
    if (target == null || (!input.isFolder() && isDevice(target))) {
      return Optional.empty();
    }
    return Optional.of(input.isFolder() ? target : OutputFiles.parentOf(target));
  }

  /** The name of a document's result: {@code a/b.html} for {@code a/b.org}. */
  String resultOf(String document) {
    boolean org = document.toLowerCase(Locale.ROOT).endsWith(".org");
    return (org ? document.substring(0, document.length() - ".org".length()) : document)
        + extension;
  }

  /** Notes the documents, so that of two with one result the first is written. */
  void expect(List<String> documents) {
    documents.forEach(document -> documentsByResult.putIfAbsent(resultOf(document), document));
  }

  /** The document that a file of the output is made from. */
  Optional<String> documentFor(String result) {
    return Optional.ofNullable(documentsByResult.get(result));
  }

  void write(String document, String text, Outcome outcome) {
    String result = resultOf(document);
    String first = documentsByResult.getOrDefault(result, document);
    if (!first.equals(document)) {
      outcome.error("write-failed", result + " is made from " + first + "; rename one of the two");
    } else {
      write(result, text.getBytes(StandardCharsets.UTF_8), outcome);
    }
  }

  void write(String result, byte[] bytes, Outcome outcome) {
    try {
      if (dryRun) {
        return;
      }
      if (target == null) {
        outcome.print(bytes);
      } else if (!input.isFolder() && isDevice(target)) {
        Files.write(target, bytes);
      } else {
        outcome.setWritten(OutputFiles.write(input.isFolder() ? pathOf(result) : target, bytes));
      }
    } catch (IOException e) {
      outcome.cannotWrite(e);
    }
  }

  /** Whether a copy of a source folder's file would land on a file of that folder. */
  boolean wouldOverwriteSource(String name) throws IOException {
    if (target == null) {
      return false;
    }
    Path copy = OutputFiles.real(OutputFiles.parentOf(pathOf(name)));
    boolean insideSource = target.startsWith(input.root()) && !isInPlace();
    return copy.startsWith(input.root()) && !(insideSource && copy.startsWith(target));
  }

  /** Whether pages are written beside their documents. */
  boolean isInPlace() {
    return input.root().equals(target);
  }

  void copy(Path source, String name, Outcome outcome) {
    try {
      outcome.setWritten(!dryRun && OutputFiles.copy(source, pathOf(name)));
    } catch (IOException e) {
      outcome.cannotWrite(e);
    }
  }

  private Path pathOf(String name) {
    return FileNames.resolve(folder().orElseThrow(), name);
  }
}
