package io.github.org4j.images.store;

import io.github.org4j.images.find.FileStamp;
import io.github.org4j.images.format.Header;

/** One state of an original, which has passed the pixel limit. */
public record Picture(FileStamp stamp, Header header) {
  /** Stands for the picture's own width. */
  public static final int FULL_SIZE = 0;

  /** The width of the copy that serves a wish. Pixels are never enlarged. */
  public int widthFor(int wish) {
    return header.scalable() && wish < header.width() ? wish : FULL_SIZE;
  }

  /** Whether the copy of that width needs new pixels. */
  public boolean isRedrawnAt(int width) {
    return width != FULL_SIZE || !header.copyable();
  }
}
