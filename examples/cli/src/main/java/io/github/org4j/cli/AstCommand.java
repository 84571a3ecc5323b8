package io.github.org4j.cli;

import io.github.org4j.ast.Document;
import io.github.org4j.json.TreeJson;
import io.github.org4j.parser.OrgParser;
import java.io.IOException;
import java.util.List;

/** {@code org4j ast}. */
final class AstCommand {
  private AstCommand() {}

  static void run(Call call, Input input, Report report) throws IOException {
    OrgParser parser = input.parser(call.syntax());
    Output output = new Output(call, input, ".json");
    List<String> names = input.withoutArchives(input.names(report::add));
    output.expect(names);
    int written =
        Batch.run(
            "Reading",
            names,
            report,
            file -> {
              Document document = parser.parse(input.read(file.name));
              file.diagnostics.addAll(document.diagnostics());
              StringBuilder json = new StringBuilder();
              TreeJson.write(document, json);
              if (!file.isBinary()) {
                output.write(file.name, json.toString().stripTrailing() + "\n", file);
              }
            });
    String summary = "Read " + Report.count(names.size(), "document");
    report.finish(names.size(), summary + ": " + Report.count(written, "file") + " written");
  }
}
