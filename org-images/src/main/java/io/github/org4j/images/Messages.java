package io.github.org4j.images;

/** How diagnostics speak of a picture. */
final class Messages {
  private Messages() {}

  static String about(String name, String predicate) {
    return "the picture \"" + name + "\" " + predicate;
  }

  static String refusal(String name, String because) {
    return about(name, "is not published: " + because);
  }
}
