package io.github.org4j.html;

import io.github.org4j.ast.Entity;
import io.github.org4j.ast.ExportSnippet;
import io.github.org4j.ast.Inline;
import io.github.org4j.export.ExportOptions;
import java.util.List;

/** Writes emphasis and the other objects that only dress text. */
final class MarkupWriter {
  private final Rendering page;
  private final HtmlBuffer out;

  MarkupWriter(Rendering page) {
    this.page = page;
    this.out = page.out;
  }

  void emphasis(Inline node, List<Inline> contents, char marker, String element) {
    if (page.options.emphasis()) {
      page.tags
          .start(node, element)
          .setUnlessEmpty("class", marker == '_' ? "underline" : "")
          .end();
      page.objects(contents);
      out.html("</").html(element).html('>');
    } else {
      out.html(marker);
      page.objects(contents);
      out.html(marker);
    }
  }

  void script(Inline node, List<Inline> contents, boolean braces, char marker, String element) {
    ExportOptions.Scripts scripts = page.options.scripts();
    if (scripts == ExportOptions.Scripts.ALL
        || (braces && scripts == ExportOptions.Scripts.BRACED)) {
      page.tags.open(node, element);
      page.objects(contents);
      out.html("</").html(element).html('>');
    } else {
      out.html(marker).html(braces ? "{" : "");
      page.objects(contents);
      out.html(braces ? "}" : "");
    }
  }

  void code(Inline node, String value) {
    page.tags.open(node, "code").text(value).html("</code>");
  }

  void entity(Entity entity) {
    if (page.options.entities()) {
      out.text(entity.text());
    } else {
      out.html('\\').text(entity.name()).html(entity.braces() ? "{}" : "");
    }
  }

  void snippet(ExportSnippet snippet) {
    if (snippet.backend().equalsIgnoreCase("html")) {
      page.raw(snippet.value(), snippet);
    }
  }
}
