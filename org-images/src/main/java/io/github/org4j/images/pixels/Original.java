package io.github.org4j.images.pixels;

import io.github.org4j.images.format.Header;
import io.github.org4j.images.format.ImageFormat;
import io.github.org4j.images.format.Orientation;
import io.github.org4j.images.format.Pieces;
import io.github.org4j.images.format.RefusedImageException;
import io.github.org4j.images.format.Stripped;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/** A raster file that has been read, and the copies that can be made of it. */
public final class Original {
  /** JPEG's own limit. It bounds the rows that the scaler holds. */
  private static final int MAX_SIDE = 65_535;

  private final Stripped picture;

  private Original(Stripped picture) {
    this.picture = picture;
  }

  /** Reads the file's structure, but no pixels. */
  public static Original of(byte[] data) throws IOException {
    Stripped stripped = Stripped.of(data);
    if (stripped != null) {
      return new Original(stripped);
    }
    ImageFormat format = ImageFormat.ofContent(data);
    if (format == null) {
      throw RefusedImageException.unknownFormat();
    }
    Header header = guarded(format, () -> readHeader(data, format));
    return new Original(
        new Stripped(header, new Pieces(), Pieces.of(data), new Pieces(), 0, false));
  }

  /** For the formats that are never copied, so that nothing needs to be stripped. */
  private static Header readHeader(byte[] data, ImageFormat format) throws IOException {
    ImageReader reader = Codecs.reader(format);
    try (ImageInputStream input = new PiecesInput(Pieces.of(data))) {
      reader.setInput(input, false, true);
      int width = reader.getWidth(0);
      int height = reader.getHeight(0);
      if (width <= 0 || height <= 0) {
        throw new IOException("it has no pixels");
      }
      ColorModel colours = reader.getRawImageType(0).getColorModel();
      boolean drawing =
          format == ImageFormat.BMP
              || colours.hasAlpha()
              || colours instanceof IndexColorModel
              || colours.getPixelSize() < 8;
      int turn = format == ImageFormat.TIFF ? Orientation.read(data) : Orientation.UPRIGHT;
      ImageFormat encodeAs = drawing ? ImageFormat.PNG : ImageFormat.JPEG;
      return new Header(format, width, height, turn, encodeAs, true, false, false);
    } finally {
      reader.dispose();
    }
  }

  public Header header() {
    return picture.header();
  }

  /** The file without its metadata. The header must call it copyable. */
  public Rendition stripped() {
    return new Rendition(picture.content().toByteArray(), List.of());
  }

  /** New, upright sRGB pixels. The width must not exceed the header's. */
  public Rendition redrawn(int width, ImageFormat format) throws IOException {
    if (Math.max(header().width(), header().height()) > MAX_SIDE) {
      throw new RefusedImageException(
          "a side is longer than " + MAX_SIDE + " pixels; make it smaller");
    }
    Decoder decoder = new Decoder(picture, width);
    byte[] bytes = guarded(header().format(), () -> Encoder.encode(decoder.decode(), format));
    Optional<String> damage =
        picture.cutShort() ? Optional.of("it is cut short") : decoder.damage();
    return new Rendition(
        bytes,
        damage.stream()
            .map(
                fault ->
                    "is truncated or damaged ("
                        + fault
                        + "), so part of it may be missing; replace it")
            .toList());
  }

  /** How many pictures the file holds. Only the first is ever redrawn. */
  public int pages() throws IOException {
    if (header().format() != ImageFormat.TIFF) {
      return 1;
    }
    ImageReader reader = Codecs.reader(ImageFormat.TIFF);
    try (ImageInputStream input = new PiecesInput(picture.bare())) {
      reader.setInput(input, false, true);
      return guarded(ImageFormat.TIFF, () -> reader.getNumImages(true));
    } finally {
      reader.dispose();
    }
  }

  private interface Step<T> {
    T run() throws IOException;
  }

  /** Readers answer a damaged file with any exception. */
  private static <T> T guarded(ImageFormat format, Step<T> step) throws RefusedImageException {
    try {
      return step.run();
    } catch (RefusedImageException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      String fault = e.getMessage() == null ? "it is damaged" : e.getMessage();
      throw new RefusedImageException(
          "it can't be decoded as " + format + " (" + fault + "); replace it or save it again", e);
    }
  }
}
