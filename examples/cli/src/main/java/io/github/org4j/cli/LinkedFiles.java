package io.github.org4j.cli;

import io.github.org4j.FileNames;
import io.github.org4j.FileRequest;
import io.github.org4j.Limits;
import io.github.org4j.images.CleanImage;
import io.github.org4j.images.ImageCleaner;
import io.github.org4j.images.ImageUse;
import io.github.org4j.link.LinkRequest;
import io.github.org4j.link.Resolution;
import io.github.org4j.workspace.DocumentFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Takes along the files of a source folder that its pages refer to. */
final class LinkedFiles {
  private final Input input;
  private final Output output;
  private final boolean trusted;
  private final ImageCleaner cleaner;
  private final Set<String> names = ConcurrentHashMap.newKeySet();
  private final Set<String> namedByFileLinks = ConcurrentHashMap.newKeySet();

  /** The originals of the files that tsfile: links have put into the output. */
  private final Map<String, Path> photographs = new ConcurrentHashMap<>();

  LinkedFiles(Input input, Output output, boolean trusted) {
    this.input = input;
    this.output = output;
    this.trusted = trusted;
    this.cleaner = ImageCleaner.create().withTrusted(trusted);
  }

  /** Notes what a document's page refers to. */
  void collect(String document, String html) {
    for (String path : PageAddresses.pathsIn(html)) {
      names.add(nameOf(document, path));
    }
  }

  void notePublished(ImageUse photograph) {
    photographs.put(photograph.path(), photograph.original());
  }

  private static String nameOf(String document, String path) {
    return FileRequest.of(document, path, Limits.defaults()).path();
  }

  /** The documents whose pages are referred to, sorted. */
  List<String> documents() {
    return names.stream().flatMap(name -> output.documentFor(name).stream()).sorted().toList();
  }

  /** The other files that are referred to and may be published, sorted. */
  List<String> toCopy() {
    if (output.isInPlace()) {
      return List.of();
    }
    return names.stream()
        .filter(name -> output.documentFor(name).isEmpty() && objection(name).isEmpty())
        .filter(name -> !photographs.containsKey(name) || namedByFileLinks.contains(name))
        .filter(name -> realFile(name).filter(Files::isRegularFile).isPresent())
        .sorted()
        .toList();
  }

  /** A resolver that answers nothing, but knows the position that a warning needs. */
  Resolution warnIfLeftBehind(LinkRequest link) {
    String name = nameOf(link.page().name(), link.path());
    namedByFileLinks.add(name);
    boolean hasPage = DocumentFolder.isDocument(name) && hasPage(name);
    if (!hasPage && !link.path().isEmpty()) {
      objection(name)
          .ifPresent(
              why ->
                  link.warn("file-not-copied", "\"" + link.path() + "\" is not published: " + why));
    }
    return Resolution.notMine();
  }

  private boolean hasPage(String document) {
    return output.documentFor(output.resultOf(document)).isPresent();
  }

  /** Why a file must stay behind. That it is missing is for the workspace to say. */
  private Optional<String> objection(String name) {
    if (name.startsWith("/") || name.startsWith("~/") || (name + "/").startsWith("../")) {
      return Optional.of("its path leaves the source folder; move it inside, with a relative link");
    }
    if (!trusted && isHidden(name)) {
      return Optional.of("names that start with a dot are private; rename it or use --trusted");
    }
    Path real = realFile(name).orElse(null);
    if (real == null) {
      return Optional.empty();
    }
    if (!real.startsWith(input.root())) {
      return Optional.of("a symbolic link leads out of the source folder; move the file inside");
    }
    String realName = FileNames.relativize(input.root(), real);
    if (!trusted && isHidden(realName)) {
      return Optional.of("a symbolic link leads to a name that starts with a dot; use --trusted");
    }
    if (Files.isDirectory(real)) {
      return name.isEmpty() || hasPage(name + "/index.org")
          ? Optional.empty()
          : Optional.of("it is a folder without an index.org; link to a file in it");
    }
    return isOrgSource(realName) || isOrgSource(name)
        ? Optional.of("it is Org source, which may hold what is not for export; link to a page")
        : Optional.empty();
  }

  private static boolean isHidden(String name) {
    return name.startsWith(".") || name.contains("/.");
  }

  /** A document, or an editor's copy of one: {@code a.org~}, {@code a.org.~2~}, {@code #a.org#}. */
  private static boolean isOrgSource(String name) {
    return DocumentFolder.isDocument(name.replaceFirst("(\\.~\\d+~|[~#])$", ""));
  }

  private Optional<Path> realFile(String name) {
    try {
      return Optional.of(FileNames.resolve(input.root(), name).toRealPath());
    } catch (IOException | InvalidPathException missing) {
      return Optional.empty();
    }
  }

  /** Publishes one of {@link #toCopy()}: a picture without its metadata, all else as it is. */
  void copy(Outcome file) throws IOException {
    Path source = FileNames.resolve(input.root(), file.name);
    Path photograph = photographs.get(file.name);
    if (photograph != null) {
      if (Files.mismatch(photograph, source) >= 0) {
        file.error(
            "image-refused",
            "a tsfile: link publishes another picture under this name; rename one of them");
      }
    } else if (output.wouldOverwriteSource(file.name)) {
      file.error("write-failed", "its copy would land in the source folder; write somewhere else");
    } else if (ImageCleaner.isImage(file.name)) {
      copyClean(source, file);
    } else {
      output.copy(source, file.name, file);
    }
  }

  private void copyClean(Path source, Outcome file) {
    try {
      CleanImage image = cleaner.clean(source);
      image.warnings().forEach(warning -> file.warn("image-altered", warning));
      output.write(file.name, image.bytes(), file);
    } catch (IOException e) {
      file.error("image-refused", Failures.describe(e));
    }
  }
}
