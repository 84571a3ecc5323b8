package io.github.org4j.parser;

import io.github.org4j.*;
import io.github.org4j.ast.*;
import java.util.List;
import org.jspecify.annotations.Nullable;

final class Reading {
  Reading(Source source, Syntax syntax, Limits limits, @Nullable FileSource files) {}

  Document document() {
    throw new UnsupportedOperationException();
  }

  List<Inline> inlines() {
    throw new UnsupportedOperationException();
  }
}
