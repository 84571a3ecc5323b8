package io.github.org4j.cli;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** What {@code org4j} can do. */
enum Command {
  EXPORT("Write HTML. A folder becomes a site, with the files that its pages link to."),
  CHECK("Report what export would report, and write nothing."),
  AST("Write the syntax tree as JSON."),
  UPGRADE("Rewrite the syntax of Org 6 and 7 into today's.");

  final String purpose;

  Command(String purpose) {
    this.purpose = purpose;
  }

  static Command named(String word) {
    for (Command command : values()) {
      if (command.word().equals(word)) {
        return command;
      }
    }
    throw new WrongCall("\"" + word + "\" is no command; use export, check, ast or upgrade");
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  Set<Flag> flags() {
    Set<Flag> flags =
        switch (this) {
          case EXPORT -> EnumSet.range(Flag.OUTPUT, Flag.IMAGE_CACHE);
          case CHECK -> EnumSet.range(Flag.OUTPUT, Flag.LIST_LINKS);
          case AST -> EnumSet.range(Flag.OUTPUT, Flag.CJK);
          case UPGRADE -> EnumSet.of(Flag.WRITE);
        };
    flags.addAll(EnumSet.of(Flag.CHARSET, Flag.HELP, Flag.VERSION));
    return flags;
  }
}
