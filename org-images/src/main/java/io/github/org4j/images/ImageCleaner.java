package io.github.org4j.images;

import io.github.org4j.images.find.Failures;
import io.github.org4j.images.find.Names;
import io.github.org4j.images.format.ImageFormat;
import io.github.org4j.images.format.RefusedImageException;
import io.github.org4j.images.pixels.Rendition;
import io.github.org4j.images.store.Darkroom;
import io.github.org4j.images.store.DiskCache;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Removes the metadata of a picture that is to be copied or served under its own name. Immutable,
 * and meant to be shared between threads.
 *
 * <pre>{@code
 * if (ImageCleaner.isImage(name)) {
 *   Files.write(site.resolve(name), ImageCleaner.create().clean(folder.resolve(name)).bytes());
 * }
 * }</pre>
 */
public final class ImageCleaner {
  private final Darkroom darkroom;
  private final boolean trusted;

  private ImageCleaner(Darkroom darkroom, boolean trusted) {
    this.darkroom = darkroom;
    this.trusted = trusted;
  }

  /** A cleaner for a stranger's pictures. */
  public static ImageCleaner create() {
    return new ImageCleaner(darkroom(Darkroom.DEFAULT_PIXEL_LIMIT), false);
  }

  private static Darkroom darkroom(long pixelLimit) {
    return new Darkroom(new DiskCache(null, true), pixelLimit);
  }

  /** Sets whether an SVG may keep its script and load other files. Off unless set. */
  public ImageCleaner withTrusted(boolean trusted) {
    return new ImageCleaner(darkroom, trusted);
  }

  /** See {@link ImageResolver.Builder#pixelLimit}. */
  public ImageCleaner withPixelLimit(long pixels) {
    return new ImageCleaner(darkroom(ImageResolver.positive(pixels, "pixelLimit")), trusted);
  }

  /**
   * Whether the name ends like a picture's, so that the file must not be copied as it is. That
   * includes formats which {@link #clean} refuses, such as HEIC.
   */
  public static boolean isImage(String fileName) {
    return ImageFormat.ofName(fileName) != null || ImageFormat.isUncleanable(fileName);
  }

  /**
   * Reads a file and cleans it. It keeps its format and size.
   *
   * @throws IOException if it can't be read or cleaned; the message says why, for its author
   */
  public CleanImage clean(Path file) throws IOException {
    String name = Names.of(file);
    try {
      if (ImageFormat.isUncleanable(name)) {
        throw RefusedImageException.unknownFormat();
      }
      Rendition copy = darkroom.copyInOwnFormat(darkroom.inspect(file), trusted);
      return new CleanImage(
          copy.bytes(),
          copy.warnings().stream().map(warning -> Messages.about(name, warning)).toList());
    } catch (IOException e) {
      throw new IOException(Messages.refusal(name, Failures.describe(e)), e);
    }
  }
}
