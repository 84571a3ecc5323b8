package io.github.org4j.link.resolve;

import io.github.org4j.link.BrokenLinks;
import io.github.org4j.link.FileLinks;
import io.github.org4j.link.LinkResolver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * What the host has chosen about links. Immutable.
 *
 * @param resolvers the host's resolvers by type, in the order that they are asked
 */
public record LinkSettings(
    Map<String, List<LinkResolver>> resolvers, FileLinks fileLinks, BrokenLinks brokenLinks) {
  public static final LinkSettings DEFAULTS =
      new LinkSettings(Map.of(), FileLinks.orgToHtml(), BrokenLinks.SPAN);

  public LinkSettings {
    Objects.requireNonNull(fileLinks, "fileLinks");
    Objects.requireNonNull(brokenLinks, "brokenLinks");
  }

  /** Adds a resolver that is asked before the earlier ones of its type, but for a fallback. */
  public LinkSettings withResolver(String type, LinkResolver resolver) {
    if (!LinkTypes.isName(type)) {
      throw new IllegalArgumentException(
          "\"" + type + "\" can't be a link type; use a letter, then letters, digits and +-_.");
    }
    String key = type.toLowerCase(Locale.ROOT);
    List<LinkResolver> chain = new ArrayList<>(resolvers.getOrDefault(key, List.of()));
    int place = resolver instanceof FallbackResolver ? chain.size() : 0;
    chain.add(place, Objects.requireNonNull(resolver, "resolver"));
    Map<String, List<LinkResolver>> all = new HashMap<>(resolvers);
    all.put(key, List.copyOf(chain));
    return new LinkSettings(Map.copyOf(all), fileLinks, brokenLinks);
  }

  public LinkSettings withFileLinks(FileLinks fileLinks) {
    return new LinkSettings(resolvers, fileLinks, brokenLinks);
  }

  public LinkSettings withBrokenLinks(BrokenLinks brokenLinks) {
    return new LinkSettings(resolvers, fileLinks, brokenLinks);
  }
}
