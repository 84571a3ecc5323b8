package io.github.org4j.parser;

import io.github.org4j.ast.LinkTarget;
import io.github.org4j.ast.Syntax;
import java.util.Map;
import org.antlr.v4.runtime.Token;

/** Reads the targets of bracket links, and holds their abbreviations to the expansion limit. */
final class LinkTargets {
  private final Pass pass;
  private Syntax syntax;
  private long expansion;

  LinkTargets(Pass pass) {
    this.pass = pass;
    this.syntax = pass.syntax;
  }

  LinkTarget bracketed(Token path) {
    String written = unescape(joinLines(pass.input.text(path), " "));
    int at = Lexeme.begin(path);
    if (written.endsWith("}}") && written.contains("{{") && !written.endsWith("}}}")) {
      pass.problems.warn(
          "link-attributes-in-braces",
          at,
          "attributes in {{…}} were dropped from Org, and count as a part of the address here;"
              + " write a line such as \"#+ATTR_HTML: :alt A kite\" above the paragraph");
    }
    LinkTarget target = LinkTarget.parse(written, syntax);
    expansion += Math.max(0, target.expanded().length() - written.length());
    if (expansion > pass.limits.expansionSize() && !syntax.linkAbbreviations().isEmpty()) {
      pass.problems.error(
          "expansion-limit",
          at,
          "link abbreviations add more than the limit expansionSize ("
              + pass.limits.expansionSize()
              + "), so later ones are not expanded; shorten them or raise the limit");
      syntax = syntax.toBuilder().linkAbbreviations(Map.of()).build();
    }
    return target;
  }

  /** Replaces each line end, with the blanks around it, by a joint. */
  static String joinLines(String text, String joint) {
    if (text.indexOf('\n') < 0) {
      return text;
    }
    StringBuilder joined = new StringBuilder(text.length());
    int start = 0;
    for (int lineEnd; (lineEnd = text.indexOf('\n', start)) >= 0; ) {
      int end = lineEnd;
      while (end > start && Chars.isBlank(text.charAt(end - 1))) {
        end--;
      }
      joined.append(text, start, end).append(joint);
      start = lineEnd + 1;
      while (start < text.length() && Chars.isBlank(text.charAt(start))) {
        start++;
      }
    }
    return joined.append(text, start, text.length()).toString();
  }

  /** Backslashes count half before a bracket and at the end, and in full elsewhere. */
  private static String unescape(String text) {
    if (text.indexOf('\\') < 0) {
      return text;
    }
    StringBuilder plain = new StringBuilder(text.length());
    int backslashes = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || Chars.isOneOf(text.charAt(i), "[]")) {
        plain.setLength(plain.length() - (backslashes + 1) / 2);
      }
      if (i < text.length()) {
        plain.append(text.charAt(i));
        backslashes = text.charAt(i) == '\\' ? backslashes + 1 : 0;
      }
    }
    return plain.toString();
  }
}
