package io.github.org4j.images.pixels;

import io.github.org4j.images.format.Pieces;
import java.io.IOException;
import javax.imageio.stream.ImageInputStreamImpl;

/** Lets a reader seek in a file in memory. ImageIO's own streams would copy it, or use the disk. */
final class PiecesInput extends ImageInputStreamImpl {
  private final Pieces file;
  private final byte[] single = new byte[1];

  PiecesInput(Pieces file) {
    this.file = file;
  }

  @Override
  public int read() throws IOException {
    return read(single, 0, 1) < 0 ? -1 : single[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    checkClosed();
    bitOffset = 0;
    if (length == 0) {
      return 0;
    }
    if (streamPos >= file.size()) {
      return -1;
    }
    int count = (int) Math.min(length, file.size() - streamPos);
    file.copy((int) streamPos, into, offset, count);
    streamPos += count;
    return count;
  }

  @Override
  public long length() {
    return file.size();
  }

  @Override
  public boolean isCached() {
    return true;
  }

  @Override
  public boolean isCachedMemory() {
    return true;
  }
}
