package io.github.org4j.edit;

import io.github.org4j.Diagnostic;
import io.github.org4j.LimitExceededException;
import io.github.org4j.Source;
import io.github.org4j.ast.Dialect;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Syntax;
import io.github.org4j.parser.OrgParser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A document of Org 6 or 7, rewritten in today's syntax. Only the old spellings change, and those
 * that have no modern one are left and reported. Immutable.
 *
 * <pre>{@code
 * Upgrade upgrade = Upgrade.of(Source.decode("kites.org", Files.readAllBytes(path)));
 * upgrade.diagnostics().forEach(System.err::println);
 * if (upgrade.changed()) {
 *   Files.write(path, upgrade.bytes());
 * }
 * }</pre>
 */
public final class Upgrade {
  private final Source source;
  private final String text;
  private final List<Diagnostic> diagnostics;

  private Upgrade(Source source, String text, List<Diagnostic> diagnostics) {
    this.source = source;
    this.text = text;
    this.diagnostics = List.copyOf(diagnostics);
  }

  /**
   * Upgrades a document, read with the default settings.
   *
   * @throws LimitExceededException if it is longer than the default limit
   */
  public static Upgrade of(Source source) {
    return of(source, OrgParser.create());
  }

  /**
   * Upgrades a document, read with a parser's settings whatever their dialect.
   *
   * @throws LimitExceededException if it is longer than the parser's limit
   */
  public static Upgrade of(Source source, OrgParser parser) {
    Syntax legacy = parser.syntax().toBuilder().dialect(Dialect.LEGACY).build();
    OrgParser legacyParser = parser.toBuilder().syntax(legacy).build();
    Document document = legacyParser.parse(source);
    Patches patches = new Patches(source);
    document.accept(new MarkupUpgrade(document, legacyParser, patches));
    document.accept(new AttributeUpgrade(source.text(), patches));
    List<Diagnostic> diagnostics = new ArrayList<>(source.diagnostics());
    diagnostics.addAll(patches.reports());
    diagnostics.sort(
        Comparator.comparingInt(Diagnostic::line).thenComparingInt(Diagnostic::column));
    return new Upgrade(source, patches.apply(), diagnostics);
  }

  /** The new text. */
  public String text() {
    return text;
  }

  /**
   * The new text, encoded as the source was.
   *
   * @throws IllegalArgumentException if the source had unreadable bytes, which would be lost
   */
  public byte[] bytes() {
    return source.encode(text);
  }

  /** Whether anything was rewritten. */
  public boolean changed() {
    return !text.equals(source.text());
  }

  /** The trouble in decoding, and the old syntax that was left, at its place in the source. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
