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
import java.util.Set;

/** The reading of one source, from its lines to its tree. */
final class Reading {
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
    return document(new Pass(input, settings.syntax(), limits, notes), lines, settings, true);
  }

  /** A radio target also links the words above it, so a document that has any is read twice. */
  private Document document(Pass pass, Lines lines, Settings settings, boolean firstPass) {
    pass.problems.addAll(source.diagnostics());
    pass.problems.addAll(setupFiles.diagnostics());
    ObjectBuilder objects = new ObjectBuilder(pass);
    Document.Builder document =
        new DocumentBuilder(pass, lines, objects, settings.imports()).read();
    if (firstPass && !objects.radioTargets().isEmpty()) {
      Set<String> targets = new LinkedHashSet<>(pass.syntax.radioTargets());
      if (targets.addAll(objects.radioTargets())) {
        Syntax withTargets = pass.syntax.toBuilder().radioTargets(targets).build();
        Pass second = new Pass(input, withTargets, limits, pass.numberedNotes);
        return document(second, lines, settings, false);
      }
    }
    return document
        .syntax(pass.syntax)
        .diagnostics(pass.problems.sorted())
        .buildAt(source, 0, source.text().length());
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
