package io.github.org4j.images;

import io.github.org4j.images.find.Failures;
import io.github.org4j.images.find.Finder;
import io.github.org4j.images.find.Names;
import io.github.org4j.images.store.AtomicFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Writes pictures beside their pages, and leaves a file alone that is already right. */
final class FolderPublisher implements ImagePublisher {
  private final @Nullable Path root;
  private final Finder finder;
  private final boolean dryRun;

  /** The original that each written path belongs to. */
  private final Map<String, Path> owners = new ConcurrentHashMap<>();

  /** Without a root, it only checks that no two pictures take one name. */
  FolderPublisher(@Nullable Path root, Finder finder, boolean dryRun) {
    this.root = root == null ? null : root.toAbsolutePath().normalize();
    this.finder = finder;
    this.dryRun = dryRun;
  }

  @Override
  public String publish(PublishRequest request) throws IOException {
    Path original = request.original();
    Path owner =
        owners.merge(request.path(), original, (old, next) -> Files.exists(old) ? old : next);
    if (Files.mismatch(owner, original) >= 0) {
      throw new IOException(
          "another picture is published as \"" + request.path() + "\"; rename one of them");
    }
    if (root == null) {
      return request.address();
    }
    Path target = Names.resolve(root, request.path()).normalize();
    if (!target.startsWith(root)) {
      throw new IOException("its copy would lie outside the output folder; move it inside");
    }
    if (holds(target, request.content())) {
      return request.address();
    }
    if (Files.exists(target) && (Files.isSameFile(target, original) || finder.isOriginal(target))) {
      throw new IOException(
          "its copy would overwrite an original; choose an output folder that holds no originals");
    }
    try {
      if (!dryRun) {
        AtomicFiles.write(target, request.content());
      }
    } catch (IOException e) {
      throw new IOException(
          "\"" + request.path() + "\" can't be written: " + Failures.describe(e), e);
    }
    return request.address();
  }

  private static boolean holds(Path file, byte[] content) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) != content.length) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] block = new byte[1 << 16];
      for (int at = 0; at < content.length; at += block.length) {
        int end = Math.min(content.length, at + block.length);
        if (!Arrays.equals(block, 0, in.readNBytes(block, 0, end - at), content, at, end)) {
          return false;
        }
      }
    }
    return true;
  }
}
