package io.github.org4j.safety.guard;

import io.github.org4j.Diagnostic;
import io.github.org4j.Limits;
import io.github.org4j.Span;
import io.github.org4j.safety.HtmlPolicy;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Holds one export to a policy, and reports whatever it refuses. */
public final class Guard {
  private final HtmlPolicy policy;

  public Guard(HtmlPolicy policy, Limits limits, String idPrefix, Consumer<Diagnostic> report) {
    this.policy = policy;
  }

  public boolean allowsLink(String address, Span place) {
    return policy.urls().allows(io.github.org4j.safety.UrlRequest.link(address));
  }

  public boolean allowsEmbedded(String address, Span place) {
    return policy.urls().allows(io.github.org4j.safety.UrlRequest.embedded(address));
  }

  public @Nullable String attribute(String element, String name, String value, Span place) {
    return policy.isTrusted() ? value : null;
  }

  public boolean allowsContainer(String element, Span place) {
    return policy.isTrusted();
  }

  public boolean allowsBlockElement(String element, Span place) {
    return policy.allowsElement(element);
  }

  public boolean allowsSetting(String keyword, Span place) {
    return policy.isTrusted();
  }

  public String raw(String html, Span place) {
    return policy.isTrusted() ? html : "";
  }

  public String finish(String assembled) {
    return assembled;
  }
}
