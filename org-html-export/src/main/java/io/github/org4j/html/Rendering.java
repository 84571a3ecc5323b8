package io.github.org4j.html;

import io.github.org4j.Span;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.FootnoteReference;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Target;
import io.github.org4j.ast.Text;
import io.github.org4j.export.ExportOptions;
import io.github.org4j.export.prepare.Ids;
import io.github.org4j.export.prepare.Keywords;
import io.github.org4j.export.prepare.Places;
import io.github.org4j.export.prepare.PreparedDocument;
import io.github.org4j.export.prepare.Pruning;
import io.github.org4j.export.prepare.Report;
import io.github.org4j.html.attribute.AttributeLines;
import io.github.org4j.safety.guard.Guard;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** The state of one export, which the writers share and call each other through. */
final class Rendering {
  final HtmlSettings settings;
  final PreparedDocument document;
  final ExportOptions options;
  final Pruning pruning;
  final Places places;
  final Ids ids;
  final Report report;
  final Guard guard;
  final Doctype doctype;

  /** Whether the elements that HTML5 added are used ({@code org-html-html5-fancy}). */
  final boolean html5;

  final HtmlBuffer out;
  final Tags tags;
  final TextWriter text;
  final MarkupWriter markup;
  final MathWriter math;
  final TimeWriter times;
  final LinkWriter links;
  final FootnoteWriter footnotes;
  final CitationWriter citations;
  final ParagraphWriter paragraphs;
  final ListWriter lists;
  final TableWriter tables;
  final CodeWriter code;
  final BlockWriter blocks;
  final HeadlineWriter headlines;
  final ContentsWriter contents;

  private final HtmlVisitor visitor;
  private final boolean hasRenderers;

  /** The innermost element or headline that is being written. */
  Node holder;

  /** Whether objects are written into a link, where they may make no link and no anchor. */
  boolean inLink;

  /** Whether objects are written a second time, as a title is in the table of contents. */
  boolean repeating;

  Rendering(HtmlSettings settings, PreparedDocument document, Report report) {
    this.settings = settings;
    this.document = document;
    this.options = document.options();
    this.pruning = document.pruning();
    this.places = document.places();
    this.ids = document.ids();
    this.report = report;
    this.guard = new Guard(settings.policy(), settings.limits(), settings.idPrefix(), report);
    this.doctype = doctypeOf(document, settings.doctype(), report);
    this.html5 = doctype.isHtml5() && isOn("html5-fancy", true);
    this.holder = document.document();
    this.hasRenderers = !settings.renderers().isEmpty();
    this.out = new HtmlBuffer(settings.limits().outputSize());
    this.tags = new Tags(this);
    this.text = new TextWriter(this);
    this.markup = new MarkupWriter(this);
    this.math = new MathWriter(this);
    this.times = new TimeWriter(this);
    this.links = new LinkWriter(this);
    this.footnotes = new FootnoteWriter(this);
    this.citations = new CitationWriter(this);
    this.paragraphs = new ParagraphWriter(this);
    this.lists = new ListWriter(this);
    this.tables = new TableWriter(this);
    this.code = new CodeWriter(this);
    this.blocks = new BlockWriter(this);
    this.headlines = new HeadlineWriter(this);
    this.contents = new ContentsWriter(this);
    this.visitor = new HtmlVisitor(this);
  }

  private static Doctype doctypeOf(PreparedDocument document, Doctype standard, Report report) {
    Keywords.Setting setting = document.keywords().last("HTML_DOCTYPE");
    Doctype named = setting == null ? standard : Doctype.named(setting.value());
    if (named == null && setting != null) {
      report.warn("invalid-option", setting.node(), Doctype.complaint(setting.value()));
    }
    return named == null ? standard : named;
  }

  /** Whether a switch of {@code #+OPTIONS:} that only HTML knows is on. */
  final boolean isOn(String name, boolean byDefault) {
    String value = options.otherSwitches().get(name);
    return value == null ? byDefault : !value.equals("nil");
  }

  /** Writes a node, through the host's renderer if it has one for it. */
  void write(Node node) {
    if (!hasRenderers || !Takeover.offer(this, node)) {
      writeDefault(node);
    }
  }

  void writeDefault(Node node) {
    node.accept(visitor);
  }

  /** Writes whole block elements. If they hold no raw HTML, cleaning the page can skip them. */
  void block(Runnable writing) {
    int begin = out.position();
    int rawBefore = guard.rawCount();
    writing.run();
    // The host's markup may be unbalanced, or have ids that we don't know of.
    if (guard.rawCount() == rawBefore && !hasRenderers && settings.attributeHooks().isEmpty()) {
      guard.plainBlock(begin, out.position());
    }
  }

  /** Writes the elements that are exported. */
  void elements(List<Element> elements) {
    Node outer = holder;
    for (int i = 0; i < elements.size(); i++) {
      Element element = elements.get(i);
      if (pruning.keeps(element)) {
        holder = element;
        write(element);
      }
    }
    holder = outer;
  }

  /** Writes the objects that are exported. */
  void objects(List<Inline> objects) {
    for (int i = 0; i < objects.size(); i++) {
      object(objects, i);
    }
  }

  /** Writes one object of a run, if it is exported. */
  void object(List<Inline> run, int index) {
    Inline object = run.get(index);
    if (object instanceof Text words && !hasRenderers) {
      text.write(words);
    } else if (pruning.keeps(object)) {
      if (object instanceof FootnoteReference) {
        footnotes.separate(run, index);
      }
      write(object);
    }
  }

  /** Writes objects as the text of a link. */
  void linkText(List<Inline> objects) {
    boolean outer = inLink;
    inLink = true;
    objects(objects);
    inLink = outer;
  }

  /** Writes objects that have their own place elsewhere on the page as the text of a link. */
  void repeatInLink(List<Inline> objects) {
    boolean outer = repeating;
    repeating = true;
    // Objects that write nothing would otherwise be repeated for free.
    out.charge(objects.size());
    linkText(withoutLeadingTarget(objects));
    repeating = outer;
  }

  /** A repeated title shows no target, and so needs no space after it. */
  private static List<Inline> withoutLeadingTarget(List<Inline> title) {
    if (title.size() < 2
        || !(title.get(0) instanceof Target && title.get(1) instanceof Text text)) {
      return title;
    }
    List<Inline> rest = new ArrayList<>(title.subList(1, title.size()));
    rest.set(0, Text.of(text.value().stripLeading()));
    return List.copyOf(rest);
  }

  /** An element's {@code #+ATTR_HTML}, not yet put to the policy. */
  static Map<String, String> attributesOf(Element element) {
    return element.affiliated().isEmpty()
        ? Map.of()
        : AttributeLines.read(element.attributes("html"));
  }

  /** Reports attributes that reach no tag. */
  void dropAttributes(Node node, Collection<String> names, String reason) {
    for (String name : names) {
      report.warn(
          "misplaced-attribute", node, "the attribute \"" + name + "\" is dropped: " + reason);
    }
  }

  /** Writes the author's own HTML, as far as the policy lets it through. */
  void raw(String html, Node node) {
    out.html(guard.raw(html, Report.placeOf(node)));
  }

  /** Writes a node that means nothing here as the author typed it. */
  void asWritten(Node node, String withoutSource) {
    out.text(node.span().map(Span::text).orElse(withoutSource));
  }

  /** All that was written since the last call, with its raw HTML cleaned. */
  String take() {
    return guard.finish(out.takeChunks(), ids::reserve);
  }
}
