package io.github.org4j.benchmarks.images;

import io.github.org4j.images.format.ImageFormat;
import io.github.org4j.images.pixels.Original;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;

/**
 * Scales photographs with org4j and with {@code vipsthumbnail} in turn, and prints the ratio of
 * their times, the quality, and whether a 64 MB heap is enough. Arguments are upright sRGB JPEG
 * files; without any, it makes two of 12 and 24 megapixels.
 */
public final class ImageRatios {
  private static final int WARM_UP_ROUNDS = 4;
  private static final int ROUNDS = 11;

  private final Path photograph;
  private final int width;
  private final Path ours;
  private final Path theirs;

  private ImageRatios(Path photograph, int width, Path folder) {
    this.photograph = photograph;
    this.width = width;
    this.ours = folder.resolve("org4j-" + width + "-" + photograph.getFileName());
    this.theirs = folder.resolve("vips-" + width + "-" + photograph.getFileName());
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Path.of("target", "image-ratios").toAbsolutePath());
    List<Path> photographs = new ArrayList<>(Arrays.stream(args).map(Path::of).toList());
    if (photographs.isEmpty()) {
      photographs.add(Photographs.write(folder.resolve("12-megapixels.jpg"), 4000, 3000));
      photographs.add(Photographs.write(folder.resolve("24-megapixels.jpg"), 6000, 4000));
    }
    System.out.println(
        "photograph              MB  width  org4j ms  vips ms  ratio"
            + "  pixels dB  file dB  vips file dB  64 MB heap");
    for (Path photograph : photographs) {
      for (int width : new int[] {300, 1500}) {
        ImageRatios ratios = new ImageRatios(photograph, width, folder);
        System.out.println(ratios.times() + ratios.quality() + ratios.smallHeap());
      }
    }
  }

  /** The two take turns, so that other load on the machine falls on both. */
  private String times() throws IOException, InterruptedException {
    long[] org4j = new long[ROUNDS];
    long[] vips = new long[ROUNDS];
    for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      long start = System.nanoTime();
      Publishing.publish(photograph, width, ours);
      long between = System.nanoTime();
      String copy = theirs + "[Q=90,strip]";
      if (!succeeds("vipsthumbnail", photograph.toString(), "-s", width + "x", "-o", copy)) {
        throw new IOException("vipsthumbnail failed on " + photograph);
      }
      if (round >= 0) {
        vips[round] = System.nanoTime() - between;
        org4j[round] = between - start;
      }
    }
    return String.format(
        Locale.ROOT,
        "%-20s %5.1f %6d %9.0f %8.0f %6.2f",
        photograph.getFileName(),
        Files.size(photograph) / 1e6,
        width,
        median(org4j) / 1e6,
        median(vips) / 1e6,
        median(org4j) / median(vips));
  }

  /** The scaler's own pixels are had by asking it for a lossless format. */
  private String quality() throws IOException {
    byte[] lossless =
        Original.of(Files.readAllBytes(photograph)).redrawn(width, ImageFormat.PNG).bytes();
    BufferedImage pixels = ImageIO.read(new ByteArrayInputStream(lossless));
    Reference reference =
        new Reference(ImageIO.read(photograph.toFile()), width, pixels.getHeight());
    return String.format(
        Locale.ROOT,
        " %10.1f %8.1f %13.1f",
        reference.decibelsOf(pixels),
        reference.decibelsOf(ImageIO.read(ours.toFile())),
        reference.decibelsOf(ImageIO.read(theirs.toFile())));
  }

  private String smallHeap() throws IOException, InterruptedException {
    boolean enough =
        succeeds(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx64m",
            "-cp",
            System.getProperty("java.class.path"),
            Publishing.class.getName(),
            photograph.toString(),
            Integer.toString(width),
            ours.toString());
    return enough ? "      enough" : "   too small";
  }

  private static boolean succeeds(String... command) throws IOException, InterruptedException {
    return new ProcessBuilder(command).inheritIO().start().waitFor() == 0;
  }

  private static double median(long[] values) {
    Arrays.sort(values);
    return (double) values[values.length / 2];
  }
}
