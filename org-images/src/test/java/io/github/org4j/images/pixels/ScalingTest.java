package io.github.org4j.images.pixels;

import static io.github.org4j.images.Pictures.BLUE;
import static io.github.org4j.images.Pictures.GREEN;
import static io.github.org4j.images.Pictures.RED;
import static io.github.org4j.images.Pictures.WHITE;
import static io.github.org4j.images.Pictures.bytes;
import static io.github.org4j.images.Pictures.cmykJpeg;
import static io.github.org4j.images.Pictures.decode;
import static io.github.org4j.images.Pictures.distance;
import static io.github.org4j.images.Pictures.encode;
import static io.github.org4j.images.Pictures.insert;
import static io.github.org4j.images.Pictures.join;
import static io.github.org4j.images.Pictures.jpeg;
import static io.github.org4j.images.Pictures.linearProfile;
import static io.github.org4j.images.Pictures.losslessWebpPixels;
import static io.github.org4j.images.Pictures.lossyWebpPixels;
import static io.github.org4j.images.Pictures.paint;
import static io.github.org4j.images.Pictures.progressiveJpeg;
import static io.github.org4j.images.Pictures.quarters;
import static io.github.org4j.images.Pictures.segment;
import static io.github.org4j.images.Pictures.webp;
import static io.github.org4j.images.Pictures.withExif;
import static io.github.org4j.images.Pictures.withProfile;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.images.format.ImageFormat;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScalingTest {
  private static BufferedImage scale(byte[] file, int width) throws IOException {
    Rendition copy = Original.of(file).redrawn(width, ImageFormat.PNG);
    assertThat(copy.warnings()).isEmpty();
    return decode(copy.bytes());
  }

  private static void assertColour(BufferedImage image, int x, int y, int argb) {
    assertThat(distance(image.getRGB(x, y), argb))
        .as("%08X at %d, %d", image.getRGB(x, y), x, y)
        .isLessThan(6);
  }

  /** Rings that grow finer up to the last pixel show any shift and any aliasing. */
  private static BufferedImage rings() {
    return paint(
        600,
        400,
        BufferedImage.TYPE_INT_RGB,
        (x, y) -> 0x010101 * (int) (128 + 100 * Math.sin((x * x + y * y) * Math.PI / 1500)));
  }

  @ParameterizedTest
  @CsvSource({"jpeg, 30", "jpeg, 150", "progressive, 150", "png, 75", "png, 444"})
  void matchesAFullLanczosFilter(String format, int width) throws IOException {
    byte[] file = format.equals("progressive") ? progressiveJpeg(rings()) : encode(rings(), format);
    BufferedImage source = decode(file);
    BufferedImage scaled = scale(file, width);

    double squares = 0;
    for (int y = 0; y < scaled.getHeight(); y += 2) {
      for (int x = 0; x < width; x += 3) {
        squares +=
            Math.pow((scaled.getRGB(x, y) & 255) - reference(source, 600.0 / width, x, y), 2);
      }
    }
    double mean = squares / (scaled.getHeight() / 2.0 * width / 3);
    assertThat(10 * Math.log10(255 * 255 / mean)).isGreaterThan(55);
  }

  /** The blue of one pixel, straight from the definition in two dimensions. */
  private static double reference(BufferedImage source, double scale, int x, int y) {
    double sum = 0;
    double weights = 0;
    for (int v = (int) Math.max(0, (y - 3) * scale); v < Math.min(400, (y + 4) * scale); v++) {
      for (int u = (int) Math.max(0, (x - 3) * scale); u < Math.min(600, (x + 4) * scale); u++) {
        double weight = lanczos((u + 0.5) / scale - x - 0.5) * lanczos((v + 0.5) / scale - y - 0.5);
        sum += weight * (source.getRGB(u, v) & 255);
        weights += weight;
      }
    }
    return Math.max(0, Math.min(255, sum / weights));
  }

  private static double lanczos(double x) {
    double angle = Math.PI * x;
    return x == 0
        ? 1
        : Math.abs(x) >= 3 ? 0 : 3 * Math.sin(angle) * Math.sin(angle / 3) / angle / angle;
  }

  @ParameterizedTest
  @CsvSource({
    "1, RG, 15",
    "2, GR, 15",
    "3, WB, 15",
    "4, BW, 15",
    "5, RB, 27",
    "6, BR, 27",
    "7, WG, 27",
    "8, GW, 27"
  })
  void turnsUpright(int orientation, String topCorners, int height) throws IOException {
    Map<Character, Integer> colours = Map.of('R', RED, 'G', GREEN, 'B', BLUE, 'W', WHITE);
    BufferedImage scaled = scale(withExif(jpeg(128, 96), orientation), 20);

    assertThat(scaled.getHeight()).isEqualTo(height);
    assertColour(scaled, 1, 1, colours.get(topCorners.charAt(0)));
    assertColour(scaled, 18, 1, colours.get(topCorners.charAt(1)));
  }

  @Test
  void transparentPixelsLendNoColour() throws IOException {
    BufferedImage half =
        paint(100, 10, BufferedImage.TYPE_INT_ARGB, (x, y) -> x < 55 ? RED : 0x00FF00);
    BufferedImage scaled = scale(encode(half, "png"), 10);

    assertColour(scaled, 5, 0, (RED & 0xFFFFFF) | 0x80000000);
    assertThat(scaled.getRGB(9, 0) >>> 24).isZero();
  }

  @Test
  void convertsToSrgb() throws IOException {
    byte[] grey = encode(paint(32, 32, BufferedImage.TYPE_INT_RGB, (x, y) -> 0x808080), "jpeg");

    assertColour(scale(grey, 8), 4, 4, 0xFF808080);
    assertColour(scale(withProfile(grey, linearProfile()), 8), 4, 4, 0xFFBCBCBC);
  }

  @Test
  void ignoresAProfileThatIsBroken() throws IOException {
    byte[] profile = linearProfile();
    Arrays.fill(profile, 128, profile.length, (byte) 7);

    assertColour(scale(withProfile(jpeg(64, 64), profile), 16), 1, 1, RED);
  }

  @ParameterizedTest
  @CsvSource({"jpeg, 8", "png, 8", "png, 16", "tiff, 8", "tiff, 16"})
  void greyStaysAsLight(String format, int bits) throws IOException {
    int type = bits == 8 ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_USHORT_GRAY;
    BufferedImage grey = new BufferedImage(16, 16, type);
    int[] samples = new int[256];
    Arrays.fill(samples, bits == 8 ? 100 : 100 * 257);
    grey.getRaster().setPixels(0, 0, 16, 16, samples);

    assertThat(scale(encode(grey, format), 4).getRaster().getSample(2, 2, 0)).isEqualTo(100);
  }

  @Test
  void cmykBecomesRgb() throws IOException {
    int colour = scale(cmykJpeg(32, 32), 8).getRGB(4, 4);

    assertThat((colour >> 16) & 255).isLessThan(60);
    assertThat(colour & 255).isGreaterThan(200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "gif", "tiff", "bmp"})
  void decodesOtherFormats(String format) throws IOException {
    BufferedImage scaled = scale(encode(quarters(64, 48), format), 16);

    assertColour(scaled, 1, 1, RED);
    assertColour(scaled, 14, 1, GREEN);
  }

  @Test
  void decodesWebp() throws IOException {
    assertColour(scale(webp(lossyWebpPixels()), 8), 4, 3, RED);
    assertColour(scale(webp(losslessWebpPixels(16, 12, 0x801E3CC8)), 8), 4, 3, 0x801E3CC8);
  }

  @Test
  void aThinPictureKeepsOneRow() throws IOException {
    assertThat(scale(jpeg(500, 2), 1).getHeight()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void reportsATruncatedJpeg(boolean progressive) throws IOException {
    byte[] whole = progressive ? progressiveJpeg(rings()) : encode(rings(), "jpeg");
    byte[] cut = Arrays.copyOf(whole, whole.length / 2);

    for (byte[] file : List.of(cut, join(cut, bytes("\u00ff\u00d9")))) {
      assertThat(Original.of(file).redrawn(60, ImageFormat.JPEG).warnings())
          .singleElement()
          .asString()
          .contains("truncated");
    }
  }

  @Test
  void fallsBackForAJpegWhoseAdobeSegmentMisstatesItsColours() throws IOException {
    byte[] fourInks = segment(0xEE, bytes("Adobe\0d\0\0\0\0\2"));
    assertColour(scale(insert(jpeg(64, 64), 20, fourInks), 16), 1, 1, RED);
  }
}
