package io.github.org4j.workspace;

import io.github.org4j.Diagnostic;
import io.github.org4j.FileNames;
import io.github.org4j.Severity;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** One search of a folder for documents. It follows no symbolic link to a folder. */
record FolderWalk(Path root, Set<Path> excluded, Consumer<Diagnostic> trouble) {
  List<String> names() {
    List<String> names = new ArrayList<>();
    Deque<Path> folders = new ArrayDeque<>(List.of(root));
    while (!folders.isEmpty()) {
      for (Path path : contents(folders.pop())) {
        String name = FileNames.relativize(root, path);
        if (!DocumentFolder.covers(name) || excluded.contains(path)) {
          continue;
        }
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
          folders.add(path);
        } else if (DocumentFolder.isDocument(name) && isFileInside(path, name)) {
          names.add(name);
        }
      }
    }
    Collections.sort(names);
    return List.copyOf(names);
  }

  private List<Path> contents(Path folder) {
    List<Path> contents = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      stream.forEach(contents::add);
    } catch (IOException | DirectoryIteratorException e) {
      String message = "this folder can't be read; check its permissions";
      report(FileNames.relativize(root, folder), Severity.ERROR, "unreadable-file", message);
    }
    Collections.sort(contents);
    return contents;
  }

  private boolean isFileInside(Path path, String name) {
    if (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
      return true;
    }
    boolean inside;
    try {
      inside = Files.isRegularFile(path) && path.toRealPath().startsWith(root);
    } catch (IOException dangling) {
      inside = false;
    }
    if (!inside) {
      String message =
          "this doesn't lead to a file inside the folder; put the document itself here";
      report(name, Severity.WARNING, "skipped-file", message);
    }
    return inside;
  }

  private void report(String name, Severity severity, String code, String message) {
    trouble.accept(new Position(name, 1, 1).report(severity, code, message));
  }
}
