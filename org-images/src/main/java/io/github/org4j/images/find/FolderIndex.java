package io.github.org4j.images.find;

import io.github.org4j.FileNames;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The pictures below some folders, as they were when it was made. Immutable. */
final class FolderIndex {
  private static final Comparator<Candidate> SHALLOWEST_FIRST =
      Comparator.comparingInt((Candidate found) -> found.file().getNameCount())
          .thenComparing(Candidate::file);

  private final Map<String, List<Candidate>> byFamily = new HashMap<>();
  private final List<Path> roots;
  private final List<Path> excluded;

  FolderIndex(List<Path> folders, Exclusions exclusions) throws IOException {
    this.roots = folders.stream().map(Exclusions::real).toList();
    this.excluded = exclusions.realPaths();
    for (Path root : roots) {
      if (!Files.isDirectory(root)) {
        throw new IOException("the image folder \"" + root.getFileName() + "\" does not exist");
      }
      Walk walk = new Walk(root);
      Files.walkFileTree(root, walk);
      walk.found.sort(SHALLOWEST_FIRST);
      for (Candidate found : walk.found) {
        byFamily.computeIfAbsent(Names.family(found.name()), key -> new ArrayList<>(1)).add(found);
      }
    }
  }

  /** The files of that name or its time stamp: by folder, then the shallowest, then by path. */
  List<Candidate> family(String name) {
    return byFamily.getOrDefault(Names.family(name), List.of());
  }

  private final class Walk extends SimpleFileVisitor<Path> {
    private final List<Candidate> found = new ArrayList<>();
    private final Path root;

    Walk(Path root) {
      this.root = root;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      boolean skipped =
          excluded.contains(folder) || String.valueOf(folder.getFileName()).startsWith(".");
      return skipped && !folder.equals(root)
          ? FileVisitResult.SKIP_SUBTREE
          : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      String name = Names.of(file);
      if (Names.isOriginal(name) && (attributes.isRegularFile() || linksToPictureInside(file))) {
        found.add(new Candidate(name, file, FileNames.relativize(root, file)));
      }
      return FileVisitResult.CONTINUE;
    }

    /** A link that leaves the folders could publish any picture of the machine. */
    private boolean linksToPictureInside(Path link) {
      return Files.isRegularFile(link)
          && roots.stream().anyMatch(Exclusions.real(link)::startsWith);
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException unreadable) throws IOException {
      if (file.equals(root)) {
        throw unreadable;
      }
      return FileVisitResult.CONTINUE;
    }
  }
}
