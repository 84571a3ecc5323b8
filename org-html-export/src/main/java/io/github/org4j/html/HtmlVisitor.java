package io.github.org4j.html;

import io.github.org4j.ast.Bold;
import io.github.org4j.ast.Caption;
import io.github.org4j.ast.CenterBlock;
import io.github.org4j.ast.Citation;
import io.github.org4j.ast.Clock;
import io.github.org4j.ast.Code;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Drawer;
import io.github.org4j.ast.DynamicBlock;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.Entity;
import io.github.org4j.ast.ExampleBlock;
import io.github.org4j.ast.ExportBlock;
import io.github.org4j.ast.ExportSnippet;
import io.github.org4j.ast.FixedWidth;
import io.github.org4j.ast.FootnoteDefinition;
import io.github.org4j.ast.FootnoteReference;
import io.github.org4j.ast.GridTable;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.HorizontalRule;
import io.github.org4j.ast.InlineSource;
import io.github.org4j.ast.InlineTask;
import io.github.org4j.ast.Italic;
import io.github.org4j.ast.Item;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.LatexEnvironment;
import io.github.org4j.ast.LatexFragment;
import io.github.org4j.ast.LineBreak;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.Macro;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.NodeProperty;
import io.github.org4j.ast.NodeVisitor;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.PlainList;
import io.github.org4j.ast.Planning;
import io.github.org4j.ast.PropertyDrawer;
import io.github.org4j.ast.QuoteBlock;
import io.github.org4j.ast.RadioTarget;
import io.github.org4j.ast.Section;
import io.github.org4j.ast.SourceBlock;
import io.github.org4j.ast.SpecialBlock;
import io.github.org4j.ast.StatisticsCookie;
import io.github.org4j.ast.StrikeThrough;
import io.github.org4j.ast.Subscript;
import io.github.org4j.ast.Superscript;
import io.github.org4j.ast.Table;
import io.github.org4j.ast.TableCell;
import io.github.org4j.ast.TableRow;
import io.github.org4j.ast.Target;
import io.github.org4j.ast.Text;
import io.github.org4j.ast.Timestamp;
import io.github.org4j.ast.Underline;
import io.github.org4j.ast.Verbatim;
import io.github.org4j.ast.VerseBlock;

/** Hands each type of node to its writer. A type that isn't named here shows nothing. */
final class HtmlVisitor extends NodeVisitor {
  private final Rendering page;

  HtmlVisitor(Rendering page) {
    this.page = page;
  }

  @Override
  public void visitNode(Node node) {}

  @Override
  public void visitElement(Element node) {
    page.tags.anchor(node);
  }

  @Override
  public void visitDocument(Document node) {
    page.headlines.body();
  }

  @Override
  public void visitHeadline(Headline node) {
    page.headlines.write(node);
  }

  @Override
  public void visitSection(Section node) {
    page.elements(node.contents());
  }

  @Override
  public void visitInlineTask(InlineTask node) {
    page.headlines.inlineTask(node);
  }

  @Override
  public void visitPlanning(Planning node) {
    page.times.planning(node);
  }

  @Override
  public void visitClock(Clock node) {
    page.times.clock(node);
  }

  @Override
  public void visitPropertyDrawer(PropertyDrawer node) {
    page.code.properties(node);
  }

  @Override
  public void visitNodeProperty(NodeProperty node) {
    page.code.property(node);
  }

  @Override
  public void visitDrawer(Drawer node) {
    page.blocks.contentsOnly(node, node.contents());
  }

  @Override
  public void visitDynamicBlock(DynamicBlock node) {
    page.blocks.contentsOnly(node, node.contents());
  }

  @Override
  public void visitParagraph(Paragraph node) {
    page.paragraphs.write(node);
  }

  @Override
  public void visitPlainList(PlainList node) {
    page.lists.write(node);
  }

  @Override
  public void visitItem(Item node) {
    page.lists.item(node);
  }

  @Override
  public void visitTable(Table node) {
    page.tables.write(node);
  }

  @Override
  public void visitTableRow(TableRow node) {
    page.tables.row(node);
  }

  @Override
  public void visitTableCell(TableCell node) {
    page.tables.cell(node);
  }

  @Override
  public void visitGridTable(GridTable node) {
    page.tables.grid(node);
  }

  @Override
  public void visitQuoteBlock(QuoteBlock node) {
    page.blocks.quote(node);
  }

  @Override
  public void visitCenterBlock(CenterBlock node) {
    page.blocks.center(node);
  }

  @Override
  public void visitSpecialBlock(SpecialBlock node) {
    page.blocks.special(node);
  }

  @Override
  public void visitVerseBlock(VerseBlock node) {
    page.blocks.verse(node);
  }

  @Override
  public void visitExportBlock(ExportBlock node) {
    page.blocks.export(node);
  }

  @Override
  public void visitHorizontalRule(HorizontalRule node) {
    page.blocks.rule(node);
  }

  @Override
  public void visitKeyword(Keyword node) {
    page.blocks.keyword(node);
  }

  @Override
  public void visitSourceBlock(SourceBlock node) {
    page.code.source(node);
  }

  @Override
  public void visitExampleBlock(ExampleBlock node) {
    page.code.example(node);
  }

  @Override
  public void visitFixedWidth(FixedWidth node) {
    page.code.fixedWidth(node);
  }

  @Override
  public void visitInlineSource(InlineSource node) {
    page.code.inline(node);
  }

  @Override
  public void visitLatexEnvironment(LatexEnvironment node) {
    page.math.environment(node);
  }

  @Override
  public void visitLatexFragment(LatexFragment node) {
    page.math.fragment(node);
  }

  @Override
  public void visitFootnoteDefinition(FootnoteDefinition node) {
    page.footnotes.contents(node);
  }

  @Override
  public void visitFootnoteReference(FootnoteReference node) {
    page.footnotes.reference(node);
  }

  @Override
  public void visitCaption(Caption node) {
    page.objects(node.contents());
  }

  @Override
  public void visitText(Text node) {
    page.text.write(node);
  }

  @Override
  public void visitBold(Bold node) {
    page.markup.emphasis(node, node.contents(), '*', "b");
  }

  @Override
  public void visitItalic(Italic node) {
    page.markup.emphasis(node, node.contents(), '/', "i");
  }

  @Override
  public void visitUnderline(Underline node) {
    page.markup.emphasis(node, node.contents(), '_', "span");
  }

  @Override
  public void visitStrikeThrough(StrikeThrough node) {
    page.markup.emphasis(node, node.contents(), '+', "del");
  }

  @Override
  public void visitCode(Code node) {
    page.markup.code(node, node.value());
  }

  @Override
  public void visitVerbatim(Verbatim node) {
    page.markup.code(node, node.value());
  }

  @Override
  public void visitStatisticsCookie(StatisticsCookie node) {
    page.markup.code(node, node.value());
  }

  @Override
  public void visitSubscript(Subscript node) {
    page.markup.script(node, node.contents(), node.braces(), '_', "sub");
  }

  @Override
  public void visitSuperscript(Superscript node) {
    page.markup.script(node, node.contents(), node.braces(), '^', "sup");
  }

  @Override
  public void visitEntity(Entity node) {
    page.markup.entity(node);
  }

  @Override
  public void visitLineBreak(LineBreak node) {
    page.text.lineBreak(node);
  }

  @Override
  public void visitExportSnippet(ExportSnippet node) {
    page.markup.snippet(node);
  }

  /** Only a macro that could not be expanded is still there. */
  @Override
  public void visitMacro(Macro node) {
    page.asWritten(node, "{{{" + node.name() + "}}}");
  }

  @Override
  public void visitTarget(Target node) {
    page.links.target(node);
  }

  @Override
  public void visitRadioTarget(RadioTarget node) {
    page.links.radioTarget(node);
  }

  @Override
  public void visitLink(Link node) {
    page.links.write(node);
  }

  @Override
  public void visitTimestamp(Timestamp node) {
    page.times.timestamp(node);
  }

  @Override
  public void visitCitation(Citation node) {
    page.citations.write(node);
  }
}
