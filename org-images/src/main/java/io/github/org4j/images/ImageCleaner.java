package io.github.org4j.images;

import java.io.IOException;
import java.nio.file.Path;

/** Removes the metadata of a picture that is to be copied under its own name. */
public final class ImageCleaner {
  private ImageCleaner() {}

  /** A cleaner for a stranger's pictures. */
  public static ImageCleaner create() {
    return new ImageCleaner();
  }

  /** Whether an SVG may keep its script. */
  public ImageCleaner withTrusted(boolean trusted) {
    return this;
  }

  /** Whether the name ends like a picture's, so that the file must not be copied as it is. */
  public static boolean isImage(String fileName) {
    return false;
  }

  /** Reads and cleans a file. */
  public CleanImage clean(Path file) throws IOException {
    throw new IOException("pictures can't be cleaned yet");
  }
}
