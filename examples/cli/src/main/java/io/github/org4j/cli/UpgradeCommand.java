package io.github.org4j.cli;

import io.github.org4j.FileNames;
import io.github.org4j.edit.Upgrade;
import io.github.org4j.parser.OrgParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** {@code org4j upgrade}. */
final class UpgradeCommand {
  private final Input input;
  private final boolean inPlace;
  private final OrgParser parser;
  private final AtomicInteger outdated = new AtomicInteger();

  private UpgradeCommand(Input input, boolean inPlace) {
    this.input = input;
    this.inPlace = inPlace;
    this.parser = input.parser(OrgParser.create().syntax());
  }

  static void run(Call call, Input input, Report report) throws IOException {
    UpgradeCommand command = new UpgradeCommand(input, call.has(Flag.WRITE));
    if (command.inPlace && input.isStandardInput()) {
      throw new WrongCall("--write needs a file or a folder, not standard input");
    }
    List<String> names = input.names(report::add);
    int written = Batch.run("Upgrading", names, report, command::upgrade);
    String all = " of " + Report.count(names.size(), "document");
    report.finish(
        names.size(),
        command.inPlace
            ? "Upgraded " + written + all
            : "--write would change " + command.outdated + all);
  }

  private void upgrade(Outcome file) throws IOException {
    Upgrade upgrade = Upgrade.of(input.read(file.name), parser);
    file.diagnostics.addAll(upgrade.diagnostics());
    if (file.isBinary() || (!upgrade.changed() && (inPlace || input.isFolder()))) {
      return;
    }
    outdated.incrementAndGet();
    byte[] bytes;
    try {
      bytes = upgrade.bytes();
    } catch (IllegalArgumentException wouldLoseBytes) {
      file.error("write-failed", String.valueOf(wouldLoseBytes.getMessage()));
      return;
    }
    if (inPlace) {
      rewrite(file, bytes);
    } else if (input.isFolder()) {
      // One stream can only have one charset.
      String heading = "==> " + Terminal.printable(input.shown(file.name)) + " <==\n";
      file.print((heading + upgrade.text() + "\n").getBytes(StandardCharsets.UTF_8));
    } else {
      file.print(bytes);
    }
  }

  private void rewrite(Outcome file, byte[] bytes) {
    Path path = FileNames.resolve(input.root(), file.name);
    try {
      // Renaming would replace a read-only file, too.
      if (!Files.isWritable(path) || !Files.isRegularFile(path)) {
        throw new AccessDeniedException(input.shown(file.name));
      }
      OutputFiles.rewrite(path, bytes);
      file.setWritten(true);
    } catch (IOException e) {
      file.cannotWrite(e);
    }
  }
}
