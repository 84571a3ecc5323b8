package io.github.org4j.cli;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the local paths that a finished page refers to. Looking at the page, not at the links,
 * covers raw HTML and style sheets, and leaves out whatever the export has dropped.
 */
final class PageAddresses {
  private static final Pattern TAG = Pattern.compile("<[a-zA-Z][^<>]*+");
  private static final Pattern ADDRESS =
      Pattern.compile("(?i)\\s(?:href|src|poster|data)=(?:\"([^\"#?]*+)|'([^'#?]*+))");
  private static final Pattern NOT_RELATIVE = Pattern.compile("/|[a-zA-Z][a-zA-Z0-9+.-]*+:");

  private PageAddresses() {}

  /** The relative paths, decoded, and without query and fragment. */
  static List<String> pathsIn(String html) {
    List<String> paths = new ArrayList<>();
    Matcher tag = TAG.matcher(html);
    Matcher attribute = ADDRESS.matcher(html);
    while (tag.find()) {
      attribute.region(tag.start(), tag.end());
      while (attribute.find()) {
        String address = attribute.group(attribute.group(1) != null ? 1 : 2);
        if (!address.isEmpty() && !NOT_RELATIVE.matcher(address).lookingAt()) {
          paths.add(decode(address.replace("&amp;", "&")));
        }
      }
    }
    return paths;
  }

  private static String decode(String address) {
    try {
      return URLDecoder.decode(address.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return address;
    }
  }
}
