package io.github.org4j.images;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.Severity;
import io.github.org4j.images.Site.Page;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FindingTest {
  private static final String STAMP = "2021-06-05T07.08.09";

  private Site site;

  @BeforeEach
  void makeSite(@TempDir Path root) {
    site = new Site(root);
  }

  @Test
  void aNameIsFoundAtAnyDepthOfAnyFolder() throws IOException {
    site.photo("more/2021/june/a.jpg", 40);
    Page page =
        Site.export(
            site.resolver().folder(site.root().resolve("more")).build(), "[[tsfile:a.jpg]]");
    assertThat(page.image("src")).isEqualTo("a.jpg");
    assertThat(page.diagnostics()).isEmpty();
  }

  @Test
  void theFoldersAreSearchedOnceUntilARefresh() throws IOException {
    ImageResolver images = site.resolver().build();
    Site.export(images, "[[tsfile:a.jpg]]");
    site.photo("photos/a.jpg", 40);
    assertThat(Site.export(images, "[[tsfile:a.jpg]]").codes()).containsExactly("image-not-found");
    images.refresh();
    assertThat(Site.export(images, "[[tsfile:a.jpg]]").codes()).isEmpty();
  }

  @Test
  void withoutASourceItSaysSo() {
    Page page =
        Site.export(ImageResolver.builder().output(site.output()).build(), "[[tsfile:a.jpg]]");
    assertThat(page.message()).contains("--images", "--memacs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"out/a.jpg", "cache/a.jpg", ".hidden/a.jpg", "a - scaled width 20.jpg"})
  void outputsAndHiddenFilesAreNotIndexed(String path) throws IOException {
    String link = "[[tsfile:" + site.photo(path, 40).getFileName() + "]]";
    ImageResolver images =
        site.resolver().folder(site.root()).cache(site.root().resolve("cache")).build();
    assertThat(Site.export(images, link).codes()).containsExactly("image-not-found");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[[file:%s][a b.jpg]]", "[[%s][a b.jpg]]", "[[a b.jpg|%s]]"})
  void eachFormOfMemacsLineIsRead(String form) throws IOException {
    ImageResolver images = memacs(form.formatted(site.photo("far/a b.jpg", 40)));
    assertThat(Site.export(images, "[[tsfile:a b.jpg]]").image("width")).isEqualTo("40");
  }

  @Test
  void theLastOfAMillionMemacsLinesIsFound() throws IOException {
    Path index = site.root().resolve("index.org");
    Stream<String> others =
        IntStream.range(0, 1_000_000)
            .mapToObj(i -> "** <2006-01-06 10:16> [[%d.jpg|/gone/%<d.jpg]]".formatted(i));
    String last = "** <2006-01-06 10:16> [[a.jpg|" + site.photo("far/a.jpg", 40) + "]]";
    Iterable<String> lines = () -> Stream.concat(others, Stream.of(last)).iterator();
    ImageResolver images = site.resolver().memacsIndex(Files.write(index, lines)).build();

    Page page = Site.export(images, "[[tsfile:a.jpg]] [[tsfile:500000.jpg]]");

    assertThat(page.image("src")).isEqualTo("a.jpg");
    assertThat(page.message()).contains("stale", "/gone/500000.jpg");
  }

  @Test
  void aFolderWinsOverMemacs() throws IOException {
    site.photo("photos/a.jpg", 80);
    ImageResolver images = memacs("[[a.jpg|" + site.photo("far/a.jpg", 40) + "]]");
    assertThat(Site.export(images, "[[tsfile:a.jpg]]").image("width")).isEqualTo("80");
  }

  @Test
  void theOnlyPictureWithTheTimeStampStandsIn() throws IOException {
    site.photo("photos/" + STAMP + " Mill -- walk.jpg", 40);
    Page page = site.export("[[tsfile:" + STAMP + " Mill.jpg]]");
    assertThat(page.codes()).containsExactly("image-renamed");
    assertThat(page.message()).contains("Mill -- walk.jpg");
    assertThat(page.image("src")).endsWith("walk.jpg");
  }

  @Test
  void severalWithTheTimeStampAreListedAndTheRestIsWritten() throws IOException {
    site.photo("photos/" + STAMP + " one.jpg", 40);
    site.photo("photos/" + STAMP + " two.jpg", 40);
    Page page = site.export("[[tsfile:" + STAMP + " Mill.jpg]]\n\nThe rest");
    assertThat(page.message()).contains("one.jpg", "two.jpg");
    assertThat(page.diagnostics().get(0).severity()).isEqualTo(Severity.ERROR);
    assertThat(page.body().select(".placeholder").text()).contains("Mill.jpg");
    assertThat(page.body().text()).endsWith("The rest");
  }

  @Test
  void ofDifferentNamesakesTheShallowestIsTakenWithAWarning() throws IOException {
    site.photo("photos/a/deep/a.jpg", 80);
    site.photo("photos/z/a.jpg", 40);
    Page page = site.export("[[tsfile:a.jpg]]");
    assertThat(page.image("width")).isEqualTo("40");
    assertThat(page.codes()).containsExactly("image-duplicate");

    site.photo("photos/a/deep/a.jpg", 40);
    assertThat(site.export("[[tsfile:a.jpg]]").codes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"Mu\u0308hle, M\u00fchle", "M\u00fchle, Mu\u0308hle"})
  void composedAndDecomposedAccentsAreOneName(String saved, String written) throws IOException {
    site.photo("photos/" + saved + ".jpg", 40);
    Page page = site.export("[[tsfile:" + written + ".jpg]]");
    assertThat(page.codes()).isEmpty();
    assertThat(site.pixels(URI.create(page.image("src")).getPath()).getWidth()).isEqualTo(40);
  }

  private ImageResolver memacs(String link) throws IOException {
    Path index =
        Files.writeString(
            site.root().resolve("index.org"), "* Files\n** <2006-01-06 10:16> " + link + "\n");
    return site.resolver().memacsIndex(index).build();
  }

  @Test
  void anExcludedFolderIsNotSearched() throws IOException {
    Path folder = site.photo("photos/private/a.jpg", 40).getParent();
    assertThat(Site.export(site.resolver().exclude(folder).build(), "[[tsfile:a.jpg]]").codes())
        .containsExactly("image-not-found");
  }
}
