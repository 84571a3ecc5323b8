package io.github.org4j.images.format;

import static io.github.org4j.images.format.ImageFormat.JPEG;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Copies the segments that a JPEG's pixels depend on, up to the first end marker. The application
 * segments that matter (JFIF, Exif orientation, ICC, Adobe) are written anew from their fields.
 */
final class JpegStripper {
  private static final int PROGRESSIVE_FRAME = 0xC2;
  private static final int HUFFMAN_TABLES = 0xC4;
  private static final int RESERVED = 0xC8;
  private static final int ARITHMETIC_TABLES = 0xCC;
  private static final int START = 0xD8;
  private static final int END = 0xD9;
  private static final int SCAN = 0xDA;
  private static final int QUANTIZATION_TABLES = 0xDB;
  private static final int RESTART_INTERVAL = 0xDD;
  private static final int APP_JFIF = 0xE0;
  private static final int APP_EXIF = 0xE1;
  private static final int APP_PROFILE = 0xE2;
  private static final int APP_ADOBE = 0xEE;
  private static final String PROFILE_PREFIX = "ICC_PROFILE\0";
  private static final int PROFILE_PART_SIZE = 65_519;
  private static final int JFIF_FIELDS = 12;
  private static final int ADOBE_FIELDS = 12;

  /** Encoders write about ten. Each costs the decoder a pass over the whole picture. */
  private static final int MAX_SCANS = 100;

  private final byte[] data;
  private final Pieces picture = new Pieces();
  private final SortedMap<Integer, byte[]> profileParts = new TreeMap<>();
  private byte[] jfif = {};
  private byte[] adobe = {};
  private int orientation;
  private int width;
  private int height;
  private int components;
  private int scans;

  /** Browsers show no lossless, arithmetic or 12-bit JPEG. */
  private boolean shownByBrowsers;

  JpegStripper(byte[] data) {
    this.data = data;
  }

  Stripped strip() throws IOException {
    boolean complete = readSegments();
    if (scans == 0) {
      throw RefusedImageException.damaged(JPEG, "it ends before its picture starts");
    }
    if (complete) {
      picture.add(marker(END));
    }
    orientation = Math.max(orientation, Orientation.UPRIGHT);
    Pieces profile = profile();
    Pieces content = new Pieces().add(marker(START)).add(jfif);
    if (orientation != Orientation.UPRIGHT) {
      content.add(segment(APP_EXIF, Orientation.write(orientation)));
    }
    content.add(profileSegments(profile.toByteArray())).add(adobe).add(picture);
    // Only its profile says what the inks of a CMYK picture look like.
    boolean inks = components != 1 && components != 3;
    Pieces bare =
        inks ? content : new Pieces().add(marker(START)).add(jfif).add(adobe).add(picture);
    // Without the end marker, trailing data can't be told from pixels, so it is not copyable.
    boolean copyable = complete && shownByBrowsers;
    boolean streamed = shownByBrowsers && !inks;
    Header header = new Header(JPEG, width, height, orientation, JPEG, true, copyable, streamed);
    return new Stripped(header, content, bare, inks ? new Pieces() : profile, scans, !complete);
  }

  /** Whether the end marker was reached. */
  private boolean readSegments() throws IOException {
    for (int at = nextMarker(2); at < data.length; at = nextMarker(at)) {
      int marker = data[at + 1] & 0xFF;
      if (marker == END || marker == START || data.length - at < 4) {
        return marker == END;
      }
      int length = Bytes.bigEndian(data, at + 2, 2);
      if (length < 2 || length > data.length - at - 2) {
        return false;
      }
      int end = at + 2 + length;
      if (marker == SCAN) {
        startScan(at + 4, end);
        end = nextMarker(end);
        picture.add(data, at, end);
      } else if (read(marker, at + 4, end)) {
        picture.add(data, at, end);
      }
      at = end;
    }
    return false;
  }

  /** Skips coded pixels with their stuffed bytes and restart markers, padding, and litter. */
  private int nextMarker(int from) {
    byte[] bytes = data;
    for (int i = from; i < bytes.length - 1; i++) {
      if (bytes[i] == (byte) 0xFF) {
        int code = bytes[i + 1] & 0xFF;
        if (code >= 0xC0 && code != 0xFF && (code < 0xD0 || code > 0xD7)) {
          return i;
        }
      }
    }
    return bytes.length;
  }

  private void startScan(int from, int to) throws RefusedImageException {
    if (components == 0 || to == from || to - from != 4 + 2 * data[from]) {
      throw RefusedImageException.damaged(JPEG, "a scan has no valid header");
    }
    if (++scans > MAX_SCANS) {
      throw RefusedImageException.damaged(JPEG, "it has more than " + MAX_SCANS + " scans");
    }
  }

  /** Takes note of a segment, and says whether it is to be copied. */
  private boolean read(int marker, int from, int to) throws IOException {
    switch (marker) {
      case HUFFMAN_TABLES, ARITHMETIC_TABLES, QUANTIZATION_TABLES, RESTART_INTERVAL -> {
        return true;
      }
      case APP_JFIF -> {
        if (jfif.length == 0 && to - from >= JFIF_FIELDS && Bytes.has(data, from, "JFIF\0")) {
          // The two zeros that are added give the thumbnail's size.
          jfif = segment(marker, Arrays.copyOf(range(from, from + JFIF_FIELDS), JFIF_FIELDS + 2));
        }
      }
      case APP_EXIF -> {
        if (orientation == 0 && Bytes.has(data, from, Orientation.EXIF_PREFIX)) {
          orientation = Orientation.read(data, from, to);
        }
      }
      case APP_PROFILE -> {
        int start = from + PROFILE_PREFIX.length() + 2;
        if (start <= to && Bytes.has(data, from, PROFILE_PREFIX)) {
          profileParts.putIfAbsent(data[start - 2] & 0xFF, range(start, to));
        }
      }
      case APP_ADOBE -> {
        if (to - from >= ADOBE_FIELDS && Bytes.has(data, from, "Adobe")) {
          adobe = segment(marker, range(from, from + ADOBE_FIELDS));
        }
      }
      default -> {
        if (marker <= 0xCF && marker != RESERVED) {
          readFrame(from, to);
          shownByBrowsers = marker <= PROGRESSIVE_FRAME && data[from] == Byte.SIZE;
          return true;
        }
      }
    }
    return false;
  }

  private void readFrame(int from, int to) throws RefusedImageException {
    if (components != 0 || to - from < 9 || to - from != 6 + 3 * data[from + 5]) {
      throw RefusedImageException.damaged(JPEG, "its frame header is wrong or repeated");
    }
    height = Bytes.bigEndian(data, from + 1, 2);
    width = Bytes.bigEndian(data, from + 3, 2);
    components = data[from + 5];
    if (width == 0 || height == 0) {
      throw RefusedImageException.damaged(JPEG, "it states no size");
    }
  }

  private Pieces profile() {
    Pieces joined = new Pieces();
    profileParts.values().forEach(joined::add);
    return Profiles.trimmed(joined.toByteArray());
  }

  private static Pieces profileSegments(byte[] profile) {
    Pieces segments = new Pieces();
    int count = (profile.length + PROFILE_PART_SIZE - 1) / PROFILE_PART_SIZE;
    for (int i = 0; i < count; i++) {
      int from = i * PROFILE_PART_SIZE;
      Pieces part =
          Pieces.of(Bytes.of(PROFILE_PREFIX))
              .add(new byte[] {(byte) (i + 1), (byte) count})
              .add(profile, from, Math.min(profile.length, from + PROFILE_PART_SIZE));
      segments.add(segment(APP_PROFILE, part.toByteArray()));
    }
    return segments;
  }

  private byte[] range(int from, int to) {
    return Arrays.copyOfRange(data, from, to);
  }

  private static byte[] marker(int code) {
    return new byte[] {(byte) 0xFF, (byte) code};
  }

  private static byte[] segment(int code, byte[] payload) {
    ByteBuffer segment = ByteBuffer.allocate(payload.length + 4);
    return segment.put(marker(code)).putShort((short) (payload.length + 2)).put(payload).array();
  }
}
