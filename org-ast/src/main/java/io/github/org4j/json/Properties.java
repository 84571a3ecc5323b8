package io.github.org4j.json;

import io.github.org4j.ast.BabelCall;
import io.github.org4j.ast.Citation;
import io.github.org4j.ast.CitationReference;
import io.github.org4j.ast.Clock;
import io.github.org4j.ast.Code;
import io.github.org4j.ast.Comment;
import io.github.org4j.ast.CommentBlock;
import io.github.org4j.ast.DiaryExpression;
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
import io.github.org4j.ast.InlineAttributes;
import io.github.org4j.ast.InlineCall;
import io.github.org4j.ast.InlineSource;
import io.github.org4j.ast.InlineTask;
import io.github.org4j.ast.Item;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.LatexEnvironment;
import io.github.org4j.ast.LatexFragment;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.Macro;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.NodeProperty;
import io.github.org4j.ast.NodeVisitor;
import io.github.org4j.ast.PlainList;
import io.github.org4j.ast.Planning;
import io.github.org4j.ast.SourceBlock;
import io.github.org4j.ast.SpecialBlock;
import io.github.org4j.ast.StatisticsCookie;
import io.github.org4j.ast.Table;
import io.github.org4j.ast.TableRow;
import io.github.org4j.ast.Target;
import io.github.org4j.ast.Text;
import io.github.org4j.ast.Timestamp;
import io.github.org4j.ast.Verbatim;
import java.util.Locale;

/** Writes the properties of one node, without those of its children. */
final class Properties extends NodeVisitor {
  private final JsonObject json;
  private final boolean oddLevelsOnly;

  Properties(JsonObject json, boolean oddLevelsOnly) {
    this.json = json;
    this.oddLevelsOnly = oddLevelsOnly;
  }

  @Override
  public void visitNode(Node node) {}

  @Override
  public void visitHeadline(Headline node) {
    json.put("level", oddLevelsOnly ? node.level() / 2 + 1 : node.level());
    json.put("todo-keyword", node.todoKeyword());
    json.put("priority", node.priority());
    json.put("commented", node.commented());
    json.put("tags", node.tags());
  }

  @Override
  public void visitInlineTask(InlineTask node) {
    json.put("level", node.level());
    json.put("todo-keyword", node.todoKeyword());
    json.put("priority", node.priority());
    json.put("tags", node.tags());
  }

  @Override
  public void visitPlanning(Planning node) {
    json.put("closed", node.closed().map(Timestamp::toOrg));
    json.put("deadline", node.deadline().map(Timestamp::toOrg));
    json.put("scheduled", node.scheduled().map(Timestamp::toOrg));
  }

  @Override
  public void visitClock(Clock node) {
    json.put("value", node.timestamp().map(Timestamp::toOrg));
    json.put("duration", node.duration());
  }

  @Override
  public void visitNodeProperty(NodeProperty node) {
    json.put("key", node.key());
    json.put("value", node.value());
  }

  @Override
  public void visitKeyword(Keyword node) {
    json.put("key", node.key());
    json.put("value", node.value());
  }

  @Override
  public void visitDrawer(Drawer node) {
    json.put("drawer-name", node.drawerName());
  }

  @Override
  public void visitPlainList(PlainList node) {
    json.put("kind", node.kind().name().toLowerCase(Locale.ROOT));
  }

  @Override
  public void visitItem(Item node) {
    json.put("bullet", node.bullet());
    json.put("checkbox", node.checkbox().map(Properties::checkbox));
    node.counter().ifPresent(counter -> json.put("counter", counter));
  }

  @Override
  public void visitTable(Table node) {
    json.put("kind", "org");
    json.put("tblfm", node.formulas());
  }

  @Override
  public void visitTableRow(TableRow node) {
    json.put("kind", node.rule() ? "rule" : "standard");
  }

  @Override
  public void visitGridTable(GridTable node) {
    json.put("kind", "table.el");
    json.put("value", node.value());
  }

  @Override
  public void visitSpecialBlock(SpecialBlock node) {
    json.put("kind", node.blockName());
    json.put("parameters", node.parameters());
  }

  @Override
  public void visitDynamicBlock(DynamicBlock node) {
    json.put("block-name", node.blockName());
    json.put("arguments", node.parameters());
  }

  @Override
  public void visitSourceBlock(SourceBlock node) {
    json.put("language", node.language());
    json.put("switches", node.switches().toString());
    json.put("parameters", node.parameters());
    json.put("value", node.code());
  }

  @Override
  public void visitExampleBlock(ExampleBlock node) {
    json.put("switches", node.switches().toString());
    json.put("value", node.code());
  }

  @Override
  public void visitExportBlock(ExportBlock node) {
    json.put("kind", node.backend().toUpperCase(Locale.ROOT));
    json.put("value", node.value());
  }

  @Override
  public void visitBabelCall(BabelCall node) {
    json.put("call", node.callee());
    json.put("arguments", node.arguments());
  }

  @Override
  public void visitInlineCall(InlineCall node) {
    json.put("call", node.callee());
    json.put("arguments", node.arguments());
  }

  @Override
  public void visitInlineSource(InlineSource node) {
    json.put("language", node.language());
    json.put("value", node.code());
  }

  @Override
  public void visitFootnoteDefinition(FootnoteDefinition node) {
    json.put("label", node.label());
  }

  @Override
  public void visitFootnoteReference(FootnoteReference node) {
    json.put("label", node.label());
    json.put("kind", node.inline() ? "inline" : "standard");
  }

  @Override
  public void visitEntity(Entity node) {
    json.put("name", node.name());
  }

  @Override
  public void visitExportSnippet(ExportSnippet node) {
    json.put("back-end", node.backend());
    json.put("value", node.value());
  }

  @Override
  public void visitMacro(Macro node) {
    json.put("key", node.name());
    json.put("args", node.arguments());
  }

  @Override
  public void visitTimestamp(Timestamp node) {
    boolean range = node.end().isPresent();
    String kind = (node.active() ? "active" : "inactive") + (range ? "-range" : "");
    json.put("kind", node.diary().isPresent() ? "diary" : kind);
    json.put("value", node.toOrg());
  }

  @Override
  public void visitCitation(Citation node) {
    json.put("style", node.style());
  }

  @Override
  public void visitCitationReference(CitationReference node) {
    json.put("key", node.key());
  }

  @Override
  public void visitLink(Link node) {
    json.put("kind", typeAsWritten(node));
    json.put("path", node.path());
    json.put("search-option", node.target().searchOption());
    json.put("raw-link", node.target().expanded());
    json.put("written", node.target().written());
  }

  @Override
  public void visitText(Text node) {
    json.put("value", node.value());
  }

  @Override
  public void visitCode(Code node) {
    json.put("value", node.value());
  }

  @Override
  public void visitVerbatim(Verbatim node) {
    json.put("value", node.value());
  }

  @Override
  public void visitLatexFragment(LatexFragment node) {
    json.put("value", node.value());
  }

  @Override
  public void visitTarget(Target node) {
    json.put("value", node.value());
  }

  @Override
  public void visitStatisticsCookie(StatisticsCookie node) {
    json.put("value", node.value());
  }

  @Override
  public void visitFixedWidth(FixedWidth node) {
    json.put("value", node.value());
  }

  @Override
  public void visitComment(Comment node) {
    json.put("value", node.value());
  }

  @Override
  public void visitCommentBlock(CommentBlock node) {
    json.put("value", node.value());
  }

  @Override
  public void visitLatexEnvironment(LatexEnvironment node) {
    json.put("value", node.value());
  }

  @Override
  public void visitDiaryExpression(DiaryExpression node) {
    json.put("value", node.value());
  }

  @Override
  public void visitInlineAttributes(InlineAttributes node) {
    json.put("value", node.value());
  }

  private static String typeAsWritten(Link link) {
    String type = link.type();
    String target = link.target().expanded();
    return !type.equals("file") && target.regionMatches(true, 0, type + ":", 0, type.length() + 1)
        ? target.substring(0, type.length())
        : type;
  }

  private static String checkbox(Item.Checkbox state) {
    return switch (state) {
      case ON -> "on";
      case OFF -> "off";
      case PARTIAL -> "trans";
    };
  }
}
