package io.github.org4j.html;

import io.github.org4j.FileSource;
import io.github.org4j.LimitExceededException;
import io.github.org4j.Limits;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Node;
import io.github.org4j.export.CitationHandler;
import io.github.org4j.export.ExportOptions;
import io.github.org4j.export.MacroHandler;
import io.github.org4j.export.PageIndex;
import io.github.org4j.link.BrokenLinks;
import io.github.org4j.link.FileLinks;
import io.github.org4j.link.LinkResolver;
import io.github.org4j.safety.HtmlPolicy;
import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Writes a document as HTML, with the markup and class names of Emacs. The defaults are safe for a
 * stranger's document: it can run no script and read no file.
 *
 * <pre>{@code
 * Document document = OrgParser.create().parse("* Kites\nThey need /wind/.");
 * HtmlResult result = HtmlExporter.create().export(document);
 * String fragment = result.html();
 * result.diagnostics().forEach(System.err::println);
 * }</pre>
 *
 * <p>An exporter is immutable. Make one and share it between threads.
 */
public final class HtmlExporter {
  private static final HtmlExporter DEFAULT = builder().build();

  private final HtmlSettings settings;

  private HtmlExporter(HtmlSettings settings) {
    this.settings = settings;
  }

  /** An exporter of body fragments, with Emacs's default options and the safe policy. */
  public static HtmlExporter create() {
    return DEFAULT;
  }

  /** A builder that starts from the settings of {@link #create()}. */
  public static Builder builder() {
    return new Builder(HtmlSettings.defaults());
  }

  /** A builder that starts from this exporter's settings. */
  public Builder toBuilder() {
    return new Builder(settings.toBuilder());
  }

  /**
   * Exports a document. Trouble in it is reported in the result, and the rest is exported.
   *
   * @throws LimitExceededException if the document crosses a limit that leaves no result
   */
  public HtmlResult export(Document document) {
    return Export.ofDocument(settings, document);
  }

  /**
   * Exports a document and appends its HTML to {@code out}. Nothing is appended if the export is
   * refused.
   *
   * @throws IOException if {@code out} does
   * @throws LimitExceededException if the document crosses a limit that leaves no result
   */
  public HtmlResult export(Document document, Appendable out) throws IOException {
    HtmlResult result = export(document);
    out.append(result.html());
    return result;
  }

  /**
   * Exports what stands below one headline, whose title becomes the page's. Its properties such as
   * {@code EXPORT_TITLE} and {@code EXPORT_OPTIONS} override the document's keywords.
   *
   * @param id the headline's {@code ID} or {@code CUSTOM_ID}
   * @return the export, or empty if there is no such headline or it is not for export
   * @throws LimitExceededException if the document crosses a limit that leaves no result
   */
  public Optional<HtmlResult> exportSubtree(Document document, String id) {
    return Export.ofSubtree(settings, document, Objects.requireNonNull(id, "id"));
  }

  /**
   * The anchors and links that the document's page has, found without writing it. No link resolver
   * is called.
   *
   * @throws LimitExceededException if the document crosses a limit that leaves no result
   */
  public PageIndex index(Document document) {
    return Export.index(settings, document);
  }

  /** The default style sheet, for a host that builds its own page. */
  public static String defaultStyleSheet() {
    return PageWriter.defaultStyleSheet();
  }

  /** Builds an {@link HtmlExporter}. */
  public static final class Builder {
    private final HtmlSettings.Builder settings;

    private Builder(HtmlSettings.Builder settings) {
      this.settings = settings;
    }

    /** The options that hold unless a document's {@code #+OPTIONS:} say otherwise. */
    public Builder options(ExportOptions options) {
      settings.options(options);
      return this;
    }

    /** What a document may put into the page. The default is {@link HtmlPolicy#safe()}. */
    public Builder policy(HtmlPolicy policy) {
      settings.policy(policy);
      return this;
    }

    /** The bounds on what one export may cost. */
    public Builder limits(Limits limits) {
      settings.limits(limits);
      return this;
    }

    /** Where {@code #+INCLUDE:} is read from. Without one, that keyword gets an error. */
    public Builder files(FileSource files) {
      settings.files(files);
      return this;
    }

    /** The time and zone of the {@code time} macro. The default is the system's clock in UTC. */
    public Builder clock(Clock clock) {
      settings.clock(clock);
      return this;
    }

    /** Defines a macro for all documents. A document's own {@code #+MACRO:} of that name wins. */
    public Builder macro(String name, MacroHandler handler) {
      settings.macros(with(settings.macros(), name.toLowerCase(Locale.ROOT), handler));
      return this;
    }

    /** Adds a resolver for a link type. It is asked before the earlier and the built-in ones. */
    public Builder resolver(String type, LinkResolver resolver) {
      settings.links(settings.links().withResolver(type, resolver));
      return this;
    }

    /** How {@code file:} links become addresses. The default is {@link FileLinks#orgToHtml()}. */
    public Builder fileLinks(FileLinks fileLinks) {
      settings.links(settings.links().withFileLinks(fileLinks));
      return this;
    }

    /** What becomes of a link that leads nowhere. The default is {@link BrokenLinks#SPAN}. */
    public Builder brokenLinks(BrokenLinks brokenLinks) {
      settings.links(settings.links().withBrokenLinks(brokenLinks));
      return this;
    }

    /** Whether a link to an image shows it ({@code org-html-inline-images}). On. */
    public Builder inlineImages(boolean on) {
      settings.inlineImages(on);
      return this;
    }

    /**
     * The endings, without a dot and in any letter case, that make a link an image: jpeg, jpg, png,
     * gif, svg, webp and avif unless set ({@code org-html-inline-image-rules}).
     */
    public Builder imageExtensions(Collection<String> extensions) {
      settings.imageExtensions(List.copyOf(extensions));
      return this;
    }

    /**
     * Text to put before every id, so that several documents can share a page.
     *
     * @throws IllegalArgumentException if it holds white space
     */
    public Builder idPrefix(String prefix) {
      for (int i = 0; i < prefix.length(); i++) {
        if (prefix.charAt(i) <= ' ') {
          throw new IllegalArgumentException("an id can't hold white space: \"" + prefix + "\"");
        }
      }
      settings.idPrefix(prefix);
      return this;
    }

    /**
     * The doctype unless a document has {@code #+HTML_DOCTYPE:}, by Emacs's name for it, such as
     * {@code xhtml-strict}. The default is {@code html5}.
     *
     * @throws IllegalArgumentException if there is no such doctype
     */
    public Builder doctype(String name) {
      Doctype doctype = Doctype.named(name);
      if (doctype == null) {
        throw new IllegalArgumentException(Doctype.complaint(name));
      }
      settings.doctype(doctype);
      return this;
    }

    /** Whether to write a whole page, with head, title and style sheet, not a fragment. Off. */
    public Builder wholePage(boolean on) {
      settings.wholePage(on);
      return this;
    }

    /** The CSS that a whole page embeds in the place of the default. An empty text embeds none. */
    public Builder styleSheet(String css) {
      settings.styleSheet(css);
      return this;
    }

    /** The host's own markup for the head of a whole page, such as a {@code <link>}. */
    public Builder head(String html) {
      settings.head(html);
      return this;
    }

    /**
     * The address of the MathJax script, which a whole page then loads if it has mathematics. None
     * is loaded by default.
     */
    public Builder mathJax(String address) {
      settings.mathJax(address);
      return this;
    }

    /** Adds a hook that sees each tag written for a node, after the earlier hooks. */
    public Builder attributes(AttributeHook hook) {
      List<AttributeHook> hooks = new ArrayList<>(settings.attributeHooks());
      hooks.add(hook);
      settings.attributeHooks(List.copyOf(hooks));
      return this;
    }

    /** Takes over a type of node. Of several renderers that fit a node, the last one is asked. */
    public <N extends Node> Builder renderer(Class<N> type, NodeRenderer<N> renderer) {
      List<TypedRenderer<?>> renderers = new ArrayList<>(settings.renderers());
      renderers.add(0, new TypedRenderer<>(type, renderer));
      settings.renderers(List.copyOf(renderers));
      return this;
    }

    /** Colours source code. Without one it stays plain. */
    public Builder highlighter(Highlighter highlighter) {
      settings.highlighter(highlighter);
      return this;
    }

    /** Says what citations show. */
    public Builder citations(CitationHandler handler) {
      settings.citations(handler);
      return this;
    }

    /** The exporter. */
    public HtmlExporter build() {
      return new HtmlExporter(settings.build());
    }

    private static <V> Map<String, V> with(Map<String, V> map, String key, V value) {
      Map<String, V> more = new HashMap<>(map);
      more.put(key, value);
      return Map.copyOf(more);
    }
  }
}
