package io.github.org4j.export.expand;

import java.time.DayOfWeek;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes a time by a format of Emacs's {@code format-time-string}, with English names. */
final class TimeFormat {
  private static final String FLAGS = "-_0^#:EO";
  private static final int MAX_WIDTH = 32;

  /** A field's text, and how it is padded unless the format says otherwise. */
  private record Field(String text, int width, char padding) {}

  private TimeFormat() {}

  static String format(String format, ZonedDateTime time) {
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (int sign = format.indexOf('%'); sign >= 0; sign = format.indexOf('%', done)) {
      int digits = sign + 1;
      while (digits < format.length() && FLAGS.indexOf(format.charAt(digits)) >= 0) {
        digits++;
      }
      int letter = digits;
      while (letter < format.length() && Character.isDigit(format.charAt(letter))) {
        letter++;
      }
      if (letter == format.length()) {
        break;
      }
      String flags = format.substring(sign + 1, digits);
      Field field = field(format.charAt(letter), flags, time);
      out.append(format, done, field == null ? letter + 1 : sign);
      if (field != null) {
        int width = Words.number(format.substring(digits, letter), field.width());
        out.append(pad(field, flags, Math.min(width, MAX_WIDTH)));
      }
      done = letter + 1;
    }
    return out.append(format, done, format.length()).toString();
  }

  private static String pad(Field field, String flags, int width) {
    boolean upper = flags.contains("^") || flags.contains("#");
    String text = upper ? field.text().toUpperCase(Locale.ROOT) : field.text();
    char padding = flags.contains("_") ? ' ' : flags.contains("0") ? '0' : field.padding();
    int missing = flags.contains("-") ? 0 : Math.max(0, width - text.length());
    return String.valueOf(padding).repeat(missing) + text;
  }

  private static @Nullable Field field(char letter, String flags, ZonedDateTime time) {
    int hourOfHalf = (time.getHour() + 11) % 12 + 1;
    return switch (letter) {
      case 'Y' -> number(time.getYear(), 1);
      case 'y' -> number(time.getYear() % 100, 2);
      case 'C' -> number(time.getYear() / 100, 2);
      case 'G' -> number(time.get(IsoFields.WEEK_BASED_YEAR), 1);
      case 'g' -> number(time.get(IsoFields.WEEK_BASED_YEAR) % 100, 2);
      case 'q' -> number(time.get(IsoFields.QUARTER_OF_YEAR), 1);
      case 'm' -> number(time.getMonthValue(), 2);
      case 'd' -> number(time.getDayOfMonth(), 2);
      case 'e' -> new Field(Integer.toString(time.getDayOfMonth()), 2, ' ');
      case 'j' -> number(time.getDayOfYear(), 3);
      case 'u' -> number(time.getDayOfWeek().getValue(), 1);
      case 'w' -> number(time.getDayOfWeek().getValue() % 7, 1);
      case 'U' -> number(week(time, DayOfWeek.SUNDAY), 2);
      case 'W' -> number(week(time, DayOfWeek.MONDAY), 2);
      case 'V' -> number(time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2);
      case 'H' -> number(time.getHour(), 2);
      case 'k' -> new Field(Integer.toString(time.getHour()), 2, ' ');
      case 'I' -> number(hourOfHalf, 2);
      case 'l' -> new Field(Integer.toString(hourOfHalf), 2, ' ');
      case 'M' -> number(time.getMinute(), 2);
      case 'S' -> number(time.getSecond(), 2);
      case 'N' -> number(time.getNano(), 9);
      case 's' -> number(time.toEpochSecond(), 1);
      case 'B' -> pattern("MMMM", time);
      case 'b', 'h' -> pattern("MMM", time);
      case 'A' -> pattern("EEEE", time);
      case 'a' -> pattern("EEE", time);
      case 'p' -> word(time.getHour() < 12 ? "AM" : "PM");
      case 'P' -> word(time.getHour() < 12 ? "am" : "pm");
      case 'Z' -> time.getZone().equals(ZoneOffset.UTC) ? word("UTC") : pattern("zzz", time);
      case 'z' -> pattern(flags.contains(":") ? "xxx" : "xx", time);
      case 'c' -> word(format("%a %b %e %T %Y", time));
      case 'D', 'x' -> word(format("%m/%d/%y", time));
      case 'F' -> word(format("%Y-%m-%d", time));
      case 'R' -> word(format("%H:%M", time));
      case 'T', 'X' -> word(format("%H:%M:%S", time));
      case 'r' -> word(format("%I:%M:%S %p", time));
      case 'n' -> word("\n");
      case 't' -> word("\t");
      case '%' -> word("%");
      default -> null;
    };
  }

  private static int week(ZonedDateTime time, DayOfWeek firstDay) {
    int daysIntoWeek = Math.floorMod(time.getDayOfWeek().getValue() - firstDay.getValue(), 7);
    return (time.getDayOfYear() + 6 - daysIntoWeek) / 7;
  }

  private static Field number(long value, int width) {
    return new Field(Long.toString(value), width, '0');
  }

  private static Field word(String text) {
    return new Field(text, 0, ' ');
  }

  private static Field pattern(String pattern, ZonedDateTime time) {
    return word(DateTimeFormatter.ofPattern(pattern, Locale.US).format(time));
  }
}
