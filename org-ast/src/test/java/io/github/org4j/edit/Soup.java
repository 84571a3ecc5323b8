package io.github.org4j.edit;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Random texts that are dense with Org's syntax, well-formed or not. */
final class Soup {
  static final List<String> OBJECTS =
      List.of(
          "kite",
          "wind",
          "é",
          "凧",
          " ",
          " ",
          " ",
          "  ",
          "\t",
          "*",
          "/",
          "_",
          "+",
          "=",
          "~",
          "^",
          "$",
          "\\",
          "[",
          "]",
          "[[",
          "]]",
          "<",
          ">",
          "{",
          "}",
          "(",
          ")",
          "|",
          ":",
          "::",
          "@",
          "#",
          "-",
          ",",
          ".",
          "1",
          "*bold*",
          "/it/",
          "=v=",
          "~c~",
          "a_b",
          "x^{2}",
          "\\alpha",
          "\\\\",
          "$x$",
          "\\(y\\)",
          "[[a]]",
          "[[https://e.org][the shop]]",
          "https://e.org/a",
          "<file:a b>",
          "[fn:1]",
          "[fn:n]",
          "[fn:: inline]",
          "[fn:m: named]",
          "[1/2]",
          "[%]",
          "<2030-05-04 Sat>",
          "<<t>>",
          "{{{m(a\\,b)}}}",
          "@@html:<b>@@",
          "src_sh{ls}",
          "call_f(1)",
          "[cite:see @k p. 7]",
          "TODO",
          "COMMENT",
          "[#A]",
          ":tag:",
          "[X]",
          "[@3]");
  static final List<String> LINE_STARTS =
      List.of(
          "",
          "",
          "",
          "",
          "* ",
          "** ",
          "*** TODO ",
          "* DONE [#B] ",
          "- ",
          "- ",
          "+ ",
          "1. ",
          "2) ",
          "- [ ] ",
          "- [X] ",
          "- term :: ",
          "| ",
          "| a | ",
          ": ",
          "# ",
          "#+title: ",
          "#+NAME: ",
          "#+caption: ",
          "#+ATTR_HTML: ",
          "[fn:1] ",
          "[fn:n] ",
          ":KEY: ",
          "#+TBLFM: ",
          "#+call: f() ",
          "%%(a) ");
  static final List<String> LINES =
      List.of(
          "",
          "",
          "",
          "  ",
          "|---+---|",
          "-----",
          "+--+",
          ":PROPERTIES:",
          ":LOGBOOK:",
          ":END:",
          "#+begin_src sh",
          "#+END_SRC",
          "#+begin_quote",
          "#+end_quote",
          "#+begin_verse",
          "#+end_verse",
          "#+BEGIN: table",
          "#+END:",
          "\\begin{a}",
          "\\end{a}",
          ",* comma",
          "* Footnotes",
          "SCHEDULED: <2030-05-04 Sat> DEADLINE: <2030-05-05 So +1w>",
          "CLOCK: [2030-05-04 Sat 10:00]--[2030-05-04 Sat 11:00] =>  1:00",
          ":PROPERTIES:\n:ID: 7\n:END:",
          "#+BEGIN_EXAMPLE -n\n   two\n\tlines\n#+END_EXAMPLE",
          "#+begin_center\ntext\n#+end_center");

  private Soup() {}

  static Arbitrary<String> documents() {
    return Arbitraries.randomValue(Soup::document);
  }

  static Arbitrary<String> lines() {
    return Arbitraries.randomValue(random -> pick(random, LINE_STARTS) + words(random));
  }

  static String document(Random random) {
    List<String> ends =
        pick(random, List.of(List.of("\n"), List.of("\r\n"), List.of("\n", "\r\n", "\r")));
    StringBuilder text = new StringBuilder();
    for (int lines = random.nextInt(14); lines > 0; lines--) {
      text.append(pick(random, List.of("", "", "", "", " ", "  ", "    ", "\t")));
      String line =
          random.nextInt(3) == 0 ? pick(random, LINES) : pick(random, LINE_STARTS) + words(random);
      String end = pick(random, ends);
      text.append(line.replace("\n", end)).append(lines > 1 || random.nextBoolean() ? end : "");
    }
    return text.toString();
  }

  static String words(Random random) {
    StringBuilder words = new StringBuilder();
    for (int count = random.nextInt(7); count > 0; count--) {
      words.append(pick(random, OBJECTS)).append(random.nextBoolean() ? " " : "");
    }
    return words.toString();
  }

  static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
