package io.github.org4j.export.prepare;

import io.github.org4j.Limits;
import io.github.org4j.Source;
import io.github.org4j.Span;
import io.github.org4j.ast.Citation;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.FootnoteReference;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Keyword;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Section;
import io.github.org4j.export.Anchor;
import io.github.org4j.export.ExportOptions;
import io.github.org4j.export.PageIndex;
import io.github.org4j.export.prepare.Footnotes.Footnote;
import io.github.org4j.export.prepare.Inventory.Found;
import io.github.org4j.export.prepare.Keywords.Setting;
import io.github.org4j.parser.OrgParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An expanded document with all that a back end must know before it writes. For one thread. */
public final class PreparedDocument implements PageIndex {
  /** What the host has chosen. */
  public record Setup(ExportOptions defaults, Limits limits, String idPrefix) {}

  private final Document document;
  private final Limits limits;
  private final Inventory inventory;
  private final Keywords keywords;
  private final ExportOptions options;
  private final Pruning pruning;
  private final Ids ids;
  private final List<Element> firstElements;
  private final List<Heading> outline;
  private final List<Heading> headings;
  private final Places places;
  private final Captions captions;
  private final Survey survey;
  private final List<Inline> title;
  private @Nullable Footnotes footnotes;
  private @Nullable OrgParser parser;

  /** Prepares a whole document, or else what stands below one of its headlines. */
  public PreparedDocument(
      Document document, @Nullable Headline subtree, Setup setup, Report report) {
    this.document = document;
    this.limits = setup.limits();
    this.inventory = new Inventory(document);
    this.keywords = new Keywords(inventory, subtree);
    this.options = keywords.options(setup.defaults(), report);
    List<Headline> headlines = subtree == null ? document.headlines() : subtree.subheadlines();
    Optional<Section> section = subtree == null ? document.section() : subtree.section();
    this.pruning = new Pruning(options, keywords, document.syntax(), headlines);
    this.firstElements =
        section.isPresent() && pruning.keepsFirstSection() ? section.get().contents() : List.of();
    this.ids = new Ids(setup.idPrefix(), inventory.headlines);
    Outliner outliner = new Outliner(pruning, ids, options.sectionNumbers(), keywords.oddLevels());
    this.outline = outliner.outline(headlines);
    this.headings = outliner.all();
    this.places = new Places(headings);
    this.captions = new Captions();
    this.survey = new Survey(pruning, ids, places, captions);
    this.title =
        subtree == null || keywords.last("TITLE") != null ? objectsOf("TITLE") : subtree.title();
    survey(report);
  }

  /** The headline with this {@code ID} or {@code CUSTOM_ID}, unless it is not for export. */
  public static @Nullable Headline findSubtree(
      Document document, String id, Setup setup, Report report) {
    Keywords keywords = new Keywords(new Inventory(document), null);
    ExportOptions options = keywords.options(setup.defaults(), report);
    return find(
        document.headlines(), id, new Pruning(options, keywords, document.syntax(), List.of()));
  }

  private static @Nullable Headline find(List<Headline> headlines, String id, Pruning pruning) {
    for (Headline headline : headlines) {
      if (pruning.isMarked(headline) || !pruning.keepsContents(headline)) {
        continue;
      }
      Optional<String> wanted = Optional.of(id);
      boolean matches =
          headline.property("ID").equals(wanted) || headline.property("CUSTOM_ID").equals(wanted);
      Headline found = matches ? headline : find(headline.subheadlines(), id, pruning);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private void survey(Report report) {
    survey.elements(firstElements);
    for (int i = 0; i < headings.size(); i++) {
      survey.heading(headings.get(i));
    }
    if (!survey.references.isEmpty()) {
      footnotes = new Footnotes(document, inventory, pruning, report);
      survey.footnotes(footnotes);
    }
    // Last, so that no id that an author chose has to give way to one made from a title.
    for (int i = 0; i < headings.size(); i++) {
      Heading heading = headings.get(i);
      heading.plainTitle = Words.of(heading.node().title());
      if (heading.id.isEmpty()) {
        heading.id = ids.claimTitle(heading.plainTitle);
      }
    }
  }

  /** The value of a keyword such as {@code AUTHOR}, read as objects. */
  public List<Inline> objectsOf(String key) {
    Setting last = keywords.last(key);
    return last == null ? List.of() : objectsOf(keywords.joined(key), last.node());
  }

  /** Reads a keyword's or property's value as objects. Trouble in it is reported at the holder. */
  public List<Inline> objectsOf(String value, Node holder) {
    if (parser == null) {
      parser = OrgParser.builder().syntax(document.syntax()).limits(limits).build();
    }
    Span place = Report.placeOf(holder);
    return parser.parseInlines(Source.derived(place.source().name(), value, index -> place));
  }

  /** A heading's title for tables of contents. */
  public List<Inline> shortTitleOf(Heading heading) {
    String other = heading.property("ALT_TITLE");
    return other.isEmpty() ? heading.node().title() : objectsOf(other, heading.node());
  }

  public Document document() {
    return document;
  }

  public Keywords keywords() {
    return keywords;
  }

  /** The values of the keywords outside the parts that are marked as not for export. */
  public Map<String, List<String>> publicKeywords() {
    if (inventory.keywords.isEmpty()) {
      return Map.of();
    }
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (Found<Keyword> found : inventory.keywords) {
      if (!pruning.hides(found.scope())) {
        values
            .computeIfAbsent(found.node().key(), key -> new ArrayList<>())
            .add(found.node().value());
      }
    }
    for (Map.Entry<String, List<String>> entry : values.entrySet()) {
      entry.setValue(List.copyOf(entry.getValue()));
    }
    return Collections.unmodifiableMap(values);
  }

  public ExportOptions options() {
    return options;
  }

  public Pruning pruning() {
    return pruning;
  }

  public Ids ids() {
    return ids;
  }

  /** What stands before the first headline, not yet pruned. */
  public List<Element> firstElements() {
    return firstElements;
  }

  /** The outermost headings. */
  public List<Heading> outline() {
    return outline;
  }

  /** Every heading, in order. */
  public List<Heading> headings() {
    return headings;
  }

  public Places places() {
    return places;
  }

  public Captions captions() {
    return captions;
  }

  /** The footnotes in the order of their numbers. */
  public List<Footnote> footnotes() {
    return footnotes == null ? List.of() : footnotes.inOrder();
  }

  /** The footnote that a reference leads to, or null if it has no definition. */
  public @Nullable Footnote footnoteOf(FootnoteReference reference) {
    return footnotes == null ? null : footnotes.of(reference);
  }

  /** The exported source and example blocks, in order. */
  public List<Element> codeBlocks() {
    return survey.codeBlocks;
  }

  /** The exported citations, in order. */
  public List<Citation> citations() {
    return survey.citations;
  }

  public List<Inline> titleObjects() {
    return title;
  }

  @Override
  public String title() {
    return title.isEmpty() ? "" : Words.of(title);
  }

  @Override
  public List<Anchor> anchors() {
    List<Anchor> anchors = new ArrayList<>();
    document
        .property("ID")
        .ifPresent(
            id ->
                anchors.add(
                    new FileAnchor(
                        "id:" + id, title(), document.propertyDrawer().flatMap(Node::span))));
    anchors.addAll(places.identifiers());
    anchors.addAll(places.names());
    return Collections.unmodifiableList(anchors);
  }

  @Override
  public List<Link> links() {
    return Collections.unmodifiableList(survey.links);
  }

  private record FileAnchor(String search, String title, Optional<Span> span) implements Anchor {
    @Override
    public String fragment() {
      return "";
    }
  }
}
