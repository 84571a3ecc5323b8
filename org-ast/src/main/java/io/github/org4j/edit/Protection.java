package io.github.org4j.edit;

import static io.github.org4j.edit.Nodes.isUnchanged;

import io.github.org4j.Span;
import io.github.org4j.ast.Code;
import io.github.org4j.ast.Entity;
import io.github.org4j.ast.FootnoteReference;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.InlineAttributes;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Subscript;
import io.github.org4j.ast.Superscript;
import io.github.org4j.ast.Text;
import io.github.org4j.ast.Verbatim;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Spells a run of objects so that it is read back as the same objects. It asks the parser, and so
 * protects no more than it must: by a zero-width space, as Org's manual advises, or by an entity
 * where that has no effect. What no protection helps is left for {@link Proofreading} to refuse.
 */
final class Protection {
  static final String ESCAPE = "\u200B";
  static final Map<Character, String> ENTITIES = Map.of('|', "vert", '$', "dollar");

  /** Each cure can uncover more markup. After this many, all punctuation is protected at once. */
  private static final int CAREFUL_ROUNDS = 6;

  private static final int ROUNDS = CAREFUL_ROUNDS + 4;
  private static final String BEFORE_EMPHASIS = " \t\n-({'\"";
  private static final String AFTER_EMPHASIS = " \t\n-.,;:!?')}[\"\\";

  private final Setting setting;
  private final Spelling spelling;
  private final String raw;
  private final Set<Link> bracketed;

  /** The indexes of the raw text that get an escape before them. */
  private final BitSet escapes;

  /** The indexes of the characters that are written as entities. */
  private final BitSet entities = new BitSet();

  private Protection(
      List<Inline> run, Setting setting, Function<String, BitSet> rule, Set<Link> bracketed) {
    this.setting = setting;
    this.bracketed = bracketed;
    this.spelling = new Spelling(run, setting, bracketed);
    this.raw = spelling.text();
    this.escapes = rule.apply(raw);
    for (Spelling.Mark mark : spelling.marks()) {
      if (mark.node() instanceof InlineAttributes) {
        escapes.clear(mark.begin());
      }
      if (mark.node() instanceof Entity
          && setting == Setting.PARAGRAPH
          && mark.end() == raw.length()) {
        escapes.clear(mark.end()); // The spaces of "\_  " are its name.
      }
      if (mark.node().children().isEmpty() && mark.begin() < mark.end()) {
        escapes.clear(mark.begin() + 1, mark.end()); // There it would change code or an address.
      }
    }
    for (int i = 0; setting == Setting.CELL && i < raw.length(); i++) {
      entities.set(i, raw.charAt(i) == '|' && spelling.isPlain(i));
    }
  }

  /**
   * The protected text.
   *
   * @param rule finds where a text needs escapes so as not to disturb the line that it is in
   * @param asRead whether the run is known to be read back rightly, as it was read in this setting
   */
  static String spell(
      List<Inline> run,
      Setting setting,
      Function<String, BitSet> rule,
      boolean asRead,
      Rereader reader) {
    Set<Link> bracketed = Nodes.identitySet();
    Protection protection = new Protection(run, setting, rule, bracketed);
    if (run.isEmpty() || (asRead && protection.escapes.isEmpty())) {
      return protection.raw;
    }
    for (int attempt = 0; attempt < CAREFUL_ROUNDS; attempt++) {
      int known = bracketed.size();
      protection.settle(reader);
      if (bracketed.size() == known) {
        break;
      }
      protection = new Protection(run, setting, rule, bracketed);
    }
    return protection.new Trial().text;
  }

  private void settle(Rereader reader) {
    int links = bracketed.size();
    for (int round = 0; round < ROUNDS && bracketed.size() == links; round++) {
      if (round == CAREFUL_ROUNDS) {
        protectAllPunctuation();
      }
      Trial trial = new Trial();
      trial.read(reader.tryOut(setting.frame(trial.text)));
      int cures = cures();
      // What seems to be markup inside a lost object may be plain once that object is read again.
      BitSet inLost = new BitSet();
      trial.lost.values().forEach(mark -> inLost.set(mark.begin(), mark.end()));
      trial.strays.stream().filter(index -> !inLost.get(index)).forEach(this::defuse);
      if (cures() == cures) {
        trial.lost.values().forEach(this::rescue);
      }
      if (cures() == cures) {
        trial.strays.stream().forEach(this::defuse);
      }
      if (cures() == cures) {
        return;
      }
    }
  }

  private int cures() {
    return escapes.cardinality() + entities.cardinality();
  }

  /** Stops the plain text at an index from starting an object. */
  private void defuse(int index) {
    char c = raw.charAt(index);
    if (c == '$') {
      entities.set(index);
    } else if (Character.isLetter(c)) {
      // A plain link, src_ or call_: part the word from the sign that makes it markup.
      int sign = index;
      while (sign < raw.length() && raw.charAt(sign) != ':' && raw.charAt(sign) != '_') {
        sign++;
      }
      escapes.set(spelling.isPlain(sign) ? sign : index + 1);
    } else {
      escapes.set(index + 1);
    }
  }

  private void protectAllPunctuation() {
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      if (spelling.isPlain(i) && c == '$') {
        entities.set(i);
      } else if (spelling.isPlain(i) && c == ':' && i > 0 && spelling.isPlain(i - 1)) {
        escapes.set(i);
      } else if (spelling.isPlain(i)
          && spelling.isPlain(i + 1)
          && "*/_+=~^\\[<{@".indexOf(c) >= 0) {
        escapes.set(i + 1);
      }
    }
  }

  /** Helps an object that was not read back, or that ended in the wrong place. */
  private void rescue(Spelling.Mark mark) {
    Inline node = mark.node();
    if (node instanceof Link link && link.format() != Link.Format.BRACKET && bracketed.add(link)) {
      return;
    }
    if (!hideClosers(mark)) {
      boolean marked = Runs.isEmphasis(node) || node instanceof Code || node instanceof Verbatim;
      boolean script = node instanceof Subscript || node instanceof Superscript;
      if (!mark.first() && !script && !isOneOf(mark.begin() - 1, BEFORE_EMPHASIS)) {
        escapes.set(mark.begin());
      }
      if (!mark.last() && !isOneOf(mark.end(), marked ? AFTER_EMPHASIS : " \t\n")) {
        escapes.set(mark.end());
      }
    }
  }

  /**
   * Protects the text inside an object that would end it early, and tells whether there was any.
   */
  private boolean hideClosers(Spelling.Mark mark) {
    boolean hid = false;
    boolean emphasis = Runs.isEmphasis(mark.node());
    for (int i = mark.end() - 2; i > mark.begin() + 1; i--) {
      int escape = -1;
      boolean mayClose =
          escapes.get(i + 1) || entities.get(i + 1) || isOneOf(i + 1, AFTER_EMPHASIS);
      if (emphasis && raw.charAt(i) == raw.charAt(mark.begin()) && mayClose) {
        escape = i;
      } else if (mark.node() instanceof Link && raw.startsWith("]", i) && isOneOf(i + 1, "][")) {
        escape = i + 1;
      }
      if (escape >= 0 && spelling.isPlain(i) && !escapes.get(escape)) {
        escapes.set(escape);
        hid = true;
      }
    }
    return hid;
  }

  /** Whether a character is among some, where the edge of the text counts as white space. */
  private boolean isOneOf(int index, String characters) {
    boolean inside = index >= 0 && index < raw.length();
    return characters.indexOf(inside ? raw.charAt(index) : ' ') >= 0;
  }

  /** The text with the cures so far, and how the parser's reading of it goes wrong. */
  private final class Trial {
    final String text;

    /** The raw indexes where plain text was read as the start of an object. */
    final BitSet strays = new BitSet();

    /** The objects that were not read, by where they start in the text. */
    final Map<Integer, Spelling.Mark> lost = new TreeMap<>();

    /** Where each raw character is in the text. */
    private final int[] places = new int[raw.length()];

    Trial() {
      StringBuilder out = new StringBuilder();
      for (int i = 0; i < raw.length(); i++) {
        out.append(escapes.get(i) ? ESCAPE : "");
        places[i] = out.length();
        if (entities.get(i)) {
          out.append('\\').append(ENTITIES.get(raw.charAt(i))).append("{}");
        } else {
          out.append(raw.charAt(i));
        }
      }
      text = out.append(escapes.get(raw.length()) ? ESCAPE : "").toString();
      for (Spelling.Mark mark : spelling.marks()) {
        // A trial lacks the definition that makes a footnote of Org 7's [1].
        boolean bareNumber =
            mark.node() instanceof FootnoteReference && !raw.startsWith("[fn:", mark.begin());
        if (mark.end() > mark.begin() && !bareNumber) {
          lost.put(places[mark.begin()], mark);
        }
      }
    }

    void read(Node node) {
      boolean radio = node instanceof Link link && link.format() == Link.Format.RADIO;
      if (node instanceof Inline object && !(node instanceof Text) && !radio && !look(object)) {
        return;
      }
      node.children().forEach(this::read);
    }

    /** Notes an object that the parser found, and tells whether to look inside it. */
    private boolean look(Inline found) {
      Span span = found.span().orElseThrow();
      int begin = span.begin() - setting.before.length();
      int end = Math.min(span.end() - setting.before.length(), text.length());
      Spelling.Mark mark = lost.get(begin);
      if (mark == null) {
        int index = Arrays.binarySearch(places, begin);
        if (index >= 0 && spelling.isPlain(index) && !entities.get(index)) {
          strays.set(index);
        }
        return true;
      }
      if (mark.node().getClass().equals(found.getClass()) && places[mark.end() - 1] + 1 == end) {
        lost.remove(begin);
      }
      return !isUnchanged(mark.node());
    }
  }
}
