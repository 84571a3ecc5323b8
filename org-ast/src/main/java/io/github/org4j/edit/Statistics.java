package io.github.org4j.edit;

import static io.github.org4j.edit.Nodes.same;

import io.github.org4j.ast.Document;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Item;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.PlainList;
import io.github.org4j.ast.StatisticsCookie;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes check boxes and statistics cookies follow a change below them. */
final class Statistics {
  private Statistics() {}

  /** The document with an item's box set, and with all that counts it brought up to date. */
  static Document setCheckbox(Lineage<Item> item, Item.Checkbox state) {
    List<Node> ancestors = item.ancestors();
    int entry = 0;
    while (!(ancestors.get(entry) instanceof Headline
        || ancestors.get(entry) instanceof Document)) {
      entry++;
    }
    Set<String> data = cookieData(ancestors.get(entry));
    Item changed =
        state == Item.Checkbox.PARTIAL ? item.node() : setBelow(item.node(), state, data);
    return item.splice(
        List.of(withBox(changed, state)),
        entry + 1,
        ancestor ->
            countBoxes(ancestor instanceof Item parent ? following(parent) : ancestor, data));
  }

  /** A box with boxes below it only sums them up, so setting it sets them. */
  private static Item setBelow(Item item, Item.Checkbox state, Set<String> data) {
    Node changed = item.spliceChildren(child -> List.of(setAll(child, state, data)));
    return same(changed, item) ? item : (Item) countBoxes(changed, data);
  }

  private static Node setAll(Node node, Item.Checkbox state, Set<String> data) {
    if (node instanceof PlainList) {
      return node.spliceChildren(item -> List.of(setAll(item, state, data)));
    }
    return node instanceof Item item && item.checkbox().isPresent()
        ? withBox(setBelow(item, state, data), state)
        : node;
  }

  private static Item withBox(Item item, Item.Checkbox state) {
    return item.checkbox().equals(Optional.of(state))
        ? item
        : item.toBuilder().checkbox(state).build();
  }

  private static Item following(Item parent) {
    Set<Item.Checkbox> states = new HashSet<>();
    for (Element element : parent.contents()) {
      if (element instanceof PlainList list) {
        list.items().forEach(item -> item.checkbox().ifPresent(states::add));
      }
    }
    if (parent.checkbox().isEmpty() || states.isEmpty()) {
      return parent;
    }
    return withBox(parent, states.size() == 1 ? states.iterator().next() : Item.Checkbox.PARTIAL);
  }

  private static Node countBoxes(Node scope, Set<String> data) {
    if (!isScope(scope) || data.contains("todo")) {
      return scope;
    }
    List<Item.Checkbox> boxes = new ArrayList<>();
    collectBoxes(scope, data.contains("recursive"), boxes);
    return withCookies(scope, Collections.frequency(boxes, Item.Checkbox.ON), boxes.size());
  }

  private static void collectBoxes(Node node, boolean recursive, List<Item.Checkbox> boxes) {
    for (Node child : node.children()) {
      if (child instanceof Item item) {
        item.checkbox().ifPresent(boxes::add);
      }
      if (child instanceof Item ? recursive : !(child instanceof Headline)) {
        collectBoxes(child, recursive, boxes);
      }
    }
  }

  /** Whether the cookies in it count its own boxes, and not those of what holds it. */
  private static boolean isScope(Node node) {
    boolean holdsElements = node.children().stream().anyMatch(Element.class::isInstance);
    return node instanceof Document
        || node instanceof Headline
        || node instanceof Item
        || (node instanceof Element && holdsElements);
  }

  /** The document with a headline's keyword set, and the cookies above it brought up to date. */
  static Document setTodo(Lineage<Headline> headline, @Nullable String keyword, Set<String> done) {
    List<Node> ancestors = headline.ancestors();
    // COOKIE_DATA is inherited, and if it is recursive, all up to its holder count this entry.
    int holder = 0;
    while (holder < ancestors.size() - 1 && cookieData(ancestors.get(holder)).isEmpty()) {
      holder++;
    }
    boolean recursive = cookieData(ancestors.get(holder)).contains("recursive");
    return headline.splice(
        List.of(headline.node().toBuilder().todoKeyword(keyword).build()),
        recursive ? holder + 1 : 1,
        ancestor ->
            ancestor instanceof Headline parent && !cookieData(parent).contains("checkbox")
                ? countTodos(parent, recursive, done)
                : ancestor);
  }

  private static Node countTodos(Headline parent, boolean recursive, Set<String> doneKeywords) {
    List<String> keywords =
        (recursive ? parent.descendants(Headline.class) : parent.subheadlines())
            .stream().flatMap(entry -> entry.todoKeyword().stream()).toList();
    int done = (int) keywords.stream().filter(doneKeywords::contains).count();
    return parent.spliceChildren(
        child ->
            List.of(child instanceof Inline ? withCookies(child, done, keywords.size()) : child));
  }

  private static Node withCookies(Node node, int done, int all) {
    if (node instanceof StatisticsCookie cookie) {
      String value =
          cookie.value().endsWith("%]")
              ? "[" + 100L * done / Math.max(1, all) + "%]"
              : "[" + done + "/" + all + "]";
      return value.equals(cookie.value()) ? cookie : cookie.toBuilder().value(value).build();
    }
    return node.spliceChildren(
        child -> List.of(isScope(child) ? child : withCookies(child, done, all)));
  }

  private static Set<String> cookieData(Node entry) {
    Optional<String> data =
        entry instanceof Headline headline
            ? headline.property("COOKIE_DATA")
            : ((Document) entry).property("COOKIE_DATA");
    return data.<Set<String>>map(
            words -> new HashSet<>(List.of(words.toLowerCase(Locale.ROOT).split("\\s+"))))
        .orElse(Set.of());
  }
}
