package io.github.org4j.export.layout;

import io.github.org4j.ast.*;
import java.util.*;

/** The line numbers and labels of one document's blocks. */
public final class CodeListings {
  public CodeListings(Document document) {}

  public static boolean isPlain(String code, Switches switches) {
    return true;
  }

  public CodeListing of(Element block) {
    return new CodeListing(List.of(), 0, true);
  }

  public Optional<String> reference(String label) {
    return Optional.empty();
  }
}
