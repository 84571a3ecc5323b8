package io.github.org4j.workspace;

import io.github.org4j.Span;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.NodeProperty;
import io.github.org4j.ast.PropertyDrawer;
import io.github.org4j.ast.Target;
import io.github.org4j.export.Anchor;
import io.github.org4j.export.PageIndex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Makes the {@link Entry} of one document, from all that it says and from what its page shows. */
final class EntryReader {
  private final String name;
  private final Place page;
  private final Map<String, Place> places = new HashMap<>();
  private final NavigableMap<Integer, Place> headlinesByBegin = new TreeMap<>();
  private final Set<String> hidden = new HashSet<>();
  private final List<Entry.Id> ids = new ArrayList<>();
  private final List<Entry.OutLink> links = new ArrayList<>();
  private final Set<String> tags = new HashSet<>();

  private EntryReader(String name, String title) {
    this.name = name;
    this.page = Place.of(name, "", title.isEmpty() ? name : title, 1);
  }

  static Entry read(
      String name,
      Document document,
      PageIndex shown,
      Abbreviations abbreviations,
      Map<String, String> versions) {
    EntryReader reader = new EntryReader(name, shown.title());
    shown.anchors().forEach(reader::addAnchor);
    reader.addWritten(document);
    document.descendants(Node.class).forEach(reader::addWritten);
    for (Link link : shown.links()) {
      reader.addLink(link);
      if (abbreviations.shared() && link.format() == Link.Format.BRACKET) {
        reader.tags.add(Abbreviations.tagOf(link));
      }
    }
    return reader.entry(
        abbreviations.apply() ? Abbreviations.definedIn(document) : List.of(), versions);
  }

  /** The entry of a document that can't be read. */
  static Entry empty(String name, Map<String, String> versions) {
    return new EntryReader(name, "").entry(List.of(), versions);
  }

  private Entry entry(List<Abbreviations.Definition> definitions, Map<String, String> versions) {
    // Not Map.copyOf: its open addressing is quadratic for titles that were chosen to collide.
    return new Entry(
        page, places, hidden, List.copyOf(ids), List.copyOf(links), definitions, tags, versions);
  }

  private void addAnchor(Anchor anchor) {
    int line = Position.of(anchor.span(), name).line();
    Place place =
        anchor.fragment().isEmpty()
            ? page
            : Place.of(name, anchor.fragment(), anchor.title(), line);
    places.putIfAbsent(Entry.key(anchor.search()), place);
    if (anchor.search().startsWith("*")) {
      anchor.span().ifPresent(span -> headlinesByBegin.put(span.begin(), place));
    }
  }

  private void addWritten(Node node) {
    if (node instanceof Document document) {
      document.propertyDrawer().ifPresent(this::addProperties);
    } else if (node instanceof Headline headline) {
      addSearch("*" + headline.rawTitle());
      headline.propertyDrawer().ifPresent(this::addProperties);
    } else if (node instanceof Element element) {
      element.name().ifPresent(this::addSearch);
    } else if (node instanceof Target target) {
      addSearch(target.value());
    }
  }

  private void addProperties(PropertyDrawer drawer) {
    drawer.get("CUSTOM_ID").ifPresent(id -> addSearch("#" + id));
    for (NodeProperty property : drawer.properties()) {
      if (property.key().equalsIgnoreCase("ID") && !property.value().isEmpty()) {
        ids.add(new Entry.Id(property.value(), Position.of(property.span(), name)));
        return;
      }
    }
  }

  private void addSearch(String search) {
    String key = Entry.key(search);
    if (!places.containsKey(key)) {
      hidden.add(key);
    }
  }

  private void addLink(Link link) {
    if (link.type().equals("id")) {
      IdPath path = IdPath.of(link.path());
      addLink(link, Entry.ID + path.id(), path.search());
    } else if (link.type().equals("file")) {
      addLink(link, Names.resolve(name, link.path()), link.target().searchOption().orElse(""));
    }
  }

  private void addLink(Link link, String target, String search) {
    Optional<Span> span = link.span();
    Place from =
        span.map(it -> headlinesByBegin.floorEntry(it.begin()))
            .map(Map.Entry::getValue)
            .orElse(page);
    links.add(new Entry.OutLink(target, search, from, Position.of(span, name).line()));
  }
}
