package io.github.org4j.parser;

import io.github.org4j.LimitExceededException;
import io.github.org4j.Limits;
import io.github.org4j.Source;
import io.github.org4j.ast.Dialect;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Syntax;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The reading of one source, from its lines to its tree. */
final class Reading {
  private static final String RADIO_MARK = "<<<";

  private final Source source;
  private final Syntax syntax;
  private final Limits limits;
  private final SetupFiles setupFiles;
  private final Input input;

  Reading(Source source, Syntax syntax, Limits limits, SetupFiles setupFiles) {
    if (source.text().length() > limits.inputSize()) {
      String what = source.name().isEmpty() ? "the text" : "the text of " + source.name();
      throw new LimitExceededException("inputSize", limits.inputSize(), what);
    }
    this.source = source;
    this.syntax = syntax;
    this.limits = limits;
    this.setupFiles = setupFiles;
    this.input = new Input(source);
  }

  List<Inline> inlines() {
    return new ObjectBuilder(new Pass(input, syntax, limits, Set.of()))
        .read(0, input.writtenLength(), Allowed.STANDARD);
  }

  Document document() {
    Lines lines = new Lines(input, syntax);
    Set<String> notes = syntax.dialect() == Dialect.LEGACY ? numberedNotes(lines) : Set.of();
    Settings settings = new Settings(new Pass(input, syntax, limits, notes), lines, setupFiles);
    Pass pass = new Pass(input, settings.syntax(), limits, notes);
    pass = new Pass(input, withRadioTargets(pass, lines), limits, notes);
    pass.problems.addAll(source.diagnostics());
    pass.problems.addAll(setupFiles.diagnostics());
    return new DocumentBuilder(pass, lines, new ObjectBuilder(pass), settings.imports())
        .read()
        .syntax(pass.syntax)
        .diagnostics(pass.problems.sorted())
        .buildAt(source, 0, source.text().length());
  }

  /**
   * A radio target also links the words above it, so the entries that may have one are read first.
   */
  private Syntax withRadioTargets(Pass pass, Lines lines) {
    if (input.find(RADIO_MARK, 0) < 0) {
      return pass.syntax;
    }
    ObjectBuilder objects = new ObjectBuilder(pass);
    new DocumentBuilder(pass, lines, objects, Map.of()).readEntriesWith(RADIO_MARK);
    Set<String> targets = new LinkedHashSet<>(pass.syntax.radioTargets());
    return targets.addAll(objects.radioTargets())
        ? pass.syntax.toBuilder().radioTargets(targets).build()
        : pass.syntax;
  }

  private Set<String> numberedNotes(Lines lines) {
    Set<String> labels = new HashSet<>();
    for (int line = 0; line < lines.count(); line++) {
      if (lines.kind(line) == LineKind.NUMBERED_NOTE) {
        int label = lines.start(line) + 1;
        labels.add(input.text(label, input.skipDigits(label)));
      }
    }
    return labels;
  }
}
