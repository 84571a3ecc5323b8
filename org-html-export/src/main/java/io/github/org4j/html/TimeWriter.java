package io.github.org4j.html;

import io.github.org4j.Span;
import io.github.org4j.ast.Clock;
import io.github.org4j.ast.Planning;
import io.github.org4j.ast.Timestamp;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Optional;

/** Writes timestamps, planning lines and clocks. */
final class TimeWriter {
  private final Rendering page;
  private final HtmlBuffer out;

  TimeWriter(Rendering page) {
    this.page = page;
    this.out = page.out;
  }

  void timestamp(Timestamp timestamp) {
    page.tags.open(timestamp, "span", "timestamp-wrapper");
    stamp(timestamp, "");
    out.html("</span>");
  }

  void planning(Planning planning) {
    page.tags.open(planning, "p").html("<span class=\"timestamp-wrapper\">");
    boolean follows = labelled("CLOSED:", planning.closed(), false);
    follows = labelled("DEADLINE:", planning.deadline(), follows);
    labelled("SCHEDULED:", planning.scheduled(), follows);
    out.html("</span></p>\n");
  }

  void clock(Clock clock) {
    page.tags.open(clock, "p").html("\n<span class=\"timestamp-wrapper\">\n");
    labelled("CLOCK:", clock.timestamp(), false);
    if (clock.duration().isPresent()) {
      Duration time = clock.duration().get();
      out.html(" <span class=\"timestamp\">(")
          .html(String.format(Locale.ROOT, "%d:%02d", time.toHours(), time.toMinutesPart()))
          .html(")</span>");
    }
    out.html("\n</span>\n</p>\n");
  }

  /** Tells whether the line has an entry by now. */
  private boolean labelled(String label, Optional<Timestamp> timestamp, boolean follows) {
    if (timestamp.isEmpty()) {
      return follows;
    }
    out.html(follows ? " " : "")
        .html("<span class=\"timestamp-kwd\">")
        .html(label)
        .html("</span> ");
    stamp(timestamp.get(), spaceAfter(timestamp.get()));
    return true;
  }

  /** On these lines, Emacs counts the space after a timestamp as a part of it. */
  private static String spaceAfter(Timestamp timestamp) {
    Optional<Span> span = timestamp.span();
    return span.isPresent() && span.get().source().text().startsWith(" ", span.get().end())
        ? " "
        : "";
  }

  private void stamp(Timestamp timestamp, String space) {
    Optional<LocalDateTime> start = timestamp.start();
    // A time element needs a date that a machine can read, which a diary expression has not.
    boolean dated = page.html5 && start.isPresent() && start.get().getYear() > 0;
    page.tags.start(timestamp, dated ? "time" : "span").set("class", "timestamp");
    if (dated) {
      LocalDateTime time = start.get();
      page.tags.set(
          "datetime", timestamp.startHasTime() ? time + ":00" : time.toLocalDate().toString());
    }
    page.tags.end().text(timestamp.toOrg().replace("--", "–")).html(space);
    out.html(dated ? "</time>" : "</span>");
  }
}
