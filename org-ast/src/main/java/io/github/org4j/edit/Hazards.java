package io.github.org4j.edit;

import io.github.org4j.ast.Drawer;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Item;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Paragraph;
import java.util.BitSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds where text would be taken for the syntax of the line that it stands in. */
final class Hazards {
  private static final Pattern ELEMENT =
      Pattern.compile(
          String.join(
              "|",
              "(?:[-+]|\\*+|\\d+[.)]|#)(?:[ \\t]|$)|:(?: |$)",
              "\\||\\+-[-+]*[ \\t]*$|-{5,}[ \\t]*$",
              "#\\+(?:\\S+:|\\S[^\\s\\[]*+\\[.*\\]:|(?i:begin|end)(?:_|[ \\t]*$))",
              ":[\\p{L}\\p{N}_-]+:[ \\t]*$",
              "\\\\begin\\{",
              "(?i:CLOCK):"));
  private static final Pattern PLANNING = Pattern.compile("(?i:CLOSED|DEADLINE|SCHEDULED):");
  private static final Pattern ELEMENT_AT_MARGIN = Pattern.compile("\\[fn:[^\\s:\\]]+\\]|%%\\(");
  private static final Pattern VERSE_END = Pattern.compile("\\*+ |[ \\t]*#\\+(?i:end)");
  private static final Pattern PRIORITY = Pattern.compile("\\[#\\w+\\]");
  private static final Pattern TAGS = Pattern.compile(":[\\p{L}\\p{N}\\p{M}_@#%:]+:");
  private static final Pattern COUNTER = Pattern.compile("\\[@(?:start:)?\\w+\\]");
  private static final Pattern CHECKBOX = Pattern.compile("\\[[ Xx-]\\](?:[ \\t]|$)");
  private static final Pattern TERM_END = Pattern.compile("[ \\t]::(?:[ \\t]|$)");

  private Hazards() {}

  /**
   * The lines of a paragraph that would end it or lose their leading white space.
   *
   * @param harmless lines that were read as a part of this very paragraph
   * @param joined whether the first line follows a bullet or label, where no element starts
   */
  static BitSet inParagraph(String text, Set<String> harmless, boolean joined, boolean atMargin) {
    BitSet escapes = atEdges(text);
    int start = 0;
    for (String line : text.split("\n", -1)) {
      boolean startsElement =
          !(joined && start == 0)
              && !harmless.contains(line)
              && (ELEMENT.matcher(line).lookingAt()
                  || (atMargin && ELEMENT_AT_MARGIN.matcher(line).lookingAt()));
      escapes.set(start, startsElement || line.isEmpty() || Line.isSpace(line.charAt(0)));
      start += line.length() + 1;
    }
    return escapes;
  }

  static boolean startsElement(String line) {
    return ELEMENT.matcher(line).lookingAt() || ELEMENT_AT_MARGIN.matcher(line).lookingAt();
  }

  static BitSet inVerse(String text, Set<String> harmless) {
    BitSet escapes = new BitSet();
    int start = 0;
    boolean allIndented = true;
    for (String line : Line.texts(text)) {
      escapes.set(start, !harmless.contains(line) && VERSE_END.matcher(line).lookingAt());
      allIndented &= Line.unindented(line).isEmpty() || Line.isSpace(line.charAt(0));
      start += line.length() + 1;
    }
    if (allIndented && !text.isBlank()) {
      escapes.set(0); // The indentation that all lines share would be dropped.
    }
    return escapes;
  }

  /** White space at the edges of a run, which the parser drops. */
  static BitSet atEdges(String text) {
    BitSet escapes = new BitSet();
    if (!text.isEmpty()) {
      escapes.set(0, Line.isSpace(text.charAt(0)));
      escapes.set(text.length(), Line.isSpace(text.charAt(text.length() - 1)));
    }
    return escapes;
  }

  /** A title that starts like a keyword or priority, or ends like tags, that it does not have. */
  static BitSet inTitle(String title, Headline headline, Rereader reader) {
    BitSet escapes = atEdges(title);
    String first = title.split("[ \t]", 2)[0];
    boolean noPriority = !headline.commented() && headline.priority().isEmpty();
    if ((!headline.commented() && first.equals("COMMENT"))
        || (noPriority && PRIORITY.matcher(first).lookingAt())
        || (noPriority
            && headline.todoKeyword().isEmpty()
            && reader.todoStates().contains(first))) {
      escapes.set(0);
    }
    int last = Math.max(title.lastIndexOf(' '), title.lastIndexOf('\t')) + 1;
    if (headline.tags().isEmpty() && TAGS.matcher(title.substring(last)).matches()) {
      escapes.set(title.length());
    }
    return escapes;
  }

  /** Whether it would be taken for a planning line or property drawer below a headline. */
  static boolean looksLikeMetadata(Node node) {
    if (node instanceof Paragraph paragraph) {
      return PLANNING.matcher(Forms.firstLine(paragraph)).lookingAt();
    }
    return node instanceof Drawer drawer && drawer.drawerName().equalsIgnoreCase("PROPERTIES");
  }

  static boolean isTag(String tag) {
    return !tag.contains(":") && TAGS.matcher(":" + tag + ":").matches();
  }

  static BitSet inTerm(String term, Item item) {
    BitSet escapes = atEdges(term);
    if (startsLikeMark(term, item)) {
      escapes.set(0);
    }
    return escapes;
  }

  /** Whether a paragraph's first line can't share the line of an item's bullet. */
  static boolean afterBullet(String line, Item item) {
    boolean mayHaveTerm = item.bullet().length() == 1;
    boolean hasTerm = !item.tag().isEmpty();
    return (!hasTerm && startsLikeMark(line, item))
        || (mayHaveTerm && TERM_END.matcher(hasTerm ? " " + line : line).find());
  }

  private static boolean startsLikeMark(String text, Item item) {
    return item.checkbox().isEmpty()
        && (CHECKBOX.matcher(text).lookingAt()
            || (item.counter().isEmpty() && COUNTER.matcher(text).lookingAt()));
  }
}
