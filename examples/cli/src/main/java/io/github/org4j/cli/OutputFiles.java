package io.github.org4j.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files atomically, and leaves those untouched that are already right. */
final class OutputFiles {
  private OutputFiles() {}

  private interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Returns whether the file had to be written. */
  static boolean write(Path target, byte[] bytes) throws IOException {
    if (Files.isRegularFile(target)
        && Files.size(target) == bytes.length
        && Arrays.equals(Files.readAllBytes(target), bytes)) {
      return false;
    }
    replace(target, out -> out.write(bytes), false);
    return true;
  }

  /** Returns whether the file had to be written. */
  static boolean copy(Path source, Path target) throws IOException {
    if (Files.isRegularFile(target) && Files.mismatch(source, target) < 0) {
      return false;
    }
    try (InputStream in = Files.newInputStream(source)) {
      replace(target, in::transferTo, false);
    }
    return true;
  }

  /** Replaces an author's file. It can't be made again, so it must survive a loss of power. */
  static void rewrite(Path source, byte[] bytes) throws IOException {
    replace(source.toRealPath(), out -> out.write(bytes), true);
  }

  private static void replace(Path target, Content content, boolean durable) throws IOException {
    if (Files.isDirectory(target)) {
      throw new IOException(target + " is a folder");
    }
    Path folder = parentOf(target);
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // Not createTempFile, whose files only their owner may read.
    Path draft =
        folder.resolve(".org4j-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    try {
      try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
        keepPermissions(target, draft);
        content.writeTo(out);
      }
      if (durable) {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
          channel.force(true);
        }
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void keepPermissions(Path old, Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(old, PosixFileAttributeView.class);
    if (view != null && Files.isRegularFile(old)) {
      Files.setPosixFilePermissions(draft, view.readAttributes().permissions());
    }
  }

  static Path parentOf(Path file) {
    return Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
  }

  /** The path without symbolic links, also for a file that doesn't exist yet. */
  static Path real(Path path) throws IOException {
    Path existing = path.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = parentOf(existing);
    }
    int known = existing.getNameCount();
    int all = path.toAbsolutePath().getNameCount();
    Path real = existing.toRealPath();
    return known == all
        ? real
        : real.resolve(path.toAbsolutePath().subpath(known, all)).normalize();
  }
}
