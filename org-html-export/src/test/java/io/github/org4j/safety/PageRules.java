package io.github.org4j.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** What every fragment exported with the default policy must obey. Shares no code with it. */
public final class PageRules {
  private static final String ACTIVE =
      "script, style, iframe, frame, object, embed, svg, math, form, input, button, base, link,"
          + " meta, template, noscript, textarea, title, plaintext, xmp";
  private static final String CONTENT_TYPE = "meta[http-equiv=Content-Type]";
  private static final Set<String> ADDRESSES = Set.of("href", "src", "srcset", "poster", "cite");
  private static final Set<String> VOID =
      Set.of("br", "col", "hr", "img", "source", "track", "wbr");
  private static final Pattern TAG = Pattern.compile("<(/?)([a-zA-Z][a-zA-Z0-9]*+)[^<>]*+>");
  private static final Pattern FORBIDDEN_SCHEME =
      Pattern.compile("^ *(javascript|vbscript|data|file|blob|shell|elisp):");
  private static final Pattern FORBIDDEN_STYLE =
      Pattern.compile("url\\(|expression\\(|\\\\|(^|;)\\s*position\\s*:");

  /** A host's page that offers every kind of element for a fragment to close. */
  private static final String[] HOSTS = {
    "<table><tr><td><h1><div><ul><li>", "<section><div><dl><dd>"
  };

  private PageRules() {}

  public static void check(String html) {
    assertThat(html).as("a marker is left").doesNotContain("<?raw");
    checkBalance(html);
    for (String host : HOSTS) {
      Document page =
          Jsoup.parse("<!DOCTYPE html>" + host + "<div id=host-box>" + html + "<host-end>");
      assertThat(page.select("#host-box > host-end")).as("the host's box in %s", html).hasSize(1);
    }
    Element body = Jsoup.parseBodyFragment(html).body();
    assertThat(body.select(ACTIVE)).as("active elements in %s", html).isEmpty();
    assertThat(body.select("[id]").eachAttr("id")).as("ids in %s", html).doesNotHaveDuplicates();
    checkAttributes(body, html);
  }

  /** The same for a whole page, whose head may hold only what the exporter itself puts there. */
  public static void checkWholePage(String html) {
    int body = html.indexOf("<body>\n") + "<body>\n".length();
    assertThat(html).endsWith("</body>\n</html>\n");
    check(html.substring(body, html.lastIndexOf("</body>")));
    Document frame = Jsoup.parse(html.substring(0, body));
    assertThat(frame.body().html()).as("what left the head of %s", html).isBlank();
    assertThat(frame.head().children())
        .as("the head of %s", html)
        .allMatch(
            element -> element.is("title, style, meta[name], meta[charset], " + CONTENT_TYPE));
    checkAttributes(frame, html);
  }

  private static void checkAttributes(Element root, String html) {
    for (Element element : root.getAllElements()) {
      for (Attribute attribute : element.attributes()) {
        assertThat(isActive(attribute)).as("%s in %s", attribute, html).isFalse();
      }
    }
  }

  private static boolean isActive(Attribute attribute) {
    String name = attribute.getKey();
    String value = attribute.getValue().toLowerCase(Locale.ROOT).replaceAll("[\\x00-\\x1F]", "");
    return name.startsWith("on")
        || (ADDRESSES.contains(name) && FORBIDDEN_SCHEME.matcher(value).find())
        || (name.equals("style") && FORBIDDEN_STYLE.matcher(value).find());
  }

  private static void checkBalance(String html) {
    Deque<String> open = new ArrayDeque<>();
    for (Matcher tag = TAG.matcher(html); tag.find(); ) {
      if (!tag.group(1).isEmpty()) {
        assertThat(open.poll()).as("the element closed in %s", html).isEqualTo(tag.group(2));
      } else if (!VOID.contains(tag.group(2))) {
        open.push(tag.group(2));
      }
    }
    assertThat(open).as("elements left open in %s", html).isEmpty();
  }
}
