package com.example.hello;

import io.github.org4j.html.HtmlExporter;
import io.github.org4j.html.HtmlResult;
import io.github.org4j.images.ImageResolver;
import io.github.org4j.parser.OrgParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;

/** Exports a page that needs every module, resource and service that org4j depends on. */
public final class Hello {
  private static final String PAGE =
      """
      #+LANGUAGE: de
      * Drachen
      Wind \\rarr @@html:<kbd>@@Start@@html:</kbd>@@

      #+ATTR_HTML: :width 200
      [[tsfile:kite.jpg]]
      """;

  private Hello() {}

  /** Writes the page into the folder that the only argument names. */
  public static void main(String[] arguments) throws IOException {
    Path site = Files.createDirectories(Path.of(arguments[0]));
    Path photos = Files.createDirectories(site.resolveSibling("photos"));
    BufferedImage photo = new BufferedImage(400, 300, BufferedImage.TYPE_INT_RGB);
    ImageIO.write(photo, "jpg", photos.resolve("kite.jpg").toFile());

    ImageResolver images = ImageResolver.builder().folder(photos).output(site).build();
    HtmlExporter exporter =
        HtmlExporter.builder().wholePage(true).resolver(ImageResolver.TYPE, images).build();
    HtmlResult result = exporter.export(OrgParser.create().parse(PAGE));

    for (String part : List.of("Inhaltsverzeichnis", "<kbd>Start</kbd>", "height=\"150\"")) {
      if (!result.html().contains(part)) {
        throw new IllegalStateException("the page lacks " + part + ": " + result.diagnostics());
      }
    }
    Path page = Files.writeString(site.resolve("index.html"), result.html());
    System.out.println(HtmlExporter.class.getModule() + " wrote " + page);
  }
}
