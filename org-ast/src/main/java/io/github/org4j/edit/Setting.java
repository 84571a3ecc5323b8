package io.github.org4j.edit;

import java.util.regex.Pattern;

/**
 * A place where a run of objects stands, and the text around it in a document that tries it out.
 */
enum Setting {
  // A verse holds the objects of a paragraph, and none of its lines can start another element.
  PARAGRAPH("#+begin_verse\n", "\n#+end_verse"),
  VERSE("#+begin_verse\n", "#+end_verse"),
  TITLE("* x ", " :x:"),
  TERM("- x ", " :: x"),
  CELL("| ", " |"),
  CAPTION("#+caption: ", "\nx"),
  SHORT_CAPTION("#+caption[", "]: x\nx");

  private static final Pattern HEADLINE = Pattern.compile("(?m)^(\\*++) ");
  private static final Pattern VERSE_END = Pattern.compile("(?im)^([ \\t]*+)#(?=\\+end_verse)");

  final String before;
  private final String after;

  Setting(String before, String after) {
    this.before = before;
    this.after = after;
  }

  /** The trial document. Lines that would end its verse are defused, with no change in length. */
  String frame(String run) {
    String inside = HEADLINE.matcher(run).replaceAll("$1\t");
    return before + VERSE_END.matcher(inside).replaceAll("$1%") + after;
  }
}
