package io.github.org4j.edit;

import io.github.org4j.Source;
import io.github.org4j.ast.ExampleBlock;
import io.github.org4j.ast.FootnoteDefinition;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.InlineTask;
import io.github.org4j.ast.Item;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.SourceBlock;
import io.github.org4j.ast.VerseBlock;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The own lines of a node that can't just be copied: spelled anew, and merged with its model's. */
final class Draft {
  private final Node node;
  private final Place place;
  private final Rereader reader;
  private final @Nullable Template template;

  /** The template, if the node is still indented as that is. */
  private final @Nullable Template inPlace;

  private final Form form;

  Draft(Node node, @Nullable Node model, Place place, Rereader reader) {
    this.node = node;
    this.place = place;
    this.reader = reader;
    this.template = model == null ? null : new Template(model);
    this.inPlace = model != null && place.fits(model) ? template : null;
    this.form = Forms.of(node, this::spell);
  }

  boolean isInPlace() {
    return inPlace != null;
  }

  /** Where the lines that were taken over come from. */
  @Nullable Source source() {
    return template == null ? null : template.stretch.source();
  }

  Siblings children() {
    String indent = place.indent();
    if (node instanceof Item item) {
      indent += " ".repeat(item.bullet().length() + 1);
    }
    if (inPlace != null && inPlace.joinsFirstChild()) {
      indent = new Template(inPlace.children.get(0)).continuation(indent);
    }
    return new Siblings(node, template, indent, inPlace != null);
  }

  /** The bullet or label that the first paragraph goes on from, or null if that starts a line. */
  @Nullable String opening(List<Node> children) {
    if (!(node instanceof Item || node instanceof FootnoteDefinition)
        || children.isEmpty()
        || !(children.get(0) instanceof Paragraph first)
        || !first.affiliated().isEmpty()) {
      return null;
    }
    boolean wasJoined = template != null && template.joinsFirstChild();
    boolean wasApart =
        template != null
            && !wasJoined
            && !template.children.isEmpty()
            && template.children.get(0) instanceof Paragraph;
    String line = Forms.firstLine(first);
    if (wasApart || (node instanceof Item item && Hazards.afterBullet(line, item))) {
      return null;
    }
    String opening = head().get(0).text();
    boolean asItWas = wasJoined && template != null && form.equals(template.form);
    return asItWas || !Line.spaceBefore(opening, opening.length()).isEmpty()
        ? opening
        : opening + " ";
  }

  List<Line> head() {
    if (node instanceof Paragraph) {
      return paragraph();
    }
    if (template == null) {
      return Respelling.newLines(form.head(), place.indent());
    }
    List<Line> old = placed(template.head);
    List<Line> head = Respelling.lines(old, template.form.head(), form.head(), place.indent());
    if (hasTags(node) && hasTags(template.node)) {
      head.set(0, Respelling.alignTags(old.get(0), head.get(0)));
    }
    return head;
  }

  private static boolean hasTags(Node node) {
    return node instanceof Headline headline && !headline.tags().isEmpty();
  }

  private List<Line> paragraph() {
    String margin = inPlace == null ? place.indent() : inPlace.continuation(place.indent());
    List<Line> old = new ArrayList<>(template == null ? List.of() : placed(template.head));
    if (place.joined() && !old.isEmpty()) {
      old.set(0, old.get(0).indented(margin)); // It may no longer be the first line.
    }
    List<String> spelled = form.head();
    List<Line> lines =
        Respelling.lines(old, template == null ? List.of() : template.form.head(), spelled, margin);
    for (int i = 0; i < lines.size(); i++) {
      // Code that spans lines has their indentation in its value, and keeps it if there is room.
      String own = Line.indentOf(spelled.get(i));
      String indent =
          own.isEmpty() ? Line.indentOf(lines.get(i).text()) : Line.deeper(own, place.least());
      if (i == 0) {
        indent = place.joined() ? "" : place.indent();
      }
      // Only the last line may have white space after it that the tree does not know of.
      String text = i < lines.size() - 1 ? spelled.get(i) : lines.get(i).text();
      lines.set(i, new Line(text, lines.get(i).end()).indented(indent));
    }
    return lines;
  }

  List<Line> body() {
    if (inPlace == null || keepsIndentation(node) != keepsIndentation(inPlace.node)) {
      return Respelling.newLines(form.body(), keepsIndentation(node) ? "" : place.indent());
    }
    String margin = keepsIndentation(node) ? "" : inPlace.bodyMargin(place.indent());
    return Respelling.lines(inPlace.body, inPlace.form.body(), form.body(), margin);
  }

  private static boolean keepsIndentation(Node node) {
    return (node instanceof SourceBlock source && source.switches().preservesIndentation())
        || (node instanceof ExampleBlock example && example.switches().preservesIndentation());
  }

  List<Line> tail() {
    return template == null
        ? Respelling.newLines(form.tail(), place.indent())
        : Respelling.lines(
            placed(template.tail), template.form.tail(), form.tail(), place.indent());
  }

  private List<Line> placed(List<Line> lines) {
    return inPlace != null ? lines : lines.stream().map(it -> it.indented(place.indent())).toList();
  }

  private String spell(List<Inline> run, Setting setting) {
    boolean asRead =
        template != null
            && Runs.of(template.node).stream().anyMatch(old -> Nodes.areSame(old, run));
    return Protection.spell(run, setting, this::hazards, asRead, reader);
  }

  private BitSet hazards(String text) {
    Form read = inPlace == null ? Form.NONE : inPlace.form;
    if (node instanceof Paragraph) {
      Set<String> harmless =
          read.head().stream().skip(place.joined() ? 1 : 0).collect(Collectors.toSet());
      boolean atMargin =
          place.indent().isEmpty()
              || (inPlace != null
                  && inPlace.head.stream()
                      .skip(1)
                      .anyMatch(it -> Line.indentOf(it.text()).isEmpty()));
      return Hazards.inParagraph(text, harmless, place.joined(), atMargin);
    } else if (node instanceof VerseBlock) {
      return Hazards.inVerse(text, new HashSet<>(read.body()));
    } else if (node instanceof Headline headline) {
      return Hazards.inTitle(text, headline, reader);
    } else if (node instanceof InlineTask task) {
      return Hazards.inTitle(text, Forms.headlineOf(task), reader);
    } else if (node instanceof Item item) {
      return Hazards.inTerm(text, item);
    }
    return Hazards.atEdges(text);
  }
}
