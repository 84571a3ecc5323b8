package io.github.org4j.images;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.Diagnostic;
import io.github.org4j.FileNames;
import io.github.org4j.html.HtmlExporter;
import io.github.org4j.html.HtmlResult;
import io.github.org4j.parser.OrgParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** A folder of photographs, a folder to publish to, and a way from the one to the other. */
record Site(Path root) {
  /** An exported page. */
  record Page(Element body, List<Diagnostic> diagnostics) {
    List<String> codes() {
      return diagnostics.stream().map(Diagnostic::code).toList();
    }

    String message() {
      assertThat(diagnostics).hasSize(1);
      return diagnostics.get(0).message();
    }

    String image(String attribute) {
      return body.expectFirst("img").attr(attribute);
    }
  }

  ImageResolver.Builder resolver() throws IOException {
    return ImageResolver.builder()
        .folder(Files.createDirectories(root.resolve("photos")))
        .output(output());
  }

  Path output() {
    return root.resolve("out");
  }

  /** Saves a JPEG in the proportion 4:3, with metadata. */
  Path photo(String path, int width) throws IOException {
    return file(path, Pictures.withExif(Pictures.jpeg(width, width * 3 / 4), 1));
  }

  Path file(String path, byte[] content) throws IOException {
    Path file = FileNames.resolve(root, path);
    Files.createDirectories(file.getParent());
    return Files.write(file, content);
  }

  byte[] published(String name) throws IOException {
    return Files.readAllBytes(FileNames.resolve(output(), name));
  }

  BufferedImage pixels(String name) throws IOException {
    return Pictures.decode(published(name));
  }

  Page export(String org) throws IOException {
    return export(resolver().build(), org);
  }

  static Page export(ImageResolver images, String org) {
    HtmlResult result =
        HtmlExporter.builder()
            .resolver(ImageResolver.TYPE, images)
            .resolver("file", images)
            .build()
            .export(OrgParser.create().parse(org));
    return new Page(Jsoup.parseBodyFragment(result.html()).body(), result.diagnostics());
  }
}
