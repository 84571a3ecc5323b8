package io.github.org4j.cli;

import java.io.IOException;
import java.util.Objects;

/** The entry point of {@code org4j}. */
public final class Main {
  private static final int SUCCESS = 0;
  private static final int FAILURE = 1;
  private static final int WRONG_CALL = 2;

  private Main() {}

  /** Runs a command, and ends the process with its status. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    System.exit(run(Terminal.ofProcess(), NativeArguments.repair(arguments)));
  }

  static int run(Terminal terminal, String... arguments) {
    try {
      return dispatch(terminal, arguments);
    } catch (WrongCall e) {
      terminal.say("org4j: " + e.getMessage());
      return WRONG_CALL;
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      terminal.say("org4j: " + Failures.describe(e));
      return FAILURE;
    }
  }

  private static int dispatch(Terminal terminal, String[] arguments) throws IOException {
    if (arguments.length == 0) {
      Help.overview().lines().forEach(terminal::say);
      return WRONG_CALL;
    }
    switch (arguments[0]) {
      case "--help", "-h", "help" ->
          terminal.print(
              arguments.length > 1 ? Help.of(Command.named(arguments[1])) : Help.overview());
      case "--version", "-V" -> terminal.print(version());
      default -> {
        return execute(Call.parse(arguments, terminal.workingFolder()), terminal);
      }
    }
    return SUCCESS;
  }

  private static int execute(Call call, Terminal terminal) throws IOException {
    if (call.has(Flag.HELP) || call.has(Flag.VERSION)) {
      terminal.print(call.has(Flag.HELP) ? Help.of(call.command()) : version());
      return SUCCESS;
    }
    Input input = Input.of(call, terminal);
    Report report = new Report(call, input, terminal);
    switch (call.command()) {
      case EXPORT, CHECK -> new ExportCommand(call, input, report).run();
      case AST -> AstCommand.run(call, input, report);
      case UPGRADE -> UpgradeCommand.run(call, input, report);
    }
    return report.hasErrors() ? FAILURE : SUCCESS;
  }

  private static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    return "org4j " + Objects.requireNonNullElse(version, "(not packaged)") + "\n";
  }
}
