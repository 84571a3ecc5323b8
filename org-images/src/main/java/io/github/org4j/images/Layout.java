package io.github.org4j.images;

import io.github.org4j.images.store.Picture;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;

/**
 * What a link's {@code #+ATTR_HTML} asks for. A wrong value is reported and ignored.
 *
 * @param width in pixels, or 0
 * @param height in pixels, or 0
 * @param linkedWidth of the picture that a click leads to, or {@link Picture#FULL_SIZE}
 * @param passed the attributes that go to the image as they are; a percentage for a size too
 */
record Layout(
    String align, int width, int height, OptionalInt linkedWidth, Map<String, String> passed) {
  static final String LINKED_WIDTH = "linked-image-width";

  private static final List<String> ALIGNMENTS =
      List.of("left", "right", "center", "float-left", "float-right");
  private static final Set<String> IMAGE_ATTRIBUTES =
      Set.of(
          "alt",
          "title",
          "class",
          "style",
          "id",
          "lang",
          "dir",
          "role",
          "hidden",
          "tabindex",
          "draggable",
          "translate",
          "itemprop",
          "loading",
          "decoding",
          "fetchpriority",
          "referrerpolicy",
          "crossorigin",
          "usemap");

  static Layout of(Map<String, String> attributes, Consumer<String> complaints) {
    Map<String, String> passed = new LinkedHashMap<>();
    attributes.forEach(
        (name, value) -> {
          if (IMAGE_ATTRIBUTES.contains(name)
              || name.startsWith("data-")
              || name.startsWith("aria-")) {
            passed.put(name, value);
          }
        });
    return new Layout(
        align(value(attributes, "align", "center"), complaints),
        size(attributes, "width", passed, complaints),
        size(attributes, "height", passed, complaints),
        linkedWidth(value(attributes, LINKED_WIDTH, "none"), complaints),
        passed);
  }

  private static String value(Map<String, String> attributes, String name, String otherwise) {
    return attributes.getOrDefault(name, otherwise).strip().toLowerCase(Locale.ROOT);
  }

  private static String align(String value, Consumer<String> complaints) {
    if (ALIGNMENTS.contains(value)) {
      return value;
    }
    complaints.accept(wrong("align", value, "left, right, center, float-left or float-right"));
    return "center";
  }

  private static int size(
      Map<String, String> attributes,
      String name,
      Map<String, String> passed,
      Consumer<String> complaints) {
    String value = value(attributes, name, "auto");
    if (value.matches("[0-9]{1,4}(\\.[0-9]{1,9})?%")) {
      passed.put(name, value);
    } else if (pixels(value) == 0 && !value.equals("auto")) {
      complaints.accept(wrong(name, value, "a positive number of pixels, or a percentage"));
    }
    return pixels(value);
  }

  private static OptionalInt linkedWidth(String value, Consumer<String> complaints) {
    if (value.equals("original")) {
      return OptionalInt.of(Picture.FULL_SIZE);
    }
    if (pixels(value) > 0) {
      return OptionalInt.of(pixels(value));
    }
    if (!value.equals("none")) {
      complaints.accept(wrong(LINKED_WIDTH, value, "none, original or a positive number"));
    }
    return OptionalInt.empty();
  }

  /** 0 for what is not a number of pixels. */
  private static int pixels(String value) {
    String digits = value.endsWith("px") ? value.substring(0, value.length() - 2) : value;
    return digits.matches("[0-9]{1,9}") ? Integer.parseInt(digits) : 0;
  }

  private static String wrong(String name, String value, String right) {
    return ":" + name + " can't be \"" + value + "\"; use " + right;
  }
}
