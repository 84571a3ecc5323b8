package io.github.org4j;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * The files that a document may pull in with {@code #+SETUPFILE} and {@code #+INCLUDE}. org4j reads
 * no file except through a source that the host passes in. It may be called from several threads.
 *
 * <pre>{@code
 * OrgParser parser = OrgParser.builder().files(FileSource.folder(root)).build();
 * }</pre>
 */
@FunctionalInterface
public interface FileSource {
  /**
   * Reads a file, and names the result {@link FileRequest#path()}.
   *
   * @return the file, or empty if there is none
   * @throws IOException if it can't or mustn't be read; the message goes into a diagnostic
   */
  Optional<Source> read(FileRequest request) throws IOException;

  /**
   * The files below a folder, for documents named relative to it. Nothing outside is read, whether
   * by {@code ..}, an absolute path or a symbolic link, and no file or folder whose name starts
   * with a dot.
   */
  static FileSource folder(Path root) {
    return new FolderSource(root);
  }

  /** Files held in memory: their texts by path, such as {@code parts/intro.org}. */
  static FileSource of(Map<String, String> textsByPath) {
    Map<String, String> texts = Map.copyOf(textsByPath);
    return request ->
        Optional.ofNullable(texts.get(request.path())).map(text -> Source.of(request.path(), text));
  }
}
