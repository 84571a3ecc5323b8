package io.github.org4j.export;

import io.github.org4j.ast.Document;
import java.util.List;

/**
 * One call of a macro, as put to a {@link MacroHandler}. The exporter implements this interface;
 * later releases may add methods.
 */
public interface MacroRequest {
  /** The macro's name in lower case. */
  String name();

  /** The arguments, split at commas and unescaped. */
  List<String> arguments();

  /** The document that calls it. */
  Document document();
}
