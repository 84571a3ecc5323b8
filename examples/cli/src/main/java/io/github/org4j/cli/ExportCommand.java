package io.github.org4j.cli;

import io.github.org4j.Diagnostic;
import io.github.org4j.Source;
import io.github.org4j.ast.Document;
import io.github.org4j.html.HtmlResult;
import io.github.org4j.workspace.Workspace;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** {@code org4j export}, and {@code org4j check}, which is the same with nowhere to write to. */
final class ExportCommand {
  private final Call call;
  private final Input input;
  private final Report report;
  private final Output output;
  private final LinkedFiles linkedFiles;
  private final ExportSetup setup;
  private final Workspace workspace;

  ExportCommand(Call call, Input input, Report report) throws IOException {
    this.call = call;
    this.input = input;
    this.report = report;
    output = new Output(call, input, ".html");
    linkedFiles = new LinkedFiles(input, output, call.has(Flag.TRUSTED));
    setup = new ExportSetup(call, input);
    workspace = setup.workspace(output, linkedFiles);
  }

  void run() throws IOException {
    if (input.isFolder()) {
      exportSite();
    } else {
      Batch.run("", List.of(input.singleName()), report, this::exportSingle);
      report.finish(1, "");
    }
  }

  private void exportSingle(Outcome file) throws IOException {
    Source source = input.read(file.name);
    file.diagnostics.addAll(setup.masterTrouble());
    file.diagnostics.addAll(abbreviationTrouble(source));
    export(source, file);
  }

  /** Only shared abbreviations make the trouble of its neighbours a single file's own. */
  private List<Diagnostic> abbreviationTrouble(Source source) {
    if (call.has(Flag.SHARED_LINKS) && !input.isStandardInput()) {
      return workspace.diagnostics();
    }
    return call.has(Flag.LINKS) || call.has(Flag.STRICT_LINKS)
        ? setup.troubleOfAbbreviationsIn(source)
        : List.of();
  }

  private void exportSite() throws IOException {
    boolean checking = call.command() == Command.CHECK;
    report.progress("Indexing");
    setup.masterTrouble().forEach(report::add);
    workspace.diagnostics().forEach(report::add);
    output.expect(workspace.names());

    // An archive gets a page only if a page links to it, and may link to further ones.
    Set<String> exported = new HashSet<>();
    List<String> next = input.withoutArchives(workspace.names());
    int written = 0;
    while (!next.isEmpty()) {
      exported.addAll(next);
      written +=
          Batch.run(
              checking ? "Checking" : "Exporting",
              next,
              report,
              file -> export(input.read(file.name), file));
      next = linkedFiles.documents().stream().filter(name -> !exported.contains(name)).toList();
    }

    List<String> files = linkedFiles.toCopy();
    written += Batch.run(checking ? "Checking files" : "Copying", files, report, linkedFiles::copy);
    String summary =
        (checking ? "Checked " : "Exported ")
            + Report.count(exported.size(), "document")
            + (files.isEmpty() ? "" : " and " + Report.count(files.size(), "linked file"))
            + (checking ? "" : ": " + written + " written");
    report.finish(exported.size(), summary);
  }

  private void export(Source source, Outcome file) {
    Document document = workspace.parse(source);
    HtmlResult result = workspace.exporter().export(document);
    file.diagnostics.addAll(result.diagnostics());
    if (file.isBinary()) {
      return;
    }
    if (call.has(Flag.LIST_LINKS)) {
      file.links.addAll(workspace.externalLinks(document));
    }
    if (input.isFolder()) {
      linkedFiles.collect(file.name, result.html());
    }
    output.write(file.name, result.html(), file);
  }
}
