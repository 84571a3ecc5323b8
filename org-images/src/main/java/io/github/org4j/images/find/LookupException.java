package io.github.org4j.images.find;

/** No single file answers to a name. The message is the whole diagnostic. */
public final class LookupException extends Exception {
  private static final long serialVersionUID = 1;

  private final String code;

  LookupException(String code, String message) {
    super(message, null, false, false);
    this.code = code;
  }

  public String code() {
    return code;
  }
}
