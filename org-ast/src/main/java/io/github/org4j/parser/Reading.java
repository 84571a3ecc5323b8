package io.github.org4j.parser;

import io.github.org4j.FileSource;
import io.github.org4j.Limits;
import io.github.org4j.Source;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Syntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

@SuppressWarnings({"UnusedVariable", "DoNotCallSuggester"})
final class Reading {
  Reading(Source source, Syntax syntax, Limits limits, @Nullable FileSource files) {}

  Document document() {
    throw new UnsupportedOperationException();
  }

  List<Inline> inlines() {
    throw new UnsupportedOperationException();
  }
}
