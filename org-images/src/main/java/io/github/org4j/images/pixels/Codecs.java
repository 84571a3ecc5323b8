package io.github.org4j.images.pixels;

import io.github.org4j.images.format.ImageFormat;
import io.github.org4j.images.format.RefusedImageException;
import java.io.IOException;
import java.util.Iterator;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriter;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.spi.ImageReaderWriterSpi;
import javax.imageio.spi.ImageWriterSpi;

/** Picks readers and writers by who made them, whatever other plug-ins the host has. */
final class Codecs {
  private static final String JDK = "com.sun.imageio.";
  private static final String TWELVE_MONKEYS = "com.twelvemonkeys.";

  private Codecs() {}

  /** The reader that delivers a JPEG row by row. */
  static ImageReader streamingJpegReader() throws IOException {
    return find(ImageReaderSpi.class, ImageFormat.JPEG, JDK).createReaderInstance();
  }

  /** The reader that knows most variants of a format. */
  static ImageReader reader(ImageFormat format) throws IOException {
    String maker =
        switch (format) {
          case JPEG, WEBP, TIFF -> TWELVE_MONKEYS;
          case PNG, GIF, BMP, SVG -> JDK;
        };
    return find(ImageReaderSpi.class, format, maker).createReaderInstance();
  }

  static ImageWriter writer(ImageFormat format) throws IOException {
    return find(ImageWriterSpi.class, format, JDK).createWriterInstance();
  }

  private static <T extends ImageReaderWriterSpi> T find(
      Class<T> kind, ImageFormat format, String maker) throws RefusedImageException {
    Iterator<T> providers = Registry.INSTANCE.getServiceProviders(kind, false);
    while (providers.hasNext()) {
      T provider = providers.next();
      if (provider.getClass().getName().startsWith(maker)) {
        for (String name : provider.getFormatNames()) {
          if (name.equalsIgnoreCase(format.name())) {
            return provider;
          }
        }
      }
    }
    throw new RefusedImageException(
        "the ImageIO plug-in for "
            + format
            + " is missing; a shaded jar needs the ServicesResourceTransformer");
  }

  /** Set up once by the class loader, because two threads that race get half-filled registries. */
  private static final class Registry {
    static final IIORegistry INSTANCE = IIORegistry.getDefaultInstance();
  }
}
