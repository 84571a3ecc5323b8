package io.github.org4j.images.pixels;

import io.github.org4j.images.format.ImageFormat;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writes a bitmap as a file that holds nothing but its pixels. */
final class Encoder {
  private static final float JPEG_QUALITY = 0.9f;
  private static final String JPEG_METADATA = "javax_imageio_jpeg_image_1.0";

  private Encoder() {}

  /** May change the bitmap. */
  static byte[] encode(Bitmap bitmap, ImageFormat format) throws IOException {
    ImageWriter writer = Codecs.writer(format);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ImageOutputStream output = new MemoryCacheImageOutputStream(file)) {
      BufferedImage image = bitmap.image();
      ImageWriteParam settings = writer.getDefaultWriteParam();
      IIOMetadata metadata = null;
      switch (format) {
        case JPEG -> {
          settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
          settings.setCompressionQuality(JPEG_QUALITY);
          metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
          keepFullColourResolution(metadata);
        }
        case GIF -> {
          settings.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
          makeAlphaBinary(bitmap);
        }
        case TIFF -> {
          settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
          settings.setCompressionType("ZLib");
        }
        default -> {}
      }
      writer.setOutput(output);
      writer.write(null, new IIOImage(image, null, metadata), settings);
    } finally {
      writer.dispose();
    }
    return file.toByteArray();
  }

  /** A reduced picture has detail in every pixel, which halved colour would smear. */
  private static void keepFullColourResolution(IIOMetadata metadata) throws IOException {
    Element tree = (Element) metadata.getAsTree(JPEG_METADATA);
    NodeList components = tree.getElementsByTagName("componentSpec");
    for (int i = 0; i < components.getLength(); i++) {
      Element component = (Element) components.item(i);
      component.setAttribute("HsamplingFactor", "1");
      component.setAttribute("VsamplingFactor", "1");
    }
    metadata.setFromTree(JPEG_METADATA, tree);
  }

  private static void makeAlphaBinary(Bitmap bitmap) {
    for (int i = 3; bitmap.channels == Bitmap.RGBA && i < bitmap.samples.length; i += 4) {
      bitmap.samples[i] = (byte) ((bitmap.samples[i] & 0xFF) < 128 ? 0 : 255);
    }
  }
}
