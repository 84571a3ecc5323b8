package io.github.org4j.ast;

import java.time.LocalDateTime;
import java.util.List;

/** Spells a timestamp the standard way. */
final class TimestampFormat {
  private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

  private TimestampFormat() {}

  static String format(Timestamp stamp) {
    if (stamp.start().isEmpty()) {
      return "<%%" + stamp.diary().orElse("()") + ">";
    }
    StringBuilder out = new StringBuilder();
    open(out, stamp, stamp.start().get(), stamp.startHasTime());
    if (stamp.end().isPresent() && stamp.timeRange()) {
      time(out.append('-'), stamp.end().get());
    } else if (stamp.end().isPresent()) {
      close(out, stamp);
      open(out.append("--"), stamp, stamp.end().get(), stamp.endHasTime());
    }
    close(out, stamp);
    return out.toString();
  }

  private static void open(StringBuilder out, Timestamp stamp, LocalDateTime at, boolean withTime) {
    out.append(stamp.active() ? '<' : '[').append(at.toLocalDate());
    out.append(' ').append(DAYS.get(at.getDayOfWeek().getValue() - 1));
    if (withTime) {
      time(out.append(' '), at);
    }
  }

  private static void time(StringBuilder out, LocalDateTime at) {
    out.append(at.toLocalTime().withSecond(0).withNano(0));
  }

  private static void close(StringBuilder out, Timestamp stamp) {
    stamp.repeater().ifPresent(repeater -> out.append(' ').append(repeater));
    stamp.delay().ifPresent(delay -> out.append(' ').append(delay));
    out.append(stamp.active() ? '>' : ']');
  }
}
