package io.github.org4j.images.store;

import io.github.org4j.images.find.FileStamp;
import io.github.org4j.images.format.Header;
import io.github.org4j.images.format.ImageFormat;
import io.github.org4j.images.format.RefusedImageException;
import io.github.org4j.images.format.SvgCleaner;
import io.github.org4j.images.pixels.Original;
import io.github.org4j.images.pixels.Rendition;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Makes the copies of pictures, and decodes only what is in neither memory nor cache. Thread-safe.
 */
public final class Darkroom {
  public static final long DEFAULT_PIXEL_LIMIT = 200_000_000;

  private static final long MAX_FILE_SIZE = 1L << 30;
  private static final int READ_SIZE = 1 << 18;

  private final DiskCache cache;
  private final long pixelLimit;
  private final HeapBudget heap = new HeapBudget();
  private final Memo<Header> headers;
  private final Memo<Rendition> redrawn;

  public Darkroom(DiskCache cache, long pixelLimit) {
    long memory = Math.min(Runtime.getRuntime().maxMemory() / 8, 256L << 20);
    this.cache = cache;
    this.pixelLimit = pixelLimit;
    this.headers = new Memo<>(memory / 4, header -> 0);
    this.redrawn = new Memo<>(memory, rendition -> rendition.bytes().length);
  }

  /** Learns a picture's format and size without decoding it. */
  public Picture inspect(Path file) throws IOException {
    FileStamp stamp = FileStamp.of(file);
    // Browsers sniff raster formats, but show an SVG, and run its script, by its name.
    if (ImageFormat.ofName(String.valueOf(file.getFileName())) == ImageFormat.SVG) {
      return new Picture(stamp, Header.SVG);
    }
    String key = key(stamp, "header");
    Work<byte[]> fromFile =
        () -> heap.spend(stamp.size(), () -> Entries.write(Original.of(read(stamp)).header()));
    Header header = headers.get(key, () -> Entries.readHeader(cache.get(key, fromFile)));
    if (header.pixels() > pixelLimit) {
      throw new RefusedImageException(
          "its "
              + header.width()
              + " x "
              + header.height()
              + " pixels exceed the limit pixelLimit ("
              + pixelLimit
              + "); make it smaller, or raise the limit");
    }
    return new Picture(stamp, header);
  }

  /** The copy for browsers of a width that {@link Picture#widthFor} gave. */
  public Rendition copy(Picture picture, int width, boolean trusted) throws IOException {
    FileStamp stamp = picture.stamp();
    if (picture.header().format() == ImageFormat.SVG) {
      return heap.spend(8 * stamp.size(), () -> cleanSvg(read(stamp), trusted));
    }
    if (!picture.isRedrawnAt(width)) {
      return heap.spend(2 * stamp.size(), () -> Original.of(read(stamp)).stripped());
    }
    String key = key(stamp, "width " + width);
    Work<byte[]> fromFile =
        () -> Entries.write(redraw(picture, width, picture.header().encodeAs()));
    return redrawn.get(key, () -> Entries.readRendition(cache.get(key, fromFile)));
  }

  /** The copy that can keep the original's name. */
  public Rendition copyInOwnFormat(Picture picture, boolean trusted) throws IOException {
    Header header = picture.header();
    FileStamp stamp = picture.stamp();
    return switch (header.format()) {
      case TIFF, BMP -> {
        if (heap.spend(stamp.size(), () -> Original.of(read(stamp)).pages()) > 1) {
          throw new RefusedImageException(
              "only the first of its pages could be kept; save each page on its own");
        }
        yield redraw(picture, Picture.FULL_SIZE, header.format());
      }
      // A turned WebP can't be written upright, and browsers show its stored pixels anyway.
      case WEBP -> heap.spend(2 * stamp.size(), () -> Original.of(read(stamp)).stripped());
      case JPEG, PNG, GIF, SVG -> copy(picture, Picture.FULL_SIZE, trusted);
    };
  }

  /** Whether a file holds just what is published of another one at full size. */
  public boolean isCopyOf(Path file, Path original) {
    try {
      Picture picture = inspect(original);
      if (picture.isRedrawnAt(Picture.FULL_SIZE)
          || picture.header().pixels() != inspect(file).header().pixels()) {
        return false;
      }
      byte[] copy = copy(picture, Picture.FULL_SIZE, false).bytes();
      return Files.size(file) == copy.length && Arrays.equals(read(FileStamp.of(file)), copy);
    } catch (IOException unpublishable) {
      return false;
    }
  }

  private Rendition redraw(Picture picture, int width, ImageFormat format) throws IOException {
    Header header = picture.header();
    int pixelsAcross = width == Picture.FULL_SIZE ? header.width() : width;
    long decoded = header.streamed() ? 0 : 8 * header.pixels();
    long result = 6L * pixelsAcross * header.heightAt(pixelsAcross);
    return heap.spend(
        picture.stamp().size() + decoded + result,
        () -> Original.of(read(picture.stamp())).redrawn(pixelsAcross, format));
  }

  private static Rendition cleanSvg(byte[] data, boolean trusted) throws IOException {
    SvgCleaner.Result result = SvgCleaner.clean(data, trusted);
    String warning =
        "is published without "
            + String.join(", ", result.removed().stream().limit(10).toList())
            + (trusted ? "" : "; a trusted export (--trusted) keeps script and addresses");
    return new Rendition(
        result.content().toByteArray(), result.removed().isEmpty() ? List.of() : List.of(warning));
  }

  private static byte[] read(FileStamp stamp) throws IOException {
    if (stamp.size() > MAX_FILE_SIZE) {
      throw new RefusedImageException("it is larger than 1 GB; make it smaller");
    }
    byte[] data = new byte[(int) stamp.size()];
    try (InputStream in = Files.newInputStream(stamp.file())) {
      // In parts, or each thread would keep a native buffer of the whole file's size.
      for (int at = 0; at < data.length; at += READ_SIZE) {
        int wanted = Math.min(READ_SIZE, data.length - at);
        if (in.readNBytes(data, at, wanted) < wanted) {
          break;
        }
      }
    }
    if (!stamp.equals(FileStamp.of(stamp.file()))) {
      throw new IOException("it changed while it was read; export again");
    }
    return data;
  }

  private static String key(FileStamp stamp, String what) {
    return stamp.file().toUri() + " " + stamp.size() + " " + stamp.times() + " " + what;
  }
}
