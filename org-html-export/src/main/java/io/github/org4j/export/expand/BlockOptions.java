package io.github.org4j.export.expand;

import io.github.org4j.ast.HeaderArguments;
import org.jspecify.annotations.Nullable;

/** The header arguments that matter when no code is run. Those that are not set are null. */
record BlockOptions(
    @Nullable Exports exports,
    @Nullable String noweb,
    @Nullable String nowebRef,
    @Nullable String nowebSeparator,
    @Nullable String nowebPrefix) {
  static final BlockOptions NONE = new BlockOptions(null, null, null, null, null);

  /** The values of {@code :exports}. */
  enum Exports {
    CODE,
    RESULTS,
    BOTH,
    NONE;

    boolean showsCode() {
      return this == CODE || this == BOTH;
    }

    boolean showsResults() {
      return this == RESULTS || this == BOTH;
    }

    /** The last word counts. With one that it doesn't know, Emacs removes nothing. */
    static @Nullable Exports parse(String value) {
      Exports exports = null;
      for (Words words = new Words(value); words.hasNext(); ) {
        switch (words.next()) {
          case "code" -> exports = CODE;
          case "results" -> exports = RESULTS;
          case "none" -> exports = NONE;
          case "both" -> exports = BOTH;
          default -> {
            return BOTH;
          }
        }
      }
      return exports;
    }
  }

  static BlockOptions parse(String arguments) {
    if (!arguments.contains(":exports") && !arguments.contains(":noweb")) {
      return NONE;
    }
    HeaderArguments parsed = HeaderArguments.parse(arguments);
    return new BlockOptions(
        Exports.parse(parsed.get("exports").orElse("")),
        parsed.get("noweb").orElse(null),
        parsed.get("noweb-ref").orElse(null),
        parsed
            .get("noweb-sep")
            .map(it -> it.replace("\\n", "\n").replace("\\t", "\t"))
            .orElse(null),
        parsed.get("noweb-prefix").orElse(null));
  }

  /** These options, with those that the others set in their place. */
  BlockOptions with(BlockOptions others) {
    return new BlockOptions(
        others.exports != null ? others.exports : exports,
        others.noweb != null ? others.noweb : noweb,
        others.nowebRef != null ? others.nowebRef : nowebRef,
        others.nowebSeparator != null ? others.nowebSeparator : nowebSeparator,
        others.nowebPrefix != null ? others.nowebPrefix : nowebPrefix);
  }

  BlockOptions with(String arguments) {
    return arguments.isEmpty() ? this : with(parse(arguments));
  }

  Exports exportsOr(Exports fallback) {
    return exports != null ? exports : fallback;
  }

  /** Whether an export puts the named code in the place of each noweb reference. */
  boolean expandsReferences() {
    return "yes".equals(noweb) || "strip-tangle".equals(noweb);
  }

  boolean stripsReferences() {
    return "strip-export".equals(noweb);
  }
}
