package io.github.org4j.cli;

/** The command line asks for something impossible. Nothing has been written yet. */
final class WrongCall extends RuntimeException {
  private static final long serialVersionUID = 1;

  WrongCall(String message) {
    super(message);
  }

  WrongCall(String message, Throwable cause) {
    super(message, cause);
  }
}
