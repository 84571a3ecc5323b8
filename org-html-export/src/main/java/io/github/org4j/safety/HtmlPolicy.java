package io.github.org4j.safety;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * What a document may put into a page: elements of raw HTML, attributes, styles, addresses and
 * settings of the page's head. Whatever it drops gets a diagnostic. Immutable.
 *
 * <pre>{@code
 * HtmlPolicy withFrames =
 *     HtmlPolicy.builder().allowElements("iframe").allowAttributes("iframe", "src").build();
 * HtmlExporter exporter = HtmlExporter.builder().policy(withFrames).build();
 * }</pre>
 */
public final class HtmlPolicy {
  private static final int LONGEST_PROPERTY = 100;
  private static final HtmlPolicy SAFE = new HtmlPolicy(builder(), false);
  private static final HtmlPolicy TRUSTED = new HtmlPolicy(builder().urls(BuiltInUrls.ANY), true);

  private final boolean trusted;
  private final UrlPolicy urls;
  private final boolean rawHtml;

  // The host's decisions, which go before the safelist.
  private final Map<String, Boolean> elements;
  private final Map<String, Boolean> attributes;
  private final Map<String, Boolean> styles;

  private HtmlPolicy(Builder builder, boolean trusted) {
    this.trusted = trusted;
    this.urls = builder.urls;
    this.rawHtml = builder.rawHtml;
    this.elements = Map.copyOf(builder.elements);
    this.attributes = Map.copyOf(builder.attributes);
    this.styles = Map.copyOf(builder.styles);
  }

  /** The default, for a stranger's document: ordinary markup and layout, and no script. */
  public static HtmlPolicy safe() {
    return SAFE;
  }

  /** For your own documents: all passes as written, as in Emacs, scripts included. */
  public static HtmlPolicy trusted() {
    return TRUSTED;
  }

  /** A builder that starts from {@link #safe()}. */
  public static Builder builder() {
    return new Builder();
  }

  /** Whether this is {@link #trusted()}. */
  public boolean isTrusted() {
    return trusted;
  }

  /** The policy for addresses. */
  public UrlPolicy urls() {
    return urls;
  }

  /** Whether raw HTML is used at all. */
  public boolean allowsRawHtml() {
    return rawHtml;
  }

  /** Whether an author may write the element with this lower-case name. */
  public boolean allowsElement(String element) {
    return trusted || elements.getOrDefault(element, Safelist.ELEMENTS.contains(element));
  }

  /** Whether an author may give the element this attribute. Both names are in lower case. */
  public boolean allowsAttribute(String element, String attribute) {
    if (trusted) {
      return true;
    }
    String own = element + "." + attribute;
    String global = "*." + attribute;
    Boolean decided = attributes.getOrDefault(own, attributes.get(global));
    return decided != null
        ? decided
        : Safelist.ATTRIBUTES.contains(own)
            || Safelist.ATTRIBUTES.contains(global)
            || Safelist.isPassive(attribute);
  }

  /** Whether a {@code style} attribute may set the property with this lower-case name. */
  public boolean allowsStyle(String property) {
    if (trusted || property.length() > LONGEST_PROPERTY) {
      return trusted;
    }
    boolean listed = false;
    for (int end = property.length(); end > 0; end = property.lastIndexOf('-', end - 1)) {
      String family = property.substring(0, end);
      Boolean decided = styles.get(family);
      if (decided != null) {
        return decided;
      }
      listed |= Safelist.STYLES.contains(family);
    }
    return listed;
  }

  /** Builds an {@link HtmlPolicy}. Names may be in any letter case; the last word on one counts. */
  public static final class Builder {
    private UrlPolicy urls = UrlPolicy.safe();
    private boolean rawHtml = true;
    private final Map<String, Boolean> elements = new HashMap<>();
    private final Map<String, Boolean> attributes = new HashMap<>();
    private final Map<String, Boolean> styles = new HashMap<>();

    private Builder() {}

    /** Sets the policy for addresses. The default is {@link UrlPolicy#safe()}. */
    public Builder urls(UrlPolicy policy) {
      urls = Objects.requireNonNull(policy, "policy");
      return this;
    }

    /** Sets whether raw HTML is cleaned and kept, which is the default, or left out altogether. */
    public Builder rawHtml(boolean allowed) {
      rawHtml = allowed;
      return this;
    }

    /**
     * Allows further elements.
     *
     * @throws IllegalArgumentException for one that can't be made safe, such as {@code script},
     *     {@code style} or {@code svg}
     */
    public Builder allowElements(String... names) {
      for (String name : names) {
        requireSafe(name, !Safelist.NEVER_ELEMENTS.contains(lower(name)));
      }
      return decide(elements, "", names, true);
    }

    /** Forbids elements in raw HTML and special blocks. Their content stays. */
    public Builder forbidElements(String... names) {
      return decide(elements, "", names, false);
    }

    /**
     * Allows further attributes on an element, or on all if that is {@code "*"}. Addresses in them
     * still go through the URL policy, and are only taken from raw HTML.
     *
     * @throws IllegalArgumentException for an event handler or {@code srcdoc}
     */
    public Builder allowAttributes(String element, String... names) {
      for (String name : names) {
        requireSafe(name, !lower(name).startsWith("on") && !lower(name).equals("srcdoc"));
      }
      return decide(attributes, lower(element) + ".", names, true);
    }

    /** Forbids authors to set attributes on an element, or on all if that is {@code "*"}. */
    public Builder forbidAttributes(String element, String... names) {
      return decide(attributes, lower(element) + ".", names, false);
    }

    /**
     * Allows further style properties, each with its family: {@code grid} covers {@code grid-area}.
     * Values that load something, such as {@code url()}, are still dropped.
     */
    public Builder allowStyles(String... properties) {
      return decide(styles, "", properties, true);
    }

    /** Forbids style properties, each with its family. */
    public Builder forbidStyles(String... properties) {
      return decide(styles, "", properties, false);
    }

    /** The policy. */
    public HtmlPolicy build() {
      return new HtmlPolicy(this, false);
    }

    private Builder decide(
        Map<String, Boolean> decisions, String prefix, String[] names, boolean allowed) {
      for (String name : names) {
        decisions.put(prefix + lower(name), allowed);
      }
      return this;
    }

    private static void requireSafe(String name, boolean safe) {
      if (!safe) {
        throw new IllegalArgumentException(
            name + " can't be made safe; use HtmlPolicy.trusted() for documents that need it");
      }
    }

    private static String lower(String name) {
      return name.toLowerCase(Locale.ROOT);
    }
  }
}
