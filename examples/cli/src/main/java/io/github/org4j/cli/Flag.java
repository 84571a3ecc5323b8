package io.github.org4j.cli;

import org.apache.commons.cli.Option;

/** The options, in the order of the help. {@link Command#flags()} takes ranges of them. */
enum Flag {
  OUTPUT("-o, --output OUT", "the file or folder to write to"),
  DIALECT("--dialect current|legacy", "legacy reads Org 6 and 7"),
  INLINE_TASKS("--inline-tasks", "15 or more stars start an inline task"),
  LINK_ATTRIBUTES("--link-attributes", "read [[target][description][:class x]]"),
  CJK("--cjk", "Chinese and Japanese text needs no spaces"),
  BODY_ONLY("--body-only", "write fragments, not whole pages"),
  TRUSTED("--trusted", "let raw HTML, scripts and any address pass"),
  BROKEN_LINKS("--broken-links span|mark|fail", "a styled span, Emacs's mark, or an error"),
  LINKS("--links FILE", "its #+LINK lines hold for all documents"),
  SHARED_LINKS("--shared-links", "each document's #+LINK lines hold for all"),
  STRICT_LINKS("--strict-links", "a repeated #+LINK line is an error"),
  IMAGES("--images DIR", "look for tsfile: pictures here (repeatable)"),
  MEMACS("--memacs FILE", "look for them in a Memacs index"),
  IMAGE_CACHE("--image-cache DIR", "keep scaled pictures here between runs"),
  FORMAT("--format text|json", "json goes to standard output"),
  LIST_LINKS("--list-links", "list external addresses and abbreviations"),
  WRITE("--write", "replace the files instead of printing them"),
  CHARSET("--charset NAME", "the documents' charset, instead of detecting it"),
  HELP("-h, --help", "show this help"),
  VERSION("-V, --version", "show the version");

  final String usage;
  final String purpose;

  /** The long name with its dashes. */
  final String word;

  /** What stands for its value in the help, or an empty string if it takes none. */
  final String value;

  Flag(String usage, String purpose) {
    this.usage = usage;
    this.purpose = purpose;
    String[] words = usage.substring(usage.indexOf("--")).split(" ", -1);
    this.word = words[0];
    this.value = words.length > 1 ? words[1] : "";
  }

  Option toOption() {
    String letter = usage.startsWith("--") ? null : usage.substring(1, 2);
    return new Option(letter, word.substring(2), !value.isEmpty(), purpose);
  }
}
