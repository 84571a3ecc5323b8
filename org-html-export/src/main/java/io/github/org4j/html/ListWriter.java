package io.github.org4j.html;

import io.github.org4j.ast.Element;
import io.github.org4j.ast.Item;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.PlainList;
import io.github.org4j.export.prepare.Words;
import java.util.List;

/** Writes plain lists. */
final class ListWriter {
  private final Rendering page;
  private final HtmlBuffer out;

  /** The kind of the innermost list. */
  private PlainList.Kind kind = PlainList.Kind.UNORDERED;

  ListWriter(Rendering page) {
    this.page = page;
    this.out = page.out;
  }

  void write(PlainList list) {
    String element =
        switch (list.kind()) {
          case ORDERED -> "ol";
          case UNORDERED -> "ul";
          case DESCRIPTIVE -> "dl";
        };
    page.tags.startElement(list, element, Rendering.attributesOf(list));
    page.tags.set("class", "org-" + element).end().html('\n');
    items(list);
    out.html("</").html(element).html(">\n");
  }

  void items(PlainList list) {
    PlainList.Kind outer = kind;
    kind = list.kind();
    for (int i = 0; i < list.items().size(); i++) {
      page.write(list.items().get(i));
    }
    kind = outer;
  }

  void item(Item item) {
    boolean described = kind == PlainList.Kind.DESCRIPTIVE;
    Item.Checkbox checkbox = item.checkbox().orElse(null);
    page.tags.start(item, described ? "dt" : "li");
    if (checkbox != null) {
      page.tags.set("class", classOf(checkbox));
    }
    if (kind == PlainList.Kind.ORDERED && item.counter().isPresent()) {
      page.tags.set("value", item.counter().get().toString());
    }
    if (!described && !item.tag().isEmpty()) {
      page.tags.set("data-term", Words.of(item.tag()));
      page.report.warn(
          "misplaced-term",
          item,
          "a term only counts if the first item of its list has one; give that item a term, or end the list with two blank lines");
    }
    page.tags.end();
    if (checkbox != null) {
      out.html("<code>[").html(markOf(checkbox)).html("]</code> ");
    }
    if (described) {
      page.objects(item.tag());
      out.html(item.tag().isEmpty() ? "(no term)</dt>" : "</dt>");
      page.tags.open(item, "dd");
    }
    contents(item.contents());
    out.html(described ? "</dd>\n" : "</li>\n");
  }

  /** A paragraph needs no tags if nothing follows it but a list. */
  private void contents(List<Element> contents) {
    Element first = null;
    int others = 0;
    boolean onlyList = true;
    for (int i = 0; i < contents.size(); i++) {
      Element element = contents.get(i);
      if (page.pruning.keeps(element)) {
        if (first == null) {
          first = element;
        } else {
          onlyList = ++others == 1 && element instanceof PlainList;
        }
      }
    }
    for (int i = 0; i < contents.size(); i++) {
      boolean bare = onlyList && contents.get(i) instanceof Paragraph;
      page.paragraphs.writeAs(
          bare ? ParagraphWriter.Form.BARE : ParagraphWriter.Form.PLAIN, contents.get(i));
      if (bare && others > 0) {
        out.html('\n');
      }
    }
  }

  private static String classOf(Item.Checkbox checkbox) {
    return switch (checkbox) {
      case ON -> "on";
      case OFF -> "off";
      case PARTIAL -> "trans";
    };
  }

  private static String markOf(Item.Checkbox checkbox) {
    return switch (checkbox) {
      case ON -> "X";
      case OFF -> "&#xa0;";
      case PARTIAL -> "-";
    };
  }
}
