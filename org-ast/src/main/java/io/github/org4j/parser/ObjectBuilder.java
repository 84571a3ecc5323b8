package io.github.org4j.parser;

import io.github.org4j.ast.Bold;
import io.github.org4j.ast.Citation;
import io.github.org4j.ast.CitationReference;
import io.github.org4j.ast.Code;
import io.github.org4j.ast.Entity;
import io.github.org4j.ast.ExportSnippet;
import io.github.org4j.ast.FootnoteReference;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.InlineAttributes;
import io.github.org4j.ast.InlineCall;
import io.github.org4j.ast.InlineSource;
import io.github.org4j.ast.Italic;
import io.github.org4j.ast.LatexFragment;
import io.github.org4j.ast.LineBreak;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.LinkTarget;
import io.github.org4j.ast.Macro;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.NodeBuilder;
import io.github.org4j.ast.RadioTarget;
import io.github.org4j.ast.StatisticsCookie;
import io.github.org4j.ast.StrikeThrough;
import io.github.org4j.ast.Subscript;
import io.github.org4j.ast.Superscript;
import io.github.org4j.ast.Target;
import io.github.org4j.ast.Text;
import io.github.org4j.ast.Underline;
import io.github.org4j.ast.Verbatim;
import io.github.org4j.parser.grammar.OrgObjects;
import io.github.org4j.parser.grammar.OrgObjects.AngleLinkContext;
import io.github.org4j.parser.grammar.OrgObjects.BoldContext;
import io.github.org4j.parser.grammar.OrgObjects.BracketLinkContext;
import io.github.org4j.parser.grammar.OrgObjects.CitationContext;
import io.github.org4j.parser.grammar.OrgObjects.CodeContext;
import io.github.org4j.parser.grammar.OrgObjects.EntityContext;
import io.github.org4j.parser.grammar.OrgObjects.ExportSnippetContext;
import io.github.org4j.parser.grammar.OrgObjects.FootnoteReferenceContext;
import io.github.org4j.parser.grammar.OrgObjects.InlineCallContext;
import io.github.org4j.parser.grammar.OrgObjects.InlineSourceContext;
import io.github.org4j.parser.grammar.OrgObjects.ItalicContext;
import io.github.org4j.parser.grammar.OrgObjects.LatexFragmentContext;
import io.github.org4j.parser.grammar.OrgObjects.LegacyAttributesContext;
import io.github.org4j.parser.grammar.OrgObjects.LegacyTagContext;
import io.github.org4j.parser.grammar.OrgObjects.LineBreakContext;
import io.github.org4j.parser.grammar.OrgObjects.MacroContext;
import io.github.org4j.parser.grammar.OrgObjects.ObjectContext;
import io.github.org4j.parser.grammar.OrgObjects.PlainLinkContext;
import io.github.org4j.parser.grammar.OrgObjects.RadioLinkContext;
import io.github.org4j.parser.grammar.OrgObjects.RadioTargetContext;
import io.github.org4j.parser.grammar.OrgObjects.ReferenceContext;
import io.github.org4j.parser.grammar.OrgObjects.StatisticsCookieContext;
import io.github.org4j.parser.grammar.OrgObjects.StrikeThroughContext;
import io.github.org4j.parser.grammar.OrgObjects.SubscriptContext;
import io.github.org4j.parser.grammar.OrgObjects.SuperscriptContext;
import io.github.org4j.parser.grammar.OrgObjects.TargetContext;
import io.github.org4j.parser.grammar.OrgObjects.TextContext;
import io.github.org4j.parser.grammar.OrgObjects.TimestampContext;
import io.github.org4j.parser.grammar.OrgObjects.UnderlineContext;
import io.github.org4j.parser.grammar.OrgObjects.VerbatimContext;
import io.github.org4j.parser.grammar.OrgObjectsBaseVisitor;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads runs of objects: scans them, parses the tokens, and builds the nodes. */
final class ObjectBuilder extends OrgObjectsBaseVisitor<Inline> {
  private final Pass pass;
  private final Input input;
  private final Tokens tokens = new Tokens();
  private final OrgObjects grammar = Tokens.configure(new OrgObjects(tokens));
  private final ObjectScanner scanner;
  private final LinkTargets targets;
  private final Set<String> radioTargets = new LinkedHashSet<>();
  private int indentation;

  ObjectBuilder(Pass pass) {
    this.pass = pass;
    this.input = pass.input;
    this.scanner = new ObjectScanner(pass, tokens);
    this.targets = new LinkTargets(pass);
  }

  /** The radio targets met so far. */
  Set<String> radioTargets() {
    return radioTargets;
  }

  List<Inline> read(@Nullable Token token, int allowed) {
    return token == null ? List.of() : read(Lexeme.begin(token), Lexeme.end(token), allowed);
  }

  List<Inline> read(int begin, int end, int allowed) {
    return read(begin, end, allowed, Indentation.ALL);
  }

  /**
   * A verse keeps its line ends, and the indentation beyond what all its lines share. As in Emacs,
   * an empty first line counts as a line without indentation.
   */
  List<Inline> readVerse(int begin, int end) {
    int common = input.chars[begin] == '\n' ? 0 : Indentation.common(input, begin, end);
    int first = begin;
    while (first < end
        && Chars.isBlank(input.chars[first])
        && input.column(begin, first + 1) <= common) {
      first++;
    }
    return read(first, end, Allowed.STANDARD, common);
  }

  private List<Inline> read(int begin, int end, int allowed, int columnsToRemove) {
    indentation = columnsToRemove;
    tokens.clear();
    scanner.scan(begin, end, allowed);
    grammar.reset();
    return all(grammar.run().contents);
  }

  private List<Inline> all(List<ObjectContext> objects) {
    return Nodes.map(objects, object -> object.accept(this));
  }

  @Override
  public Inline visitText(TextContext text) {
    String value =
        text.value.getType() == OrgObjects.TEXT
            ? input.text(text.value)
            : Indentation.remove(
                input, Lexeme.begin(text.value), Lexeme.end(text.value), indentation);
    return at(text, Text.builder().value(value));
  }

  @Override
  public Inline visitBold(BoldContext bold) {
    return at(bold, Bold.builder().contents(all(bold.contents)));
  }

  @Override
  public Inline visitItalic(ItalicContext italic) {
    return at(italic, Italic.builder().contents(all(italic.contents)));
  }

  @Override
  public Inline visitUnderline(UnderlineContext underline) {
    return at(underline, Underline.builder().contents(all(underline.contents)));
  }

  @Override
  public Inline visitStrikeThrough(StrikeThroughContext struck) {
    return at(struck, StrikeThrough.builder().contents(all(struck.contents)));
  }

  @Override
  public Inline visitCode(CodeContext code) {
    return at(code, Code.builder().value(inside(code, 1)));
  }

  @Override
  public Inline visitVerbatim(VerbatimContext verbatim) {
    return at(verbatim, Verbatim.builder().value(inside(verbatim, 1)));
  }

  @Override
  public Inline visitSubscript(SubscriptContext script) {
    return at(
        script, Subscript.builder().braces(script.braces != null).contents(all(script.contents)));
  }

  @Override
  public Inline visitSuperscript(SuperscriptContext script) {
    return at(
        script, Superscript.builder().braces(script.braces != null).contents(all(script.contents)));
  }

  @Override
  public Inline visitEntity(EntityContext entity) {
    return at(entity, Entity.builder().name(text(entity.name)).braces(entity.braces != null));
  }

  @Override
  public Inline visitLatexFragment(LatexFragmentContext fragment) {
    return at(fragment, LatexFragment.builder().value(inside(fragment, 0)));
  }

  @Override
  public Inline visitLineBreak(LineBreakContext lineBreak) {
    return at(lineBreak, LineBreak.builder());
  }

  @Override
  public Inline visitBracketLink(BracketLinkContext link) {
    return at(
        link,
        Link.builder()
            .target(targets.bracketed(link.path))
            .description(all(link.description))
            .attributes(text(link.attributes)));
  }

  @Override
  public Inline visitAngleLink(AngleLinkContext link) {
    return at(link, link(Link.Format.ANGLE, LinkTargets.joinLines(inside(link, 1), "")));
  }

  @Override
  public Inline visitPlainLink(PlainLinkContext link) {
    return at(link, link(Link.Format.PLAIN, inside(link, 0)));
  }

  @Override
  public Inline visitRadioLink(RadioLinkContext link) {
    return at(link, link(Link.Format.RADIO, inside(link, 0)).description(all(link.contents)));
  }

  private Link.Builder link(Link.Format format, String written) {
    return Link.builder().format(format).target(LinkTarget.parse(written, format, pass.syntax));
  }

  @Override
  public Inline visitTarget(TargetContext target) {
    return at(target, Target.builder().value(inside(target, "<<".length())));
  }

  @Override
  public Inline visitRadioTarget(RadioTargetContext target) {
    String value = inside(target, "<<<".length());
    if (value.length() > RadioMatcher.LONGEST_TARGET) {
      pass.problems.warn(
          "radio-target-too-long",
          Lexeme.begin(target.start),
          "mentions of a radio target of more than "
              + RadioMatcher.LONGEST_TARGET
              + " characters are not linked; shorten it");
    } else {
      radioTargets.add(value);
    }
    return at(target, RadioTarget.builder().value(value).contents(all(target.contents)));
  }

  @Override
  public Inline visitFootnoteReference(FootnoteReferenceContext note) {
    return at(
        note,
        FootnoteReference.builder()
            .label(input.textOrNull(note.label))
            .inline(note.inline != null)
            .contents(all(note.contents)));
  }

  @Override
  public Inline visitCitation(CitationContext citation) {
    return at(
        citation,
        Citation.builder()
            .style(input.textOrNull(citation.style))
            .prefix(all(citation.prefix))
            .references(Nodes.map(citation.references, this::reference))
            .suffix(all(citation.suffix)));
  }

  private CitationReference reference(ReferenceContext reference) {
    return at(
        reference,
        CitationReference.builder()
            .prefix(all(reference.prefix))
            .key(text(reference.key))
            .suffix(all(reference.suffix)));
  }

  @Override
  public Inline visitExportSnippet(ExportSnippetContext snippet) {
    return at(
        snippet, ExportSnippet.builder().backend(text(snippet.backend)).value(text(snippet.value)));
  }

  @Override
  public Inline visitMacro(MacroContext macro) {
    return at(
        macro,
        Macro.builder()
            .name(text(macro.name).toLowerCase(Locale.ROOT))
            .arguments(macro.arguments == null ? List.of() : arguments(text(macro.arguments))));
  }

  /** White space is folded. Before a comma, two backslashes are one, and one protects it. */
  private static List<String> arguments(String written) {
    List<String> arguments = new ArrayList<>();
    StringBuilder argument = new StringBuilder();
    String text = written.trim();
    int backslashes = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ',') {
        argument.setLength(argument.length() - (backslashes + 1) / 2);
      }
      if (c == ',' && backslashes % 2 == 0) {
        arguments.add(argument.toString());
        argument.setLength(0);
      } else if (!Chars.isBlankOrBreak(c)) {
        argument.append(c);
      } else if (!Chars.isBlankOrBreak(text.charAt(i - 1))) {
        argument.append(' ');
      }
      backslashes = c == '\\' ? backslashes + 1 : 0;
    }
    arguments.add(argument.toString());
    return arguments;
  }

  @Override
  public Inline visitInlineSource(InlineSourceContext source) {
    return at(
        source,
        InlineSource.builder()
            .language(text(source.language))
            .parameters(header(source.parameters))
            .code(text(source.code)));
  }

  @Override
  public Inline visitInlineCall(InlineCallContext call) {
    return at(
        call,
        InlineCall.builder()
            .callee(text(call.name))
            .insideHeader(header(call.inside))
            .arguments(text(call.arguments))
            .endHeader(header(call.after)));
  }

  private String header(@Nullable Token header) {
    return LinkTargets.joinLines(text(header).trim(), " ");
  }

  @Override
  public Inline visitTimestamp(TimestampContext stamp) {
    return Timestamps.read(input, stamp.start);
  }

  @Override
  public Inline visitStatisticsCookie(StatisticsCookieContext cookie) {
    return at(cookie, StatisticsCookie.builder().value(inside(cookie, 0)));
  }

  @Override
  public Inline visitLegacyTag(LegacyTagContext tag) {
    return at(tag, ExportSnippet.builder().backend("html").value(inside(tag, 0).substring(1)));
  }

  @Override
  public Inline visitLegacyAttributes(LegacyAttributesContext line) {
    return at(line, InlineAttributes.builder().value(text(line.value)));
  }

  private String text(@Nullable Token token) {
    return input.text(token);
  }

  /** The text of an object without some characters at either end. */
  private String inside(ParserRuleContext object, int markerLength) {
    return input.text(
        Lexeme.begin(object.start) + markerLength, Lexeme.end(object.stop) - markerLength);
  }

  private <N extends Node> N at(ParserRuleContext object, NodeBuilder<N> node) {
    return input.place(node, object);
  }
}
