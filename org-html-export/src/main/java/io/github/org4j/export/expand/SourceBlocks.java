package io.github.org4j.export.expand;

import io.github.org4j.Diagnostic;
import io.github.org4j.Limits;
import io.github.org4j.Span;
import io.github.org4j.ast.BabelCall;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.SourceBlock;
import io.github.org4j.export.expand.BlockOptions.Exports;
import java.util.function.Consumer;

/** Applies {@code :exports} and {@code :noweb} to source blocks and {@code #+CALL:} lines. */
final class SourceBlocks {
  private final Survey survey;
  private final StoredResults results;
  private final Noweb noweb;

  SourceBlocks(Survey survey, Budget budget, Limits limits, Consumer<Diagnostic> diagnostics) {
    this.survey = survey;
    this.results = new StoredResults(survey.results());
    this.noweb = new Noweb(survey, budget, limits, diagnostics);
  }

  void addTo(TextEdits edits) {
    for (Survey.Found<SourceBlock> found : survey.blocks()) {
      if (found.entry().archived()) {
        continue;
      }
      BlockOptions options = survey.options(found);
      Exports exports = options.exportsOr(Exports.CODE);
      if (!exports.showsCode()) {
        delete(found.element(), edits);
      } else if (options.expandsReferences() || options.stripsReferences()) {
        replaceCode(found.element(), noweb.expand(found.element(), options), edits);
      }
      if (!exports.showsResults()) {
        results.remove(found, edits);
      }
    }
    for (Survey.Found<BabelCall> found : survey.calls()) {
      if (found.entry().archived()) {
        continue;
      }
      BabelCall call = found.element();
      BlockOptions options =
          survey.inherited(found.entry(), "").with(call.insideHeader()).with(call.endHeader());
      delete(call, edits);
      if (!options.exportsOr(Exports.RESULTS).showsResults()) {
        results.remove(found, edits);
      }
    }
  }

  /** The blank lines after it go too, so the paragraphs around it may become one, as in Emacs. */
  private static void delete(Element element, TextEdits edits) {
    Span span = Nodes.span(element);
    edits.delete(span.begin(), span.end());
  }

  private void replaceCode(SourceBlock block, String code, TextEdits edits) {
    if (!code.equals(block.code())) {
      String text = survey.source().text();
      int begin = Lines.next(text, Nodes.body(block));
      edits.replace(begin, Lines.last(text, begin, Nodes.span(block).end()), Lines.protect(code));
    }
  }
}
