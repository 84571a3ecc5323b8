package io.github.org4j.parser;

import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.Syntax;
import io.github.org4j.parser.grammar.OrgElements;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;

/**
 * The keywords that shape the parse: {@code #+TODO:}, {@code #+LINK:} and those of setup files.
 * They count wherever they stand, so they are collected before any node is built.
 */
final class Settings {
  private static final List<String> KEYS =
      List.of("todo:", "seq_todo:", "typ_todo:", "link:", "setupfile:");

  private final Syntax base;
  private final Map<Integer, List<Keyword>> imports = new HashMap<>();
  private final Map<String, String> abbreviations = new HashMap<>();
  private final Set<String> todo = new LinkedHashSet<>();
  private final Set<String> done = new LinkedHashSet<>();
  private boolean hasSequences;

  /** Scans only the sections that have such a line, to learn whether it is a keyword. */
  Settings(Pass pass, Lines lines, SetupFiles files) {
    this.base = pass.syntax;
    int sectionStart = 0;
    for (int line = 0; line < lines.count(); line++) {
      LineKind kind = lines.kind(line);
      if (kind == LineKind.HEADLINE) {
        sectionStart = line + 1;
      } else if (kind == LineKind.KEYWORD && isSetting(pass.input, lines.text(line))) {
        int end = OutlineScanner.nextHeadline(lines, line);
        Tokens tokens = new Tokens();
        new ElementScanner(pass, lines, tokens).section(sectionStart, end);
        collect(pass.input, tokens, files);
        line = end - 1;
      }
    }
  }

  /** The keywords of setup files, by the index of the line that names the file. */
  Map<Integer, List<Keyword>> imports() {
    return imports;
  }

  /** As in Emacs, a document's to-do keywords replace the host's, and its abbreviations add. */
  Syntax syntax() {
    if (!hasSequences && abbreviations.isEmpty()) {
      return base;
    }
    Map<String, String> all = new HashMap<>(base.linkAbbreviations());
    all.putAll(abbreviations);
    Syntax.Builder syntax = base.toBuilder().linkAbbreviations(all);
    return (hasSequences ? syntax.todoKeywords(todo).doneKeywords(done) : syntax).build();
  }

  private static boolean isSetting(Input input, int at) {
    for (String key : KEYS) {
      if (input.hasAnyCase(at + "#+".length(), key)) {
        return true;
      }
    }
    return false;
  }

  private void collect(Input input, Tokens tokens, SetupFiles files) {
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).getType() != OrgElements.KEYWORD) {
        continue;
      }
      int start = Lexeme.begin(tokens.get(i));
      String key = input.text(tokens.get(i + 1)).toUpperCase(Locale.ROOT);
      String value = input.text(tokens.get(i + 2));
      if (key.equals("SETUPFILE") && !value.isEmpty()) {
        List<Keyword> imported = files.read(value, input.span(input.skipBlanks(start)));
        imports.put(start, imported);
        for (Keyword keyword : imported) {
          apply(keyword.key(), keyword.value());
        }
      }
      apply(key, value);
    }
  }

  private void apply(String key, String value) {
    switch (key) {
      case "TODO", "SEQ_TODO", "TYP_TODO" -> addSequence(value);
      case "LINK" -> addAbbreviation(value);
      default -> {}
    }
  }

  /** Without a bar, the last word means done. {@code WAIT(w@)} is the keyword {@code WAIT}. */
  private void addSequence(String value) {
    hasSequences = true;
    boolean afterBar = false;
    for (StringTokenizer words = new StringTokenizer(value); words.hasMoreTokens(); ) {
      String word = words.nextToken();
      int shortcut = word.endsWith(")") ? word.indexOf('(') : -1;
      if (word.equals("|")) {
        afterBar = true;
      } else if (shortcut != 0) {
        Set<String> keywords = afterBar || !words.hasMoreTokens() ? done : todo;
        keywords.add(shortcut < 0 ? word : word.substring(0, shortcut));
      }
    }
  }

  private void addAbbreviation(String value) {
    int quote = value.startsWith("\"") ? value.indexOf('"', 2) : -1;
    int tagEnd = quote + 1;
    while (tagEnd < value.length() && !Chars.isBlank(value.charAt(tagEnd))) {
      tagEnd++;
    }
    if (tagEnd < value.length()) {
      String tag = tagEnd == quote + 1 ? value.substring(1, quote) : value.substring(0, tagEnd);
      abbreviations.put(tag, value.substring(tagEnd).trim());
    }
  }
}
