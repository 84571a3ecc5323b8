package io.github.org4j.export.expand;

import io.github.org4j.Diagnostic;
import io.github.org4j.FileSource;
import io.github.org4j.Limits;
import io.github.org4j.Source;
import io.github.org4j.ast.BabelCall;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.InlineCall;
import io.github.org4j.ast.InlineSource;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.Macro;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.NodeProperty;
import io.github.org4j.ast.SourceBlock;
import io.github.org4j.edit.OrgWriter;
import io.github.org4j.export.MacroHandler;
import java.time.Clock;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Does to a document what Emacs does before it exports: inserts included files, replaces macros,
 * and keeps of each source block what its header arguments ask for. Nothing is run. Immutable.
 *
 * <p>All of these are changes to the text, whose result may be any Org: a macro can make a
 * headline, and an included file can continue a list. So each step notes {@link TextEdits}, and
 * what they touch is read again.
 */
public final class Expander {
  private final @Nullable FileSource files;
  private final Limits limits;
  private final Map<String, MacroHandler> macros;
  private final Clock clock;

  /**
   * An expander.
   *
   * @param macros the host's macros, by their names in lower case
   * @param clock gives the time and the zone of the {@code time} and {@code date} macros
   */
  public Expander(
      @Nullable FileSource files, Limits limits, Map<String, MacroHandler> macros, Clock clock) {
    this.files = files;
    this.limits = limits;
    this.macros = Map.copyOf(macros);
    this.clock = clock;
  }

  /**
   * The expanded document, which is the given one if it needs no change. It keeps the parser's
   * diagnostics; new ones go to the consumer. Trees under {@code COMMENT} stay as they are.
   */
  public Document expand(Document document, Consumer<Diagnostic> diagnostics) {
    if (Nodes.isAsRead(document)) {
      return expandAsRead(document, diagnostics);
    }
    if (document.descendants(Node.class).stream().noneMatch(Expander::mayExpand)) {
      return document;
    }
    String name = document.span().map(span -> span.source().name()).orElse("");
    Document written =
        new Reparser(document, files, limits, diagnostics)
            .parse(Source.of(name, OrgWriter.write(document)));
    Document expanded = expandAsRead(written, diagnostics);
    return Nodes.same(expanded, written) ? document : expanded;
  }

  private Document expandAsRead(Document document, Consumer<Diagnostic> diagnostics) {
    Survey survey = Survey.of(document);
    if (!survey.hasWork()) {
      return document;
    }
    Reparser reparser = new Reparser(document, files, limits, diagnostics);
    if (!survey.includes().isEmpty()) {
      Includes includes = new Includes(survey, reparser, files, limits, diagnostics);
      Source whole = includes.expand();
      survey = whole == null ? survey : Survey.of(reparser.parseAndReport(whole));
    }
    Budget budget = new Budget("expansionSize", limits.expansionSize(), diagnostics);
    TextEdits edits = new TextEdits(survey.source());
    new SourceBlocks(survey, budget, limits, diagnostics).addTo(edits);
    if (survey.mayHaveCalls()) {
      MacroValues values = new MacroValues(survey, macros, clock, reparser, diagnostics);
      new InlineCalls(survey, values, reparser, budget, limits, diagnostics).addTo(edits);
    }
    return reparser.apply(survey.document(), edits);
  }

  private static boolean mayExpand(Node node) {
    return node instanceof Macro
        || node instanceof InlineSource
        || node instanceof InlineCall
        || node instanceof SourceBlock
        || node instanceof BabelCall
        || (node instanceof NodeProperty property && property.value().contains("{{{"))
        || (node instanceof Keyword keyword
            && (keyword.key().equals("INCLUDE") || keyword.value().contains("{{{")));
  }
}
