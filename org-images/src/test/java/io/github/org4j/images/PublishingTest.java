package io.github.org4j.images;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.images.Site.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublishingTest {
  private static final String SCALED = "#+ATTR_HTML: :width 20\n[[tsfile:a.jpg]]\n\n";
  private static final String COPY = "a - scaled width 20.jpg";
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000);

  private Site site;
  private Path original;
  private Path cache;

  @BeforeEach
  void makeSite(@TempDir Path root) throws IOException {
    site = new Site(root);
    original = site.photo("photos/a.jpg", 80);
    cache = root.resolve("cache");
  }

  @Test
  void noCopyHasTheMetadata() throws IOException {
    site.export(SCALED + "[[tsfile:a.jpg]]");
    assertThat(Pictures.text(Files.readAllBytes(original))).contains(Pictures.SECRET);
    assertThat(Pictures.text(site.published("a.jpg"))).doesNotContain(Pictures.SECRET);
    assertThat(Pictures.text(site.published(COPY))).doesNotContain(Pictures.SECRET);
  }

  @Test
  void aTiffIsConvertedWithoutTakingAnothersName() throws IOException {
    site.file("photos/a.tif", Pictures.encode(Pictures.quarters(40, 30), "tiff"));
    site.file("photos/b.tif", Pictures.encode(Pictures.quarters(40, 30), "tiff"));
    assertThat(
            site.export("[[tsfile:a.tif]] [[tsfile:b.tif]]").body().select("img").eachAttr("src"))
        .containsExactly("a.tif.jpg", "b.jpg");
  }

  @Test
  void whatCannotBeCleanedIsNotCopied() throws IOException {
    site.file("photos/b.jpg", Pictures.bytes("no picture"));
    site.file("photos/c.heic", Pictures.bytes("no picture"));
    assertThat(site.export("[[tsfile:b.jpg]] [[tsfile:c.heic]]").codes())
        .containsExactly("image-refused", "image-refused");
    assertThat(site.output()).doesNotExist();
  }

  @Test
  void eachLimitIsNamed() throws IOException {
    assertThat(Site.export(site.resolver().pixelLimit(80 * 60 - 1).build(), SCALED).message())
        .contains("pixelLimit", "80 x 60");
    Page page =
        Site.export(
            site.resolver().sizesPerPage(1).build(), SCALED + SCALED + SCALED.replace("20", "30"));
    assertThat(page.message()).contains("sizesPerPage");
    assertThat(page.body().select("img")).hasSize(2);
  }

  @Test
  void plainFileImagesTakeTheSamePath() throws IOException {
    Page page =
        Site.export(
            site.resolver().documents(site.root()).build(),
            "#+ATTR_HTML: :width 20\n[[file:photos/a.jpg]]");
    assertThat(page.image("src")).isEqualTo("photos/a%20-%20scaled%20width%2020.jpg");
    assertThat(site.pixels("photos/" + COPY).getWidth()).isEqualTo(20);
  }

  @Test
  void theHostChoosesTheAddressAndHearsOfEachUse() throws IOException {
    List<ImageUse> uses = new ArrayList<>();
    ImageResolver images =
        site.resolver().publisher(image -> "/" + image.mediaType()).onUse(uses::add).build();
    assertThat(Site.export(images, SCALED + SCALED).image("src")).isEqualTo("/image/jpeg");
    assertThat(uses).extracting(ImageUse::path).containsExactly(COPY);
    assertThat(site.output()).doesNotExist();
  }

  @Test
  void anOriginalIsNeverOverwritten() throws IOException {
    byte[] before = Files.readAllBytes(original);
    ImageResolver images = site.resolver().output(original.getParent()).searchOutput(true).build();
    assertThat(Site.export(images, "[[tsfile:a.jpg]]").message()).contains("overwrite");
    assertThat(original).hasBinaryContent(before);
  }

  @Test
  void aSecondExportMakesNoEntryAnewAndLeavesTheCopyUntouched() throws IOException {
    exportCached();
    List<Path> files = new ArrayList<>(entries());
    files.add(site.output().resolve(COPY));
    for (Path file : files) {
      Files.setLastModifiedTime(file, LONG_AGO);
    }

    exportCached();

    // Whatever is decoded is also stored.
    assertThat(entries()).hasSize(2).allMatch(entry -> entry.startsWith(cache.resolve("v1")));
    for (Path file : files) {
      assertThat(Files.getLastModifiedTime(file)).isEqualTo(LONG_AGO);
    }
  }

  @Test
  void aChangedOriginalIsNoticedEvenWithItsOldTime() throws IOException {
    Files.setLastModifiedTime(original, LONG_AGO);
    exportCached();
    Files.setLastModifiedTime(Files.write(original, Pictures.jpeg(80, 160)), LONG_AGO);
    exportCached();
    assertThat(site.pixels(COPY).getHeight()).isEqualTo(40);
  }

  @Test
  void aDamagedEntryIsMadeAgain() throws IOException {
    exportCached();
    byte[] right = site.published(COPY);
    for (Path entry : entries()) {
      byte[] content = Files.readAllBytes(entry);
      content[content.length / 2] ^= 1;
      Files.write(entry, content);
    }
    exportCached();
    assertThat(site.published(COPY)).isEqualTo(right);
  }

  @Test
  void resolversShareOneCacheAndOutputAtOnce() throws IOException {
    List<ImageResolver> resolvers = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      resolvers.add(site.resolver().cache(cache).build());
    }
    assertThat(
            resolvers.parallelStream()
                .flatMap(images -> Site.export(images, SCALED).codes().stream()))
        .isEmpty();
    assertThat(entries()).hasSize(2);
    assertThat(site.pixels(COPY).getWidth()).isEqualTo(20);
  }

  @Test
  void aCacheThatCannotBeWrittenCostsOneWarning() throws IOException {
    Files.writeString(cache, "a file");
    Page page = Site.export(site.resolver().cache(cache).build(), SCALED + SCALED);
    assertThat(page.codes()).containsExactly("image-cache");
    assertThat(site.pixels(COPY).getWidth()).isEqualTo(20);
  }

  private void exportCached() throws IOException {
    assertThat(Site.export(site.resolver().cache(cache).build(), SCALED).diagnostics()).isEmpty();
  }

  private List<Path> entries() throws IOException {
    try (Stream<Path> files = Files.walk(cache)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }
}
