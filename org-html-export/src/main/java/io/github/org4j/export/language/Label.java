package io.github.org4j.export.language;

/** The words that an export adds to a document. */
public enum Label {
  TABLE_OF_CONTENTS,
  FOOTNOTES,
  LIST_OF_TABLES,
  LIST_OF_LISTINGS,
  FIGURE,
  TABLE,
  LISTING,
  AUTHOR,
  DATE,
  CREATED,
  EMAIL;

  public String in(String language) {
    return name();
  }

  public String in(String language, int number) {
    return name() + number;
  }
}
