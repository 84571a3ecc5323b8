package io.github.org4j.ast;

/**
 * Walks a tree. Each method falls back from a node's type to its category ({@link #visitElement},
 * {@link #visitInline}) and then to {@link #visitNode}, which visits the children. Override only
 * what you need.
 *
 * <pre>{@code
 * document.accept(new NodeVisitor() {
 *   public void visitSourceBlock(SourceBlock block) {
 *     System.out.print(block.code());
 *   }
 * });
 * }</pre>
 */
public abstract class NodeVisitor {
  /** For subclasses. */
  protected NodeVisitor() {}

  /** Visits each child in order. */
  public final void visitChildren(Node node) {
    for (Node child : node.children()) {
      child.accept(this);
    }
  }

  /** The last fallback, which visits the children. */
  public void visitNode(Node node) {
    visitChildren(node);
  }

  /** The fallback for every element. */
  public void visitElement(Element node) {
    visitNode(node);
  }

  /** The fallback for every object. */
  public void visitInline(Inline node) {
    visitNode(node);
  }

  /** The fallback for captions and the other affiliated keywords. */
  public void visitAffiliated(Affiliated node) {
    visitNode(node);
  }

  /** Visits a {@link Document}. */
  public void visitDocument(Document node) {
    visitNode(node);
  }

  /** Visits a {@link Headline}. */
  public void visitHeadline(Headline node) {
    visitNode(node);
  }

  /** Visits a {@link Section}. */
  public void visitSection(Section node) {
    visitNode(node);
  }

  /** Visits an {@link InlineTask}. */
  public void visitInlineTask(InlineTask node) {
    visitElement(node);
  }

  /** Visits a {@link Planning}. */
  public void visitPlanning(Planning node) {
    visitElement(node);
  }

  /** Visits a {@link Clock}. */
  public void visitClock(Clock node) {
    visitElement(node);
  }

  /** Visits a {@link PropertyDrawer}. */
  public void visitPropertyDrawer(PropertyDrawer node) {
    visitElement(node);
  }

  /** Visits a {@link NodeProperty}. */
  public void visitNodeProperty(NodeProperty node) {
    visitNode(node);
  }

  /** Visits a {@link Drawer}. */
  public void visitDrawer(Drawer node) {
    visitElement(node);
  }

  /** Visits a {@link Paragraph}. */
  public void visitParagraph(Paragraph node) {
    visitElement(node);
  }

  /** Visits a {@link PlainList}. */
  public void visitPlainList(PlainList node) {
    visitElement(node);
  }

  /** Visits an {@link Item}. */
  public void visitItem(Item node) {
    visitNode(node);
  }

  /** Visits a {@link Table}. */
  public void visitTable(Table node) {
    visitElement(node);
  }

  /** Visits a {@link TableRow}. */
  public void visitTableRow(TableRow node) {
    visitNode(node);
  }

  /** Visits a {@link TableCell}. */
  public void visitTableCell(TableCell node) {
    visitNode(node);
  }

  /** Visits a {@link GridTable}. */
  public void visitGridTable(GridTable node) {
    visitElement(node);
  }

  /** Visits a {@link QuoteBlock}. */
  public void visitQuoteBlock(QuoteBlock node) {
    visitElement(node);
  }

  /** Visits a {@link CenterBlock}. */
  public void visitCenterBlock(CenterBlock node) {
    visitElement(node);
  }

  /** Visits a {@link SpecialBlock}. */
  public void visitSpecialBlock(SpecialBlock node) {
    visitElement(node);
  }

  /** Visits a {@link DynamicBlock}. */
  public void visitDynamicBlock(DynamicBlock node) {
    visitElement(node);
  }

  /** Visits a {@link VerseBlock}. */
  public void visitVerseBlock(VerseBlock node) {
    visitElement(node);
  }

  /** Visits a {@link SourceBlock}. */
  public void visitSourceBlock(SourceBlock node) {
    visitElement(node);
  }

  /** Visits an {@link ExampleBlock}. */
  public void visitExampleBlock(ExampleBlock node) {
    visitElement(node);
  }

  /** Visits an {@link ExportBlock}. */
  public void visitExportBlock(ExportBlock node) {
    visitElement(node);
  }

  /** Visits a {@link CommentBlock}. */
  public void visitCommentBlock(CommentBlock node) {
    visitElement(node);
  }

  /** Visits a {@link BabelCall}. */
  public void visitBabelCall(BabelCall node) {
    visitElement(node);
  }

  /** Visits a {@link FixedWidth}. */
  public void visitFixedWidth(FixedWidth node) {
    visitElement(node);
  }

  /** Visits a {@link HorizontalRule}. */
  public void visitHorizontalRule(HorizontalRule node) {
    visitElement(node);
  }

  /** Visits a {@link Comment}. */
  public void visitComment(Comment node) {
    visitElement(node);
  }

  /** Visits a {@link Keyword}. */
  public void visitKeyword(Keyword node) {
    visitElement(node);
  }

  /** Visits a {@link LatexEnvironment}. */
  public void visitLatexEnvironment(LatexEnvironment node) {
    visitElement(node);
  }

  /** Visits a {@link DiaryExpression}. */
  public void visitDiaryExpression(DiaryExpression node) {
    visitElement(node);
  }

  /** Visits a {@link FootnoteDefinition}. */
  public void visitFootnoteDefinition(FootnoteDefinition node) {
    visitElement(node);
  }

  /** Visits a {@link Caption}. */
  public void visitCaption(Caption node) {
    visitAffiliated(node);
  }

  /** Visits an {@link AffiliatedKeyword}. */
  public void visitAffiliatedKeyword(AffiliatedKeyword node) {
    visitAffiliated(node);
  }

  /** Visits a {@link Text}. */
  public void visitText(Text node) {
    visitInline(node);
  }

  /** Visits a {@link Bold}. */
  public void visitBold(Bold node) {
    visitInline(node);
  }

  /** Visits an {@link Italic}. */
  public void visitItalic(Italic node) {
    visitInline(node);
  }

  /** Visits an {@link Underline}. */
  public void visitUnderline(Underline node) {
    visitInline(node);
  }

  /** Visits a {@link StrikeThrough}. */
  public void visitStrikeThrough(StrikeThrough node) {
    visitInline(node);
  }

  /** Visits a {@link Code}. */
  public void visitCode(Code node) {
    visitInline(node);
  }

  /** Visits a {@link Verbatim}. */
  public void visitVerbatim(Verbatim node) {
    visitInline(node);
  }

  /** Visits an {@link Entity}. */
  public void visitEntity(Entity node) {
    visitInline(node);
  }

  /** Visits a {@link LatexFragment}. */
  public void visitLatexFragment(LatexFragment node) {
    visitInline(node);
  }

  /** Visits a {@link Subscript}. */
  public void visitSubscript(Subscript node) {
    visitInline(node);
  }

  /** Visits a {@link Superscript}. */
  public void visitSuperscript(Superscript node) {
    visitInline(node);
  }

  /** Visits a {@link LineBreak}. */
  public void visitLineBreak(LineBreak node) {
    visitInline(node);
  }

  /** Visits an {@link ExportSnippet}. */
  public void visitExportSnippet(ExportSnippet node) {
    visitInline(node);
  }

  /** Visits a {@link Macro}. */
  public void visitMacro(Macro node) {
    visitInline(node);
  }

  /** Visits a {@link Target}. */
  public void visitTarget(Target node) {
    visitInline(node);
  }

  /** Visits a {@link RadioTarget}. */
  public void visitRadioTarget(RadioTarget node) {
    visitInline(node);
  }

  /** Visits a {@link StatisticsCookie}. */
  public void visitStatisticsCookie(StatisticsCookie node) {
    visitInline(node);
  }

  /** Visits a {@link Timestamp}. */
  public void visitTimestamp(Timestamp node) {
    visitInline(node);
  }

  /** Visits an {@link InlineSource}. */
  public void visitInlineSource(InlineSource node) {
    visitInline(node);
  }

  /** Visits an {@link InlineCall}. */
  public void visitInlineCall(InlineCall node) {
    visitInline(node);
  }

  /** Visits a {@link Citation}. */
  public void visitCitation(Citation node) {
    visitInline(node);
  }

  /** Visits a {@link CitationReference}. */
  public void visitCitationReference(CitationReference node) {
    visitNode(node);
  }

  /** Visits a {@link FootnoteReference}. */
  public void visitFootnoteReference(FootnoteReference node) {
    visitInline(node);
  }

  /** Visits a {@link Link}. */
  public void visitLink(Link node) {
    visitInline(node);
  }

  /** Visits an {@link InlineAttributes}. */
  public void visitInlineAttributes(InlineAttributes node) {
    visitInline(node);
  }
}
