package io.github.org4j.edit;

import static io.github.org4j.edit.Nodes.isUnchanged;

import io.github.org4j.Source;
import io.github.org4j.ast.Affiliated;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Item;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Table;
import io.github.org4j.ast.TableRow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a tree. An unchanged node is copied from its source. A changed one gets a {@link Draft} of
 * its own lines, in which those that the change left alone are copied too.
 */
final class Layout {
  private final Output out;
  private final Rereader reader;

  private Layout(Output out, Rereader reader) {
    this.out = out;
    this.reader = reader;
  }

  static String write(Document document, Rereader reader) {
    Source file = OrgWriter.sourceOf(document);
    Output out = new Output(file);
    out.start(file.text().substring(0, Stretch.firstIndex(file.text())));
    Template template = document.original().map(Template::new).orElse(null);
    new Layout(out, reader).writeChildren(new Siblings(document, template, "", true), "", false);
    return out.toString();
  }

  private void write(Node node, Place place) {
    if (isUnchanged(node) && place.fits(node)) {
      Stretch stretch = Stretch.of(node);
      out.lines(stretch.source(), stretch.text());
      return;
    }
    Node model = Place.modelOf(node, place.slot());
    Draft draft = new Draft(node, model, place, reader);
    writeAffiliated(node, model, draft.isInPlace(), place.indent());
    Siblings children = draft.children();
    String opening = draft.opening(children.children());
    if (opening != null) {
      out.start(opening);
    } else {
      write(draft, draft.head());
    }
    write(draft, draft.body());
    if (node instanceof Table table) {
      writeRows(children, new Columns(table, model, reader));
    } else {
      writeChildren(children, node instanceof Item ? place.indent() + " " : "", opening != null);
    }
    write(draft, draft.tail());
  }

  private void write(Draft draft, List<Line> lines) {
    lines.forEach(line -> out.line(draft.source(), line));
  }

  private void writeAffiliated(Node node, @Nullable Node model, boolean inPlace, String indent) {
    List<Affiliated> lines = Template.affiliatedOf(node);
    List<Affiliated> old = model == null ? List.of() : Template.affiliatedOf(model);
    int[] slots = Slots.match(old, lines);
    for (int i = 0; i < slots.length; i++) {
      Node slot = slots[i] == Slots.NONE ? null : old.get(slots[i]);
      String own = inPlace && slot != null ? Template.indentOf(slot) : indent;
      write(lines.get(i), new Place(slot, own, own, false, inPlace));
    }
  }

  private void writeChildren(Siblings siblings, String least, boolean joined) {
    List<Node> children = siblings.children();
    Gaps gaps = new Gaps(siblings);
    for (int i = 0; i < children.size(); i++) {
      boolean joins = joined && i == 0;
      if (!joins) {
        gaps.writeBefore(i, out);
      }
      Place place = new Place(siblings.slot(i), siblings.indent(i), least, joins, siblings.inPlace);
      write(children.get(i), place);
    }
    gaps.writeLast(out);
  }

  private void writeRows(Siblings rows, Columns columns) {
    for (int i = 0; i < rows.children().size(); i++) {
      TableRow row = (TableRow) rows.children().get(i);
      Node model = Place.modelOf(row, rows.slot(i));
      Stretch read = model == null ? null : Stretch.of(model);
      String end = read == null ? Respelling.NEW_END : Line.split(read.text()).get(0).end();
      out.line(
          read == null ? null : read.source(),
          new Line(rows.indent(i) + columns.line(row, model), end));
    }
  }
}
