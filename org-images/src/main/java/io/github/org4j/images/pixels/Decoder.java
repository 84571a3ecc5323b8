package io.github.org4j.images.pixels;

import io.github.org4j.images.format.Header;
import io.github.org4j.images.format.ImageFormat;
import io.github.org4j.images.format.Stripped;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.IIOException;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/** Decodes one picture to an upright sRGB bitmap of a given width. */
final class Decoder {
  private final Stripped picture;
  private final Header header;
  private final int width;
  private @Nullable String damage;

  Decoder(Stripped picture, int width) {
    this.picture = picture;
    this.header = picture.header();
    this.width = width;
  }

  Bitmap decode() throws IOException {
    Bitmap streamed = header.streamed() ? streamJpeg() : null;
    return streamed != null ? streamed : decodeWhole();
  }

  /** What the reader said of missing or broken pixels. It says so only to a listener. */
  Optional<String> damage() {
    return Optional.ofNullable(damage);
  }

  /** Null for a variant of JPEG that needs the other reader. */
  private @Nullable Bitmap streamJpeg() throws IOException {
    ImageReader reader = Codecs.streamingJpegReader();
    try (ImageInputStream input = new PiecesInput(picture.bare())) {
      open(reader, input);
      Iterator<ImageTypeSpecifier> types = reader.getImageTypes(0);
      if (!types.hasNext()) {
        return null;
      }
      int channels = types.next().getNumBands();
      RowScaler scaler = new RowScaler(header, channels, width);
      ImageReadParam destination = reader.getDefaultReadParam();
      destination.setDestination(
          new ScalingRaster(
                  header.storedWidth(), header.storedHeight(), channels, picture.scans(), scaler)
              .asImage());
      reader.read(0, destination);
      if (!scaler.isComplete()) {
        return null;
      }
      Srgb.convert(scaler.result(), picture.profile().toByteArray());
      return scaler.result();
    } catch (IIOException unsupportedVariant) {
      return null;
    } finally {
      reader.dispose();
    }
  }

  private Bitmap decodeWhole() throws IOException {
    ImageReader reader = Codecs.reader(header.format());
    try (ImageInputStream input = new PiecesInput(picture.bare())) {
      open(reader, input);
      BufferedImage image = reader.read(0);
      DecodedRows rows = new DecodedRows(image, header.encodeAs() != ImageFormat.JPEG);
      RowScaler scaler = new RowScaler(header, rows.channels(), width);
      rows.feed(scaler);
      Srgb.convert(scaler.result(), rows.profile().orElseGet(picture.profile()::toByteArray));
      return scaler.result();
    } finally {
      reader.dispose();
    }
  }

  private void open(ImageReader reader, ImageInputStream input) throws IOException {
    reader.addIIOReadWarningListener((source, warning) -> note(warning));
    reader.setInput(input, false, true);
    // The pixel limit was checked against the header's size.
    if (reader.getWidth(0) != header.storedWidth()
        || reader.getHeight(0) != header.storedHeight()) {
      throw new IIOException("it states two different sizes");
    }
  }

  private void note(String warning) {
    String text = warning.toLowerCase(Locale.ROOT);
    // Many cameras pad their scans, which harms no pixel.
    boolean corrupt = text.contains("corrupt") && !text.contains("extraneous");
    if (damage == null && (corrupt || text.contains("truncated") || text.contains("premature"))) {
      damage = warning;
    }
  }
}
