package io.github.org4j.export.prepare;

import io.github.org4j.ast.Element;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.RadioTarget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The places on a page that links can name. The indexes are built when a link first needs them. */
public final class Places {
  private final List<Heading> headings;
  private final List<Place> named = new ArrayList<>();
  private final Map<String, String> radioIds = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private @Nullable IdentityHashMap<Node, String> ids;
  private @Nullable Map<String, Place> byIdentifier;
  private List<Place> names = List.of();

  // Indexes into the names: those of elements exactly, and the others in lower case.
  private final Map<String, Integer> byExactName = new HashMap<>();
  private @Nullable Map<String, Integer> byName;

  Places(List<Heading> headings) {
    this.headings = headings;
  }

  void addNamed(Node node, String name, String id, String number) {
    named.add(new Place(SearchKeys.normalize(name), id, node, number, null));
    setId(node, id);
  }

  void addRadio(RadioTarget target, String id) {
    radioIds.putIfAbsent(radioKey(target.value()), id);
    setId(target, id);
  }

  void setId(Node node, String id) {
    if (ids == null) {
      ids = new IdentityHashMap<>();
    }
    ids.putIfAbsent(node, id);
  }

  /** The id of a named or captioned element or of a target, or an empty string. */
  public String idOf(Node node) {
    return ids == null ? "" : ids.getOrDefault(node, "");
  }

  /** Like {@link #idOf}, but only once, for a built tree may hold one node in several places. */
  public String takeId(Node node) {
    String id = idOf(node);
    return id.isEmpty() || taken.add(id) ? id : "";
  }

  /** The id of the radio target with these words, or an empty string. */
  public String radio(String words) {
    return radioIds.getOrDefault(radioKey(words), "");
  }

  private static String radioKey(String words) {
    return fold(SearchKeys.normalize(words));
  }

  /** The heading that {@code #custom-id} or {@code id:1234} names. */
  public @Nullable Place identified(String search) {
    if (byIdentifier == null) {
      byIdentifier = new HashMap<>();
      for (Place place : identifiers()) {
        byIdentifier.putIfAbsent(place.search(), place);
      }
    }
    return byIdentifier.get(search);
  }

  /**
   * What a fuzzy link names: a target or named element, or else a headline. As in Emacs, the last
   * match counts, and letter case matters only in the names of elements.
   */
  public @Nullable Place named(String path) {
    if (byName == null) {
      names = names();
      byName = new HashMap<>(2 * names.size());
      for (int i = 0; i < names.size(); i++) {
        Place place = names.get(i);
        if (place.node() instanceof Element) {
          byExactName.put(place.search(), i);
        } else {
          byName.put(fold(place.search()), i);
        }
      }
    }
    String search = SearchKeys.normalize(path);
    String folded = fold(search);
    int index = Math.max(byExactName.getOrDefault(search, -1), byName.getOrDefault(folded, -1));
    index = index < 0 ? byName.getOrDefault("*".concat(folded), -1) : index;
    return index < 0 ? null : names.get(index);
  }

  private static String fold(String words) {
    return words.toLowerCase(Locale.ROOT);
  }

  /** What a link such as {@code [[#id]]} can name. */
  public List<String> customIds() {
    return headings.stream()
        .map(heading -> heading.property("CUSTOM_ID"))
        .filter(id -> !id.isEmpty())
        .toList();
  }

  /** What a fuzzy link can name, with or without a headline's star as its own path has. */
  public List<String> searchesLike(String path) {
    return (byName == null ? names() : names)
        .stream()
            .map(
                place ->
                    place.heading() == null || path.startsWith("*")
                        ? place.search()
                        : place.search().substring(1))
            .toList();
  }

  /** The custom ids and IDs. */
  public List<Place> identifiers() {
    List<Place> places = new ArrayList<>();
    for (Heading heading : headings) {
      String customId = heading.property("CUSTOM_ID");
      if (!customId.isEmpty()) {
        places.add(Place.of("#" + customId, heading.id(), heading));
      }
      if (!heading.entryId().isEmpty()) {
        places.add(Place.of("id:" + heading.property("ID"), heading.entryId(), heading));
      }
    }
    return places;
  }

  /** The targets, named elements and headlines. */
  public List<Place> names() {
    List<Place> places = new ArrayList<>(named);
    for (Heading heading : headings) {
      places.add(
          Place.of("*" + SearchKeys.normalize(heading.node().rawTitle()), heading.id(), heading));
    }
    return places;
  }
}
