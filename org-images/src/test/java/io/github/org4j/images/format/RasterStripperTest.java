package io.github.org4j.images.format;

import static io.github.org4j.images.Pictures.RED;
import static io.github.org4j.images.Pictures.SECRET;
import static io.github.org4j.images.Pictures.bytes;
import static io.github.org4j.images.Pictures.encode;
import static io.github.org4j.images.Pictures.exif;
import static io.github.org4j.images.Pictures.insert;
import static io.github.org4j.images.Pictures.join;
import static io.github.org4j.images.Pictures.jpeg;
import static io.github.org4j.images.Pictures.linearProfile;
import static io.github.org4j.images.Pictures.losslessWebpPixels;
import static io.github.org4j.images.Pictures.lossyWebpPixels;
import static io.github.org4j.images.Pictures.pngChunk;
import static io.github.org4j.images.Pictures.progressiveJpeg;
import static io.github.org4j.images.Pictures.quarters;
import static io.github.org4j.images.Pictures.riffChunk;
import static io.github.org4j.images.Pictures.segment;
import static io.github.org4j.images.Pictures.sequence;
import static io.github.org4j.images.Pictures.text;
import static io.github.org4j.images.Pictures.webp;
import static io.github.org4j.images.Pictures.webpCanvas;
import static io.github.org4j.images.Pictures.withChunks;
import static io.github.org4j.images.Pictures.withExif;
import static io.github.org4j.images.Pictures.withProfile;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RasterStripperTest {
  private static final byte[] JPEG = jpeg(32, 24);
  private static final byte[] PNG = encode(quarters(32, 24), "png");
  private static final byte[] GIF = encode(quarters(32, 24), "gif");

  private static byte[] strip(byte[] file) throws IOException {
    return Stripped.of(file).content().toByteArray();
  }

  @Test
  void jpegLosesEverySegmentButThoseOfItsPixels() throws IOException {
    byte[] file = insert(JPEG, JPEG.length - 2, segment(0xFE, bytes(SECRET)));
    for (int marker = 0xE0; marker <= 0xFE; marker++) {
      file = insert(file, 2, segment(marker, bytes("http://ns.adobe.com/xap/1.0/\0" + SECRET)));
    }
    byte[] secondPicture = withExif(JPEG, 3);

    assertThat(strip(join(withExif(file, 1), secondPicture, bytes(SECRET)))).isEqualTo(JPEG);
  }

  @Test
  void jpegLosesItsThumbnailAndLitterBetweenSegments() throws IOException {
    byte[] jfif = join(Arrays.copyOfRange(JPEG, 6, 18), bytes("\2\1" + SECRET));
    byte[] rest = Arrays.copyOfRange(JPEG, 20, JPEG.length);

    assertThat(strip(join(Arrays.copyOf(JPEG, 2), segment(0xE0, jfif), bytes(SECRET), rest)))
        .isEqualTo(JPEG);
  }

  @Test
  void progressiveJpegLosesWhatLiesBetweenItsScans() throws IOException {
    byte[] clean = progressiveJpeg(quarters(32, 24));
    int lastScan = text(clean).lastIndexOf("\u00ff\u00da");

    assertThat(strip(insert(clean, lastScan, segment(0xFE, bytes(SECRET))))).isEqualTo(clean);
  }

  @Test
  void jpegKeepsItsOrientationAlone() throws IOException {
    byte[] stripped = strip(withExif(JPEG, 6));

    String oneField = "Exif\0\0MM\0*\0\0\0\10\0\1\1\22\0\3\0\0\0\1\0\6\0\0\0\0\0\0";
    String padding = "\0\0";
    assertThat(stripped).isEqualTo(insert(JPEG, 20, segment(0xE1, bytes(oneField + padding))));
    assertThat(Stripped.of(stripped).header().width()).isEqualTo(24);
  }

  @Test
  void jpegKeepsItsProfileWithoutWhatFollowsIt() throws IOException {
    byte[] stripped = strip(withProfile(JPEG, join(linearProfile(), bytes(SECRET))));

    assertThat(text(stripped)).contains(text(linearProfile())).doesNotContain(SECRET);
    assertThat(strip(withProfile(JPEG, bytes(SECRET.repeat(40))))).isEqualTo(JPEG);
  }

  @Test
  void damagedExifCostsOnlyTheOrientation() throws IOException {
    assertThat(strip(insert(JPEG, 2, segment(0xE1, bytes("Exif\0\0MM\0*" + SECRET)))))
        .isEqualTo(JPEG);
    assertThat(strip(withExif(JPEG, 9))).isEqualTo(JPEG);
  }

  @Test
  void jpegWithoutEndMarkerIsNotCopied() throws IOException {
    byte[] cut = join(Arrays.copyOf(JPEG, JPEG.length - 2), bytes(SECRET));

    assertThat(Stripped.of(cut).header().copyable()).isFalse();
    assertThat(Stripped.of(join(cut, JPEG)).header().copyable()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"0xC1, 8, true", "0xC1, 12, false", "0xC3, 8, false", "0xC9, 8, false"})
  void jpegIsCopiedOnlyIfBrowsersKnowItsCoding(int marker, byte bits, boolean copied)
      throws IOException {
    byte[] file = JPEG.clone();
    int frame = text(file).indexOf("\u00ff\u00c0");
    file[frame + 1] = (byte) marker;
    file[frame + 4] = bits;
    assertThat(Stripped.of(file).header().copyable()).isEqualTo(copied);
  }

  @Test
  void jpegWithEndlessScansIsRefused() {
    byte[] scan = Arrays.copyOfRange(JPEG, text(JPEG).indexOf("\u00ff\u00da"), JPEG.length - 2);
    byte[] file = insert(JPEG, JPEG.length - 2, bytes(text(scan).repeat(100)));

    assertThatThrownBy(() -> strip(file)).hasMessageContaining("more than 100 scans");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tEXt", "zTXt", "iTXt", "eXIf", "tIME", "caBX", "prVt", "gAMA", "iCCP"})
  void pngLosesItsOtherChunks(String type) throws IOException {
    byte[] file = withChunks(PNG, pngChunk(type, bytes(SECRET)));

    assertThat(strip(join(file, bytes(SECRET)))).isEqualTo(PNG);
  }

  @Test
  void pngKeepsColourAndAnimation() throws IOException {
    byte[] file =
        withChunks(
            PNG,
            pngChunk("gAMA", new byte[4]),
            pngChunk("acTL", new byte[8]),
            pngChunk("fcTL", new byte[26]));

    assertThat(strip(file)).isEqualTo(file);
    assertThat(Stripped.of(file).header().scalable()).isFalse();
  }

  @Test
  void pngKeepsItsProfileWithoutTheName() throws IOException {
    ByteArrayOutputStream payload = new ByteArrayOutputStream();
    payload.writeBytes(bytes(SECRET + "\0\0"));
    try (DeflaterOutputStream out = new DeflaterOutputStream(payload)) {
      out.write(linearProfile());
    }
    byte[] stripped = strip(withChunks(PNG, pngChunk("iCCP", payload.toByteArray())));

    assertThat(text(stripped)).doesNotContain(SECRET);
    assertThat(Stripped.of(stripped).profile().toByteArray()).isEqualTo(linearProfile());
  }

  @Test
  void damagedPngIsRefused() {
    byte[] flipped = PNG.clone();
    flipped[45] ^= 1;

    assertThatThrownBy(() -> strip(flipped)).hasMessageContaining("checksum");
    assertThatThrownBy(() -> strip(Arrays.copyOf(PNG, 60))).hasMessageContaining("cut short");
    assertThatThrownBy(() -> strip(withChunks(PNG, pngChunk("CgBI", new byte[4]))))
        .hasMessageContaining("unknown chunk");
  }

  @Test
  void gifLosesCommentsAndApplicationData() throws IOException {
    String block = "\6" + SECRET + "\0";
    byte[] extensions = bytes("!\u00fe" + block + "!\u00ff\13XMP DataXMP" + block + "!\1" + block);

    assertThat(strip(join(insert(GIF, GIF.length - 1, extensions), bytes(SECRET)))).isEqualTo(GIF);
  }

  @Test
  void gifKeepsItsFramesAndLoopCount() throws IOException {
    byte[] frames = sequence("gif", 16, 12);
    String loop = "!\u00ff\13NETSCAPE2.0\3\1\7\0";
    byte[] file = insert(frames, frames.length - 1, bytes(loop + "\6" + SECRET + "\0"));

    assertThat(strip(file)).isEqualTo(insert(frames, frames.length - 1, bytes(loop + "\0")));
    assertThat(Stripped.of(file).header().scalable()).isFalse();
  }

  @Test
  void webpLosesItsMetadataAndTheFlagsForIt() throws IOException {
    byte[] profile = riffChunk("ICCP", linearProfile());
    byte[] file =
        webp(
            webpCanvas(0x2C),
            profile,
            lossyWebpPixels(),
            riffChunk("EXIF", exif(1)),
            riffChunk("XMP ", bytes(SECRET + "!")),
            riffChunk("C2PA", bytes(SECRET)));

    assertThat(strip(join(file, bytes(SECRET))))
        .isEqualTo(webp(webpCanvas(0x20), profile, lossyWebpPixels()));
  }

  @Test
  void animatedWebpLosesWhatHidesInItsFrames() throws IOException {
    byte[] start = join(webpCanvas(2), riffChunk("ANIM", new byte[6]));
    byte[] frame = riffChunk("ANMF", new byte[16], lossyWebpPixels());
    byte[] hiding =
        riffChunk("ANMF", new byte[16], lossyWebpPixels(), riffChunk("XMP ", bytes(SECRET)));

    assertThat(strip(webp(start, frame, hiding))).isEqualTo(webp(start, frame, frame));
    assertThat(Stripped.of(webp(start, frame)).header().scalable()).isFalse();
  }

  @Test
  void webpCannotHideAHugePictureBehindASmallCanvas() {
    byte[] file = webp(webpCanvas(0), losslessWebpPixels(16_000, 16_000, RED));

    assertThatThrownBy(() -> strip(file)).hasMessageContaining("two different sizes");
  }
}
