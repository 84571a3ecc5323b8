package io.github.org4j.images.format;

import static io.github.org4j.images.format.ImageFormat.WEBP;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Copies the chunks of a WebP that hold pixels, colours and animation, also inside frames. */
final class WebpStripper {
  private static final int FIRST_CHUNK = 12;
  private static final int CHUNK_HEADER = 8;
  private static final int FRAME_FIELDS = 16;
  private static final int FLAG_ANIMATION = 0x02;
  private static final int FLAG_ALPHA = 0x10;
  private static final int FLAG_PROFILE = 0x20;

  private final byte[] data;
  private final Pieces picture = new Pieces();
  private Pieces profile = new Pieces();
  private int orientation = Orientation.UPRIGHT;
  private boolean extended;
  private int flags;
  private int width;
  private int height;
  private int frames;
  private boolean lossless;

  private record Chunk(String type, int from, int to) {
    int size() {
      return to - from;
    }
  }

  WebpStripper(byte[] data) {
    this.data = data;
  }

  Stripped strip() throws RefusedImageException {
    int size = Bytes.littleEndian(data, 4, 4);
    if (size < 0 || size > data.length - CHUNK_HEADER) {
      throw RefusedImageException.damaged(WEBP, "it is cut short");
    }
    for (Chunk chunk : chunks(FIRST_CHUNK, CHUNK_HEADER + size)) {
      read(chunk);
    }
    if (frames == 0 || width == 0 || height == 0) {
      throw RefusedImageException.damaged(WEBP, "it has no pixels");
    }
    // Browsers ignore a WebP's orientation, so a turned one gets upright pixels.
    int turn = animated() ? Orientation.UPRIGHT : orientation;
    // ImageIO has no encoder for WebP.
    ImageFormat encodeAs =
        lossless || (flags & FLAG_ALPHA) != 0 ? ImageFormat.PNG : ImageFormat.JPEG;
    Header header =
        new Header(
            WEBP, width, height, turn, encodeAs, !animated(), turn == Orientation.UPRIGHT, false);
    return new Stripped(header, file(profile), file(new Pieces()), profile, 0, false);
  }

  private boolean animated() {
    return (flags & FLAG_ANIMATION) != 0;
  }

  private void read(Chunk chunk) throws RefusedImageException {
    switch (chunk.type()) {
      case "VP8X" -> {
        if (chunk.from() == FIRST_CHUNK + CHUNK_HEADER && chunk.size() >= 10) {
          extended = true;
          flags = data[chunk.from()] & (FLAG_ANIMATION | FLAG_ALPHA);
          width = 1 + Bytes.littleEndian(data, chunk.from() + 4, 3);
          height = 1 + Bytes.littleEndian(data, chunk.from() + 7, 3);
        }
      }
      case "ICCP" -> {
        if (extended) {
          profile = Profiles.trimmed(Arrays.copyOfRange(data, chunk.from(), chunk.to()));
        }
      }
      case "EXIF" -> orientation = Orientation.read(data, chunk.from(), chunk.to());
      case "ANIM" -> {
        if (animated() && chunk.size() >= 6) {
          picture.add(copy(new Chunk("ANIM", chunk.from(), chunk.from() + 6)));
        }
      }
      case "ANMF" -> {
        if (animated() && chunk.size() >= FRAME_FIELDS) {
          copyFrame(chunk);
        }
      }
      case "ALPH" -> {
        if (extended && !animated() && frames == 0) {
          picture.add(copy(chunk));
        }
      }
      case "VP8 ", "VP8L" -> {
        if (!animated() && frames == 0) {
          copyStill(chunk);
        }
      }
      default -> {}
    }
  }

  private void copyStill(Chunk chunk) throws RefusedImageException {
    lossless = chunk.type().equals("VP8L");
    if (chunk.size() < (lossless ? 5 : 10)) {
      throw RefusedImageException.damaged(WEBP, "it is cut short");
    }
    int sizes = Bytes.littleEndian(data, chunk.from() + (lossless ? 1 : 6), 4);
    int codedWidth = (sizes & 0x3FFF) + (lossless ? 1 : 0);
    int codedHeight = lossless ? ((sizes >>> 14) & 0x3FFF) + 1 : (sizes >>> 16) & 0x3FFF;
    // Otherwise a small canvas would get a huge picture past the pixel limit.
    if (extended && (codedWidth != width || codedHeight != height)) {
      throw RefusedImageException.damaged(WEBP, "it states two different sizes");
    }
    width = codedWidth;
    height = codedHeight;
    frames++;
    picture.add(copy(chunk));
  }

  private void copyFrame(Chunk frame) throws RefusedImageException {
    int fieldsEnd = frame.from() + FRAME_FIELDS;
    Pieces payload = new Pieces().add(data, frame.from(), fieldsEnd);
    for (Chunk part : chunks(fieldsEnd, frame.to())) {
      if (List.of("ALPH", "VP8 ", "VP8L").contains(part.type())) {
        payload.add(copy(part));
      }
    }
    frames++;
    picture.add(chunk("ANMF", payload));
  }

  private List<Chunk> chunks(int from, int to) throws RefusedImageException {
    List<Chunk> chunks = new ArrayList<>();
    for (int at = from; to - at >= CHUNK_HEADER; ) {
      int size = Bytes.littleEndian(data, at + 4, 4);
      int start = at + CHUNK_HEADER;
      if (size < 0 || size > to - start) {
        throw RefusedImageException.damaged(WEBP, "it is cut short");
      }
      chunks.add(new Chunk(Bytes.text(data, at, 4), start, start + size));
      at = start + size + (size & 1);
    }
    return chunks;
  }

  private Pieces file(Pieces withProfile) {
    Pieces payload = Pieces.of(Bytes.of("WEBP"));
    if (extended) {
      int canvas = FIRST_CHUNK + CHUNK_HEADER + 4;
      byte[] features = {(byte) (flags | (withProfile.size() > 0 ? FLAG_PROFILE : 0)), 0, 0, 0};
      payload.add(chunk("VP8X", Pieces.of(features).add(data, canvas, canvas + 6)));
    }
    if (withProfile.size() > 0) {
      payload.add(chunk("ICCP", withProfile));
    }
    return chunk("RIFF", payload.add(picture));
  }

  private Pieces copy(Chunk chunk) {
    return chunk(chunk.type(), new Pieces().add(data, chunk.from(), chunk.to()));
  }

  private static Pieces chunk(String type, Pieces payload) {
    ByteBuffer header = ByteBuffer.allocate(CHUNK_HEADER).order(ByteOrder.LITTLE_ENDIAN);
    header.put(Bytes.of(type)).putInt(payload.size());
    return Pieces.of(header.array()).add(payload).add(new byte[payload.size() & 1]);
  }
}
