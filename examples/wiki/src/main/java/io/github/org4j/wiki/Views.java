package io.github.org4j.wiki;

import static org.jsoup.nodes.Entities.escape;

import io.github.org4j.Diagnostic;
import io.github.org4j.Source;
import io.github.org4j.html.HtmlResult;
import io.github.org4j.html.OutlineEntry;
import io.github.org4j.link.FileLinks;
import io.github.org4j.workspace.Backlink;
import io.github.org4j.workspace.Place;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The wiki's own HTML. Only what org4j exported goes into it unescaped. */
final class Views {
  static final String EDIT = "/edit/";
  static final String PREVIEW = "/preview/";

  private static final String FRAME =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s</title>
      <link rel="icon" href="data:,">
      <link rel="stylesheet" href="/org4j.css">
      <link rel="stylesheet" href="/wiki.css">
      <script defer src="/webjars/highlightjs/11.11.1/highlight.min.js"></script>
      <script defer src="/webjars/highlightjs/11.11.1/languages/lisp.min.js"></script>
      <script type="module" src="/wiki.js"></script>
      <header class="wiki-bar"><a href="/">All pages</a>%s</header>
      %s
      """;

  private Views() {}

  static String list(List<Place> pages) {
    String items =
        each(
            pages,
            page -> "<li>" + link(page) + " <small>" + escape(page.document()) + "</small></li>");
    return FRAME.formatted(
        "All pages",
        "",
        """
        <main class="wiki-page"><article>
        <h1 class="title">All pages</h1>
        <ul class="wiki-list">%s</ul>
        <form action="/new">
        <input name="name" required aria-label="Name of a new page" placeholder="notes/new-page">
        <button>Create</button>
        </form>
        </article></main>"""
            .formatted(items));
  }

  static String page(String name, HtmlResult page, List<Backlink> backlinks) {
    String links =
        backlinks.stream()
            .map(backlink -> "<li>" + link(backlink.from()) + "</li>")
            .distinct()
            .collect(Collectors.joining());
    return FRAME.formatted(
        escape(page.title().isEmpty() ? name : page.title()),
        "<span>%s</span>%s".formatted(escape(name), editLink(name, "Edit")),
        "<main class=\"wiki-page\"><article>%s</article><aside>%s%s</aside></main>"
            .formatted(
                article(page),
                box("Contents", contents(page.outline())),
                box("Links to this page", links)));
  }

  static String missing(String name) {
    return FRAME.formatted(
        escape(name),
        "",
        "<main class=\"wiki-page\"><p>There is no page %s yet. %s</p></main>"
            .formatted(escape(name), editLink(name, "Create it")));
  }

  /** A browser drops the first line break in a text area, so the template has one to spare. */
  static String editor(Source page, String version, String notice) {
    String address = escape(FileLinks.encode(page.name()));
    return FRAME.formatted(
        "Editing " + escape(page.name()),
        "<span>%s</span><a href=\"%s\">Cancel</a><button form=\"wiki-editor\">Save</button>"
            .formatted(escape(page.name()), Wiki.PAGES + address),
        """
        %s<main class="wiki-edit">
        <form id="wiki-editor" method="post" action="%s" data-preview="%s">
        <input type="hidden" name="version" value="%s">
        <div class="wiki-source"><div class="wiki-gutter" aria-hidden="true"></div>
        <textarea name="text" aria-label="Org text" wrap="off" spellcheck="false">
        %s</textarea></div>
        <ul class="wiki-diagnostics" aria-live="polite"></ul>
        </form>
        <article class="wiki-preview"></article>
        </main>"""
            .formatted(
                notice, EDIT + address, PREVIEW + address, escape(version), escape(page.text())));
  }

  /** The diagnostics, and then the page. */
  static String preview(String name, HtmlResult page) {
    return "<ul>"
        + each(page.diagnostics(), one -> diagnostic(name, one))
        + "</ul>"
        + article(page);
  }

  private static String diagnostic(String name, Diagnostic diagnostic) {
    boolean here = diagnostic.file().equals(name);
    return "<li class=\"%s\" data-line=\"%s\"><button type=\"button\">%s</button> %s</li>"
        .formatted(
            diagnostic.severity().name().toLowerCase(Locale.ROOT),
            here ? diagnostic.line() : 0,
            (here ? "Line " : escape(diagnostic.file()) + ":") + diagnostic.line(),
            escape(diagnostic.message()));
  }

  static String conflict(Source newer) {
    return notSaved(
            "the page was changed while you edited it. Take over what you need from the newer text, and save again.")
        + "<details class=\"wiki-notice\"><summary>The newer text</summary><pre>\n"
        + escape(newer.text())
        + "</pre></details>";
  }

  static String notSaved(String reason) {
    return "<p class=\"wiki-notice\" role=\"alert\"><b>Not saved:</b> " + escape(reason) + "</p>";
  }

  private static String article(HtmlResult page) {
    return (page.titleHtml().isEmpty() ? "" : "<h1 class=\"title\">" + page.titleHtml() + "</h1>")
        + page.html();
  }

  private static String contents(List<OutlineEntry> entries) {
    return each(
        entries,
        entry ->
            "<li><a href=\"#%s\">%s</a>%s</li>"
                .formatted(
                    escape(FileLinks.encode(entry.id())),
                    escape(entry.title()),
                    entry.children().isEmpty()
                        ? ""
                        : "<ul>" + contents(entry.children()) + "</ul>"));
  }

  private static String box(String title, String items) {
    return items.isEmpty() ? "" : "<nav><h2>" + title + "</h2><ul>" + items + "</ul></nav>";
  }

  private static String link(Place place) {
    String fragment = place.fragment().isEmpty() ? "" : "#" + FileLinks.encode(place.fragment());
    return "<a href=\"%s\">%s</a>"
        .formatted(
            escape(Wiki.PAGES + FileLinks.encode(place.document()) + fragment),
            escape(place.title().isEmpty() ? place.document() : place.title()));
  }

  private static String editLink(String name, String text) {
    return "<a href=\"" + escape(EDIT + FileLinks.encode(name)) + "\">" + text + "</a>";
  }

  private static <T> String each(List<T> things, Function<T, String> html) {
    return things.stream().map(html).collect(Collectors.joining("\n"));
  }
}
