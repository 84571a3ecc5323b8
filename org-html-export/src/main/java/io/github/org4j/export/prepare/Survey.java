package io.github.org4j.export.prepare;

import io.github.org4j.ast.Citation;
import io.github.org4j.ast.Code;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.ExampleBlock;
import io.github.org4j.ast.FootnoteDefinition;
import io.github.org4j.ast.FootnoteReference;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.InlineTask;
import io.github.org4j.ast.Item;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.PlainList;
import io.github.org4j.ast.RadioTarget;
import io.github.org4j.ast.SourceBlock;
import io.github.org4j.ast.Table;
import io.github.org4j.ast.TableCell;
import io.github.org4j.ast.TableRow;
import io.github.org4j.ast.Target;
import io.github.org4j.ast.Text;
import io.github.org4j.ast.Verbatim;
import io.github.org4j.ast.VerseBlock;
import io.github.org4j.export.prepare.Footnotes.Footnote;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;

/** The one walk over all that is exported. It finds what a link or a list of contents may need. */
final class Survey {
  private final Pruning pruning;
  private final Ids ids;
  private final Places places;
  private final Captions captions;

  final List<Link> links = new ArrayList<>();
  final List<Citation> citations = new ArrayList<>();
  final List<Element> codeBlocks = new ArrayList<>();
  final List<FootnoteReference> references = new ArrayList<>();

  // A link to a target shows the number of the innermost item, table, footnote or headline.
  private String enclosingNumber = "";
  private int[] itemNumbers = new int[0];
  private int listDepth;

  Survey(Pruning pruning, Ids ids, Places places, Captions captions) {
    this.pruning = pruning;
    this.ids = ids;
    this.places = places;
    this.captions = captions;
  }

  void heading(Heading heading) {
    enclosingNumber = heading.number();
    objects(heading.node().title());
    if (heading.section != null) {
      elements(heading.section.contents());
    }
  }

  /** Numbers the footnotes, those inside another right after it, and surveys their texts. */
  void footnotes(Footnotes footnotes) {
    footnotes.expect(references);
    // A chain of footnotes may be as long as the document, so this must not recurse.
    Deque<FootnoteReference> pending = new ArrayDeque<>();
    do {
      while (!references.isEmpty()) {
        pending.push(references.remove(references.size() - 1));
      }
      Footnote footnote = footnotes.refer(pending.pop());
      if (footnote != null) {
        enclosingNumber = Integer.toString(footnote.number());
        if (footnote.definition() instanceof FootnoteDefinition definition) {
          elements(definition.contents());
        } else {
          objects(footnote.definition().children());
        }
      }
    } while (!pending.isEmpty() || !references.isEmpty());
  }

  void elements(List<Element> elements) {
    for (int i = 0; i < elements.size(); i++) {
      Element element = elements.get(i);
      if (pruning.keeps(element)) {
        element(element);
      }
    }
  }

  private void element(Element element) {
    String number = element.affiliated().isEmpty() ? "" : nameAndCaption(element);
    if (element instanceof Paragraph paragraph) {
      objects(paragraph.contents());
    } else if (element instanceof PlainList list) {
      list(list);
    } else if (element instanceof SourceBlock || element instanceof ExampleBlock) {
      codeBlocks.add(element);
    } else if (element instanceof Table table) {
      table(table, number);
    } else if (element instanceof VerseBlock verse) {
      objects(verse.contents());
    } else {
      if (element instanceof InlineTask task) {
        objects(task.title());
      }
      elements(Nesting.contentsOf(element));
    }
  }

  /** Gives the element's number if it has a caption. */
  private String nameAndCaption(Element element) {
    List<Inline> caption = element.caption();
    String listedName = caption.isEmpty() ? "" : captions.add(element);
    String number = caption.isEmpty() ? "" : Integer.toString(captions.numberOf(element));
    String name = element.name().orElse("");
    if (name.isEmpty()) {
      name = element.results().orElse("");
    }
    if (!name.isEmpty()) {
      places.addNamed(element, name, ids.claimName(name), "");
    } else if (!listedName.isEmpty()) {
      places.setId(element, ids.claim(listedName));
    }
    if (!listedName.isEmpty() || element instanceof Paragraph) {
      objects(caption);
    }
    return number;
  }

  private void list(PlainList list) {
    if (listDepth == itemNumbers.length) {
      itemNumbers = Arrays.copyOf(itemNumbers, listDepth + 4);
    }
    int depth = listDepth++;
    itemNumbers[depth] = 0;
    for (int i = 0; i < list.items().size(); i++) {
      Item item = list.items().get(i);
      itemNumbers[depth] =
          item.counter().isPresent() ? item.counter().get() : itemNumbers[depth] + 1;
      if (list.kind() == PlainList.Kind.DESCRIPTIVE) {
        objects(item.tag());
      }
      elements(item.contents());
    }
    listDepth--;
  }

  private void table(Table table, String number) {
    String outerNumber = enclosingNumber;
    int outerDepth = listDepth;
    enclosingNumber = number;
    listDepth = 0;
    for (TableRow row : table.rows()) {
      List<TableCell> cells = row.cells();
      for (int i = 0; i < cells.size(); i++) {
        objects(cells.get(i).contents());
      }
    }
    enclosingNumber = outerNumber;
    listDepth = outerDepth;
  }

  void objects(List<? extends Node> objects) {
    for (int i = 0; i < objects.size(); i++) {
      Node object = objects.get(i);
      if (!(object instanceof Text || object instanceof Verbatim || object instanceof Code)) {
        object(object);
      }
    }
  }

  private void object(Node object) {
    if (object instanceof Link link) {
      links.add(link);
    } else if (object instanceof FootnoteReference reference) {
      if (pruning.keeps(reference)) {
        references.add(reference);
      }
      return;
    } else if (object instanceof Target target) {
      places.addNamed(target, target.value(), ids.claimName(target.value()), numberAround());
    } else if (object instanceof RadioTarget target) {
      places.addRadio(target, ids.claimName(target.value()));
    } else if (object instanceof Citation citation) {
      citations.add(citation);
    }
    objects(object.children());
  }

  private String numberAround() {
    if (listDepth == 0) {
      return enclosingNumber;
    }
    StringJoiner number = new StringJoiner(".");
    for (int i = 0; i < listDepth; i++) {
      number.add(Integer.toString(itemNumbers[i]));
    }
    return number.toString();
  }
}
