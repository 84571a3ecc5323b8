package io.github.org4j.json;

import static java.util.Map.entry;

import io.github.org4j.ast.BabelCall;
import io.github.org4j.ast.Bold;
import io.github.org4j.ast.CenterBlock;
import io.github.org4j.ast.Citation;
import io.github.org4j.ast.CitationReference;
import io.github.org4j.ast.Clock;
import io.github.org4j.ast.Code;
import io.github.org4j.ast.Comment;
import io.github.org4j.ast.CommentBlock;
import io.github.org4j.ast.DiaryExpression;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Drawer;
import io.github.org4j.ast.DynamicBlock;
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
import io.github.org4j.ast.InlineAttributes;
import io.github.org4j.ast.InlineCall;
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
import java.util.Map;
import java.util.Objects;

/** What {@code org-element} calls each kind of node. */
final class TypeNames {
  private static final Map<Class<?>, String> NAMES =
      Map.ofEntries(
          entry(BabelCall.class, "babel-call"),
          entry(Bold.class, "bold"),
          entry(CenterBlock.class, "center-block"),
          entry(Citation.class, "citation"),
          entry(CitationReference.class, "citation-reference"),
          entry(Clock.class, "clock"),
          entry(Code.class, "code"),
          entry(Comment.class, "comment"),
          entry(CommentBlock.class, "comment-block"),
          entry(DiaryExpression.class, "diary-sexp"),
          entry(Document.class, "org-data"),
          entry(Drawer.class, "drawer"),
          entry(DynamicBlock.class, "dynamic-block"),
          entry(Entity.class, "entity"),
          entry(ExampleBlock.class, "example-block"),
          entry(ExportBlock.class, "export-block"),
          entry(ExportSnippet.class, "export-snippet"),
          entry(FixedWidth.class, "fixed-width"),
          entry(FootnoteDefinition.class, "footnote-definition"),
          entry(FootnoteReference.class, "footnote-reference"),
          entry(GridTable.class, "table"),
          entry(Headline.class, "headline"),
          entry(HorizontalRule.class, "horizontal-rule"),
          entry(InlineAttributes.class, "inline-attributes"),
          entry(InlineCall.class, "inline-babel-call"),
          entry(InlineSource.class, "inline-src-block"),
          entry(InlineTask.class, "inlinetask"),
          entry(Italic.class, "italic"),
          entry(Item.class, "item"),
          entry(Keyword.class, "keyword"),
          entry(LatexEnvironment.class, "latex-environment"),
          entry(LatexFragment.class, "latex-fragment"),
          entry(LineBreak.class, "line-break"),
          entry(Link.class, "link"),
          entry(Macro.class, "macro"),
          entry(NodeProperty.class, "node-property"),
          entry(Paragraph.class, "paragraph"),
          entry(PlainList.class, "plain-list"),
          entry(Planning.class, "planning"),
          entry(PropertyDrawer.class, "property-drawer"),
          entry(QuoteBlock.class, "quote-block"),
          entry(RadioTarget.class, "radio-target"),
          entry(Section.class, "section"),
          entry(SourceBlock.class, "src-block"),
          entry(SpecialBlock.class, "special-block"),
          entry(StatisticsCookie.class, "statistics-cookie"),
          entry(StrikeThrough.class, "strike-through"),
          entry(Subscript.class, "subscript"),
          entry(Superscript.class, "superscript"),
          entry(Table.class, "table"),
          entry(TableCell.class, "table-cell"),
          entry(TableRow.class, "table-row"),
          entry(Target.class, "target"),
          entry(Text.class, "text"),
          entry(Timestamp.class, "timestamp"),
          entry(Underline.class, "underline"),
          entry(Verbatim.class, "verbatim"),
          entry(VerseBlock.class, "verse-block"));

  private TypeNames() {}

  /** A node's class is the generated one below the class that is listed here. */
  static String of(Node node) {
    return Objects.requireNonNull(NAMES.get(node.getClass().getSuperclass()));
  }
}
