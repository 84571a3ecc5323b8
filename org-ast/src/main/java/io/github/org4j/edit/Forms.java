package io.github.org4j.edit;

import static io.github.org4j.edit.Nodes.originalOf;

import io.github.org4j.Span;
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
import io.github.org4j.ast.ExampleBlock;
import io.github.org4j.ast.ExportBlock;
import io.github.org4j.ast.FixedWidth;
import io.github.org4j.ast.FootnoteDefinition;
import io.github.org4j.ast.GridTable;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.HorizontalRule;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.InlineTask;
import io.github.org4j.ast.Item;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.LatexEnvironment;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.NodeProperty;
import io.github.org4j.ast.NodeVisitor;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.Planning;
import io.github.org4j.ast.PropertyDrawer;
import io.github.org4j.ast.QuoteBlock;
import io.github.org4j.ast.SourceBlock;
import io.github.org4j.ast.SpecialBlock;
import io.github.org4j.ast.Table;
import io.github.org4j.ast.Timestamp;
import io.github.org4j.ast.VerseBlock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells the own lines of each kind of node that takes whole lines. */
final class Forms extends NodeVisitor {
  /** Spells the objects in those lines. */
  interface Speller {
    String spell(List<Inline> run, Setting setting);
  }

  /** Spells objects without protection, which is right for those that were read. */
  static final Speller AS_READ = (run, setting) -> new Spelling(run, setting, Set.of()).text();

  private static final Pattern NEEDS_COMMA = Pattern.compile("^([ \\t]*+)(,*+(?:\\*|#\\+))");

  /** Where Emacs starts the value of a property. */
  private static final int PROPERTY_COLUMN = 10;

  private final Speller speller;
  private Form form = Form.NONE;

  private Forms(Speller speller) {
    this.speller = speller;
  }

  static Form of(Node node, Speller speller) {
    Forms forms = new Forms(speller);
    node.accept(forms);
    return forms.form;
  }

  static String firstLine(Paragraph paragraph) {
    return AS_READ.spell(paragraph.contents(), Setting.PARAGRAPH).split("\n", 2)[0];
  }

  /** The headline that has the same first line as a task. */
  static Headline headlineOf(InlineTask task) {
    return Headline.builder()
        .level(task.level())
        .todoKeyword(task.todoKeyword().orElse(null))
        .priority(task.priority().orElse(null))
        .commented(task.commented())
        .title(task.title())
        .tags(task.tags())
        .build();
  }

  /** Documents and lists have no lines of their own, and {@link Columns} spells a table's rows. */
  @Override
  public void visitNode(Node node) {}

  @Override
  public void visitHeadline(Headline node) {
    form = Form.of(headline(node));
  }

  @Override
  public void visitInlineTask(InlineTask node) {
    boolean hadEnd = node.span().isPresent() && Line.split(Stretch.of(node).text()).size() > 1;
    String first = headline(headlineOf(node));
    form =
        node.contents().isEmpty() && !hadEnd
            ? Form.of(first)
            : Form.enclosing(first, List.of(), stars(node.level()) + "END");
  }

  private String headline(Headline node) {
    return stars(node.level())
        + words(
            node.todoKeyword().orElse(""),
            node.priority().map(priority -> "[#" + priority + "]").orElse(""),
            node.commented() ? "COMMENT" : "",
            speller.spell(node.title(), Setting.TITLE),
            node.tags().isEmpty() ? "" : ":" + String.join(":", node.tags()) + ":");
  }

  private static String stars(int level) {
    return "*".repeat(Math.max(0, level)) + " ";
  }

  @Override
  public void visitItem(Item node) {
    form =
        Form.of(
            words(
                node.bullet(),
                node.counter().map(counter -> "[@" + counter + "]").orElse(""),
                node.checkbox().map(Forms::checkbox).orElse(""),
                node.tag().isEmpty() ? "" : speller.spell(node.tag(), Setting.TERM) + " ::"));
  }

  private static String checkbox(Item.Checkbox state) {
    return switch (state) {
      case ON -> "[X]";
      case OFF -> "[ ]";
      case PARTIAL -> "[-]";
    };
  }

  @Override
  public void visitFootnoteDefinition(FootnoteDefinition node) {
    form = Form.of("[fn:" + node.label() + "]");
  }

  @Override
  public void visitParagraph(Paragraph node) {
    form = Form.of(Line.texts(speller.spell(node.contents(), Setting.PARAGRAPH)));
  }

  @Override
  public void visitKeyword(Keyword node) {
    form = Form.of(words("#+" + node.key() + ":", node.value()));
  }

  @Override
  public void visitAffiliatedKeyword(AffiliatedKeyword node) {
    String option = node.option().map(text -> "[" + text + "]").orElse("");
    form = Form.of(words("#+" + node.key() + option + ":", node.value()));
  }

  @Override
  public void visitCaption(Caption node) {
    String option = Spelling.inBrackets(speller.spell(node.shortContents(), Setting.SHORT_CAPTION));
    form =
        Form.of(words("#+CAPTION" + option + ":", speller.spell(node.contents(), Setting.CAPTION)));
  }

  @Override
  public void visitBabelCall(BabelCall node) {
    String call =
        node.callee() + Spelling.inBrackets(node.insideHeader()) + "(" + node.arguments() + ")";
    form = Form.of(words("#+CALL:", call, node.endHeader()));
  }

  @Override
  public void visitComment(Comment node) {
    form = marked("#", node.value());
  }

  @Override
  public void visitFixedWidth(FixedWidth node) {
    form = marked(":", node.value());
  }

  private static Form marked(String mark, String value) {
    return Form.of(Line.texts(value + "\n").stream().map(line -> words(mark, line)).toList());
  }

  @Override
  public void visitHorizontalRule(HorizontalRule node) {
    form = Form.of("-----");
  }

  @Override
  public void visitDiaryExpression(DiaryExpression node) {
    form = Form.of(node.value());
  }

  @Override
  public void visitPlanning(Planning node) {
    Planning read = originalOf(node) instanceof Planning original ? original : node;
    List<Map.Entry<Integer, String>> parts = new ArrayList<>();
    node.closed().ifPresent(at -> parts.add(planned("CLOSED: ", at, read.closed())));
    node.deadline().ifPresent(at -> parts.add(planned("DEADLINE: ", at, read.deadline())));
    node.scheduled().ifPresent(at -> parts.add(planned("SCHEDULED: ", at, read.scheduled())));
    parts.sort(Map.Entry.comparingByKey());
    form = Form.of(parts.stream().map(Map.Entry::getValue).collect(Collectors.joining(" ")));
  }

  /** One part of a planning line, with the place that keeps the author's order. */
  private static Map.Entry<Integer, String> planned(
      String keyword, Timestamp at, Optional<Timestamp> read) {
    int place = read.flatMap(Timestamp::span).map(Span::begin).orElse(Integer.MAX_VALUE);
    return Map.entry(place, keyword + stamp(at));
  }

  private static String stamp(Timestamp stamp) {
    return AS_READ.spell(List.of(stamp), Setting.TITLE);
  }

  @Override
  public void visitClock(Clock node) {
    String duration =
        node.duration()
            .map(it -> String.format(Locale.ROOT, "=> %2d:%02d", it.toHours(), it.toMinutesPart()))
            .orElse("");
    form = Form.of(words("CLOCK:", node.timestamp().map(Forms::stamp).orElse(""), duration));
  }

  @Override
  public void visitPropertyDrawer(PropertyDrawer node) {
    form = Form.enclosing(":PROPERTIES:", List.of(), ":END:");
  }

  @Override
  public void visitNodeProperty(NodeProperty node) {
    String key = ":" + node.key() + ":";
    String padding = " ".repeat(Math.max(0, PROPERTY_COLUMN - key.length()));
    form = Form.of(node.value().isEmpty() ? key : key + padding + " " + node.value());
  }

  @Override
  public void visitDrawer(Drawer node) {
    form = Form.enclosing(":" + node.drawerName() + ":", List.of(), ":END:");
  }

  @Override
  public void visitDynamicBlock(DynamicBlock node) {
    String first = words("#+BEGIN:", node.blockName(), node.parameters());
    form = Form.enclosing(first, List.of(), "#+END:");
  }

  @Override
  public void visitCenterBlock(CenterBlock node) {
    block("center", "", List.of());
  }

  @Override
  public void visitQuoteBlock(QuoteBlock node) {
    block("quote", "", List.of());
  }

  @Override
  public void visitSpecialBlock(SpecialBlock node) {
    block(node.blockName(), node.parameters(), List.of());
  }

  @Override
  public void visitVerseBlock(VerseBlock node) {
    block("verse", "", Line.texts(speller.spell(node.contents(), Setting.VERSE)));
  }

  @Override
  public void visitSourceBlock(SourceBlock node) {
    String data = words(node.language().orElse(""), node.switches().toString(), node.parameters());
    block("src", data, literal(node.code()));
  }

  @Override
  public void visitExampleBlock(ExampleBlock node) {
    block("example", node.switches().toString(), literal(node.code()));
  }

  @Override
  public void visitExportBlock(ExportBlock node) {
    block("export", node.backend(), literal(node.value()));
  }

  @Override
  public void visitCommentBlock(CommentBlock node) {
    block("comment", "", literal(node.value()));
  }

  private void block(String name, String data, List<String> body) {
    form = Form.enclosing(words("#+begin_" + name, data), body, "#+end_" + name);
  }

  private static List<String> literal(String value) {
    return Line.texts(value).stream()
        .map(line -> NEEDS_COMMA.matcher(line).replaceFirst("$1,$2"))
        .toList();
  }

  @Override
  public void visitLatexEnvironment(LatexEnvironment node) {
    form = new Form(List.of(), Line.texts(node.value()), List.of());
  }

  @Override
  public void visitGridTable(GridTable node) {
    form = new Form(List.of(), Line.texts(node.value()), formulas(node.formulas()));
  }

  @Override
  public void visitTable(Table node) {
    form = new Form(List.of(), List.of(), formulas(node.formulas()));
  }

  private static List<String> formulas(List<String> formulas) {
    return formulas.stream().map(formula -> "#+TBLFM: " + formula).toList();
  }

  private static String words(String... words) {
    return Arrays.stream(words).filter(word -> !word.isEmpty()).collect(Collectors.joining(" "));
  }
}
