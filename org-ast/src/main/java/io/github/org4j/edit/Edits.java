package io.github.org4j.edit;

import static io.github.org4j.edit.Nodes.isUnchanged;
import static io.github.org4j.edit.Nodes.same;

import io.github.org4j.Source;
import io.github.org4j.Span;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Item;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The everyday changes to a document. Each returns a new tree that shares all that is untouched,
 * and {@link OrgWriter} then changes only the lines concerned.
 *
 * <pre>{@code
 * Document document = OrgParser.create().parse("* TODO Fly the kite\n");
 * Headline task = document.headlines().get(0);
 * document = Edits.setTodo(document, task, "DONE");
 * document = Edits.setTags(document, task, List.of("beach"));
 * String text = OrgWriter.write(document); // * DONE Fly the kite :beach:
 * }</pre>
 *
 * <p>A node that was read stays good for naming its place after edits have copied it. Every method
 * throws {@link IllegalArgumentException} for a node that is not in the document, and for a value
 * that Org can't hold there. They may be called from any thread.
 */
public final class Edits {
  private Edits() {}

  /**
   * Sets a property of an entry, adding the drawer if there is none. The key matches in any letter
   * case, and {@code :KEY+:} lines that appended to the old value go.
   */
  public static Document setProperty(Document document, Headline entry, String key, String value) {
    return withProperty(document, entry, key, Objects.requireNonNull(value, "value"));
  }

  /**
   * Like {@link #setProperty(Document, Headline, String, String)}, but returns just the entry. In
   * {@link Document#replace} it changes any number of entries in one pass.
   */
  public static Headline setProperty(Headline entry, String key, String value) {
    return Properties.with(entry, key, Objects.requireNonNull(value, "value"));
  }

  /** Sets a property of the whole file, in the drawer at its top. */
  public static Document setProperty(Document document, String key, String value) {
    return Properties.with(document, key, Objects.requireNonNull(value, "value"));
  }

  /** Removes a property of an entry, and the drawer if it was the last. */
  public static Document removeProperty(Document document, Headline entry, String key) {
    return withProperty(document, entry, key, null);
  }

  /** Removes a property of the whole file, and the drawer if it was the last. */
  public static Document removeProperty(Document document, String key) {
    return Properties.with(document, key, null);
  }

  /** Sets the {@code ID} of an entry, which {@code id:} links lead to. */
  public static Document setId(Document document, Headline entry, String id) {
    return setProperty(document, entry, "ID", checkedId(id));
  }

  /** Sets the {@code ID} of the whole file. */
  public static Document setId(Document document, String id) {
    return setProperty(document, "ID", checkedId(id));
  }

  private static String checkedId(String id) {
    if (id.isBlank()) {
      throw new IllegalArgumentException("an ID can't be empty");
    }
    return id;
  }

  private static Document withProperty(
      Document document, Headline entry, String key, @Nullable String value) {
    Lineage<Headline> found = Lineage.of(document, Headline.class, entry);
    Headline changed = Properties.with(found.node(), key, value);
    return same(changed, found.node()) ? document : found.replace(changed);
  }

  /**
   * Sets an entry's to-do keyword to one of the document's, or with null removes it. A statistics
   * cookie in the headline above follows, as {@code COOKIE_DATA} says. Nothing is logged, and a
   * repeating date stays.
   */
  public static Document setTodo(Document document, Headline entry, @Nullable String keyword) {
    Lineage<Headline> found = Lineage.of(document, Headline.class, entry);
    TodoStates states = TodoStates.of(document.syntax());
    if (keyword != null && !states.contains(keyword)) {
      states = new Rereader(document).todoStates(); // An edit may have added a #+TODO: line.
      if (!states.contains(keyword)) {
        throw Nodes.refusal(
            entry,
            "\"%s\" is none of this document's to-do keywords %s; declare it in a #+TODO: line"
                .formatted(keyword, states.all()));
      }
    }
    return Statistics.setTodo(found, keyword, states.done());
  }

  /** Sets an entry's own tags. Tags that the author aligned still end in the same column. */
  public static Document setTags(Document document, Headline entry, Collection<String> tags) {
    for (String tag : tags) {
      if (!Hazards.isTag(tag)) {
        throw Nodes.refusal(
            entry, "\"" + tag + "\" can't be a tag, which is made of letters, digits and _@#%");
      }
    }
    Lineage<Headline> found = Lineage.of(document, Headline.class, entry);
    return found.replace(found.node().toBuilder().tags(new LinkedHashSet<>(tags)).build());
  }

  /**
   * Sets an item's check box, adding it if there is none. The boxes of the items above follow, and
   * so do the statistics cookies that count it, up to its headline. Checking or clearing an item
   * does the same to the boxes below it.
   */
  public static Document setCheckbox(Document document, Item item, Item.Checkbox state) {
    return Statistics.setCheckbox(Lineage.of(document, Item.class, item), state);
  }

  /** The text of a headline with all that is below it, up to the next one that is not. */
  public static String subtree(Document document, Headline entry) {
    return spanOf(document, entry).text();
  }

  /**
   * Puts any text in the place of a {@link #subtree}, in the file's line ends. As it may change the
   * outline around it, the whole is read again: look nodes up anew in the result.
   */
  public static Document replaceSubtree(Document document, Headline entry, String text) {
    Span span = spanOf(document, entry);
    Source source = span.source();
    String rest = source.text().substring(span.end());
    Output out = new Output(source);
    out.start(source.text().substring(0, span.begin()));
    List<Line> lines = Respelling.ends(Line.split(span.text()), Line.split(text));
    lines.forEach(line -> out.line(source, line));
    out.lines(source, rest);
    return new Rereader(document).parse(source.withText(out.toString()));
  }

  /** Where an entry is in the text of the document as it is now. */
  private static Span spanOf(Document document, Headline entry) {
    Headline found = Lineage.of(document, Headline.class, entry).node();
    if (isUnchanged(document)) {
      return found.span().orElseThrow();
    }
    List<Headline> entries = document.descendants(Headline.class);
    int index = 0;
    while (!same(entries.get(index), found)) {
      index++;
    }
    Source written = OrgWriter.sourceOf(document).withText(OrgWriter.write(document));
    return new Rereader(document)
        .parse(written)
        .descendants(Headline.class)
        .get(index)
        .span()
        .orElseThrow();
  }
}
