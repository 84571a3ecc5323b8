package io.github.org4j.benchmarks.images;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;

/**
 * Makes JPEG files that cost a decoder what a camera's do: detail at every scale, hard edges and
 * sensor grain, at about three bits a pixel.
 */
final class Photographs {
  private static final float QUALITY = 0.93f;
  private static final int GRAIN = 6;

  private Photographs() {}

  static Path write(Path file, int width, int height) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionQuality(QUALITY);
    try (ImageOutputStream output = new FileImageOutputStream(file.toFile())) {
      writer.setOutput(output);
      writer.write(null, new IIOImage(paint(width, height), null, null), settings);
    } finally {
      writer.dispose();
    }
    return file;
  }

  private static BufferedImage paint(int width, int height) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    SplittableRandom random = new SplittableRandom(1);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        double texture = 0;
        for (int cell = 4; cell <= 1024; cell *= 4) {
          texture += noise(x, y, cell) * 8 * Math.pow(cell, 0.25);
        }
        double light = 128 + texture + Math.signum(texture) * 20 + random.nextDouble(-GRAIN, GRAIN);
        double warmth = 40 * noise(x, y, 300) + 8 * noise(x, y, 20);
        image.setRGB(x, y, level(light + warmth) << 16 | level(light) << 8 | level(light - warmth));
      }
    }
    return image;
  }

  /** From -1 to 1, interpolated between the random corners of square cells. */
  private static double noise(int x, int y, int cell) {
    int column = x / cell;
    int row = y / cell;
    double across = (double) (x % cell) / cell;
    double down = (double) (y % cell) / cell;
    return mix(
        mix(corner(column, row, cell), corner(column + 1, row, cell), across),
        mix(corner(column, row + 1, cell), corner(column + 1, row + 1, cell), across),
        down);
  }

  private static double corner(long column, long row, long cell) {
    return new SplittableRandom(column << 40 | row << 20 | cell).nextDouble(-1, 1);
  }

  private static double mix(double from, double to, double share) {
    return from + (to - from) * share;
  }

  private static int level(double value) {
    return (int) Math.max(0, Math.min(255, value));
  }
}
