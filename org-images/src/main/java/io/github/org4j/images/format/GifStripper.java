package io.github.org4j.images.format;

import static io.github.org4j.images.format.ImageFormat.GIF;

/** Copies the frames of a GIF with their timing and the loop count, up to the trailer. */
final class GifStripper {
  private static final int SCREEN_END = 13;
  private static final int DESCRIPTOR_SIZE = 10;
  private static final byte FRAME = ',';
  private static final byte EXTENSION = '!';
  private static final byte TRAILER = ';';
  private static final String FRAME_CONTROL = "!\u00f9\4";
  private static final String LOOP_COUNT = "!\u00ff\13NETSCAPE2.0\3\1";

  private final byte[] data;
  private final Pieces content = new Pieces();
  private int width;
  private int height;
  private int frames;
  private boolean fillsScreen;

  GifStripper(byte[] data) {
    this.data = data;
  }

  Stripped strip() throws RefusedImageException {
    require(SCREEN_END);
    width = Bytes.littleEndian(data, 6, 2);
    height = Bytes.littleEndian(data, 8, 2);
    int at = require(SCREEN_END + paletteSize(data[10]));
    content.add(data, 0, at);
    while (at < data.length && data[at] != TRAILER) {
      at =
          switch (data[at]) {
            case FRAME -> copyFrame(at);
            case EXTENSION -> filterExtension(at);
            case 0 -> at + 1;
            default -> throw RefusedImageException.damaged(GIF, "it has an unknown block");
          };
    }
    if (frames == 0 || width == 0 || height == 0) {
      throw RefusedImageException.damaged(GIF, "it has no pixels");
    }
    content.add(new byte[] {TRAILER});
    boolean still = frames == 1 && fillsScreen;
    Header header = new Header(GIF, width, height, Orientation.UPRIGHT, GIF, still, true, false);
    return new Stripped(header, content, content, new Pieces(), 0, false);
  }

  private int copyFrame(int at) throws RefusedImageException {
    require(at + DESCRIPTOR_SIZE);
    frames++;
    fillsScreen =
        Bytes.littleEndian(data, at + 1, 4) == 0
            && Bytes.littleEndian(data, at + 5, 2) == width
            && Bytes.littleEndian(data, at + 7, 2) == height;
    int codeSize = at + DESCRIPTOR_SIZE + paletteSize(data[at + 9]);
    int end = endOfBlocks(codeSize + 1);
    content.add(data, at, end);
    return end;
  }

  private int filterExtension(int at) throws RefusedImageException {
    int end = endOfBlocks(at + 2);
    // Only the fields are copied, since further blocks could hold anything.
    if (Bytes.has(data, at, FRAME_CONTROL)) {
      content.add(data, at, at + FRAME_CONTROL.length() + 4).add(new byte[1]);
    } else if (Bytes.has(data, at, LOOP_COUNT)) {
      content.add(data, at, at + LOOP_COUNT.length() + 2).add(new byte[1]);
    }
    return end;
  }

  private int endOfBlocks(int from) throws RefusedImageException {
    int at = from;
    while (data[require(at + 1) - 1] != 0) {
      at += 1 + (data[at] & 0xFF);
    }
    return at + 1;
  }

  private static int paletteSize(byte flags) {
    return flags < 0 ? 3 << ((flags & 7) + 1) : 0;
  }

  private int require(int end) throws RefusedImageException {
    if (end > data.length) {
      throw RefusedImageException.damaged(GIF, "it is cut short");
    }
    return end;
  }
}
