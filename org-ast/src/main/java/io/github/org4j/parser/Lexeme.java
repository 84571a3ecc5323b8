package io.github.org4j.parser;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.jspecify.annotations.Nullable;

/** A token that is only a type and a stretch of the {@link Input}: half the size of ANTLR's own. */
final class Lexeme implements Token {
  private int type;
  private int begin;
  private int end;

  Lexeme(int type, int begin, int end) {
    set(type, begin, end);
  }

  void set(int type, int begin, int end) {
    this.type = type;
    this.begin = begin;
    this.end = end;
  }

  static int begin(Token token) {
    return token.getStartIndex();
  }

  /** The index after the token's last character. */
  static int end(Token token) {
    return token.getStopIndex() + 1;
  }

  @Override
  public int getType() {
    return type;
  }

  @Override
  public int getStartIndex() {
    return begin;
  }

  @Override
  public int getStopIndex() {
    return end - 1;
  }

  @Override
  public String getText() {
    return begin + ".." + end;
  }

  @Override
  public int getLine() {
    return 0;
  }

  @Override
  public int getCharPositionInLine() {
    return -1;
  }

  @Override
  public int getChannel() {
    return DEFAULT_CHANNEL;
  }

  @Override
  public int getTokenIndex() {
    return -1;
  }

  @Override
  public @Nullable TokenSource getTokenSource() {
    return null;
  }

  @Override
  public @Nullable CharStream getInputStream() {
    return null;
  }
}
