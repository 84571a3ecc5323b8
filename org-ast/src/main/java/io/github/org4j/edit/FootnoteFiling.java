package io.github.org4j.edit;

import io.github.org4j.ast.Document;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.FootnoteDefinition;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Section;
import io.github.org4j.ast.Text;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Puts footnote definitions where a document keeps them. */
final class FootnoteFiling {
  private static final String TITLE = "Footnotes";

  private final Document document;
  private final boolean local;
  private final @Nullable Headline heading;
  private final IdentityHashMap<Node, List<Element>> byEntry = new IdentityHashMap<>();
  private final List<Element> homeless = new ArrayList<>();

  FootnoteFiling(Document document) {
    this.document = document;
    this.local =
        document.keywords().stream()
            .filter(keyword -> keyword.key().equals("STARTUP"))
            .anyMatch(keyword -> List.of(keyword.value().split("\\s+")).contains("fnlocal"));
    this.heading =
        document.descendants(Headline.class).stream()
            .filter(headline -> headline.rawTitle().equals(TITLE))
            .findFirst()
            .orElse(null);
  }

  /** Notes a definition that is first needed in the section of a headline or of the document. */
  void add(FootnoteDefinition definition, Node entry) {
    Node home = local ? entry : heading;
    (home == null ? homeless : byEntry.computeIfAbsent(home, key -> new ArrayList<>()))
        .add(definition);
  }

  /**
   * The document with the noted definitions.
   *
   * @param edit gives what takes the place of each node in a title or section
   */
  Document file(Function<Node, List<? extends Node>> edit) {
    Document filed = (Document) file(document, edit);
    if (homeless.isEmpty()) {
      return filed;
    }
    Headline added =
        Headline.builder()
            .title(Text.of(TITLE))
            .section(Section.builder().contents(homeless).build())
            .build();
    List<Headline> headlines = filed.headlines();
    return filed.toBuilder().headlines(Nodes.with(headlines, headlines.size(), added)).build();
  }

  private Node file(Node entry, Function<Node, List<? extends Node>> edit) {
    List<Element> added = byEntry.getOrDefault(entry, List.of());
    Node filed =
        entry.spliceChildren(
            child -> {
              if (child instanceof Headline) {
                return List.of(file(child, edit));
              }
              return child instanceof Section section
                  ? file(section, added, edit)
                  : edit.apply(child);
            });
    if (added.isEmpty() || entry.children().stream().anyMatch(Section.class::isInstance)) {
      return filed;
    }
    Section section = Section.builder().contents(added).build();
    return filed instanceof Headline headline
        ? headline.toBuilder().section(section).build()
        : ((Document) filed).toBuilder().section(section).build();
  }

  /** They go where the section's last definition is, so that the text after it stays there. */
  private static List<Section> file(
      Section section, List<Element> added, Function<Node, List<? extends Node>> edit) {
    List<Element> contents = new ArrayList<>();
    int place = -1;
    for (Element element : section.contents()) {
      edit.apply(element).forEach(edited -> contents.add((Element) edited));
      place = element instanceof FootnoteDefinition ? contents.size() : place;
    }
    contents.addAll(place < 0 ? contents.size() : place, added);
    if (Nodes.areSame(contents, section.contents())) {
      return List.of(section);
    }
    return contents.isEmpty() ? List.of() : List.of(section.toBuilder().contents(contents).build());
  }
}
