package io.github.org4j.images.format;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A raster file without its metadata.
 *
 * @param content the file to publish, if the header calls it copyable
 * @param bare the file to decode: without its colour profile, which is applied after scaling
 * @param profile the ICC profile; it may be empty
 * @param scans how many passes a JPEG decoder makes
 * @param cutShort whether the file ends before its picture does
 */
public record Stripped(
    Header header, Pieces content, Pieces bare, Pieces profile, int scans, boolean cutShort) {

  /**
   * Strips a JPEG, PNG, GIF or WebP file.
   *
   * @return null for any other format
   */
  public static @Nullable Stripped of(byte[] data) throws IOException {
    ImageFormat format = ImageFormat.ofContent(data);
    if (format == null) {
      return null;
    }
    return switch (format) {
      case JPEG -> new JpegStripper(data).strip();
      case PNG -> new PngStripper(data).strip();
      case GIF -> new GifStripper(data).strip();
      case WEBP -> new WebpStripper(data).strip();
      case SVG, TIFF, BMP -> null;
    };
  }
}
