package io.github.org4j.images;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import java.util.zip.CRC32;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Makes the pictures of the tests, and the metadata to hide in them. */
public final class Pictures {
  /** Stands in every piece of metadata. */
  public static final String SECRET = "SECRET";

  public static final int RED = 0xFFC8281E;
  public static final int GREEN = 0xFF28B43C;
  public static final int BLUE = 0xFF1E3CC8;
  public static final int WHITE = 0xFFFFFFFF;

  private Pictures() {}

  public static BufferedImage paint(int width, int height, int type, IntBinaryOperator argb) {
    BufferedImage image = new BufferedImage(width, height, type);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        image.setRGB(x, y, argb.applyAsInt(x, y));
      }
    }
    return image;
  }

  /** Red and green above, blue and white below. */
  public static BufferedImage quarters(int width, int height) {
    int[] colours = {RED, GREEN, BLUE, WHITE};
    return paint(
        width,
        height,
        BufferedImage.TYPE_INT_RGB,
        (x, y) -> colours[2 * x / width + 2 * (2 * y / height)]);
  }

  public static byte[] jpeg(int width, int height) {
    return encode(quarters(width, height), "jpeg");
  }

  public static byte[] encode(BufferedImage image, String format) {
    return write(format, (writer, settings) -> writer.write(image));
  }

  public static byte[] progressiveJpeg(BufferedImage image) {
    return write(
        "jpeg",
        (writer, settings) -> {
          settings.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
          writer.write(null, new IIOImage(image, null, null), settings);
        });
  }

  /** Pure cyan, stored inverted as Adobe's programs do. */
  public static byte[] cmykJpeg(int width, int height) {
    var inks = Raster.createInterleavedRaster(0, width, height, 4, null);
    for (int i = 0; i < width * height; i++) {
      inks.setPixel(i % width, i / width, new int[] {0, 255, 255, 255});
    }
    byte[] plain =
        write("jpeg", (writer, settings) -> writer.write(new IIOImage(inks, null, null)));
    return insert(plain, 2, segment(0xEE, bytes("Adobe\0d\0\0\0\0\0")));
  }

  /** Two frames or pages. */
  public static byte[] sequence(String format, int width, int height) {
    return write(
        format,
        (writer, settings) -> {
          writer.prepareWriteSequence(null);
          for (int colour : new int[] {RED, BLUE}) {
            BufferedImage frame =
                paint(width, height, BufferedImage.TYPE_INT_RGB, (x, y) -> colour);
            writer.writeToSequence(new IIOImage(frame, null, null), settings);
          }
          writer.endWriteSequence();
        });
  }

  private interface Writing {
    void with(ImageWriter writer, ImageWriteParam settings) throws IOException;
  }

  private static byte[] write(String format, Writing writing) {
    var writers = ImageIO.getImageWritersByFormatName(format);
    ImageWriter writer = writers.next();
    while (!writer.getClass().getName().startsWith("com.sun.")) {
      writer = writers.next();
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
      writer.setOutput(out);
      writing.with(writer, writer.getDefaultWriteParam());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  public static BufferedImage decode(byte[] file) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(file));
  }

  /** A TIFF structure with a make, the orientation, and a GPS directory. */
  public static byte[] exif(int orientation) {
    ByteBuffer tiff = ByteBuffer.allocate(76).put(bytes("MM\0*")).putInt(8).putShort((short) 3);
    tiff.putInt(0x010F_0002).putInt(7).putInt(68);
    tiff.putInt(0x0112_0003).putInt(1).putInt(orientation << 16);
    tiff.putInt(0x8825_0004).putInt(1).putInt(50).putInt(0);
    tiff.putShort((short) 1).putInt(0x0012_0002).putInt(7).putInt(68).putInt(0);
    return tiff.put(bytes(SECRET)).array();
  }

  public static byte[] withExif(byte[] jpeg, int orientation) {
    return insert(jpeg, 2, segment(0xE1, join(bytes("Exif\0\0"), exif(orientation))));
  }

  /** Linear RGB, in which a mid grey is much lighter than in sRGB. */
  public static byte[] linearProfile() {
    return ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
  }

  /** In two parts, the second one first. */
  public static byte[] withProfile(byte[] jpeg, byte[] profile) {
    byte[] first = join(bytes("ICC_PROFILE\0\1\2"), Arrays.copyOf(profile, 100));
    byte[] second =
        join(bytes("ICC_PROFILE\0\2\2"), Arrays.copyOfRange(profile, 100, profile.length));
    return insert(jpeg, 2, segment(0xE2, second), segment(0xE2, first));
  }

  public static byte[] segment(int marker, byte[] payload) {
    int length = payload.length + 2;
    return join(new byte[] {-1, (byte) marker, (byte) (length >> 8), (byte) length}, payload);
  }

  /** Adds chunks after a PNG's header. */
  public static byte[] withChunks(byte[] png, byte[]... chunks) {
    return insert(png, 33, chunks);
  }

  public static byte[] pngChunk(String type, byte[] payload) {
    byte[] body = join(bytes(type), payload);
    CRC32 crc = new CRC32();
    crc.update(body);
    ByteBuffer chunk = ByteBuffer.allocate(body.length + 8);
    return chunk.putInt(payload.length).put(body).putInt((int) crc.getValue()).array();
  }

  public static byte[] riffChunk(String type, byte[]... parts) {
    byte[] payload = join(parts);
    ByteBuffer size = ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt(payload.length);
    return join(bytes(type), size.array(), payload, new byte[payload.length % 2]);
  }

  public static byte[] webp(byte[]... chunks) {
    return riffChunk("RIFF", bytes("WEBP"), join(chunks));
  }

  /** The canvas of an extended WebP of 16 by 12 pixels. */
  public static byte[] webpCanvas(int flags) {
    return riffChunk("VP8X", new byte[] {(byte) flags, 0, 0, 0, 15, 0, 0, 11, 0, 0});
  }

  /** 16 by 12 pixels of {@link #RED}, as libwebp codes them. */
  public static byte[] lossyWebpPixels() {
    return riffChunk(
        "VP8 ",
        Base64.getDecoder()
            .decode("0AEAnQEqEAAMAADAEiWgAnS6AfgAA7AA/vfEX/9ZX89H89H+Sj/9tA/toH9tA/+0xAAAAA=="));
  }

  /** One colour: each prefix code has a single symbol, so the pixels take no bits at all. */
  public static byte[] losslessWebpPixels(int width, int height, int argb) {
    BitSet bits =
        BitSet.valueOf(new long[] {0x2F | (width - 1L) << 8 | (height - 1L) << 22 | 1L << 36});
    int at = 43;
    for (int symbol : new int[] {argb >> 8, argb >> 16, argb, argb >> 24, 0}) {
      for (int bit = 0; bit < 11; bit++) {
        bits.set(at++, ((0b101 | symbol << 3) >> bit & 1) != 0);
      }
    }
    return riffChunk("VP8L", Arrays.copyOf(bits.toByteArray(), 24));
  }

  public static byte[] insert(byte[] file, int at, byte[]... parts) {
    return join(Arrays.copyOf(file, at), join(parts), Arrays.copyOfRange(file, at, file.length));
  }

  public static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      all.writeBytes(part);
    }
    return all.toByteArray();
  }

  public static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }

  public static String text(byte[] bytes) {
    return new String(bytes, ISO_8859_1);
  }

  /** The largest difference in any channel. */
  public static int distance(int argb, int other) {
    int largest = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      largest = Math.max(largest, Math.abs(((argb >> shift) & 255) - ((other >> shift) & 255)));
    }
    return largest;
  }
}
