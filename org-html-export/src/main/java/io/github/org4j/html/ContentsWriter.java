package io.github.org4j.html;

import io.github.org4j.ast.Element;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.Node;
import io.github.org4j.export.ExportOptions;
import io.github.org4j.export.language.Label;
import io.github.org4j.export.prepare.Heading;
import io.github.org4j.export.prepare.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes tables of contents, and lists of tables and listings. */
final class ContentsWriter {
  private static final String TARGET = ":target";
  private static final String CLOSE_LIST = "</li>\n</ul>\n";
  private static final int MOST_DIGITS = 9;

  private final Rendering page;
  private final HtmlBuffer out;
  private final IdentityHashMap<List<Heading>, Map<Integer, List<Heading>>> known =
      new IdentityHashMap<>(2);

  ContentsWriter(Rendering page) {
    this.page = page;
    this.out = page.out;
  }

  /** Writes the table that opens the page, unless the options turn it off. */
  void ofPage() {
    titled(page.document.document(), page.options.tableOfContents());
  }

  /** Writes what a {@code #+TOC:} line asks for. */
  void requested(Keyword keyword) {
    String value = keyword.value();
    int target = value.indexOf(TARGET);
    List<String> words =
        List.of(
            value
                .substring(0, target < 0 ? value.length() : target)
                .toLowerCase(Locale.ROOT)
                .split("\\s+", -1));
    if (words.contains("tables")) {
      captioned(
          "list-of-tables",
          Label.LIST_OF_TABLES,
          page.document.captions().tables(),
          Label.TABLE,
          "table-number");
    } else if (words.contains("listings")) {
      captioned(
          "list-of-listings",
          Label.LIST_OF_LISTINGS,
          page.document.captions().listings(),
          Label.LISTING,
          "listing-number");
    } else if (!words.contains("headlines")) {
      page.report.warn(
          "invalid-option",
          keyword,
          "#+TOC: takes headlines, tables or listings, not \"" + value + "\"");
    } else if (target >= 0) {
      ofTarget(keyword, value.substring(target + TARGET.length()).strip(), depthIn(words));
    } else if (words.contains("local")) {
      below(keyword, page.headlines.current(), depthIn(words));
    } else {
      titled(keyword, depthIn(words));
    }
  }

  private static int depthIn(List<String> words) {
    for (String word : words) {
      if (!word.isEmpty()
          && word.length() <= MOST_DIGITS
          && word.chars().allMatch(c -> c >= '0' && c <= '9')) {
        return Integer.parseInt(word);
      }
    }
    return ExportOptions.ALL_LEVELS;
  }

  private void ofTarget(Keyword keyword, String written, int depth) {
    int end = written.startsWith("\"") ? written.indexOf('"', 1) : written.indexOf(' ');
    String search =
        written.substring(written.startsWith("\"") ? 1 : 0, end < 0 ? written.length() : end);
    Place place =
        search.startsWith("#") || search.startsWith("id:")
            ? page.places.identified(search)
            : page.places.named(search);
    if (place == null || place.heading() == null) {
      page.report.warn(
          "broken-link", keyword, "no exported headline matches the target \"" + search + "\"");
    } else {
      below(keyword, place.heading(), depth);
    }
  }

  private void titled(Node node, int depth) {
    List<Heading> entries = entries(page.document.outline(), depth);
    if (entries.isEmpty()) {
      return;
    }
    String element = page.html5 ? "nav" : "div";
    page.tags.start(node, element).set("id", page.ids.claim("table-of-contents"));
    page.tags.setUnlessEmpty("role", role()).end();
    out.html("\n<h2>").text(Label.TABLE_OF_CONTENTS.in(page.options.language())).html("</h2>\n");
    untitled(node, entries, 0, "");
    out.html("</").html(element).html(">\n");
  }

  private void below(Node node, @Nullable Heading parent, int depth) {
    int above = parent == null ? 0 : parent.level();
    List<Heading> entries =
        entries(parent == null ? page.document.outline() : parent.children(), (long) above + depth);
    if (!entries.isEmpty()) {
      untitled(node, entries, above, role());
    }
  }

  private String role() {
    return page.doctype.isHtml5() ? "doc-toc" : "";
  }

  /** The headings to list, in order. A depth in the options holds for every table. */
  private List<Heading> entries(List<Heading> outline, long depth) {
    int option = page.options.tableOfContents();
    int deepest =
        (int) Math.min(Math.min(depth, page.options.headlineLevels()), option > 0 ? option : depth);

    int levels =
        deepest > page.settings.limits().nestingDepth() ? page.options.headlineLevels() : deepest;
    // Remembered, because finding few entries among many headings isn't paid for by output.
    Map<Integer, List<Heading>> byLevels =
        known.computeIfAbsent(outline, unused -> new HashMap<>());
    List<Heading> entries = byLevels.get(levels);
    if (entries == null) {
      entries = new ArrayList<>();
      collect(outline, levels, entries);
      byLevels.put(levels, entries);
    }
    return entries;
  }

  private static void collect(List<Heading> headings, int deepest, List<Heading> entries) {
    for (int i = 0; i < headings.size(); i++) {
      Heading heading = headings.get(i);
      if (heading.level() <= deepest) {
        if (heading.listed()) {
          entries.add(heading);
        }
        collect(heading.children(), deepest, entries);
      }
    }
  }

  /** Writes nested lists. A heading that skips levels gets an empty item for each. */
  private void untitled(Node node, List<Heading> entries, int above, String role) {
    page.tags.start(node, "div").set("id", page.ids.claim("text-table-of-contents"));
    page.tags.setUnlessEmpty("role", role).end();
    Node outer = page.holder;
    int open = 0;
    for (Heading heading : entries) {
      int depth =
          Math.max(1, Math.min(heading.level() - above, page.settings.limits().nestingDepth()));
      out.html(CLOSE_LIST.repeat(Math.max(0, open - depth)));
      out.html(depth > open ? "\n<ul>\n<li>".repeat(depth - open) : "</li>\n<li>");
      open = depth;
      entry(heading);
    }
    page.holder = outer;
    out.html(CLOSE_LIST.repeat(open)).html("</div>\n");
  }

  private void entry(Heading heading) {
    Headline headline = heading.node();
    page.holder = headline;
    page.tags.start(headline, "a").set("href", LinkWriter.toId(heading.id())).end();
    if (!heading.number().isEmpty()) {
      out.html(heading.number()).html(". ");
    }
    page.headlines.state(headline, headline.todoKeyword(), headline.priority());
    page.repeatInLink(page.document.shortTitleOf(heading));
    if (page.options.tagsInContents()) {
      page.headlines.tags(headline, headline.tags());
    }
    out.html("</a>");
  }

  private void captioned(
      String id, Label title, List<Element> elements, Label label, String cssClass) {
    if (elements.isEmpty()) {
      return;
    }
    out.html("<div").attribute("id", page.ids.claim(id)).html(">\n<h2>");
    out.text(title.in(page.options.language())).html("</h2>\n<div");
    out.attribute("id", page.ids.claim("text-" + id)).html(">\n<ul>\n");
    for (Element element : elements) {
      out.html("<li>");
      page.tags.start(element, "a").set("href", LinkWriter.toId(page.places.idOf(element))).end();
      label(element, label, cssClass, "").html(' ');
      page.repeatInLink(
          element.shortCaption().isEmpty() ? element.caption() : element.shortCaption());
      out.html("</a></li>\n");
    }
    out.html("</ul>\n</div>\n</div>\n");
  }

  /** Writes a label such as "Table 2:". */
  HtmlBuffer label(Element element, Label label, String cssClass, String space) {
    String words = label.in(page.options.language(), page.document.captions().numberOf(element));
    return page.tags.open(element, "span", cssClass).text(words).html(space).html("</span>");
  }
}
