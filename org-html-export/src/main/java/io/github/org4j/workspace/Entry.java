package io.github.org4j.workspace;

import io.github.org4j.export.prepare.SearchKeys;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the index keeps of one document. It holds neither the tree nor the text.
 *
 * @param page the document as a whole
 * @param places its exported places by {@link #key}
 * @param hidden the keys that only occur in parts that are not exported
 * @param ids the IDs that are written in it, exported or not
 * @param links its exported links to IDs and documents
 * @param definitions its {@code #+LINK:} lines, if the workspace compares those
 * @param tags the tags that its links would use if someone defined them, if definitions are shared
 * @param versions the version of each file that was read for it, its own included
 */
record Entry(
    Place page,
    Map<String, Place> places,
    Set<String> hidden,
    List<Id> ids,
    List<OutLink> links,
    List<Abbreviations.Definition> definitions,
    Set<String> tags,
    Map<String, String> versions) {
  static final String ID = "id:";

  record Id(String value, Position position) {}

  /** A link to {@code id:1234} or to a document's name, with its search option or "". */
  record OutLink(String target, String search, Place from, int line) {}

  String name() {
    return page.document();
  }

  /** Titles and names match in any letter case, as they do in Emacs. Ids match exactly. */
  static String key(String search) {
    return search.startsWith("#") || search.startsWith(ID)
        ? search
        : SearchKeys.normalize(search).toLowerCase(Locale.ROOT);
  }

  /** The place for a search option: a target or name goes before a headline of that title. */
  @Nullable Place find(String search) {
    if (!namesAnchor(search)) {
      return page;
    }
    Place place = places.get(key(search));
    return place != null ? place : places.get(key("*" + search));
  }

  /** Whether the search option only matches in a part that is not exported. */
  boolean hides(String search) {
    return find(search) == null
        && (hidden.contains(key(search)) || hidden.contains(key("*" + search)));
  }

  /** A page has no anchor for a line number, a regular expression or a label in code. */
  static boolean namesAnchor(String search) {
    boolean enclosed =
        search.length() > 1
            && ((search.startsWith("/") && search.endsWith("/"))
                || (search.startsWith("(") && search.endsWith(")")));
    return !enclosed && !search.chars().allMatch(Character::isDigit);
  }
}
