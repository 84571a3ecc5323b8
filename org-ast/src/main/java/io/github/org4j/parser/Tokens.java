package io.github.org4j.parser;

import java.util.Arrays;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;

/**
 * The tokens between a scanner and its grammar. It is filled, read and cleared many times, so that
 * a paragraph pays for no new stream or parser.
 */
final class Tokens implements TokenStream {
  private static final Lexeme END_OF_INPUT = new Lexeme(Token.EOF, 0, 0);

  private static final int FIRST_CAPACITY = 32;

  private Lexeme[] tokens = new Lexeme[FIRST_CAPACITY];
  private int size;
  private int next;

  /**
   * Sets a parser up to keep only what its grammar labels. The scanners emit nothing that the
   * grammars reject, so a syntax error is a fault of ours and is not recovered from.
   */
  static <P extends Parser> P configure(P parser) {
    parser.setBuildParseTree(false);
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    return parser;
  }

  /** Leaves the tokens to those who hold them, so that they stay valid after {@link #clear}. */
  void handOver() {
    tokens = new Lexeme[FIRST_CAPACITY];
    clear();
  }

  /** Starts anew. The old tokens will be overwritten. */
  void clear() {
    size = 0;
    next = 0;
  }

  void add(int type, int begin, int end) {
    if (size == tokens.length) {
      tokens = Arrays.copyOf(tokens, size * 2);
    }
    Lexeme used = tokens[size++];
    if (used == null) {
      tokens[size - 1] = new Lexeme(type, begin, end);
    } else {
      used.set(type, begin, end);
    }
  }

  /** Adds a token that only marks a place. */
  void add(int type, int at) {
    add(type, at, at);
  }

  @Override
  public Lexeme LT(int offset) {
    return get(offset > 0 ? next + offset - 1 : next + offset);
  }

  @Override
  public int LA(int offset) {
    return LT(offset).getType();
  }

  @Override
  public Lexeme get(int index) {
    return index >= 0 && index < size ? tokens[index] : END_OF_INPUT;
  }

  @Override
  public void consume() {
    next++;
  }

  @Override
  public int index() {
    return next;
  }

  @Override
  public void seek(int index) {
    next = index;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int mark() {
    return 0;
  }

  @Override
  public void release(int marker) {}

  @Override
  public TokenSource getTokenSource() {
    return new ListTokenSource(Arrays.asList(tokens).subList(0, size));
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }

  @Override
  public String getText(Token start, Token stop) {
    return Lexeme.begin(start) + ".." + Lexeme.end(stop);
  }

  @Override
  public String getText(Interval interval) {
    return getText(get(interval.a), get(interval.b));
  }

  @Override
  public String getText(RuleContext context) {
    return getText(context.getSourceInterval());
  }

  @Override
  public String getText() {
    return getText(Interval.of(0, size - 1));
  }
}
