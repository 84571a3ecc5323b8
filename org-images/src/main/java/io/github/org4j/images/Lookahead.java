package io.github.org4j.images;

import io.github.org4j.ast.Link;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.link.LinkRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Guesses which copies a page will ask for next. The exporter asks for one link after the other, so
 * without this a page would be scaled on one core. A wrong guess costs time and publishes nothing.
 */
final class Lookahead {
  private static final Pattern WIDTH =
      Pattern.compile(
          "(?:^|[\\s:])(width|" + Layout.LINKED_WIDTH + ")(?:\\s++|=\"?)([^\\s\"]++)",
          Pattern.CASE_INSENSITIVE);

  private final List<Guess> guesses = new ArrayList<>();
  private final IdentityHashMap<Link, Integer> positions = new IdentityHashMap<>();
  private int handedOut;

  /** A link's path, and the layout that it seems to have. */
  record Guess(String path, Layout layout) {}

  /** Collects the page's links of the request's type that are given a width. */
  Lookahead(LinkRequest request) {
    String prefix = request.type() + ":";
    for (Paragraph paragraph : request.page().document().descendants(Paragraph.class)) {
      String shared = String.join(" ", paragraph.attributes("html"));
      for (Link link : paragraph.descendants(Link.class)) {
        String target = link.target().expanded();
        boolean typed = link.type().equals(request.type());
        if (typed || target.regionMatches(true, 0, prefix, 0, prefix.length())) {
          positions.put(link, guesses.size());
          String path = typed ? link.path() : target.substring(prefix.length());
          guesses.add(new Guess(path, layout(shared + " " + link.attributes())));
          shared = "";
        }
      }
    }
  }

  private static Layout layout(String attributes) {
    Map<String, String> widths = new HashMap<>();
    Matcher matcher = WIDTH.matcher(attributes);
    while (matcher.find()) {
      widths.put(matcher.group(1).toLowerCase(Locale.ROOT), matcher.group(2));
    }
    return Layout.of(widths, complaint -> {});
  }

  /** The guesses, not handed out before, for this link and those that follow it closely. */
  List<Guess> from(Link link, int count) {
    Integer position = positions.get(link);
    if (position == null) {
      return List.of();
    }
    int first = Math.max(position, handedOut);
    handedOut = Math.max(first, Math.min(guesses.size(), position + count));
    return guesses.subList(first, handedOut);
  }
}
