package io.github.org4j.parser;

import io.github.org4j.parser.grammar.OrgElements;

/** Recognises clock and planning lines, and cuts them into tokens. */
final class DatedLines {
  static final String CLOCK = "clock:";
  private static final String[] PLANNING_KEYS = {"closed:", "deadline:", "scheduled:"};
  private static final int[] PLANNING_TYPES = {
    OrgElements.CLOSED, OrgElements.DEADLINE, OrgElements.SCHEDULED
  };

  private DatedLines() {}

  static boolean isClock(Input input, int at) {
    if (!input.hasAnyCase(at, CLOCK) || !Chars.isBlank(input.chars[at + CLOCK.length()])) {
      return false;
    }
    int stamp = input.skipBlanks(at + CLOCK.length());
    if (input.chars[stamp] != '[') {
      return duration(input, stamp) >= 0;
    }
    int end = Timestamps.endInLine(input, stamp);
    if (end < 0) {
      return false;
    }
    boolean range = input.indexOf(']', stamp, end) < end - 1;
    return range
        ? Chars.isBlank(input.chars[end]) && duration(input, input.skipBlanks(end)) >= 0
        : input.restIsBlank(end);
  }

  static void scanClock(Input input, int start, Tokens tokens) {
    tokens.add(OrgElements.CLOCK, start);
    int at = input.skipBlanks(input.skipBlanks(start) + CLOCK.length());
    if (input.chars[at] == '[') {
      int end = Timestamps.endInLine(input, at);
      tokens.add(OrgElements.TIMESTAMP, at, end);
      at = input.skipBlanks(end);
    }
    int duration = duration(input, at);
    if (duration >= 0) {
      tokens.add(OrgElements.DURATION, duration, input.wordEnd(duration));
    }
  }

  /** Where the hours begin if {@code => H:MM} is all that is left of the line, or -1. */
  private static int duration(Input input, int arrow) {
    if (!input.has(arrow, "=>") || !Chars.isBlank(input.chars[arrow + 2])) {
      return -1;
    }
    int hours = input.skipBlanks(arrow + 2);
    int colon = input.skipDigits(hours);
    boolean valid =
        colon > hours
            && input.chars[colon] == ':'
            && input.skipDigits(colon + 1) == colon + 3
            && input.restIsBlank(colon + 3);
    return valid ? hours : -1;
  }

  static boolean isPlanning(Input input, int at) {
    return planningKey(input, at) >= 0;
  }

  static void scanPlanning(Input input, int start, int end, Tokens tokens) {
    tokens.add(OrgElements.PLANNING, start);
    int lastCloser = end;
    while (lastCloser > start && !Chars.isOneOf(input.chars[lastCloser], "]>")) {
      lastCloser--;
    }
    for (int at = start; at < lastCloser; at++) {
      int key = planningKey(input, at);
      if (key >= 0) {
        int stamp = input.skipBlanks(at + PLANNING_KEYS[key].length());
        int stampEnd = Timestamps.endInLine(input, stamp);
        if (stampEnd >= 0) {
          tokens.add(PLANNING_TYPES[key], stamp, stampEnd);
          at = stampEnd - 1;
        }
      }
    }
  }

  private static int planningKey(Input input, int at) {
    for (int key = 0; key < PLANNING_KEYS.length; key++) {
      if (input.hasAnyCase(at, PLANNING_KEYS[key])) {
        return key;
      }
    }
    return -1;
  }
}
