package io.github.org4j.images.store;

import io.github.org4j.images.find.Failures;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Keeps entries in {@code <folder>/v1/<2 digits>/<SHA-256 of the key>}, each followed by its
 * CRC-32. An entry never changes its meaning and is written atomically, so that no lock is needed.
 * One that is missing or damaged is made again.
 */
public final class DiskCache {
  /** To be raised whenever {@link Entries} or the pixels of a copy change. */
  private static final String VERSION = "v1";

  private final @Nullable Path folder;
  private final boolean readOnly;
  private volatile @Nullable String trouble;

  /** Without a folder it keeps nothing. */
  public DiskCache(@Nullable Path folder, boolean readOnly) {
    this.folder = folder;
    this.readOnly = readOnly;
  }

  byte[] get(String key, Work<byte[]> work) throws IOException {
    if (folder == null) {
      return work.run();
    }
    String digest = sha256(key);
    Path file = folder.resolve(VERSION).resolve(digest.substring(0, 2)).resolve(digest);
    byte[] entry = read(file);
    if (entry == null) {
      entry = work.run();
      if (!readOnly) {
        write(file, entry);
      }
    }
    return entry;
  }

  /** Why the last write failed. That costs time at the next export, but no picture. */
  public Optional<String> trouble() {
    return Optional.ofNullable(trouble);
  }

  private static byte @Nullable [] read(Path file) {
    try {
      byte[] stored = Files.readAllBytes(file);
      int length = stored.length - Integer.BYTES;
      boolean whole = length > 0 && ByteBuffer.wrap(stored).getInt(length) == crc(stored, length);
      return whole ? Arrays.copyOf(stored, length) : null;
    } catch (IOException missing) {
      return null;
    }
  }

  private void write(Path file, byte[] entry) {
    ByteBuffer stored = ByteBuffer.allocate(entry.length + Integer.BYTES);
    try {
      AtomicFiles.write(file, stored.put(entry).putInt(crc(entry, entry.length)).array());
      trouble = null;
    } catch (IOException e) {
      trouble = Failures.describe(e);
    }
  }

  private static int crc(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  private static String sha256(String key) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      return HexFormat.of().formatHex(digest.digest(key.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
