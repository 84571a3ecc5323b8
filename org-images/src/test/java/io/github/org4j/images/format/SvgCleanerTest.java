package io.github.org4j.images.format;

import static io.github.org4j.images.Pictures.SECRET;
import static io.github.org4j.images.Pictures.bytes;
import static io.github.org4j.images.Pictures.jpeg;
import static io.github.org4j.images.Pictures.text;
import static io.github.org4j.images.Pictures.withExif;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SvgCleanerTest {
  private static final String ROOT =
      "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\">";

  private static String clean(String svg, boolean trusted) throws IOException {
    return new String(SvgCleaner.clean(svg.getBytes(UTF_8), trusted).content().toByteArray(), UTF_8)
        .strip();
  }

  @Test
  void keepsADrawing() throws IOException {
    String svg =
        ROOT
            + "<style>g &gt; text { fill: url( '#a' ) }</style><use xlink:href=\"#b\"></use>"
            + "<text x=\"1\" xml:space=\"preserve\" fill=\"url(#a)\">Mühle &amp; Teich</text>"
            + "<animate attributeName=\"x\" to=\"2\"></animate></svg>";

    assertThat(clean(svg, false)).isEqualTo(svg);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<script>evil()</script>",
        "<s:script xmlns:s='http://www.w3.org/2000/svg'>evil()</s:script>",
        "<h:script xmlns:h='http://www.w3.org/1999/xhtml'>evil()</h:script>",
        "<foreignObject><iframe src='evil'/></foreignObject>",
        "<g onload='evil()'/>",
        "<g OnClick='evil()'/>",
        "<a href=' javascript:evil()'/>",
        "<a xlink:href='javascript:evil()'/>",
        "<set attributeName='href' to='#x' id='a' onbegin='evil()'/>",
        "<image href='https://example.org/evil.png'/>",
        "<use href='data:image/svg+xml;base64,evil'/>",
        "<g style='fill: URL(//example.org/evil)'/>",
        "<g style='fill: u\\72l(evil)'/>",
        "<style>@imp<g/>ort 'evil';</style>",
        "<g xml:base='//example.org/evil'/>"
      })
  void removesWhatRunsOrLoads(String content) throws IOException {
    String svg = ROOT + content + "</svg>";

    assertThat(clean(svg, false)).doesNotContain("evil", "href");
    assertThat(SvgCleaner.clean(bytes(svg), false).removed()).isNotEmpty();
  }

  @Test
  void trustKeepsScriptButNoMetadata() throws IOException {
    String svg =
        ROOT
            + "<!--SECRET--><?editor SECRET?><metadata><title>SECRET</title></metadata>"
            + "<e:view xmlns:e='urn:editor'>SECRET</e:view><g xmlns:e='urn:editor' e:file='SECRET'/>"
            + "<script>run()</script></svg>";

    assertThat(clean(svg, true)).isEqualTo(ROOT + "<g></g><script>run()</script></svg>");
  }

  @Test
  void stripsEmbeddedPictures() throws IOException {
    String start = ROOT + "<image href=\"data:image/jpeg;base64,";
    Base64.Encoder base64 = Base64.getEncoder();

    assertThat(clean(start + base64.encodeToString(withExif(jpeg(8, 8), 1)) + "\"/></svg>", true))
        .isEqualTo(start + base64.encodeToString(jpeg(8, 8)) + "\"></image></svg>");
  }

  @Test
  void expandsInternalEntitiesAndReadsNoFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("private.txt"), SECRET);
    String doctype =
        "<!DOCTYPE svg SYSTEM '%1$s' [<!ENTITY own 'mine'><!ENTITY other SYSTEM '%1$s'>]>"
            .formatted(file.toUri());

    assertThat(clean(doctype + ROOT + "&own;&other;</svg>", true)).isEqualTo(ROOT + "mine</svg>");
  }

  @Test
  void refusesEntityBombsAndWhatIsNoSvg() {
    StringBuilder bomb = new StringBuilder("<!DOCTYPE svg [<!ENTITY e0 'x'>");
    for (int i = 1; i < 10; i++) {
      bomb.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
    }
    for (String text : List.of(bomb + "]><svg>&e9;</svg>", "<html/>", "<svg>", "")) {
      assertThatThrownBy(() -> clean(text, false)).isInstanceOf(RefusedImageException.class);
    }
  }

  @Test
  void aFileMayEndRightAfterItsRootButNotInItsDoctype() throws IOException {
    assertThat(SvgCleaner.clean(bytes("<!DOCTYPE svg []><svg/>"), false).removed()).isEmpty();
    assertThatThrownBy(() -> SvgCleaner.clean(bytes("<!DOCTYPE svg [<!ENTITY a"), false))
        .hasMessageContaining("cut short");
  }
}
