package io.github.org4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.org4j.FileNames;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command line within the test's process, in a working folder of its own. */
abstract class CommandLineFixture {
  @TempDir Path folder;
  String standardInput = "";
  boolean onTerminal;

  record Run(int status, String out, String err) {}

  /** The arguments are separated by spaces. */
  Run org4j(String line) {
    return run(line.isEmpty() ? new String[0] : line.split(" ", -1));
  }

  Run run(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    ByteArrayInputStream in = new ByteArrayInputStream(standardInput.getBytes(UTF_8));
    int status = Main.run(new Terminal(in, out, err, folder, onTerminal), arguments);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  Path save(String name, String text) throws IOException {
    return save(name, text.getBytes(UTF_8));
  }

  Path save(String name, byte[] bytes) throws IOException {
    Path file = FileNames.resolve(folder, name);
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes);
  }

  String read(String name) throws IOException {
    return Files.readString(FileNames.resolve(folder, name));
  }

  List<String> filesIn(String name) throws IOException {
    Path root = folder.resolve(name).normalize();
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile)
          .map(file -> FileNames.relativize(root, file))
          .sorted()
          .toList();
    }
  }
}
