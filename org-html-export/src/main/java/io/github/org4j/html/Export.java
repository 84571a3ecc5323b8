package io.github.org4j.html;

import io.github.org4j.ast.Document;
import io.github.org4j.ast.Headline;
import io.github.org4j.export.PageIndex;
import io.github.org4j.export.expand.Expander;
import io.github.org4j.export.prepare.Heading;
import io.github.org4j.export.prepare.PreparedDocument;
import io.github.org4j.export.prepare.Report;
import io.github.org4j.export.prepare.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One export, from the document to the result. */
final class Export {
  private final HtmlSettings settings;
  private final Report report;
  private final Document expanded;
  private final PreparedDocument.Setup setup;

  private Export(HtmlSettings settings, Document document) {
    this.settings = settings;
    this.report = new Report(document, settings.limits().diagnostics());
    this.expanded =
        new Expander(
                settings.files().orElse(null),
                settings.limits(),
                settings.macros(),
                settings.clock())
            .expand(document, report);
    this.setup =
        new PreparedDocument.Setup(settings.options(), settings.limits(), settings.idPrefix());
  }

  static HtmlResult ofDocument(HtmlSettings settings, Document document) {
    return new Export(settings, document).write(null);
  }

  static Optional<HtmlResult> ofSubtree(HtmlSettings settings, Document document, String id) {
    Export export = new Export(settings, document);
    Headline subtree =
        PreparedDocument.findSubtree(export.expanded, id, export.setup, export.report);
    return subtree == null ? Optional.empty() : Optional.of(export.write(subtree));
  }

  static PageIndex index(HtmlSettings settings, Document document) {
    return new Export(settings, document).prepare(null);
  }

  private PreparedDocument prepare(@Nullable Headline subtree) {
    return new PreparedDocument(expanded, subtree, setup, report);
  }

  private HtmlResult write(@Nullable Headline subtree) {
    PreparedDocument document = prepare(subtree);
    Rendering page = new Rendering(settings, document, report);
    page.paragraphs.numberFigures();
    String title = "";
    if (!document.titleObjects().isEmpty()) {
      page.text.keywordValue(document.titleObjects());
      title = page.take();
    }
    page.write(expanded);
    String body = page.take();
    String html = settings.wholePage() ? new PageWriter(page).write(title, body) : body;
    return new HtmlResult(
        html,
        document.title(),
        title,
        document.publicKeywords(),
        outline(document, document.outline()),
        report.diagnostics());
  }

  private static List<OutlineEntry> outline(PreparedDocument document, List<Heading> headings) {
    if (headings.isEmpty()) {
      return List.of();
    }
    List<OutlineEntry> entries = new ArrayList<>(headings.size());
    for (Heading heading : headings) {
      entries.add(
          OutlineEntry.of(
              heading.id(),
              heading.level(),
              heading.number(),
              heading.property("ALT_TITLE").isEmpty()
                  ? heading.plainTitle()
                  : Words.of(document.shortTitleOf(heading)),
              outline(document, heading.children())));
    }
    return Collections.unmodifiableList(entries);
  }
}
