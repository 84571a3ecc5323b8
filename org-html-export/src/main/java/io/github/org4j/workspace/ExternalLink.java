package io.github.org4j.workspace;

import com.google.auto.value.AutoValue;
import io.github.org4j.ast.Link;
import io.github.org4j.link.resolve.BuiltInLinks;
import java.util.Optional;

/** An exported link that leads out of the site, or that uses an abbreviation. Immutable. */
@AutoValue
public abstract class ExternalLink {
  ExternalLink() {}

  static Optional<ExternalLink> of(Link link, String document) {
    String written = link.target().written();
    String expanded = link.target().expanded();
    Optional<String> tag =
        written.equals(expanded) ? Optional.empty() : Optional.of(Abbreviations.tagOf(link));
    Optional<String> address = BuiltInLinks.externalAddress(link);
    if (address.isEmpty() && tag.isEmpty()) {
      return Optional.empty();
    }
    Position at = Position.of(link.span(), document);
    return Optional.of(
        new AutoValue_ExternalLink(
            address.orElse(expanded), tag, at.file(), at.line(), at.column()));
  }

  /** The encoded address. For an abbreviation that stays within the site, what it expands to. */
  public abstract String address();

  /** The tag of the abbreviation that it was written with. */
  public abstract Optional<String> abbreviation();

  /** The name of the source that it is written in. */
  public abstract String file();

  /** The line, counted from 1. */
  public abstract int line();

  /** The column, in code points, counted from 1. */
  public abstract int column();
}
