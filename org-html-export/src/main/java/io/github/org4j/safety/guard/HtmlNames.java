package io.github.org4j.safety.guard;

import java.util.Set;

/** How HTML's parsing rules group the elements. */
final class HtmlNames {
  private static final Set<String> VOID =
      words("area base br col embed hr img input link meta param source track wbr");

  private static final Set<String> BLOCKS =
      words(
          """
          address article aside blockquote center dd details dialog dir div dl dt fieldset \
          figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li listing main menu \
          nav ol p pre search section summary table ul""");

  private static final Set<String> CONTAINERS =
      words("article aside blockquote details div figure footer header main nav section");

  private static final Set<String> HIDDEN_TEXT =
      words("iframe noembed noframes script style title");

  private HtmlNames() {}

  static boolean isVoid(String name) {
    return VOID.contains(name);
  }

  /** Whether its start tag ends an open paragraph. */
  static boolean isBlock(String name) {
    return BLOCKS.contains(name);
  }

  static boolean isHeading(String name) {
    return name.length() == 2
        && name.charAt(0) == 'h'
        && name.charAt(1) >= '1'
        && name.charAt(1) <= '6';
  }

  /** Whether it can hold a headline with all that lies below it. */
  static boolean isContainer(String name) {
    return CONTAINERS.contains(name);
  }

  /** Whether its content is not markup, and is not shown as text either. */
  static boolean hidesText(String name) {
    return HIDDEN_TEXT.contains(name);
  }

  /** The elements of which it must be a part, or none if it may stand anywhere. */
  static Set<String> parents(String name) {
    return switch (name) {
      case "li" -> Set.of("ul", "ol", "menu");
      case "dd", "dt" -> Set.of("dl");
      case "td", "th" -> Set.of("tr");
      case "tr" -> Set.of("thead", "tbody", "tfoot");
      case "thead", "tbody", "tfoot", "caption", "colgroup" -> Set.of("table");
      case "col" -> Set.of("colgroup");
      case "rb", "rp", "rt", "rtc" -> Set.of("ruby");
      default -> Set.of();
    };
  }

  /** Whether a browser moves all but a table's own parts out of it. */
  static boolean isTableFrame(String name) {
    return switch (name) {
      case "table", "thead", "tbody", "tfoot", "tr", "colgroup" -> true;
      default -> false;
    };
  }

  static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }
}
