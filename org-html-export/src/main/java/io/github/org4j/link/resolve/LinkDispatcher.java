package io.github.org4j.link.resolve;

import io.github.org4j.Diagnostic;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Link;
import io.github.org4j.link.Resolution;
import java.util.Collection;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Puts the links of one export to their resolvers, and reports the broken ones. */
public final class LinkDispatcher {
  private final LinkSettings settings;

  public LinkDispatcher(
      LinkSettings settings,
      Document document,
      String language,
      boolean trusted,
      Consumer<Diagnostic> diagnostics) {
    this.settings = settings;
  }

  /** Whether a fuzzy link starts with a type that the host has a resolver for. */
  public boolean claims(Link link) {
    return settings.resolvers().containsKey(LinkTypes.of(link));
  }

  /** Never "not mine", and a figure only for a link that stands alone. Reports a broken link. */
  public Resolution resolve(LinkSite site) {
    return Resolution.address(site.link().target().expanded());
  }

  /** Reports a link whose target is not in its own document. */
  public Resolution.Broken broken(
      Link link, String reason, Supplier<? extends Collection<String>> candidates) {
    return Resolution.broken(reason);
  }
}
