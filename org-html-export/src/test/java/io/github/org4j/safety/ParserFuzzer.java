package io.github.org4j.safety;

import io.github.org4j.Source;
import io.github.org4j.ast.Dialect;
import io.github.org4j.ast.Syntax;
import io.github.org4j.parser.OrgParser;
import java.util.List;
import java.util.stream.Stream;

/** A target for Jazzer: any bytes decode and parse. docs/security.md has the command. */
public final class ParserFuzzer {
  private static final Syntax EXTENDED =
      Syntax.builder().inlineTasks(true).linkAttributes(true).cjkEmphasis(true).build();

  static final List<OrgParser> PARSERS =
      Stream.of(Syntax.defaults(), EXTENDED, Syntax.builder().dialect(Dialect.LEGACY).build())
          .map(syntax -> OrgParser.builder().syntax(syntax).files(Vocabulary.FILES).build())
          .toList();

  private ParserFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    check(Source.decode("page.org", bytes));
  }

  static void check(Source source) {
    for (OrgParser parser : PARSERS) {
      TreeRules.check(parser.parse(source), source.text());
    }
  }
}
