package io.github.org4j.images.find;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The pictures in a Memacs index. Only eight bytes per picture stay in memory, a hash of its name
 * and the place of its line, which is read again when the name is asked for. Immutable.
 */
final class MemacsIndex {
  private static final int OFFSET_BITS = 36;
  private static final long OFFSET_MASK = (1L << OFFSET_BITS) - 1;

  /** Twice the longest path that systems allow. What follows it on a line is ignored. */
  private static final int MAX_LINE = 8192;

  private final Path file;
  private final FileStamp stamp;
  private final long[] entries;

  MemacsIndex(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException("the Memacs index \"" + file.getFileName() + "\" does not exist");
    }
    this.file = file;
    this.stamp = FileStamp.of(file);
    this.entries = scan(file);
    Arrays.sort(entries);
  }

  private static long[] scan(Path file) throws IOException {
    LongStream.Builder entries = LongStream.builder();
    byte[] block = new byte[1 << 16];
    byte[] line = new byte[MAX_LINE];
    long lineStart = 0;
    long position = 0;
    int length = 0;
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        for (int i = 0; i < count; i++) {
          if (isLineEnd(block[i])) {
            enter(line, length, lineStart, entries);
            lineStart = position + i + 1;
            length = 0;
          } else if (length < MAX_LINE) {
            line[length++] = block[i];
          }
        }
        position += count;
      }
    }
    enter(line, length, lineStart, entries);
    return entries.build().toArray();
  }

  private static void enter(byte[] line, int length, long offset, LongStream.Builder entries) {
    MemacsLine entry = MemacsLine.parse(new String(line, 0, length, StandardCharsets.UTF_8));
    if (entry != null) {
      entries.add(hash(entry.name()) | offset);
    }
  }

  private static boolean isLineEnd(byte b) {
    return b == '\n' || b == '\r';
  }

  private static long hash(String name) {
    return (long) Names.family(name).hashCode() << OFFSET_BITS;
  }

  /** Whether the lines still lie where they did. */
  boolean isCurrent() throws IOException {
    return Files.exists(file) && stamp.equals(FileStamp.of(file));
  }

  /** The entries of that name or its time stamp, stale ones too, in the order of their lines. */
  List<Candidate> family(String name) throws IOException {
    long hash = hash(name);
    int found = Arrays.binarySearch(entries, hash);
    List<Candidate> family = new ArrayList<>();
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      for (int i = found < 0 ? -found - 1 : found;
          i < entries.length && (entries[i] & ~OFFSET_MASK) == hash;
          i++) {
        MemacsLine line = MemacsLine.parse(readLine(channel, entries[i] & OFFSET_MASK));
        if (line != null && Names.family(line.name()).equals(Names.family(name))) {
          family.add(new Candidate(line.name(), locate(line.path()), line.path()));
        }
      }
    }
    return family;
  }

  private static String readLine(SeekableByteChannel channel, long offset) throws IOException {
    byte[] line = new byte[MAX_LINE];
    int count = channel.position(offset).read(ByteBuffer.wrap(line));
    int length = 0;
    while (length < count && !isLineEnd(line[length])) {
      length++;
    }
    return new String(line, 0, length, StandardCharsets.UTF_8);
  }

  /** The index may spell accents otherwise than the disk, and older ones escape with {@code %}. */
  private Path locate(String written) throws IOException {
    String path =
        written.startsWith("~/") ? System.getProperty("user.home") + written.substring(1) : written;
    Path folder = file.toAbsolutePath().resolveSibling("");
    for (String spelling :
        List.of(
            path,
            Normalizer.normalize(path, Normalizer.Form.NFC),
            Normalizer.normalize(path, Normalizer.Form.NFD),
            percentDecoded(path))) {
      Path located = Names.resolve(folder, spelling);
      if (Files.isRegularFile(located)) {
        return located;
      }
    }
    return Names.resolve(folder, path);
  }

  private static String percentDecoded(String path) {
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException plainPercentSign) {
      return path;
    }
  }
}
