package io.github.org4j.cli;

import io.github.org4j.Diagnostic;
import io.github.org4j.Severity;
import io.github.org4j.workspace.ExternalLink;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;

/** Tells the caller of diagnostics, links and progress. It belongs to the main thread. */
final class Report {
  private enum Format {
    TEXT,
    JSON
  }

  private static final int PROGRESS_STEPS = 200;

  private final Input input;
  private final Terminal terminal;
  private final Format format;
  private final boolean listsLinks;

  // Sets, because what is wrong in a setup file is wrong for each document that uses it.
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private final Set<ExternalLink> links = new LinkedHashSet<>();
  private int errors;

  Report(Call call, Input input, Terminal terminal) {
    this.input = input;
    this.terminal = terminal;
    this.format = call.choice(Flag.FORMAT, Format.TEXT);
    this.listsLinks = call.has(Flag.LIST_LINKS);
  }

  void add(Outcome outcome) throws IOException {
    for (Diagnostic diagnostic : outcome.diagnostics) {
      add(diagnostic);
    }
    for (ExternalLink link : outcome.links) {
      if (links.add(link) && format == Format.TEXT) {
        terminal.print(line(link));
      }
    }
    for (byte[] bytes : outcome.printed) {
      terminal.print(bytes);
    }
  }

  void add(Diagnostic found) {
    String file = input.shown(found.file());
    Diagnostic diagnostic =
        Diagnostic.of(
            found.severity(), found.code(), file, found.line(), found.column(), found.message());
    if (diagnostics.add(diagnostic)) {
      errors += diagnostic.severity() == Severity.ERROR ? 1 : 0;
      if (format == Format.TEXT) {
        terminal.say(diagnostic.toString());
      }
    }
  }

  private String line(ExternalLink link) {
    String place = input.shown(link.file()) + ":" + link.line() + ":" + link.column();
    return Terminal.printable(link.address())
        + ("\t" + Terminal.printable(place))
        + link.abbreviation().map(tag -> "\t" + Terminal.printable(tag)).orElse("")
        + "\n";
  }

  void progress(String activity) {
    terminal.showProgress(activity);
  }

  void progress(String activity, int done, int all) {
    if (done % (1 + all / PROGRESS_STEPS) == 0) {
      progress(activity + " " + done + " of " + all);
    }
  }

  boolean hasErrors() {
    return errors > 0;
  }

  /** Ends the report: with the JSON, or for a folder with a line that starts with the summary. */
  void finish(int documents, String summary) throws IOException {
    int warnings = diagnostics.size() - errors;
    if (format == Format.JSON) {
      JsonReport json = new JsonReport(documents, errors, warnings).diagnostics(diagnostics);
      terminal.print((listsLinks ? json.links(links, input) : json).end());
    } else if (input.isFolder()) {
      terminal.say(
          summary
              + (errors > 0 ? ", " + count(errors, "error") : "")
              + (warnings > 0 ? ", " + count(warnings, "warning") : "")
              + ".");
    }
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
