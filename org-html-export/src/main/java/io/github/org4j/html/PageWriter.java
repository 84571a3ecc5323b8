package io.github.org4j.html;

import io.github.org4j.ast.Dialect;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.Text;
import io.github.org4j.ast.Timestamp;
import io.github.org4j.export.ExportOptions;
import io.github.org4j.export.language.Label;
import io.github.org4j.export.prepare.Keywords;
import io.github.org4j.export.prepare.Report;
import io.github.org4j.export.prepare.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.StringTokenizer;

/** Writes the page around a body: head, title, navigation and postamble. */
final class PageWriter {
  private static final String MATHJAX_PATH = "path:";

  private final Rendering page;
  private final HtmlBuffer out;
  private final Keywords keywords;
  private final ExportOptions options;

  PageWriter(Rendering page) {
    this.page = page;
    this.out = page.out;
    this.keywords = page.document.keywords();
    this.options = page.options;
  }

  static String defaultStyleSheet() {
    return DefaultStyleSheet.TEXT;
  }

  /** The whole page, from a title and a body that are clean already. */
  String write(String title, String body) {
    String subtitle = keywordHtml("SUBTITLE");
    String postamble = page.isOn("html-postamble", true) ? postamble() : "";
    out.html(page.doctype.isXml() ? "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n" : "");
    out.html(page.doctype.declaration()).html("\n<html");
    String language = options.language().replace('_', '-');
    if (page.doctype.isXml()) {
      out.attribute("xmlns", "http://www.w3.org/1999/xhtml").attribute("xml:lang", language);
    }
    out.attribute("lang", language).html(">\n");
    head();
    out.html("<body>\n");
    homeAndUp();
    String contentClass = keywords.joined("HTML_CONTENT_CLASS");
    out.html("<div").attribute("id", page.ids.claim("content"));
    out.attribute("class", contentClass.isEmpty() ? "content" : contentClass).html(">\n");
    if (options.title() && !title.isEmpty()) {
      title(title, subtitle);
    }
    out.html(body).html("</div>\n");
    if (!postamble.isEmpty()) {
      out.html("<div").attribute("id", page.ids.claim("postamble")).html(" class=\"status\">\n");
      out.html(postamble).html("</div>\n");
    }
    return out.html("</body>\n</html>\n").take();
  }

  private String keywordHtml(String key) {
    page.text.keywordValue(page.document.objectsOf(key));
    return page.take();
  }

  private void head() {
    out.html("<head>\n<meta");
    if (page.doctype.isHtml5()) {
      out.attribute("charset", "utf-8");
    } else {
      out.attribute("http-equiv", "Content-Type").attribute("content", "text/html;charset=utf-8");
    }
    page.tags.endVoid().html('\n');
    meta("viewport", "width=device-width, initial-scale=1");
    out.html("<title>").text(windowTitle()).html("</title>\n");
    meta("author", options.author() ? Words.of(page.document.objectsOf("AUTHOR")) : "");
    meta("description", keywords.joined("DESCRIPTION"));
    meta("keywords", keywords.joined("KEYWORDS"));
    meta("generator", "org4j");
    String css = page.settings.styleSheet().orElseGet(PageWriter::defaultStyleSheet);
    if (!css.isEmpty() && page.isOn("html-style", true)) {
      out.html(page.doctype.isHtml5() ? "<style>\n" : "<style type=\"text/css\">\n")
          .html(css)
          .html("</style>\n");
    }
    out.html(page.settings.head()).html(page.settings.head().isEmpty() ? "" : "\n");
    authorsHead("HTML_HEAD");
    authorsHead("HTML_HEAD_EXTRA");
    if (page.document.document().syntax().dialect() == Dialect.LEGACY) {
      authorsHead("STYLE");
    }
    mathJax();
    out.html("</head>\n");
  }

  /** HTML wants a title, so a document without one lends its file's name. */
  private String windowTitle() {
    String title = page.document.title();
    if (title.isBlank()) {
      String name = Report.placeOf(page.document.document()).source().name();
      title =
          name.substring(
              name.lastIndexOf('/') + 1,
              name.length() - (name.endsWith(".org") ? ".org".length() : 0));
    }
    return title.isBlank() ? "Untitled" : title;
  }

  private void meta(String name, String content) {
    if (!content.isEmpty()) {
      out.html("<meta").attribute("name", name).attribute("content", content);
      page.tags.endVoid().html('\n');
    }
  }

  private void authorsHead(String key) {
    for (Keywords.Setting line : keywords.all(key)) {
      if (!line.value().isEmpty() && page.guard.allowsSetting(key, Report.placeOf(line.node()))) {
        out.html(line.value()).html('\n');
      }
    }
  }

  private void mathJax() {
    String script = page.settings.mathJax().orElse("");
    for (Keywords.Setting line : keywords.all("HTML_MATHJAX")) {
      int path = line.value().indexOf(MATHJAX_PATH);
      if (path >= 0 && page.guard.allowsSetting("HTML_MATHJAX", Report.placeOf(line.node()))) {
        StringTokenizer words =
            new StringTokenizer(line.value().substring(path + MATHJAX_PATH.length()), "\" \t");
        script = words.hasMoreTokens() ? words.nextToken() : "";
      }
    }
    if (!script.isEmpty() && page.math.wroteMath()) {
      // Without this, MathJax numbers no equation, and references to them stay empty.
      out.html("<script>window.MathJax = window.MathJax || {tex: {tags: 'ams'}};</script>\n");
      out.html("<script async=\"async\"").attribute("src", script).html("></script>\n");
    }
  }

  private void homeAndUp() {
    String up = allowedAddress("HTML_LINK_UP");
    String home = allowedAddress("HTML_LINK_HOME");
    if (!up.isEmpty() || !home.isEmpty()) {
      out.html("<div").attribute("id", page.ids.claim("org-div-home-and-up")).html(">\n");
      out.html("<a accesskey=\"h\"")
          .attribute("href", up.isEmpty() ? home : up)
          .html(">UP</a> |\n");
      out.html("<a accesskey=\"H\"")
          .attribute("href", home.isEmpty() ? up : home)
          .html(">HOME</a>\n</div>\n");
    }
  }

  private String allowedAddress(String key) {
    Keywords.Setting line = keywords.last(key);
    return line != null && page.guard.allowsLink(line.value(), Report.placeOf(line.node()))
        ? line.value()
        : "";
  }

  private void title(String title, String subtitle) {
    out.html(page.html5 ? "<header>\n" : "").html("<h1 class=\"title\">").html(title);
    if (!subtitle.isEmpty() && !page.html5) {
      page.tags.lineBreak().html("\n<span class=\"subtitle\">").html(subtitle).html("</span>");
    }
    out.html("</h1>\n");
    if (!subtitle.isEmpty() && page.html5) {
      out.html("<p class=\"subtitle\">").html(subtitle).html("</p>\n");
    }
    out.html(page.html5 ? "</header>\n" : "");
  }

  private String postamble() {
    if (options.date()) {
      credit("date", Label.DATE, "DATE");
    }
    if (options.author()) {
      credit("author", Label.AUTHOR, "AUTHOR");
    }
    Keywords.Setting email = keywords.last("EMAIL");
    if (options.email() && email != null && !email.value().isEmpty()) {
      out.html("<p class=\"email\">").text(Label.EMAIL.in(options.language())).html(':');
      String separator = " ";
      for (String address : email.value().split("[, ]+", -1)) {
        out.html(separator);
        page.write(Link.of("mailto:" + address, Text.of(address)));
        separator = ", ";
      }
      out.html("</p>\n");
    }
    if (options.creator()) {
      String creator = keywords.joined("CREATOR");
      out.html("<p class=\"creator\">").text(creator.isEmpty() ? "org4j" : creator).html("</p>\n");
    }
    return page.take();
  }

  private void credit(String cssClass, Label label, String key) {
    List<Inline> value = page.document.objectsOf(key);
    if (value.isEmpty()) {
      return;
    }
    out.html("<p")
        .attribute("class", cssClass)
        .html('>')
        .text(label.in(options.language()))
        .html(": ");
    if (value.size() == 1 && value.get(0) instanceof Timestamp stamp && stamp.end().isEmpty()) {
      String written = stamp.toOrg();
      out.text(written, 1, written.length() - 1);
    } else {
      page.text.keywordValue(value);
    }
    out.html("</p>\n");
  }

  /** Read when a page first needs it. */
  private static final class DefaultStyleSheet {
    static final String TEXT = read();

    private static String read() {
      try (InputStream css = PageWriter.class.getResourceAsStream("org4j.css")) {
        return new String(
            Objects.requireNonNull(css, "org4j.css").readAllBytes(), StandardCharsets.UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
