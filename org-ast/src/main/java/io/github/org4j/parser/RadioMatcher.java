package io.github.org4j.parser;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds mentions of radio targets, in any letter case and with any white space between words. A
 * trie makes the cost independent of the number of targets.
 */
final class RadioMatcher {
  /** Bounds the work at each word of the document. */
  static final int LONGEST_TARGET = 256;

  private static final int ASCII = 128;

  private final Branch root = new Branch();

  /** For each pair of ASCII characters, whether a mention can start with it. */
  private final boolean[] startingPairs = new boolean[ASCII * ASCII];

  RadioMatcher(List<String> targets) {
    for (String target : targets) {
      if (target.length() <= LONGEST_TARGET) {
        add(target);
      }
    }
    for (char first = 0; first < ASCII; first++) {
      Branch branch = root.next.get(fold(first));
      for (char second = 0; branch != null && second < ASCII; second++) {
        startingPairs[first * ASCII + second] =
            branch.endsTarget || Chars.isSpace(first) || branch.next.containsKey(fold(second));
      }
    }
  }

  /** A quick test that spares most characters a {@link #match}. */
  boolean mayStart(char first, char second) {
    return (first | second) >= ASCII || startingPairs[first * ASCII + second];
  }

  private void add(String target) {
    Branch branch = root;
    for (int i = 0; i < target.length(); i++) {
      char c = fold(target.charAt(i));
      if (c != ' ' || i == 0 || fold(target.charAt(i - 1)) != ' ') {
        branch = branch.next.computeIfAbsent(c, unused -> new Branch());
      }
    }
    branch.endsTarget = true;
  }

  /** The end of the longest mention at an index of a stretch, or -1. */
  int match(char[] chars, int begin, int from, int end) {
    if (from > begin && !separates(chars, from - 1)) {
      return -1;
    }
    int longest = -1;
    Branch branch = root;
    for (int at = from; at < end && (branch = branch.next.get(fold(chars[at]))) != null; ) {
      boolean space = Chars.isSpace(chars[at++]);
      while (space && at < end && Chars.isSpace(chars[at])) {
        at++;
      }
      if (branch.endsTarget && (at == end || separates(chars, at))) {
        longest = at;
      }
    }
    return longest;
  }

  /** Chinese and Japanese have no spaces, so each of their characters separates words. */
  private static boolean separates(char[] chars, int at) {
    return !Chars.isAlnum(chars, at) || Chars.isCjk(chars[at]);
  }

  private static char fold(char c) {
    return Chars.isSpace(c) ? ' ' : Character.toLowerCase(c);
  }

  private static final class Branch {
    final Map<Character, Branch> next = new HashMap<>(2);
    boolean endsTarget;
  }
}
