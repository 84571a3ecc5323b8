package io.github.org4j.images.format;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a stranger's SVG may hold: drawing, but nothing that runs or that loads another file. */
final class SvgPolicy {
  private static final Set<String> ELEMENTS =
      Set.of(
          """
          a animate animateMotion animateTransform circle clipPath defs desc ellipse feBlend
          feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting
          feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR
          feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset fePointLight
          feSpecularLighting feSpotLight feTile feTurbulence filter g image line linearGradient
          marker mask mpath path pattern polygon polyline radialGradient rect set stop style svg
          switch symbol text textPath title tspan use view\
          """
              .split("\\s+", -1));

  /** An escape could spell any of the others. A font may be embedded, but not fetched. */
  private static final Pattern LOADS =
      Pattern.compile(
          "\\\\|@import|(?:image-set|image|src|expression)\\("
              + "|url\\(\\s*+['\"]?+(?!#|data:(?:font/|application/(?:x-)?font))",
          Pattern.CASE_INSENSITIVE);

  private SvgPolicy() {}

  static boolean allowsElement(String name) {
    return ELEMENTS.contains(name);
  }

  /** Whether CSS, or the value of a presentation attribute, refers to nothing outside the file. */
  static boolean allowsStyle(String css) {
    return !LOADS.matcher(css).find();
  }

  /** For all but an embedded picture, which is cleaned on its own. */
  static boolean allowsAttribute(String name, String value) {
    String lower = name.toLowerCase(Locale.ROOT);
    return switch (lower) {
      case "href" -> value.startsWith("#");
      case "base", "ping" -> false;
      // An animation could otherwise give an attribute a value that it may not have.
      case "attributename" -> {
        String animated = value.strip().toLowerCase(Locale.ROOT);
        yield !animated.startsWith("on") && !animated.contains("href") && !animated.contains(":");
      }
      default -> !lower.startsWith("on") && allowsStyle(value);
    };
  }
}
