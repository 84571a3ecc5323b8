package io.github.org4j.ast;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A part of a section that takes whole lines: a paragraph, list, table, block and so on. */
public abstract class Element extends Node {
  private static final Set<String> NAME_KEYS =
      Set.of("NAME", "DATA", "LABEL", "RESNAME", "SOURCE", "SRCNAME", "TBLNAME");
  private static final Set<String> HEADER_KEYS = Set.of("HEADER", "HEADERS");
  private static final Set<String> RESULTS_KEYS = Set.of("RESULTS", "RESULT");
  private static final Set<String> PLOT_KEYS = Set.of("PLOT");

  Element() {}

  /**
   * The keyword lines directly above it, in order. Comments, clocks, planning lines, property
   * drawers and inline tasks never have any.
   */
  public List<Affiliated> affiliated() {
    return List.of();
  }

  /** Its {@code #+NAME:}, or an old synonym such as {@code #+LABEL:}. The last one counts. */
  public final Optional<String> name() {
    return last(NAME_KEYS);
  }

  /** Its {@code #+CAPTION:} lines, joined by spaces. */
  public final List<Inline> caption() {
    return captions(Caption::contents);
  }

  /** The short forms of its {@code #+CAPTION[short]:} lines, joined by spaces. */
  public final List<Inline> shortCaption() {
    return captions(Caption::shortContents);
  }

  /** The values of its {@code #+ATTR_<backend>:} lines, by a back end in any letter case. */
  public final List<String> attributes(String backend) {
    if (affiliated().isEmpty()) {
      return List.of();
    }
    return values(Set.of("ATTR_" + backend.toUpperCase(Locale.ROOT)));
  }

  /** The values of its {@code #+HEADER:} lines. */
  public final List<String> headers() {
    return values(HEADER_KEYS);
  }

  /** The value of its {@code #+PLOT:}. */
  public final Optional<String> plot() {
    return last(PLOT_KEYS);
  }

  /** If it is the stored result of a source block, that block's name, which may be empty. */
  public final Optional<String> results() {
    return last(RESULTS_KEYS);
  }

  private Optional<String> last(Set<String> keys) {
    List<String> values = values(keys);
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() - 1));
  }

  private List<String> values(Set<String> keys) {
    if (affiliated().isEmpty()) {
      return List.of();
    }
    List<String> values = new ArrayList<>();
    for (Affiliated line : affiliated()) {
      if (line instanceof AffiliatedKeyword keyword && keys.contains(keyword.key())) {
        values.add(keyword.value());
      }
    }
    return List.copyOf(values);
  }

  private List<Inline> captions(Function<Caption, List<Inline>> part) {
    if (affiliated().isEmpty()) {
      return List.of();
    }
    List<Inline> joined = new ArrayList<>();
    for (Affiliated line : affiliated()) {
      if (line instanceof Caption caption && !part.apply(caption).isEmpty()) {
        if (!joined.isEmpty()) {
          joined.add(Text.of(" "));
        }
        joined.addAll(part.apply(caption));
      }
    }
    return List.copyOf(joined);
  }
}
