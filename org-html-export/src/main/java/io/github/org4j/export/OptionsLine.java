package io.github.org4j.export;

import io.github.org4j.export.ExportOptions.Archived;
import io.github.org4j.export.ExportOptions.Latex;
import io.github.org4j.export.ExportOptions.Scripts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.function.Consumer;

/** Reads the value of {@code #+OPTIONS:}. As in Lisp, every value but {@code nil} means yes. */
final class OptionsLine {
  private static final int MAX_DIGITS = 9;

  private final ExportOptions.Builder options;
  private final Map<String, String> others;
  private final Consumer<String> complaints;

  private OptionsLine(ExportOptions start, Consumer<String> complaints) {
    this.options = start.toBuilder();
    this.others = new HashMap<>(start.otherSwitches());
    this.complaints = complaints;
  }

  static ExportOptions apply(String line, ExportOptions start, Consumer<String> complaints) {
    OptionsLine reader = new OptionsLine(start, complaints);
    int at = 0;
    while (at < line.length()) {
      at = line.charAt(at) <= ' ' ? at + 1 : reader.readSwitch(line, at);
    }
    return reader.options.otherSwitches(reader.others).build();
  }

  private int readSwitch(String line, int begin) {
    // The name may itself be a colon.
    int colon = begin + 1;
    while (colon < line.length() && line.charAt(colon) > ' ' && line.charAt(colon) != ':') {
      colon++;
    }
    if (!line.startsWith(":", colon)) {
      return skipStrayWord(line, begin, colon);
    }
    int end = endOfValue(line, colon + 1);
    if (end > colon + 1) {
      set(line.substring(begin, colon), line.substring(colon + 1, end));
    }
    return end;
  }

  /** Emacs takes a word without a colon for a part of the next switch's name. */
  private int skipStrayWord(String line, int begin, int end) {
    int colon = line.indexOf(':', end);
    int next = colon < 0 ? line.length() : endOfValue(line, colon + 1);
    String lost = line.substring(end, next).strip();
    complaints.accept(
        "\""
            + line.substring(begin, end)
            + "\" is no switch such as toc:nil"
            + (lost.isEmpty() ? "" : ", and as in Emacs it takes \"" + lost + "\" with it")
            + "; remove it");
    return next;
  }

  private static int endOfValue(String line, int begin) {
    char closer = line.startsWith("(", begin) ? ')' : line.startsWith("\"", begin) ? '"' : ' ';
    if (closer != ' ') {
      int close = line.indexOf(closer, begin + 1);
      return close < 0 ? line.length() : close + 1;
    }
    int end = begin;
    while (end < line.length() && line.charAt(end) > ' ') {
      end++;
    }
    return end;
  }

  private void set(String name, String value) {
    boolean on = !value.equals("nil") && !value.equals("()");
    switch (name) {
      case "toc" -> options.tableOfContents(depth(value, on));
      case "num" -> options.sectionNumbers(depth(value, on));
      case "H" -> setHeadlineLevels(value);
      case "todo" -> options.todoKeywords(on);
      case "pri" -> options.priorities(on);
      case "tags" -> options.tags(on).tagsInContents(!value.equals("not-in-toc"));
      case "tasks" ->
          options
              .tasks(selection(value, on))
              .openTasks(!value.equals("done"))
              .doneTasks(!value.equals("todo"));
      case "inline" -> options.inlineTasks(on);
      case "arch" -> options.archivedTrees(choice(value, on, "headline", Archived.values()));
      case "p" -> options.planning(on);
      case "c" -> options.clocks(on);
      case "d" -> options.drawers(selection(value, on));
      case "prop" -> options.properties(selection(value, on));
      case "<" ->
          options
              .activeTimestamps(on && !value.equals("inactive"))
              .inactiveTimestamps(on && !value.equals("active"));
      case "stat" -> options.statisticsCookies(on);
      case "f" -> options.footnotes(on);
      case "|" -> options.tables(on);
      case ":" -> options.fixedWidth(on);
      case "*" -> options.emphasis(on);
      case "e" -> options.entities(on);
      case "^" -> options.scripts(choice(value, on, "{}", Scripts.values()));
      case "tex" -> options.latex(choice(value, on, "verbatim", Latex.values()));
      case "-" -> options.specialStrings(on);
      case "'" -> options.smartQuotes(on);
      case "\\n" -> options.preserveBreaks(on);
      case "title" -> options.title(on);
      case "author" -> options.author(on);
      case "email" -> options.email(on);
      case "date" -> options.date(on);
      case "creator" -> options.creator(on);
      default -> others.put(name, value);
    }
  }

  private void setHeadlineLevels(String value) {
    if (isNumber(value)) {
      options.headlineLevels(Integer.parseInt(value));
    } else if (value.equals("nil") || value.equals("t")) {
      options.headlineLevels(ExportOptions.ALL_LEVELS);
    } else {
      complaints.accept("the option H: takes a number of levels, as in H:3, not \"" + value + "\"");
    }
  }

  /** One of three choices, which are declared in the order none, some, all. */
  private static <E> E choice(String value, boolean on, String middle, E[] choices) {
    return choices[!on ? 0 : value.equals(middle) ? 1 : 2];
  }

  private static int depth(String value, boolean on) {
    return !on ? 0 : isNumber(value) ? Integer.parseInt(value) : ExportOptions.ALL_LEVELS;
  }

  private static boolean isNumber(String value) {
    for (int i = 0; i < value.length(); i++) {
      if (value.charAt(i) < '0' || value.charAt(i) > '9') {
        return false;
      }
    }
    return value.length() <= MAX_DIGITS;
  }

  private static Selection selection(String value, boolean on) {
    if (!on || !value.startsWith("(")) {
      return on ? Selection.all() : Selection.none();
    }
    List<String> names = new ArrayList<>();
    StringTokenizer words = new StringTokenizer(value, "()\" \t");
    while (words.hasMoreTokens()) {
      names.add(words.nextToken());
    }
    return value.substring(1).stripLeading().startsWith("not") && names.get(0).equals("not")
        ? Selection.allBut(names.subList(1, names.size()).toArray(new String[0]))
        : Selection.only(names.toArray(new String[0]));
  }
}
