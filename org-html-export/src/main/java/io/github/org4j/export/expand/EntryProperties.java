package io.github.org4j.export.expand;

import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Planning;
import io.github.org4j.ast.Timestamp;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the {@code property} macro can read: an entry's drawer, and the parts of its headline. */
final class EntryProperties {
  private final Survey survey;
  private final String fileCategory;
  private @Nullable Search search;

  EntryProperties(Survey survey, String fileCategory) {
    this.survey = survey;
    this.fileCategory = fileCategory;
  }

  /** The entry that holds what a search option names. */
  @Nullable Entry find(String option) {
    if (search == null) {
      search = new Search(survey.entries(), survey.document());
    }
    Search.Match match = search.byName(option);
    return match == null ? null : match.entry();
  }

  /** A property by its key in lower case. Only the category and the tags are inherited. */
  String value(Entry entry, String key) {
    Headline headline = entry.headline();
    if (key.equals("category")) {
      return category(entry);
    }
    if (headline == null) {
      return fromDrawer(entry, key);
    }
    return switch (key) {
      case "item" -> headline.rawTitle();
      case "todo" -> headline.todoKeyword().orElse("");
      case "priority" -> headline.priority().orElse("B");
      case "tags" -> joinTags(headline.tags());
      case "alltags" -> joinTags(allTags(entry));
      case "scheduled" -> planned(headline, Planning::scheduled);
      case "deadline" -> planned(headline, Planning::deadline);
      case "closed" -> planned(headline, Planning::closed);
      default -> fromDrawer(entry, key);
    };
  }

  private static String fromDrawer(Entry entry, String key) {
    Properties.Value value = entry.properties().get(key);
    return value == null ? "" : value.text();
  }

  private String category(@Nullable Entry entry) {
    if (entry == null) {
      return fileCategory;
    }
    String own = fromDrawer(entry, "category");
    return own.isEmpty() ? category(entry.parent()) : own;
  }

  private static Set<String> allTags(@Nullable Entry entry) {
    Headline headline = entry == null ? null : entry.headline();
    if (entry == null || headline == null) {
      return new LinkedHashSet<>();
    }
    Set<String> tags = allTags(entry.parent());
    tags.addAll(headline.tags());
    return tags;
  }

  private static String joinTags(Collection<String> tags) {
    return tags.isEmpty() ? "" : ":" + String.join(":", tags) + ":";
  }

  private static String planned(Headline headline, Function<Planning, Optional<Timestamp>> which) {
    return headline.planning().flatMap(which).map(it -> Nodes.span(it).text()).orElse("");
  }
}
