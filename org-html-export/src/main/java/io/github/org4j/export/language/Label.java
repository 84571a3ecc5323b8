package io.github.org4j.export.language;

/** The words that an export adds to a document, as Org translates them. */
public enum Label {
  TABLE_OF_CONTENTS("Table of Contents"),
  FOOTNOTES("Footnotes"),
  LIST_OF_TABLES("List of Tables"),
  LIST_OF_LISTINGS("List of Listings"),
  FIGURE("Figure %d:"),
  TABLE("Table %d:"),
  LISTING("Listing %d:"),
  AUTHOR("Author"),
  DATE("Date"),
  CREATED("Created"),
  EMAIL("Email");

  private final String english;

  Label(String english) {
    this.english = english;
  }

  /** The label in a language as {@code #+LANGUAGE:} names it, or else in English. */
  public String in(String language) {
    return language.equals("en") ? english : Translations.find(language, this).orElse(english);
  }

  /** The label of a numbered figure, table or listing. */
  public String in(String language, int number) {
    return in(language).replace("%d", Integer.toString(number));
  }
}
