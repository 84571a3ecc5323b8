package io.github.org4j.images;

import static io.github.org4j.images.Pictures.BLUE;
import static io.github.org4j.images.Pictures.GREEN;
import static io.github.org4j.images.Pictures.SECRET;
import static io.github.org4j.images.Pictures.bytes;
import static io.github.org4j.images.Pictures.decode;
import static io.github.org4j.images.Pictures.encode;
import static io.github.org4j.images.Pictures.exif;
import static io.github.org4j.images.Pictures.join;
import static io.github.org4j.images.Pictures.jpeg;
import static io.github.org4j.images.Pictures.pngChunk;
import static io.github.org4j.images.Pictures.quarters;
import static io.github.org4j.images.Pictures.sequence;
import static io.github.org4j.images.Pictures.text;
import static io.github.org4j.images.Pictures.withChunks;
import static io.github.org4j.images.Pictures.withExif;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.org4j.images.format.ImageFormat;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImageCleanerTest {
  @TempDir Path folder;

  private CleanImage clean(String name, byte[] content) throws IOException {
    return ImageCleaner.create().clean(Files.write(folder.resolve(name), content));
  }

  @Test
  void knowsPicturesByName() {
    assertThat(List.of("a.JPG", "b/c.webp", "d.svg", "e.heic")).allMatch(ImageCleaner::isImage);
    assertThat(List.of("a.pdf", "jpg", "a.jpg.txt")).noneMatch(ImageCleaner::isImage);
  }

  @Test
  void keepsTheFormat() throws IOException {
    assertThat(clean("a.jpg", withExif(jpeg(8, 8), 1)).bytes()).isEqualTo(jpeg(8, 8));
    for (String format : List.of("png", "gif", "tiff", "bmp")) {
      byte[] copy =
          clean("a." + format, join(encode(quarters(8, 8), format), bytes(SECRET))).bytes();

      assertThat(ImageFormat.ofContent(copy)).isEqualTo(ImageFormat.ofName("a." + format));
      assertThat(text(copy)).doesNotContain(SECRET);
      assertThat(decode(copy).getRGB(7, 0)).isEqualTo(GREEN);
    }
  }

  @Test
  void turnsAPngUpright() throws IOException {
    byte[] turned = withChunks(encode(quarters(8, 4), "png"), pngChunk("eXIf", exif(6)));
    BufferedImage upright = decode(clean("a.png", turned).bytes());

    assertThat(upright.getWidth()).isEqualTo(4);
    assertThat(upright.getRGB(0, 0)).isEqualTo(BLUE);
  }

  @Test
  void saysWhatAnSvgLost() throws IOException {
    assertThat(clean("a.svg", bytes("<svg onload='x()'/>")).warnings())
        .singleElement()
        .asString()
        .contains("\"a.svg\"", "onload");
    assertThat(text(ImageCleaner.create().withTrusted(true).clean(folder.resolve("a.svg")).bytes()))
        .contains("onload");
  }

  @Test
  void refusesWithAReason() {
    assertThatThrownBy(() -> clean("raw.dng", encode(quarters(8, 8), "tiff")))
        .hasMessageContainingAll("raw.dng", "save it as");
    assertThatThrownBy(() -> clean("fax.tif", sequence("tiff", 8, 8)))
        .hasMessageContaining("pages");
    assertThatThrownBy(
            () -> ImageCleaner.create().withPixelLimit(63).clean(folder.resolve("fax.tif")))
        .hasMessageContaining("pixelLimit (63)");
    assertThatThrownBy(() -> ImageCleaner.create().clean(folder.resolve("gone.jpg")))
        .hasMessageContaining("the file is gone");
  }
}
