package io.github.org4j.html;

import io.github.org4j.ast.Headline;
import io.github.org4j.ast.InlineTask;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Section;
import io.github.org4j.export.prepare.Heading;
import io.github.org4j.export.prepare.Keywords;
import io.github.org4j.export.prepare.Report;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes the outline: headlines, their sections, and inline tasks. */
final class HeadlineWriter {
  private static final int DEEPEST_HEADING = 6;

  private final Rendering page;
  private final HtmlBuffer out;
  private @Nullable Heading current;
  private @Nullable IdentityHashMap<Headline, Heading> byHeadline;

  HeadlineWriter(Rendering page) {
    this.page = page;
    this.out = page.out;
  }

  /** Writes all of the document that goes into a page's body. */
  void body() {
    page.block(page.contents::ofPage);
    page.elements(page.document.firstElements());
    headings(page.document.outline());
    page.footnotes.section();
  }

  /** The heading that is being written, or null before the first. */
  @Nullable Heading current() {
    return current;
  }

  /** Headlines that are too deep for a heading become items, and neighbours share a list. */
  private void headings(List<Heading> headings) {
    Heading outer = current;
    String list = "";
    for (int i = 0; i < headings.size(); i++) {
      Heading heading = headings.get(i);
      if (isItem(heading) == list.isEmpty()) {
        closeList(list);
        list = isItem(heading) ? openList(heading) : "";
      }
      current = heading;
      page.holder = heading.node();
      page.write(heading.node());
    }
    closeList(list);
    current = outer;
  }

  private boolean isItem(Heading heading) {
    return heading.level() > page.options.headlineLevels();
  }

  private String openList(Heading first) {
    String list = first.number().isEmpty() ? "ul" : "ol";
    page.tags.open(first.node(), list, "org-" + list).html('\n');
    return list;
  }

  private void closeList(String list) {
    if (!list.isEmpty()) {
      out.html("</").html(list).html(">\n");
    }
  }

  void write(Headline headline) {
    Heading heading = headingOf(headline);
    if (heading != null && isItem(heading)) {
      item(heading);
    } else if (heading != null) {
      page.block(() -> container(heading));
    }
  }

  /** Writes the bare title and all that stands below it. */
  void contents(Headline headline) {
    Heading heading = headingOf(headline);
    if (heading != null) {
      page.objects(headline.title());
      below(heading);
    }
  }

  /** A headline's id, or an empty string if it is not exported. */
  String idOf(Headline headline) {
    Heading heading = headingOf(headline);
    return heading == null ? "" : heading.id();
  }

  @SuppressWarnings("ReferenceEquality")
  private @Nullable Heading headingOf(Headline headline) {
    if (current != null && current.node() == headline) {
      return current;
    }
    if (byHeadline == null) {
      byHeadline = new IdentityHashMap<>();
      for (Heading heading : page.document.headings()) {
        byHeadline.put(heading.node(), heading);
      }
    }
    return byHeadline.get(headline);
  }

  private void item(Heading heading) {
    page.tags.open(heading.node(), "li");
    page.tags.anchor(heading.node(), heading.id());
    title(heading);
    page.tags.lineBreak().html('\n');
    below(heading);
    out.html("</li>\n");
  }

  private void container(Heading heading) {
    Headline headline = heading.node();
    int level = heading.level() + 1;
    String container = containerOf(heading);
    String extraClass = heading.property("HTML_CONTAINER_CLASS");
    page.tags
        .start(headline, container)
        .set("id", page.ids.claim("outline-container-", heading.id()));
    page.tags.set("class", "outline-" + level + (extraClass.isEmpty() ? "" : " " + extraClass));
    page.tags.end().html('\n');
    String element = "h" + Math.min(level, DEEPEST_HEADING);
    page.tags.start(headline, element).set("id", heading.id());
    page.tags.setUnlessEmpty("class", heading.property("HTML_HEADLINE_CLASS")).end();
    if (!heading.number().isEmpty()) {
      page.tags
          .open(headline, "span", "section-number-" + level)
          .html(heading.number())
          .html(".</span> ");
    }
    title(heading);
    out.html("</").html(element).html(">\n");
    below(heading);
    out.html("</").html(container).html(">\n");
  }

  private String containerOf(Heading heading) {
    String name = heading.property("HTML_CONTAINER");
    Node place = heading.node();
    Keywords.Setting setting = page.document.keywords().last("HTML_CONTAINER");
    if (name.isEmpty() && heading.level() == 1 && setting != null) {
      name = setting.value();
      place = setting.node();
    }
    return !name.isEmpty() && page.guard.allowsContainer(name, Report.placeOf(place))
        ? name.toLowerCase(Locale.ROOT)
        : "div";
  }

  private void title(Heading heading) {
    Headline headline = heading.node();
    if (!heading.entryId().isEmpty() && !heading.entryId().equals(heading.id())) {
      page.tags.anchor(headline, heading.entryId());
    }
    state(headline, headline.todoKeyword(), headline.priority());
    page.objects(headline.title());
    tags(headline, headline.tags());
  }

  private void below(Heading heading) {
    Section section = heading.section();
    if (section != null || (!heading.children().isEmpty() && !isItem(heading))) {
      String id =
          heading.number().isEmpty() || !heading.property("CUSTOM_ID").isEmpty()
              ? page.ids.claim("text-", heading.id())
              : page.ids.claim("text-" + heading.number().replace('.', '-'));
      page.tags.start(section == null ? heading.node() : section, "div");
      page.tags
          .set("class", "outline-text-" + (heading.level() + 1))
          .set("id", id)
          .end()
          .html('\n');
      if (section != null) {
        page.write(section);
      }
      out.html("</div>\n");
    }
    headings(heading.children());
  }

  void inlineTask(InlineTask task) {
    page.tags.open(task, "div", "inlinetask").html("\n<b>");
    state(task, task.todoKeyword(), task.priority());
    page.objects(task.title());
    tags(task, task.tags());
    out.html("</b>");
    page.tags.lineBreak().html('\n');
    page.elements(task.contents());
    out.html("</div>\n");
  }

  /** Writes what stands before a title. */
  void state(Node entry, Optional<String> todo, Optional<String> priority) {
    if (todo.isPresent() && page.options.todoKeywords()) {
      boolean done = page.pruning.isDone(todo.get());
      page.tags.open(entry, "span", (done ? "done " : "todo ") + asClass(todo.get()));
      out.text(todo.get()).html("</span> ");
    }
    if (priority.isPresent() && page.options.priorities()) {
      page.tags.open(entry, "span", "priority").html('[').text(priority.get()).html("]</span> ");
    }
  }

  /** Writes what stands after a title. */
  void tags(Node entry, List<String> tags) {
    if (tags.isEmpty() || !page.options.tags()) {
      return;
    }
    out.html("&#xa0;&#xa0;&#xa0;");
    page.tags.open(entry, "span", "tag");
    for (int i = 0; i < tags.size(); i++) {
      out.html(i > 0 ? "&#xa0;" : "");
      page.tags.open(entry, "span", asClass(tags.get(i))).text(tags.get(i)).html("</span>");
    }
    out.html("</span>");
  }

  private static String asClass(String word) {
    StringBuilder name = new StringBuilder(word.length());
    for (int at = 0; at < word.length(); at += Character.charCount(word.codePointAt(at))) {
      char c = word.charAt(at);
      name.append(c < 128 && Character.isLetterOrDigit(c) ? c : '_');
    }
    return name.toString();
  }
}
