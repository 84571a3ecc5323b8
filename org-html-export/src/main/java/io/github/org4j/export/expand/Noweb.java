package io.github.org4j.export.expand;

import io.github.org4j.Diagnostic;
import io.github.org4j.Limits;
import io.github.org4j.Span;
import io.github.org4j.ast.SourceBlock;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Puts the code that they name in the place of references such as {@code <<set-up>>}. */
final class Noweb {
  private final Survey survey;
  private final Budget budget;
  private final Limits limits;
  private final Consumer<Diagnostic> diagnostics;
  private final Set<String> open = new HashSet<>();
  private final Set<String> reported = new HashSet<>();
  private @Nullable NowebChunks chunks;

  Noweb(Survey survey, Budget budget, Limits limits, Consumer<Diagnostic> diagnostics) {
    this.survey = survey;
    this.budget = budget;
    this.limits = limits;
    this.diagnostics = diagnostics;
  }

  /** A block's code with its references replaced, or stripped if the options say so. */
  String expand(SourceBlock block, BlockOptions options) {
    return expand(block.code(), options, Nodes.place(block));
  }

  private String expand(String code, BlockOptions options, Span place) {
    StringBuilder expanded = new StringBuilder();
    for (int begin = 0; begin < code.length(); ) {
      int end = Lines.next(code, begin);
      expandLine(code.substring(begin, end), options, place, expanded);
      begin = end;
    }
    return expanded.toString();
  }

  private void expandLine(String line, BlockOptions options, Span place, StringBuilder out) {
    int done = 0;
    for (int begin = line.indexOf("<<"); begin >= 0; begin = line.indexOf("<<", begin + 1)) {
      if (begin < done || begin + 2 == line.length() || line.charAt(begin + 2) <= ' ') {
        continue;
      }
      int end = line.indexOf(">>", begin + 3);
      while (end >= 0 && line.charAt(end - 1) <= ' ') {
        end = line.indexOf(">>", end + 1);
      }
      if (end < 0) {
        break;
      }
      String prefix = line.substring(done, begin);
      out.append(prefix);
      if (options.expandsReferences()) {
        String code = resolve(line.substring(begin + 2, end), place);
        appendPrefixed(code, "no".equals(options.nowebPrefix()) ? "" : prefix, place, out);
      }
      done = end + 2;
    }
    out.append(line, done, line.length());
  }

  private void appendPrefixed(String code, String prefix, Span place, StringBuilder out) {
    long breaks = code.chars().filter(c -> c == '\n').count();
    if (budget.spend(breaks * prefix.length(), place)) {
      out.append(code.replace("\n", "\n" + prefix));
    }
  }

  private String resolve(String name, Span place) {
    if (name.endsWith(")") && name.contains("(")) {
      String message =
          "<<" + name + ">> asks to run code, which org4j never does; paste its result";
      return leaveOut(name, Diagnostic.warning("code-not-run", place, message));
    }
    if (chunks == null) {
      chunks = new NowebChunks(survey);
    }
    List<NowebChunks.Chunk> named = chunks.named(name);
    if (named.isEmpty()) {
      String message = "no block is called <<" + name + ">>; give one that #+NAME or :noweb-ref";
      return leaveOut(name, Diagnostic.warning("noweb-undefined", place, message));
    }
    if (open.contains(name)) {
      String message = "<<" + name + ">> is part of its own code; remove one of the references";
      return leaveOut(name, Diagnostic.error("noweb-cycle", place, message));
    }
    if (open.size() >= limits.nestingDepth()) {
      return leaveOut(name, Budget.exceeded("nestingDepth", limits.nestingDepth(), place));
    }
    open.add(name);
    String code = join(named, place);
    open.remove(name);
    return code;
  }

  private String join(List<NowebChunks.Chunk> named, Span place) {
    StringBuilder joined = new StringBuilder();
    String separator = "";
    for (NowebChunks.Chunk chunk : named) {
      if (!budget.spend(1L + separator.length() + chunk.code().length(), place)) {
        return "";
      }
      BlockOptions options = chunk.options();
      joined.append(separator);
      joined.append(
          options.expandsReferences() ? expand(chunk.code(), options, place) : chunk.code());
      separator = Objects.requireNonNullElse(options.nowebSeparator(), "\n");
    }
    return joined.toString();
  }

  private String leaveOut(String name, Diagnostic reason) {
    if (reported.add(name)) {
      diagnostics.accept(reason);
    }
    return "";
  }
}
