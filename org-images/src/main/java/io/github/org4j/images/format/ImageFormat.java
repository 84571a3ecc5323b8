package io.github.org4j.images.format;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The formats that can be cleaned. */
public enum ImageFormat {
  JPEG("image/jpeg", "jpg"),
  PNG("image/png", "png"),
  GIF("image/gif", "gif"),
  WEBP("image/webp", "webp"),
  SVG("image/svg+xml", "svg"),
  TIFF("image/tiff", "tif"),
  BMP("image/bmp", "bmp");

  public static final String CURE = "save it as JPEG, PNG, WebP, GIF, TIFF, BMP or SVG";

  private static final Set<String> UNCLEANABLE =
      Set.of(
          "heic", "heif", "hif", "avif", "jxl", "jp2", "mpo", "psd", "svgz", "dng", "cr2", "cr3",
          "nef", "arw", "orf", "raf", "rw2", "pef");

  private final String mediaType;
  private final String extension;

  ImageFormat(String mediaType, String extension) {
    this.mediaType = mediaType;
    this.extension = extension;
  }

  public String mediaType() {
    return mediaType;
  }

  /** The usual ending of its file names. */
  public String extension() {
    return extension;
  }

  /** The format that a file's name promises. */
  public static @Nullable ImageFormat ofName(String name) {
    return switch (extensionOf(name)) {
      case "jpg", "jpeg", "jpe", "jfif" -> JPEG;
      case "png", "apng" -> PNG;
      case "gif" -> GIF;
      case "webp" -> WEBP;
      case "svg" -> SVG;
      case "tif", "tiff" -> TIFF;
      case "bmp" -> BMP;
      default -> null;
    };
  }

  /** Whether the name is that of a picture that may hold metadata which can't be removed here. */
  public static boolean isUncleanable(String name) {
    return UNCLEANABLE.contains(extensionOf(name));
  }

  private static String extensionOf(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** The raster format that a file's first bytes show. */
  public static @Nullable ImageFormat ofContent(byte[] data) {
    if (Bytes.has(data, 0, "\u00ff\u00d8\u00ff")) {
      return JPEG;
    } else if (Bytes.has(data, 0, PngStripper.SIGNATURE)) {
      return PNG;
    } else if (Bytes.has(data, 0, "GIF87a") || Bytes.has(data, 0, "GIF89a")) {
      return GIF;
    } else if (Bytes.has(data, 0, "RIFF") && Bytes.has(data, 8, "WEBP")) {
      return WEBP;
    } else if (Bytes.has(data, 0, "II*\0")
        || Bytes.has(data, 0, "MM\0*")
        || Bytes.has(data, 0, "II+\0")
        || Bytes.has(data, 0, "MM\0+")) {
      return TIFF;
    }
    return Bytes.has(data, 0, "BM") ? BMP : null;
  }
}
