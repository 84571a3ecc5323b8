package io.github.org4j.html.attribute;

/** Which of a paragraph's tags an attribute is valid on. */
public enum AttributeKind {
  IMAGE,
  LINK,
  /** Any tag. A name that we don't know counts as this. */
  GLOBAL,
  /** It belongs to tables, lists, media or forms. */
  FOREIGN;

  /** The kind of an attribute with this name in lower case. */
  public static AttributeKind of(String name) {
    return switch (name) {
      case "align",
          "alt",
          "border",
          "crossorigin",
          "decoding",
          "fetchpriority",
          "height",
          "hspace",
          "ismap",
          "loading",
          "longdesc",
          "sizes",
          "src",
          "srcset",
          "usemap",
          "vspace",
          "width" ->
          IMAGE;
      case "download", "href", "hreflang", "name", "ping", "rel", "rev", "target", "type" -> LINK;
      case "action",
          "autoplay",
          "cellpadding",
          "cellspacing",
          "checked",
          "cite",
          "cols",
          "colspan",
          "controls",
          "disabled",
          "for",
          "frame",
          "loop",
          "method",
          "muted",
          "open",
          "placeholder",
          "poster",
          "preload",
          "reversed",
          "rows",
          "rowspan",
          "rules",
          "scope",
          "span",
          "start",
          "summary",
          "textarea",
          "valign",
          "value" ->
          FOREIGN;
      default -> GLOBAL;
    };
  }

  /** The valid spelling of a value: {@code 200} for {@code 200px}, {@code open} for {@code t}. */
  public static String tidy(String name, String value) {
    return switch (name) {
      case "width", "height" ->
          value.endsWith("px") ? value.substring(0, value.length() - 2) : value;
      case "autoplay",
          "controls",
          "hidden",
          "ismap",
          "loop",
          "muted",
          "open",
          "playsinline",
          "reversed" ->
          value.equals("t") || value.equals("true") ? name : value;
      default -> value;
    };
  }
}
