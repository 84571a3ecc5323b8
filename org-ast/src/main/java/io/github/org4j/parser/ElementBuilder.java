package io.github.org4j.parser;

import io.github.org4j.ast.Affiliated;
import io.github.org4j.ast.AffiliatedKeyword;
import io.github.org4j.ast.BabelCall;
import io.github.org4j.ast.Caption;
import io.github.org4j.ast.CenterBlock;
import io.github.org4j.ast.Clock;
import io.github.org4j.ast.Comment;
import io.github.org4j.ast.CommentBlock;
import io.github.org4j.ast.DiaryExpression;
import io.github.org4j.ast.Drawer;
import io.github.org4j.ast.DynamicBlock;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.ExampleBlock;
import io.github.org4j.ast.ExportBlock;
import io.github.org4j.ast.FixedWidth;
import io.github.org4j.ast.FootnoteDefinition;
import io.github.org4j.ast.GridTable;
import io.github.org4j.ast.HorizontalRule;
import io.github.org4j.ast.InlineTask;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.LatexEnvironment;
import io.github.org4j.ast.NodeBuilder;
import io.github.org4j.ast.NodeProperty;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.PlainList;
import io.github.org4j.ast.Planning;
import io.github.org4j.ast.PropertyDrawer;
import io.github.org4j.ast.QuoteBlock;
import io.github.org4j.ast.SourceBlock;
import io.github.org4j.ast.SpecialBlock;
import io.github.org4j.ast.Switches;
import io.github.org4j.ast.Table;
import io.github.org4j.ast.TableCell;
import io.github.org4j.ast.TableRow;
import io.github.org4j.ast.Timestamp;
import io.github.org4j.ast.VerseBlock;
import io.github.org4j.parser.grammar.OrgElements;
import io.github.org4j.parser.grammar.OrgElements.AffiliatedKeywordContext;
import io.github.org4j.parser.grammar.OrgElements.BabelCallContext;
import io.github.org4j.parser.grammar.OrgElements.CellContext;
import io.github.org4j.parser.grammar.OrgElements.CenterBlockContext;
import io.github.org4j.parser.grammar.OrgElements.ClockContext;
import io.github.org4j.parser.grammar.OrgElements.CommentBlockContext;
import io.github.org4j.parser.grammar.OrgElements.CommentContext;
import io.github.org4j.parser.grammar.OrgElements.DiaryExpressionContext;
import io.github.org4j.parser.grammar.OrgElements.DrawerContext;
import io.github.org4j.parser.grammar.OrgElements.DynamicBlockContext;
import io.github.org4j.parser.grammar.OrgElements.ElementContext;
import io.github.org4j.parser.grammar.OrgElements.ExampleBlockContext;
import io.github.org4j.parser.grammar.OrgElements.ExportBlockContext;
import io.github.org4j.parser.grammar.OrgElements.FixedWidthContext;
import io.github.org4j.parser.grammar.OrgElements.FootnoteDefinitionContext;
import io.github.org4j.parser.grammar.OrgElements.GridTableContext;
import io.github.org4j.parser.grammar.OrgElements.HorizontalRuleContext;
import io.github.org4j.parser.grammar.OrgElements.InlineTaskContext;
import io.github.org4j.parser.grammar.OrgElements.KeywordContext;
import io.github.org4j.parser.grammar.OrgElements.LatexEnvironmentContext;
import io.github.org4j.parser.grammar.OrgElements.NodePropertyContext;
import io.github.org4j.parser.grammar.OrgElements.ParagraphContext;
import io.github.org4j.parser.grammar.OrgElements.PlainListContext;
import io.github.org4j.parser.grammar.OrgElements.PlanningContext;
import io.github.org4j.parser.grammar.OrgElements.PropertyDrawerContext;
import io.github.org4j.parser.grammar.OrgElements.QuoteBlockContext;
import io.github.org4j.parser.grammar.OrgElements.RowContext;
import io.github.org4j.parser.grammar.OrgElements.SourceBlockContext;
import io.github.org4j.parser.grammar.OrgElements.SpecialBlockContext;
import io.github.org4j.parser.grammar.OrgElements.TableContext;
import io.github.org4j.parser.grammar.OrgElements.VerseBlockContext;
import io.github.org4j.parser.grammar.OrgElementsBaseVisitor;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Builds elements from what the grammar found. Each visit fills the builder of one element. */
final class ElementBuilder extends OrgElementsBaseVisitor<NodeBuilder<? extends Element>> {
  private final Input input;
  private final ObjectBuilder objects;
  private final ItemBuilder items;
  private final Map<Integer, List<Keyword>> imports;

  /** The keywords above the element that is being visited. */
  private List<Affiliated> affiliated = List.of();

  /**
   * @param imports the keywords of setup files, by the index of the line that names the file
   */
  ElementBuilder(Input input, ObjectBuilder objects, Map<Integer, List<Keyword>> imports) {
    this.input = input;
    this.objects = objects;
    this.items = new ItemBuilder(input, objects);
    this.imports = imports;
  }

  List<Element> all(List<ElementContext> elements) {
    return Nodes.map(elements, this::element);
  }

  private Element element(ElementContext element) {
    List<Affiliated> outer = affiliated;
    affiliated = element.keywords.isEmpty() ? List.of() : Nodes.map(element.keywords, this::above);
    NodeBuilder<? extends Element> body =
        element.bound != null ? element.bound.accept(this) : element.free.accept(this);
    affiliated = outer;
    return input.place(body, element);
  }

  private Affiliated above(AffiliatedKeywordContext line) {
    if (line.kind.getType() == OrgElements.CAPTION) {
      return input.place(
          Caption.builder()
              .shortContents(objects.read(line.option, Allowed.IN_CAPTION))
              .contents(objects.read(line.value, Allowed.IN_CAPTION)),
          line);
    }
    return input.place(
        AffiliatedKeyword.builder()
            .key(upperCase(line.key))
            .option(input.textOrNull(line.option))
            .value(input.text(line.value)),
        line);
  }

  @Override
  public Paragraph.Builder visitParagraph(ParagraphContext paragraph) {
    int begin = input.skipBlanks(Lexeme.begin(paragraph.lines));
    int lineEnd = Lexeme.end(paragraph.lines) - 1;
    int end = input.trimEnd(begin, lineEnd);
    if (input.has(end - 2, "\\_ ")) {
      end = lineEnd; // These spaces are the name of an entity.
    }
    return Paragraph.builder()
        .affiliated(affiliated)
        .contents(objects.read(begin, end, Allowed.STANDARD));
  }

  @Override
  public QuoteBlock.Builder visitQuoteBlock(QuoteBlockContext block) {
    return QuoteBlock.builder().affiliated(affiliated).contents(all(block.contents));
  }

  @Override
  public CenterBlock.Builder visitCenterBlock(CenterBlockContext block) {
    return CenterBlock.builder().affiliated(affiliated).contents(all(block.contents));
  }

  @Override
  public SpecialBlock.Builder visitSpecialBlock(SpecialBlockContext block) {
    return SpecialBlock.builder()
        .affiliated(affiliated)
        .blockName(input.text(block.name))
        .parameters(input.text(block.parameters))
        .contents(all(block.contents));
  }

  @Override
  public DynamicBlock.Builder visitDynamicBlock(DynamicBlockContext block) {
    return DynamicBlock.builder()
        .affiliated(affiliated)
        .blockName(input.text(block.name))
        .parameters(input.text(block.parameters))
        .contents(all(block.contents));
  }

  @Override
  public Drawer.Builder visitDrawer(DrawerContext drawer) {
    return Drawer.builder()
        .affiliated(affiliated)
        .drawerName(input.text(drawer.name))
        .contents(all(drawer.contents));
  }

  @Override
  public FootnoteDefinition.Builder visitFootnoteDefinition(FootnoteDefinitionContext note) {
    return FootnoteDefinition.builder()
        .affiliated(affiliated)
        .label(input.text(note.label))
        .contents(all(note.contents));
  }

  @Override
  public PlainList.Builder visitPlainList(PlainListContext list) {
    return PlainList.builder()
        .affiliated(affiliated)
        .items(Nodes.map(list.items, item -> items.build(item, all(item.contents))));
  }

  @Override
  public Table.Builder visitTable(TableContext table) {
    return Table.builder()
        .affiliated(affiliated)
        .rows(Nodes.map(table.rows, this::row))
        .formulas(Nodes.map(table.formulas, input::text));
  }

  private TableRow row(RowContext row) {
    return input.place(
        TableRow.builder().rule(row.separator != null).cells(Nodes.map(row.cells, this::cell)),
        row);
  }

  private TableCell cell(CellContext cell) {
    TableCell.Builder node = TableCell.builder();
    node.contents(objects.read(cell.contents, Allowed.IN_CELL));
    return input.place(node, Lexeme.begin(cell.start), Lexeme.end(cell.start));
  }

  @Override
  public GridTable.Builder visitGridTable(GridTableContext table) {
    return GridTable.builder()
        .affiliated(affiliated)
        .value(unindented(table.lines))
        .formulas(Nodes.map(table.formulas, input::text));
  }

  @Override
  public SourceBlock.Builder visitSourceBlock(SourceBlockContext block) {
    Switches switches = Switches.parse(input.text(block.switches));
    return SourceBlock.builder()
        .affiliated(affiliated)
        .language(input.textOrNull(block.language))
        .switches(switches)
        .parameters(input.text(block.parameters))
        .code(code(block.lines, switches));
  }

  @Override
  public ExampleBlock.Builder visitExampleBlock(ExampleBlockContext block) {
    Switches switches = Switches.parse(input.text(block.switches));
    return ExampleBlock.builder()
        .affiliated(affiliated)
        .switches(switches)
        .code(code(block.lines, switches));
  }

  @Override
  public ExportBlock.Builder visitExportBlock(ExportBlockContext block) {
    return ExportBlock.builder()
        .affiliated(affiliated)
        .backend(input.text(block.backend).toLowerCase(Locale.ROOT))
        .value(code(block.lines, Switches.none()));
  }

  @Override
  public CommentBlock.Builder visitCommentBlock(CommentBlockContext block) {
    return CommentBlock.builder().affiliated(affiliated).value(code(block.lines, Switches.none()));
  }

  @Override
  public VerseBlock.Builder visitVerseBlock(VerseBlockContext block) {
    return VerseBlock.builder()
        .affiliated(affiliated)
        .contents(objects.readVerse(Lexeme.begin(block.lines), Lexeme.end(block.lines)));
  }

  @Override
  public BabelCall.Builder visitBabelCall(BabelCallContext call) {
    return BabelCall.builder()
        .affiliated(affiliated)
        .callee(input.text(call.name))
        .insideHeader(input.text(call.inside))
        .arguments(input.text(call.arguments))
        .endHeader(input.text(call.after));
  }

  @Override
  public Keyword.Builder visitKeyword(KeywordContext keyword) {
    return Keyword.builder()
        .affiliated(affiliated)
        .key(upperCase(keyword.key))
        .value(input.text(keyword.value))
        .imported(imports.getOrDefault(Lexeme.begin(keyword.start), List.of()));
  }

  @Override
  public FixedWidth.Builder visitFixedWidth(FixedWidthContext area) {
    return FixedWidth.builder().affiliated(affiliated).value(unmarked(area.lines));
  }

  @Override
  public HorizontalRule.Builder visitHorizontalRule(HorizontalRuleContext rule) {
    return HorizontalRule.builder().affiliated(affiliated);
  }

  @Override
  public LatexEnvironment.Builder visitLatexEnvironment(LatexEnvironmentContext environment) {
    return LatexEnvironment.builder().affiliated(affiliated).value(unindented(environment.lines));
  }

  @Override
  public DiaryExpression.Builder visitDiaryExpression(DiaryExpressionContext diary) {
    return DiaryExpression.builder()
        .affiliated(affiliated)
        .value(input.text(Lexeme.begin(diary.line), Lexeme.end(diary.line) - 1));
  }

  @Override
  public Comment.Builder visitComment(CommentContext comment) {
    return Comment.builder().value(unmarked(comment.lines));
  }

  @Override
  public Clock.Builder visitClock(ClockContext clock) {
    Clock.Builder node = Clock.builder().timestamp(timestamp(clock.stamp));
    if (clock.duration != null) {
      int hours = input.number(Lexeme.begin(clock.duration));
      int minutes = input.number(Lexeme.end(clock.duration) - "MM".length());
      node.duration(Duration.ofHours(hours).plusMinutes(minutes));
    }
    return node;
  }

  @Override
  public Planning.Builder visitPlanning(PlanningContext planning) {
    return Planning.builder()
        .closed(timestamp(planning.closed))
        .deadline(timestamp(planning.deadline))
        .scheduled(timestamp(planning.scheduled));
  }

  @Override
  public PropertyDrawer.Builder visitPropertyDrawer(PropertyDrawerContext drawer) {
    return PropertyDrawer.builder().properties(Nodes.map(drawer.properties, this::property));
  }

  private NodeProperty property(NodePropertyContext property) {
    return input.place(
        NodeProperty.builder().key(input.text(property.key)).value(input.text(property.value)),
        Lexeme.begin(property.line),
        Lexeme.end(property.line));
  }

  @Override
  public InlineTask.Builder visitInlineTask(InlineTaskContext task) {
    Heading heading = Heading.read(task.line, input, objects);
    return InlineTask.builder()
        .level(heading.level())
        .todoKeyword(heading.todoKeyword())
        .priority(heading.priority())
        .commented(heading.commented())
        .title(heading.title())
        .tags(heading.tags())
        .contents(all(task.contents));
  }

  private @Nullable Timestamp timestamp(@Nullable Token stamp) {
    return stamp == null ? null : Timestamps.read(input, stamp);
  }

  private String upperCase(Token key) {
    return input.text(key).toUpperCase(Locale.ROOT);
  }

  private String code(Token lines, Switches switches) {
    int begin = Lexeme.begin(lines);
    int end = Lexeme.end(lines);
    int columns = switches.preservesIndentation() ? 0 : Indentation.common(input, begin, end);
    return Indentation.code(input, begin, end, columns);
  }

  private String unindented(Token lines) {
    return Indentation.remove(input, Lexeme.begin(lines), Lexeme.end(lines));
  }

  private String unmarked(Token lines) {
    return Indentation.unmark(input, Lexeme.begin(lines), Lexeme.end(lines));
  }
}
