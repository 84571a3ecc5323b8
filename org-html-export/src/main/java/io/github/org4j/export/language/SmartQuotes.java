package io.github.org4j.export.language;

import io.github.org4j.ast.*;
import java.util.*;

/** Typographic quotation marks. */
public final class SmartQuotes {
  public SmartQuotes(String language) {}

  public void scan(Node root) {}

  public void scan(List<Inline> run) {}

  public String text(Text text) {
    return text.value();
  }
}
