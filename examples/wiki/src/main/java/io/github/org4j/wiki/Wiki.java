package io.github.org4j.wiki;

import io.github.org4j.Limits;
import io.github.org4j.Source;
import io.github.org4j.export.ExportOptions;
import io.github.org4j.html.Highlighter;
import io.github.org4j.html.HtmlExporter;
import io.github.org4j.html.HtmlResult;
import io.github.org4j.images.ImagePublisher;
import io.github.org4j.images.ImageResolver;
import io.github.org4j.link.FileLinks;
import io.github.org4j.parser.OrgParser;
import io.github.org4j.workspace.Backlink;
import io.github.org4j.workspace.DocumentFolder;
import io.github.org4j.workspace.Place;
import io.github.org4j.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The pages of a folder, as org4j renders them with its safe defaults. */
final class Wiki {
  static final String PAGES = "/page/";
  static final int LONGEST_PAGE = 2_000_000;

  private static final Limits LIMITS =
      Limits.builder().inputSize(LONGEST_PAGE).outputSize(10 * LONGEST_PAGE).build();

  private final Workspace workspace;
  private final ImageResolver images;

  Wiki(Path folder, ImagePublisher media) throws IOException {
    DocumentFolder documents = DocumentFolder.of(folder).withLimits(LIMITS);
    images = ImageResolver.builder().folder(folder).publisher(media).build();
    HtmlExporter exporter =
        HtmlExporter.builder()
            .limits(LIMITS)
            .options(ExportOptions.defaults().with("toc:nil"))
            .fileLinks(FileLinks.asWritten().withLinkBase(PAGES).withImageBase(PAGES))
            .highlighter(Highlighter.languageClass())
            .resolver(ImageResolver.TYPE, images)
            .build();
    workspace =
        Workspace.builder()
            .folder(documents)
            .parser(OrgParser.builder().limits(LIMITS).build())
            .exporter(exporter)
            .build();
  }

  /** All pages. It also notices what was changed in the folder from outside. */
  List<Place> pages() {
    workspace.refresh();
    images.refresh();
    return workspace.names().stream().flatMap(name -> workspace.find(name).stream()).toList();
  }

  /** Renders a text as the page of its name, whether or not it is saved. */
  HtmlResult render(Source page) {
    return workspace.exporter().export(workspace.parse(page));
  }

  List<Backlink> backlinks(String name) {
    return workspace.backlinks(name);
  }

  void saved(String name) {
    workspace.reload(name);
  }
}
