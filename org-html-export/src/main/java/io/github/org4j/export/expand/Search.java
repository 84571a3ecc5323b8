package io.github.org4j.export.expand;

import io.github.org4j.ast.Document;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.StatisticsCookie;
import io.github.org4j.ast.Target;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds what a search option such as {@code *Title}, {@code #custom-id} or a name stands for. */
final class Search {
  /** A headline or an element, and the entry that it is or lies in. */
  record Match(Node node, Entry entry) {}

  private final Map<String, Match> byCustomId = new HashMap<>();
  private final Map<String, Match> byTitle = new HashMap<>();
  private final Map<String, Match> byTarget = new HashMap<>();
  private final Map<String, Match> byElementName = new HashMap<>();
  private final List<Match> paragraphs = new ArrayList<>();

  Search(List<Entry> entries, Document document) {
    for (Entry entry : entries) {
      Headline headline = entry.headline();
      if (headline != null) {
        Match match = new Match(headline, entry);
        headline.property("CUSTOM_ID").ifPresent(id -> byCustomId.putIfAbsent(key(id), match));
        byTitle.putIfAbsent(key(titleWithoutCookies(headline)), match);
        headline.title().forEach(part -> index(part, match));
      }
      (headline == null ? document.section() : headline.section())
          .ifPresent(section -> index(section, new Match(section, entry)));
    }
  }

  /** A search of a whole file, since an include may name a part that the file itself hides. */
  static Search inFile(Document file) {
    List<Entry> entries = new ArrayList<>();
    addEntries(new Entry(file), file.headlines(), entries);
    return new Search(entries, file);
  }

  /**
   * By a custom id or a title; or else by a target, an element's name and a title, in that order.
   */
  @Nullable Match byName(String option) {
    if (option.startsWith("#") || option.startsWith("*")) {
      return (option.startsWith("#") ? byCustomId : byTitle).get(key(option.substring(1)));
    }
    String key = key(option);
    return byTarget.getOrDefault(key, byElementName.getOrDefault(key, byTitle.get(key)));
  }

  /** By name, or else the first paragraph with these words. */
  @Nullable Match byNameOrText(String option) {
    Match named = byName(option);
    if (named != null || option.startsWith("#") || option.startsWith("*")) {
      return named;
    }
    String words = key(option);
    return paragraphs.stream()
        .filter(match -> key(Nodes.span(match.node()).text()).contains(words))
        .findFirst()
        .orElse(null);
  }

  private static void addEntries(Entry entry, List<Headline> below, List<Entry> entries) {
    entries.add(entry);
    for (Headline headline : below) {
      addEntries(new Entry(entry, headline), headline.subheadlines(), entries);
    }
  }

  private void index(Node node, Match holder) {
    Match here = node instanceof Element ? new Match(node, holder.entry()) : holder;
    if (node instanceof Target target) {
      byTarget.putIfAbsent(key(target.value()), here);
    } else if (node instanceof Element element) {
      element.name().ifPresent(name -> byElementName.putIfAbsent(key(name), here));
    }
    if (node instanceof Paragraph) {
      paragraphs.add(here);
    }
    for (Node child : node.children()) {
      index(child, here);
    }
  }

  private static String titleWithoutCookies(Headline headline) {
    List<Inline> title =
        headline.title().stream().filter(part -> !(part instanceof StatisticsCookie)).toList();
    return Headline.builder().title(title).build().rawTitle();
  }

  private static String key(String text) {
    return text.strip().replaceAll("\\s+", " ").toLowerCase(Locale.ROOT);
  }
}
