package io.github.org4j.cli;

import io.github.org4j.FileNames;
import io.github.org4j.ast.Dialect;
import io.github.org4j.ast.Syntax;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;

/** A command line, read. Each accessor refuses a wrong value with a {@link WrongCall}. */
record Call(Command command, CommandLine line, Path workingFolder) {
  static Call parse(String[] arguments, Path workingFolder) {
    Command command = Command.named(arguments[0]);
    Options options = new Options();
    for (Flag flag : command.flags()) {
      options.addOption(flag.toOption());
    }
    DefaultParser parser =
        DefaultParser.builder()
            .setAllowPartialMatching(false)
            .setStripLeadingAndTrailingQuotes(false)
            .get();
    String seeHelp = "; see \"org4j " + command.word() + " --help\"";
    try {
      String[] rest = Arrays.copyOfRange(arguments, 1, arguments.length);
      return new Call(command, parser.parse(options, rest), workingFolder);
    } catch (UnrecognizedOptionException e) {
      throw new WrongCall(command.word() + " has no option " + e.getOption() + seeHelp, e);
    } catch (MissingArgumentException e) {
      throw new WrongCall("--" + e.getOption().getLongOpt() + " needs a value" + seeHelp, e);
    } catch (ParseException e) {
      throw new WrongCall(e.getMessage() + seeHelp, e);
    }
  }

  String source() {
    List<String> sources = line.getArgList();
    if (sources.size() != 1 || sources.get(0).isEmpty()) {
      throw new WrongCall(
          command.word() + " needs one SOURCE: a file, a folder, or - for standard input");
    }
    return sources.get(0);
  }

  boolean has(Flag flag) {
    return line.hasOption(flag.word);
  }

  List<String> values(Flag flag) {
    String[] values = line.getOptionValues(flag.word);
    return values == null ? List.of() : List.of(values);
  }

  Optional<String> value(Flag flag) {
    List<String> values = values(flag);
    if (values.size() > 1 || values.contains("")) {
      throw new WrongCall(flag.word + " takes one value: " + flag.value);
    }
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
  }

  <E extends Enum<E>> E choice(Flag flag, E usual) {
    String value = value(flag).orElse(usual.name());
    for (E constant : usual.getDeclaringClass().getEnumConstants()) {
      if (constant.name().equals(value.toUpperCase(Locale.ROOT))) {
        return constant;
      }
    }
    throw new WrongCall(flag.word + " takes " + flag.value + ", not \"" + value + "\"");
  }

  Path path(String written) {
    try {
      return FileNames.resolve(workingFolder, written);
    } catch (InvalidPathException e) {
      throw new WrongCall(written + ": no file can have this name", e);
    }
  }

  Path existingFile(Flag flag, String written) {
    Path path = path(written);
    if (!Files.exists(path) || Files.isDirectory(path)) {
      throw new WrongCall(flag.word + " " + written + ": there is no such file");
    }
    return path;
  }

  Path existingFolder(Flag flag, String written) {
    Path path = path(written);
    if (!Files.isDirectory(path)) {
      throw new WrongCall(flag.word + " " + written + ": there is no such folder");
    }
    return path;
  }

  Optional<Charset> charset() {
    Optional<String> name = value(Flag.CHARSET);
    try {
      return name.isEmpty() ? Optional.empty() : Optional.of(Charset.forName(name.get()));
    } catch (IllegalArgumentException e) {
      throw new WrongCall(
          "the charset \"" + name.orElse("") + "\" is unknown; try UTF-8, ISO-8859-2 or GBK", e);
    }
  }

  Syntax syntax() {
    return Syntax.builder()
        .dialect(choice(Flag.DIALECT, Dialect.CURRENT))
        .inlineTasks(has(Flag.INLINE_TASKS))
        .linkAttributes(has(Flag.LINK_ATTRIBUTES))
        .cjkEmphasis(has(Flag.CJK))
        .build();
  }
}
