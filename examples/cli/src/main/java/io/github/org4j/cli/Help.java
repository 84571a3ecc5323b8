package io.github.org4j.cli;

/** The texts of {@code --help}. */
final class Help {
  private static final String SOURCE_AND_STATUS =
      """

      SOURCE is a file, a folder, or - for standard input. Without -o, the result for a
      file goes to standard output. Diagnostics go to standard error.
      Exit status: 0 (warnings allowed), 1 (an error in some document), 2 (wrong call).
      """;

  private Help() {}

  static String overview() {
    StringBuilder help = new StringBuilder("Usage: org4j COMMAND SOURCE [OPTIONS]\n\n");
    for (Command command : Command.values()) {
      help.append(row(command.word(), 9, command.purpose));
    }
    return help + SOURCE_AND_STATUS + "\n\"org4j COMMAND --help\" lists a command's options.\n";
  }

  static String of(Command command) {
    StringBuilder help = new StringBuilder();
    help.append("Usage: org4j ").append(command.word()).append(" SOURCE [OPTIONS]\n\n");
    help.append(command.purpose).append("\n\n");
    for (Flag flag : command.flags()) {
      help.append(row(flag.usage, 31, flag.purpose));
    }
    return help + SOURCE_AND_STATUS;
  }

  private static String row(String term, int width, String meaning) {
    return "  " + term + " ".repeat(width - term.length()) + meaning + "\n";
  }
}
