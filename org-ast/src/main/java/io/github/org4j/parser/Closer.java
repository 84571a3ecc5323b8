package io.github.org4j.parser;

/** What an object's opener may have to look far ahead for. */
enum Closer {
  BOLD("*"),
  ITALIC("/"),
  UNDERLINE("_"),
  STRIKE_THROUGH("+"),
  CODE("~"),
  VERBATIM("="),
  DESCRIPTION("]]"),
  SNIPPET("@@"),
  MACRO(")}}}"),
  DOLLAR("$"),
  DOLLARS("$$"),
  INLINE_MATH("\\)"),
  DISPLAY_MATH("\\]"),
  PARENTHESIS(")"),
  /** The first of {@code ]}, {@code >} and a line end. */
  STAMP(""),
  /** The first of {@code >} and a line end. */
  DIARY_STAMP(""),
  /** A {@code >}, or a line end after which an angle link can't go on. */
  ANGLE(""),
  /** An at sign that starts a citation's key. */
  CITATION_KEY(""),
  /** What ends the language in {@code src_language}. */
  SOURCE_NAME(""),
  /** What ends the name in {@code call_name}. */
  CALL_NAME("");

  final String text;

  Closer(String text) {
    this.text = text;
  }
}
