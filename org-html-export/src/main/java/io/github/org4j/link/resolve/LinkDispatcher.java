package io.github.org4j.link.resolve;

import io.github.org4j.Diagnostic;
import io.github.org4j.Severity;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Link;
import io.github.org4j.link.BrokenLinks;
import io.github.org4j.link.LinkResolver;
import io.github.org4j.link.Resolution;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Puts the links of one export to their resolvers, and reports the broken ones. */
public final class LinkDispatcher {
  private static final String RESOLVER_FAILED = "resolver-failed";

  private final LinkSettings settings;
  private final Page page;

  public LinkDispatcher(
      LinkSettings settings,
      Document document,
      String language,
      boolean trusted,
      Consumer<Diagnostic> diagnostics) {
    this.settings = settings;
    this.page = new Page(document, language, trusted, settings.fileLinks(), diagnostics);
  }

  /** Whether a fuzzy link starts with a type that the host has a resolver for. */
  public boolean claims(Link link) {
    return settings.resolvers().containsKey(LinkTypes.of(link));
  }

  /** Never "not mine", and a figure only for a link that stands alone. Reports a broken link. */
  public Resolution resolve(LinkSite site) {
    Resolution answer = answer(Request.of(site, page));
    if (answer instanceof Resolution.Broken broken) {
      return report(site.link(), broken);
    }
    return answer instanceof Resolution.Figure figure && !site.standsAlone()
        ? figure.image()
        : answer;
  }

  /** Reports a link whose target is not in its own document. */
  public Resolution.Broken broken(
      Link link, String reason, Supplier<? extends Collection<String>> candidates) {
    String hint = Suggestions.hint(page, link.path(), candidates);
    boolean typed = link.type().equals("fuzzy") && !LinkTypes.of(link).isEmpty();
    // "Note: a title" names a headline; a path doesn't start with a space.
    if (hint.isEmpty() && typed && !LinkTypes.path(link).startsWith(" ")) {
      return report(link, unknownType(link));
    }
    return report(link, Resolution.broken(reason + hint));
  }

  private Resolution answer(Request request) {
    List<LinkResolver> resolvers = settings.resolvers().getOrDefault(request.type(), List.of());
    try {
      for (LinkResolver resolver : resolvers) {
        Resolution answer = Objects.requireNonNull(resolver.resolve(request), "it answered null");
        if (!answer.isNotMine()) {
          return answer;
        }
      }
      return request.type().equals("attachment")
          ? answer(request.asFile(attachments().path(request)))
          : BuiltInLinks.resolve(request, !resolvers.isEmpty());
    } catch (IOException | RuntimeException e) {
      return Resolution.broken("the resolver for " + request.type() + ": links failed: " + e)
          .withCode(RESOLVER_FAILED);
    }
  }

  private Attachments attachments() {
    return page.state(Attachments.class, () -> new Attachments(page.document()));
  }

  private Resolution.Broken unknownType(Link link) {
    String type = LinkTypes.of(link);
    String hint = Suggestions.hint(page, type, this::knownTypes);
    String cure = hint.isEmpty() ? "; define it with #+LINK: or register a resolver" : hint;
    return Resolution.broken("the link type \"" + type + "\" is unknown" + cure)
        .withCode("unknown-link-type");
  }

  private Set<String> knownTypes() {
    Set<String> types = new TreeSet<>(page.document().syntax().linkTypes());
    types.addAll(page.document().syntax().linkAbbreviations().keySet());
    types.addAll(settings.resolvers().keySet());
    return types;
  }

  private Resolution.Broken report(Link link, Resolution.Broken broken) {
    boolean error =
        settings.brokenLinks() == BrokenLinks.FAIL
            || broken.placeholder().isPresent()
            || broken.code().equals(RESOLVER_FAILED);
    page.report(error ? Severity.ERROR : Severity.WARNING, broken.code(), link, broken.reason());
    return broken;
  }
}
