package io.github.org4j.edit;

import io.github.org4j.FileRequest;
import io.github.org4j.Limits;
import io.github.org4j.Source;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.Syntax;
import io.github.org4j.parser.OrgParser;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads new text as a document was read: with its syntax and with what its setup files held. */
final class Rereader {
  private static final Limits LIMITS = Limits.builder().inputSize(Integer.MAX_VALUE).build();
  private static final Set<String> TODO_KEYS = Set.of("TODO", "SEQ_TODO", "TYP_TODO");

  private final List<Keyword> keywords;
  private final String name;
  private final OrgParser parser;
  private final OrgParser trialParser;
  private @Nullable TodoStates todoStates;

  Rereader(Document document) {
    this.keywords = document.keywords();
    this.name = document.span().map(span -> span.source().name()).orElse("");
    Syntax.Builder syntax = document.syntax().toBuilder().radioTargets(List.of());
    OrgParser.Builder parsers = OrgParser.builder().limits(LIMITS);
    this.parser = parsers.syntax(syntax.build()).files(this::setupFile).build();
    // These move no object's bounds, and a document may have as many of them as it has trials.
    syntax.linkAbbreviations(Map.of()).todoKeywords(List.of()).doneKeywords(List.of());
    this.trialParser = parsers.syntax(syntax.build()).build();
  }

  Document parse(Source source) {
    return parser.parse(source);
  }

  Document parse(String text) {
    return parser.parse(Source.of(name, text));
  }

  /** Reads a scrap of text to see where its objects begin and end. */
  Document tryOut(String text) {
    return trialParser.parse(text);
  }

  /** The to-do keywords that the written text will have, also from lines that an edit added. */
  TodoStates todoStates() {
    if (todoStates == null) {
      todoStates = TodoStates.of(parse(lines(keywords, TODO_KEYS::contains)).syntax());
    }
    return todoStates;
  }

  private Optional<Source> setupFile(FileRequest request) {
    for (Keyword keyword : keywords) {
      String written = keyword.value().replace("\"", "");
      if (!keyword.imported().isEmpty()
          && FileRequest.of(name, written, LIMITS).path().equals(request.path())) {
        String text = lines(keyword.imported(), key -> !key.equals("SETUPFILE"));
        return Optional.of(Source.of(request.path(), text));
      }
    }
    return Optional.empty();
  }

  private static String lines(List<Keyword> keywords, Predicate<String> wanted) {
    return keywords.stream()
        .filter(keyword -> wanted.test(keyword.key()))
        .map(keyword -> "#+" + keyword.key() + ": " + keyword.value() + "\n\n")
        .collect(Collectors.joining());
  }
}
