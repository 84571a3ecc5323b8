package io.github.org4j.images.format;

import static io.github.org4j.images.format.ImageFormat.PNG;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Copies the chunks of a PNG that hold pixels, colours and animation, up to the end chunk. */
final class PngStripper {
  static final String SIGNATURE = "\u0089PNG\r\n\u001a\n";

  /** A chunk's length, type and checksum. */
  private static final int FRAMING = 12;

  private static final int HEADER_END = 33;

  private final byte[] data;
  private final Pieces chunks = new Pieces();
  private Pieces profile = new Pieces();
  private int orientation = Orientation.UPRIGHT;
  private boolean profileSeen;
  private boolean animated;
  private boolean hasPixels;

  PngStripper(byte[] data) {
    this.data = data;
  }

  Stripped strip() throws IOException {
    if (data.length < HEADER_END || !Bytes.has(data, SIGNATURE.length(), "\0\0\0\rIHDR")) {
      throw RefusedImageException.damaged(PNG, "it has no header");
    }
    requireChecksum(SIGNATURE.length(), HEADER_END);
    int width = Bytes.bigEndian(data, 16, 4);
    int height = Bytes.bigEndian(data, 20, 4);
    readChunks();
    if (width <= 0 || height <= 0 || !hasPixels) {
      throw RefusedImageException.damaged(PNG, "it has no pixels");
    }
    chunks.add(chunk("IEND", new byte[0]));
    Pieces content = new Pieces().add(data, 0, HEADER_END);
    if (profile.size() > 0) {
      content.add(profileChunk());
    }
    Pieces bare = new Pieces().add(data, 0, HEADER_END).add(chunks);
    // Browsers disagree on a PNG's orientation, so a turned one gets upright pixels.
    int turn = animated ? Orientation.UPRIGHT : orientation;
    Header header =
        new Header(PNG, width, height, turn, PNG, !animated, turn == Orientation.UPRIGHT, false);
    return new Stripped(header, content.add(chunks), bare, profile, 0, false);
  }

  private void readChunks() throws RefusedImageException {
    int at = HEADER_END;
    while (!Bytes.has(data, at + 4, "IEND")) {
      int length = data.length - at < FRAMING ? -1 : Bytes.bigEndian(data, at, 4);
      if (length < 0 || length > data.length - at - FRAMING) {
        throw RefusedImageException.damaged(PNG, "it is cut short");
      }
      int end = at + FRAMING + length;
      if (read(Bytes.text(data, at + 4, 4), at + 8, length)) {
        requireChecksum(at, end);
        chunks.add(data, at, end);
      }
      at = end;
    }
  }

  /** Takes note of a chunk, and says whether it is to be copied. */
  private boolean read(String type, int from, int length) throws RefusedImageException {
    switch (type) {
      case "IDAT" -> hasPixels = true;
      case "acTL" -> animated |= length == 8;
      case "eXIf" -> orientation = Orientation.read(data, from, from + length);
      case "iCCP" -> readProfile(from, from + length);
      default -> {}
    }
    return switch (type) {
      case "IDAT", "fdAT" -> true;
      case "PLTE" -> length <= 768;
      case "tRNS" -> length <= 256;
      case "sRGB" -> length == 1;
      case "gAMA", "cICP" -> length == 4;
      case "sBIT" -> length <= 4;
      case "acTL" -> length == 8;
      case "fcTL" -> length == 26;
      case "cHRM" -> length == 32;
      default -> {
        // A capital first letter says that the pixels can't be read without this chunk.
        if ((type.charAt(0) & 0x20) == 0) {
          throw RefusedImageException.damaged(PNG, "it depends on an unknown chunk");
        }
        yield false;
      }
    };
  }

  private void readProfile(int from, int to) {
    int nameEnd = from;
    while (nameEnd < to && data[nameEnd] != 0) {
      nameEnd++;
    }
    int start = nameEnd + 2;
    if (start >= to || profileSeen) {
      return;
    }
    profileSeen = true;
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(data, start, to - start))) {
      profile = Profiles.trimmed(in.readNBytes(Profiles.MAX_SIZE));
    } catch (IOException damagedProfile) {
      profile = new Pieces();
    }
  }

  /** Written anew, because the profile's name is free text. */
  private byte[] profileChunk() throws IOException {
    ByteArrayOutputStream payload = new ByteArrayOutputStream();
    payload.writeBytes(Bytes.of("ICC\0\0"));
    try (OutputStream out = new DeflaterOutputStream(payload)) {
      out.write(profile.toByteArray());
    }
    return chunk("iCCP", payload.toByteArray());
  }

  private void requireChecksum(int from, int to) throws RefusedImageException {
    if (checksum(data, from, to) != Bytes.bigEndian(data, to - 4, 4)) {
      throw RefusedImageException.damaged(PNG, "a checksum is wrong");
    }
  }

  private static int checksum(byte[] bytes, int chunkStart, int chunkEnd) {
    CRC32 crc = new CRC32();
    crc.update(bytes, chunkStart + 4, chunkEnd - chunkStart - 8);
    return (int) crc.getValue();
  }

  private static byte[] chunk(String type, byte[] payload) {
    byte[] chunk = new byte[payload.length + FRAMING];
    ByteBuffer out = ByteBuffer.wrap(chunk).putInt(payload.length).put(Bytes.of(type)).put(payload);
    out.putInt(checksum(chunk, 0, chunk.length));
    return chunk;
  }
}
