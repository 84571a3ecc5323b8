package io.github.org4j.parser;

import io.github.org4j.ast.Element;
import io.github.org4j.ast.Item;
import io.github.org4j.parser.grammar.OrgElements.ItemContext;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Builds list items, with their bullets, counters, check boxes and tags. */
final class ItemBuilder {
  private final Input input;
  private final ObjectBuilder objects;

  ItemBuilder(Input input, ObjectBuilder objects) {
    this.input = input;
    this.objects = objects;
  }

  Item build(ItemContext item, List<Element> contents) {
    return input.place(
        Item.builder()
            .bullet(bullet(item.bullet))
            .counter(item.counter == null ? null : counter(Lexeme.begin(item.counter)))
            .checkbox(item.checkbox == null ? null : checkbox(Lexeme.begin(item.checkbox)))
            .tag(objects.read(item.tag, Allowed.IN_TITLE))
            .contents(contents),
        item);
  }

  /** The usual bullets share their strings. */
  private String bullet(Token bullet) {
    return switch (input.chars[Lexeme.begin(bullet)]) {
      case '-' -> "-";
      case '+' -> "+";
      default -> input.text(bullet);
    };
  }

  private int counter(int at) {
    char first = input.chars[at];
    return Chars.isDigit(first) ? input.number(at) : Chars.lowerAscii(first) - 'a' + 1;
  }

  /** Emacs swallows {@code [x]}, but takes it for no check box. */
  private Item.@Nullable Checkbox checkbox(int at) {
    return switch (input.chars[at]) {
      case 'X' -> Item.Checkbox.ON;
      case ' ' -> Item.Checkbox.OFF;
      case '-' -> Item.Checkbox.PARTIAL;
      default -> null;
    };
  }
}
