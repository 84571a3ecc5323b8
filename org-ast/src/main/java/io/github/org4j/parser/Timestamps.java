package io.github.org4j.parser;

import io.github.org4j.ast.Interval;
import io.github.org4j.ast.Timestamp;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** Recognises timestamps and reads their fields. */
final class Timestamps {
  private static final String DATE_SHAPE = "0000-00-00";
  private static final String DIARY_OPENER = "<%%(";
  private static final String UNIT_LETTERS = "hdwmy";
  private static final List<ChronoUnit> UNITS =
      List.of(
          ChronoUnit.HOURS, ChronoUnit.DAYS, ChronoUnit.WEEKS, ChronoUnit.MONTHS, ChronoUnit.YEARS);

  private Timestamps() {}

  /** The end of the timestamp or range that starts at an index of a line, or -1. */
  static int endInLine(Input input, int at) {
    Lookahead ahead = new Lookahead(input, false);
    ahead.reset(at, input.length);
    return end(input, ahead, at, input.length);
  }

  /** The end of the timestamp or range that starts at an index and ends by a limit, or -1. */
  static int end(Input input, Lookahead ahead, int at, int limit) {
    if (input.has(at, DIARY_OPENER)) {
      int close = ahead.find(Closer.DIARY_STAMP, at);
      boolean closed = close < limit && input.chars[close] == '>';
      return closed && ahead.find(Closer.PARENTHESIS, at + DIARY_OPENER.length() + 1) < close
          ? close + 1
          : -1;
    }
    int end = singleEnd(input, ahead, at, limit);
    if (end < 0 || !input.has(end, "--")) {
      return end;
    }
    return Math.max(end, singleEnd(input, ahead, end + 2, limit));
  }

  private static int singleEnd(Input input, Lookahead ahead, int at, int limit) {
    char[] chars = input.chars;
    if (chars[at] != '<' && chars[at] != '[') {
      return -1;
    }
    for (int i = 0; i < DATE_SHAPE.length(); i++) {
      char c = chars[at + 1 + i];
      if (DATE_SHAPE.charAt(i) == '-' ? c != '-' : !Chars.isDigit(c)) {
        return -1;
      }
    }
    int afterDate = at + 1 + DATE_SHAPE.length();
    int close = chars[afterDate] == ' ' ? ahead.find(Closer.STAMP, afterDate) : afterDate;
    return close < limit && (chars[close] == '>' || chars[close] == ']') ? close + 1 : -1;
  }

  /** Reads a token that {@link #end} has accepted. */
  static Timestamp read(Input input, Token token) {
    int begin = Lexeme.begin(token);
    int end = Lexeme.end(token);
    Timestamp.Builder stamp = Timestamp.builder().active(input.chars[begin] == '<');
    if (input.has(begin, DIARY_OPENER)) {
      return input.place(stamp.diary(input.text(begin + "<%%".length(), end - 1)), begin, end);
    }
    int close = begin;
    while (input.chars[close] != '>' && input.chars[close] != ']') {
      close++;
    }
    LocalDateTime day = day(input, begin);
    int time = timeIndex(input, begin);
    stamp.start(plusTime(input, day, time)).startHasTime(time >= 0);
    if (close + 1 < end) {
      int second = close + "]--".length();
      int endTime = timeIndex(input, second);
      stamp.end(plusTime(input, day(input, second), endTime)).endHasTime(endTime >= 0);
    } else if (time >= 0) {
      int hyphen = input.skipDigits(time) + ":MM".length();
      if (input.chars[hyphen] == '-' && isTime(input, hyphen + 1)) {
        stamp.end(plusTime(input, day, hyphen + 1)).endHasTime(true).timeRange(true);
      }
    }
    readIntervals(input, begin + 1 + DATE_SHAPE.length(), end, stamp);
    return input.place(stamp, begin, end);
  }

  private static LocalDateTime day(Input input, int open) {
    return LocalDateTime.of(input.number(open + 1), 1, 1, 0, 0)
        .plusMonths(input.number(open + "<YYYY-".length()) - 1L)
        .plusDays(input.number(open + "<YYYY-MM-".length()) - 1L);
  }

  /** Where the time of day stands, after the date and the day's name, or -1. */
  private static int timeIndex(Input input, int open) {
    int at = input.skipBlanks(open + 1 + DATE_SHAPE.length());
    while (!Chars.isDigit(input.chars[at]) && !Chars.isOneOf(input.chars[at], "]>+- \n")) {
      at++;
    }
    at = input.skipBlanks(at);
    return input.chars[at - 1] == ' ' && isTime(input, at) ? at : -1;
  }

  private static boolean isTime(Input input, int at) {
    int colon = input.skipDigits(at);
    return (colon == at + 1 || colon == at + 2)
        && input.chars[colon] == ':'
        && input.skipDigits(colon + 1) >= colon + ":MM".length();
  }

  private static LocalDateTime plusTime(Input input, LocalDateTime day, int time) {
    if (time < 0) {
      return day;
    }
    int colon = input.skipDigits(time);
    return day.plusHours(input.number(time)).plusMinutes(input.number(colon + 1, colon + 3));
  }

  /** Goes from right to left, so that the first of each kind counts. */
  private static void readIntervals(Input input, int begin, int end, Timestamp.Builder stamp) {
    char[] chars = input.chars;
    for (int sign = end - 1; sign > begin; sign--) {
      int unit = chars[sign] == '+' || chars[sign] == '-' ? unitIndex(input, sign) : -1;
      if (unit < 0) {
        continue;
      }
      boolean doubled = chars[sign - 1] == chars[sign] || input.has(sign - 1, ".+");
      String mark = input.text(doubled ? sign - 1 : sign, sign + 1);
      Interval interval = Interval.of(mark, input.number(sign + 1), unit(chars[unit]));
      if (chars[sign] == '-') {
        stamp.delay(interval);
        continue;
      }
      int deadline = chars[unit + 1] == '/' ? unitIndex(input, unit + 1) : -1;
      stamp.repeater(
          deadline < 0
              ? interval
              : interval.withDeadline(input.number(unit + 2), unit(chars[deadline])));
    }
  }

  /** The index of the unit in a mark followed by a number and a unit, or -1. */
  private static int unitIndex(Input input, int mark) {
    int unit = input.skipDigits(mark + 1);
    return unit > mark + 1 && Chars.isOneOf(input.chars[unit], UNIT_LETTERS) ? unit : -1;
  }

  private static ChronoUnit unit(char letter) {
    return UNITS.get(UNIT_LETTERS.indexOf(letter));
  }
}
