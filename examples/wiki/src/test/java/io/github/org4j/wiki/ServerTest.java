package io.github.org4j.wiki;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServerTest {
  private static final HttpClient CLIENT = HttpClient.newHttpClient();

  @TempDir Path temporary;
  private Path folder;
  private Server server;

  @BeforeEach
  void start() throws IOException {
    folder = Files.createDirectories(temporary.resolve("wiki"));
    Files.writeString(temporary.resolve("secret.org"), "the secret");
    Files.writeString(
        folder.resolve("otter.org"),
        "#+TITLE: Otters & <kin>\n* Food\n:PROPERTIES:\n:ID: food\n:END:\n");
    Files.writeString(
        folder.resolve("the river.org"),
        "#+TITLE: River\n[[id:food][fish]] [[file:otter.org][otters]]\n");
    server = new Server(folder, 0);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void theListLeadsToPagesWithContentsAndBacklinks() throws Exception {
    assertThat(page("/").select(".wiki-list a").eachAttr("href"))
        .containsExactly("/page/otter.org", "/page/the%20river.org");
    assertThat(page("/page/the%20river.org").select("article a").eachAttr("href"))
        .containsExactly("/page/otter.org#ID-food", "/page/otter.org");
    Document otter = page("/page/otter.org");
    assertThat(otter.title()).isEqualTo("Otters & <kin>");
    assertThat(otter.select("aside a").eachText()).containsExactly("Food", "River");
    assertThat(otter.select(otter.select("aside a").attr("href"))).hasSize(1);
  }

  @Test
  void aNewPageIsSavedAndLinksBack() throws Exception {
    assertThat(get("/page/a/b.org").statusCode()).isEqualTo(404);
    assertThat(get("/new?name=a/b").headers().firstValue("Location")).contains("/edit/a/b.org");
    assertThat(save("a/b.org", "#+TITLE: Bé\r\n[[id:food]]\r\n", "").statusCode()).isEqualTo(303);
    assertThat(folder.resolve("a/b.org")).content(UTF_8).isEqualTo("#+TITLE: Bé\n[[id:food]]\n");
    assertThat(page("/page/otter.org").select("aside a").eachText()).contains("Bé");
  }

  @Test
  void aNewerVersionIsNotOverwrittenAndBothTextsAreShown() throws Exception {
    String version = version("otter.org");
    Files.writeString(folder.resolve("otter.org"), "theirs");

    HttpResponse<String> refusal = save("otter.org", "mine </textarea>", version);

    assertThat(refusal.statusCode()).isEqualTo(409);
    assertThat(Jsoup.parse(refusal.body()).select("textarea, details pre").eachText())
        .containsExactly("theirs", "mine </textarea>");
    assertThat(save("otter.org", "as if new", "").statusCode()).isEqualTo(409);
    assertThat(folder.resolve("otter.org")).hasContent("theirs");
  }

  @Test
  void savingKeepsCharsetLineEndsAndPermissions() throws Exception {
    Path file =
        Files.write(folder.resolve("old.org"), "é\r\n".getBytes(StandardCharsets.ISO_8859_1));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));

    assertThat(save("old.org", "é\r\nü\r\n", version("old.org")).statusCode()).isEqualTo(303);
    HttpResponse<String> unfit = save("old.org", "獺", version("old.org"));

    assertThat(unfit.statusCode()).isEqualTo(422);
    assertThat(unfit.body()).contains("Not saved", "獺");
    assertThat(file).content(StandardCharsets.ISO_8859_1).isEqualTo("é\r\nü\r\n");
    assertThat(Files.getPosixFilePermissions(file))
        .isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
    assertThat(folder).isDirectoryNotContaining("glob:**/.saving*");
  }

  @Test
  void aLongPageIsSavedAndOneBeyondTheLimitComesBack() throws Exception {
    assertThat(save("long.org", "é".repeat(500_000), "").statusCode()).isEqualTo(303);
    assertThat(save("longer.org", "a".repeat(Wiki.LONGEST_PAGE + 1), "").body())
        .contains("inputSize", "aaaa");
    assertThat(folder.resolve("longer.org")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../secret.org",
        "..%2Fsecret.org",
        "%2e%2e/secret.org",
        "out/secret.org",
        "link.org",
        ".git/a.org"
      })
  void aPathOutsideTheFolderIsNeitherReadNorWritten(String name) throws Exception {
    Files.createSymbolicLink(folder.resolve("out"), temporary);
    Files.createSymbolicLink(folder.resolve("link.org"), temporary.resolve("secret.org"));

    for (String route : List.of("/page/", "/edit/")) {
      assertThat(get(route + name).statusCode()).isBetween(400, 404);
      assertThat(get(route + name).body()).doesNotContain("the secret");
    }
    assertThat(save(name, "changed", Digest.of("the secret".getBytes(UTF_8))).statusCode())
        .isBetween(400, 404);
    assertThat(temporary.resolve("secret.org")).hasContent("the secret");
    assertThat(folder.resolve(".git")).doesNotExist();
  }

  @Test
  void onlyOrgFilesAreWritten() throws Exception {
    assertThat(save("a.html", "<script>", "").statusCode()).isEqualTo(400);
    assertThat(folder.resolve("a.html")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"http://other.example", "null", "http://127.0.0.1", ""})
  void anotherOriginCannotSave(String origin) throws Exception {
    assertThat(post("/edit/new.org", "text=a&version=", origin).statusCode()).isEqualTo(403);
    assertThat(folder.resolve("new.org")).doesNotExist();
  }

  @Test
  void anotherHostNameGetsNoPage() throws IOException {
    URI address = URI.create(server.address());
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket
          .getOutputStream()
          .write(
              ("GET /page/otter.org HTTP/1.0\r\nHost: other.example:"
                      + address.getPort()
                      + "\r\n\r\n")
                  .getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .contains(" 403 ")
          .doesNotContain("Otters");
    }
  }

  @Test
  void aPreviewSavesNothingAndHasItsDiagnosticsByLine() throws Exception {
    Document preview =
        Jsoup.parse(post("/preview/new.org", "*é*\n\n[[id:fod]]", server.address()).body());

    assertThat(preview.select("b").text()).isEqualTo("é");
    assertThat(preview.select("li.warning").attr("data-line")).isEqualTo("3");
    assertThat(folder.resolve("new.org")).doesNotExist();
  }

  @Test
  void picturesAreScaledAndOtherFilesAreOnlyDownloaded() throws Exception {
    ImageIO.write(
        new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB),
        "png",
        folder.resolve("p.png").toFile());
    Files.writeString(folder.resolve("a.html"), "<script></script>");
    Files.writeString(
        folder.resolve("p.org"), "#+ATTR_HTML: :width 10\n[[tsfile:p.png]]\n\n[[./p.png]]");

    List<Integer> widths = new ArrayList<>();
    for (String address : page("/page/p.org").select("img").eachAttr("src")) {
      widths.add(ImageIO.read(URI.create(server.address() + address).toURL()).getWidth());
    }

    assertThat(widths).containsExactly(10, 40);
    assertThat(get("/page/a.html").headers().firstValue("Content-Disposition"))
        .contains("attachment");
  }

  private String version(String name) throws Exception {
    return page("/edit/" + name).select("[name=version]").val();
  }

  private HttpResponse<String> save(String name, String text, String version) throws Exception {
    return post(
        "/edit/" + name,
        "text=" + URLEncoder.encode(text, UTF_8) + "&version=" + version,
        server.address());
  }

  private Document page(String path) throws Exception {
    return Jsoup.parse(get(path).body());
  }

  private HttpResponse<String> get(String path) throws Exception {
    return CLIENT.send(request(path).build(), HttpResponse.BodyHandlers.ofString());
  }

  private HttpResponse<String> post(String path, String body, String origin) throws Exception {
    HttpRequest.Builder request =
        request(path)
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .header("Content-Type", "application/x-www-form-urlencoded");
    return CLIENT.send(
        (origin.isEmpty() ? request : request.header("Origin", origin)).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(server.address() + path));
  }
}
