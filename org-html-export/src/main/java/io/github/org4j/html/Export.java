package io.github.org4j.html;

import io.github.org4j.ast.Document;
import io.github.org4j.export.PageIndex;
import java.util.Optional;

/** One export, from the document to the result. */
@SuppressWarnings("DoNotCallSuggester")
final class Export {
  private Export() {}

  static HtmlResult ofDocument(HtmlSettings settings, Document document) {
    throw unfinished(settings, document);
  }

  static Optional<HtmlResult> ofSubtree(HtmlSettings settings, Document document, String id) {
    throw unfinished(settings, document, id);
  }

  static PageIndex index(HtmlSettings settings, Document document) {
    throw unfinished(settings, document);
  }

  static String defaultStyleSheet() {
    throw unfinished();
  }

  private static UnsupportedOperationException unfinished(Object... arguments) {
    return new UnsupportedOperationException(
        "the HTML writer is not written yet " + arguments.length);
  }
}
