package io.github.org4j.images;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.html.HtmlExporter;
import io.github.org4j.images.Site.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FigureTest {
  private Site site;

  @BeforeEach
  void makeSite(@TempDir Path root) throws IOException {
    site = new Site(root);
    site.photo("photos/my_mill.jpg", 400);
  }

  @Test
  void aFigureHasItsCaptionAndLeadsToALargerCopy() throws IOException {
    Page page =
        site.export(
            """
        #+CAPTION: The mill
        #+ATTR_HTML: :alt A mill by a pond :align right :width 100 :linked-image-width 200
        [[tsfile:my_mill.jpg][ignored]]""");

    page.body().ownerDocument().outputSettings().prettyPrint(false);
    assertThat(page.body().html())
        .isEqualToIgnoringNewLines(
            """
        <figure class="image-right">
        <a href="my_mill%20-%20scaled%20width%20200.jpg"><img src="my_mill%20-%20scaled%20width%20100.jpg" \
        alt="A mill by a pond" width="100" height="75" loading="lazy"></a>
        <figcaption>The mill <a class="figcaption-clue-link" href="my_mill%20-%20scaled%20width%20200.jpg">\
        (click for a larger version)</a></figcaption>
        </figure>""");
    assertThat(site.pixels("my_mill - scaled width 100.jpg").getWidth()).isEqualTo(100);
    assertThat(site.pixels("my_mill - scaled width 200.jpg").getWidth()).isEqualTo(200);
  }

  @ParameterizedTest
  @CsvSource({"[The /mill/], The mill", "[my_mill.jpg], ''", "'', ''"})
  void theDescriptionIsTheCaptionUnlessItRepeatsTheName(String description, String caption)
      throws IOException {
    assertThat(
            site.export("[[tsfile:my_mill.jpg]" + description + "]")
                .body()
                .select("figcaption")
                .text())
        .isEqualTo(caption);
  }

  @ParameterizedTest
  @CsvSource({"none, 0", "original, 1", "200, 1"})
  void aWebAddressAsDescriptionIsALinkAndExcludesALargerVersion(String linked, int errors)
      throws IOException {
    Page page =
        site.export(
            "#+ATTR_HTML: :linked-image-width "
                + linked
                + "\n[[tsfile:my_mill.jpg][https://example.org/a_b]]");
    assertThat(page.body().select("a:has(img)").attr("href")).isEqualTo("https://example.org/a_b");
    assertThat(page.codes()).isEqualTo(Collections.nCopies(errors, "image-link-conflict"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"left", "right", "center", "float-left", "float-right"})
  void eachAlignmentIsAClassThatTheStyleSheetHas(String align) throws IOException {
    assertThat(with(":align " + align).body().select("figure").attr("class"))
        .isEqualTo("image-" + align);
    assertThat(HtmlExporter.defaultStyleSheet()).contains("\n.image-" + align + " {");
  }

  @ParameterizedTest
  @CsvSource({
    ":align middle, float-left or float-right",
    ":linked-image-width -1, original",
    ":width wide, percentage"
  })
  void aWrongValueIsToldTheRightOnes(String attribute, String hint) throws IOException {
    Page page = with(attribute);
    assertThat(page.message()).contains(hint);
    assertThat(page.body().select("figure.image-center > img")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"de-AT, größere", "fr, agrandir", "fi, larger"})
  void theClueSpeaksThePagesLanguage(String language, String word) throws IOException {
    ImageResolver images = site.resolver().clueText("fr", "agrandir").build();
    Page page =
        Site.export(
            images,
            "#+LANGUAGE: "
                + language
                + "\n#+ATTR_HTML: :width 40 :linked-image-width original\n[[tsfile:my_mill.jpg]]");
    assertThat(page.body().select("a.figcaption-clue-link[href=my_mill.jpg]").text())
        .contains(word);
  }

  @Test
  void onlyHarmlessAttributesOfImagesPass() throws IOException {
    Page page = with(":title A title :mood sunny :onload steal()");
    assertThat(page.image("title")).isEqualTo("A title");
    assertThat(page.body().html()).doesNotContain("sunny", "steal");
  }

  @Test
  void aLabelIsATargetAndALinkInASentenceIsAPlainImage() throws IOException {
    Page page =
        site.export(
            "#+LABEL: mill\n[[tsfile:my_mill.jpg]]\n\nSee [[mill][it]]: [[tsfile:my_mill.jpg]]");
    assertThat(page.body().select("figure#mill, p > a[href=#mill], p > img")).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"800", "400", "50%"})
  void pixelsAreNeverEnlargedNorScaledForAPercentage(String width) throws IOException {
    Page page = with(":width " + width);
    assertThat(page.image("width")).isEqualTo(width);
    assertThat(site.pixels(page.image("src")).getWidth()).isEqualTo(400);
  }

  @Test
  void anAnimationAndADrawingAreSizedByAttribute() throws IOException {
    site.file("photos/a.gif", Pictures.sequence("gif", 40, 20));
    site.file(
        "photos/a.svg",
        Pictures.bytes("<svg xmlns='http://www.w3.org/2000/svg' onload='steal()'/>"));
    Page page =
        site.export(
            "#+ATTR_HTML: :width 10\n[[tsfile:a.gif]]\n\n#+ATTR_HTML: :width 10\n[[tsfile:a.svg]]");
    assertThat(page.body().select("img[width=10]").eachAttr("src"))
        .containsExactly("a.gif", "a.svg");
    assertThat(Pictures.text(site.published("a.svg"))).doesNotContain("steal");
    assertThat(page.codes()).containsExactly("image-altered");
  }

  @Test
  void doubleDensityAddsASourceSet() throws IOException {
    Page page =
        Site.export(
            site.resolver().doubleDensity(true).build(),
            "#+ATTR_HTML: :width 100\n[[tsfile:my_mill.jpg]]");
    assertThat(page.image("srcset"))
        .endsWith("100.jpg 1x, my_mill%20-%20scaled%20width%20200.jpg 2x");
  }

  @Test
  void theSizeIsThatOfTheUprightPicture() throws IOException {
    site.file("photos/my_mill.jpg", Pictures.withExif(Pictures.jpeg(400, 300), 6));
    assertThat(with(":alt a").image("height")).isEqualTo("400");
    assertThat(with(":width 30").image("height")).isEqualTo("40");
  }

  private Page with(String attributes) throws IOException {
    return site.export("#+ATTR_HTML: " + attributes + "\n[[tsfile:my_mill.jpg]]");
  }
}
