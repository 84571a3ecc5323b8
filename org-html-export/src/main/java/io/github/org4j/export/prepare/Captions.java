package io.github.org4j.export.prepare;

import io.github.org4j.ast.Element;
import io.github.org4j.ast.GridTable;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.SourceBlock;
import io.github.org4j.ast.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Numbers the elements that have a caption, each kind on its own. */
public final class Captions {
  private final Map<Class<?>, List<Element>> series = new HashMap<>();
  private final IdentityHashMap<Element, Integer> numbers = new IdentityHashMap<>(2);

  Captions() {}

  /** Numbers an element. If {@code #+TOC:} can list it, gives a name such as {@code table-2}. */
  String add(Element element) {
    boolean table = element instanceof Table || element instanceof GridTable;
    boolean listing = element instanceof SourceBlock;
    Class<?> kind =
        table
            ? Table.class
            : listing
                ? SourceBlock.class
                : element instanceof Paragraph ? Paragraph.class : element.getClass();
    List<Element> elements = series.computeIfAbsent(kind, unused -> new ArrayList<>());
    elements.add(element);
    numbers.put(element, elements.size());
    return table ? "table-" + elements.size() : listing ? "listing-" + elements.size() : "";
  }

  /** The paragraphs that have a caption, in order. */
  public List<Paragraph> paragraphs() {
    List<Paragraph> paragraphs = new ArrayList<>();
    for (Element element : series.getOrDefault(Paragraph.class, List.of())) {
      paragraphs.add((Paragraph) element);
    }
    return paragraphs;
  }

  /** Only the back end knows which paragraphs are figures, and those count among themselves. */
  public void renumber(Paragraph figure, int number) {
    numbers.put(figure, number);
  }

  /** Whether an element has a caption. */
  public boolean has(Element element) {
    return numbers.containsKey(element);
  }

  /** An element's number, or 0 if it has no caption. */
  public int numberOf(Element element) {
    return numbers.getOrDefault(element, 0);
  }

  /** The tables that have a caption, in order. */
  public List<Element> tables() {
    return series.getOrDefault(Table.class, List.of());
  }

  /** The source blocks that have a caption, in order. */
  public List<Element> listings() {
    return series.getOrDefault(SourceBlock.class, List.of());
  }
}
