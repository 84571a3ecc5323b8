package io.github.org4j.benchmarks.images;

import io.github.org4j.html.HtmlExporter;
import io.github.org4j.html.HtmlResult;
import io.github.org4j.images.ImageResolver;
import io.github.org4j.parser.OrgParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Exports a page with one photograph. As a program, it is what runs in the small heap. */
final class Publishing {
  private Publishing() {}

  public static void main(String[] args) throws IOException {
    publish(Path.of(args[0]), Integer.parseInt(args[1]), Path.of(args[2]));
  }

  /** With a new resolver and no cache, so that nothing is remembered. */
  static void publish(Path photograph, int width, Path copy) throws IOException {
    ImageResolver images =
        ImageResolver.builder()
            .documents(photograph.toAbsolutePath().resolveSibling(""))
            .publisher(
                image -> {
                  Files.write(copy, image.bytes());
                  return image.address();
                })
            .build();
    String page = "#+ATTR_HTML: :width " + width + "\n[[file:" + photograph.getFileName() + "]]";
    HtmlExporter exporter = HtmlExporter.builder().resolver("file", images).build();
    HtmlResult result = exporter.export(OrgParser.create().parse(page));
    if (!result.diagnostics().isEmpty() || !result.html().contains("scaled")) {
      throw new IOException(photograph + " was not scaled: " + result.diagnostics());
    }
  }
}
