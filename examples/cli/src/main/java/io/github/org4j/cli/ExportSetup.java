package io.github.org4j.cli;

import io.github.org4j.Diagnostic;
import io.github.org4j.FileNames;
import io.github.org4j.Source;
import io.github.org4j.export.ExportOptions;
import io.github.org4j.html.HtmlExporter;
import io.github.org4j.images.ImageResolver;
import io.github.org4j.link.BrokenLinks;
import io.github.org4j.parser.OrgParser;
import io.github.org4j.safety.HtmlPolicy;
import io.github.org4j.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the options of {@code export} and {@code check} into the libraries' settings. */
final class ExportSetup {
  private final Call call;
  private final Input input;
  private final @Nullable Source master;

  ExportSetup(Call call, Input input) throws IOException {
    this.call = call;
    this.input = input;
    Optional<String> links = call.value(Flag.LINKS);
    this.master = links.isEmpty() ? null : readMaster(call.existingFile(Flag.LINKS, links.get()));
  }

  /** Inside the root it gets its name from there, so that it isn't taken for a copy of itself. */
  private Source readMaster(Path file) throws IOException {
    Path real = OutputFiles.real(file);
    boolean inside = real.startsWith(input.root());
    return input.read(inside ? FileNames.relativize(input.root(), real) : real.toString(), file);
  }

  /** What went wrong in decoding the master file. */
  List<Diagnostic> masterTrouble() {
    return master == null ? List.of() : master.diagnostics();
  }

  Workspace workspace(Output output, LinkedFiles linkedFiles) throws IOException {
    HtmlExporter.Builder exporter =
        HtmlExporter.builder()
            .wholePage(!call.has(Flag.BODY_ONLY))
            .policy(call.has(Flag.TRUSTED) ? HtmlPolicy.trusted() : HtmlPolicy.safe())
            .brokenLinks(call.choice(Flag.BROKEN_LINKS, BrokenLinks.SPAN))
            .options(ExportOptions.builder().joinCjkLines(call.has(Flag.CJK)).build())
            .resolver(ImageResolver.TYPE, images(output, linkedFiles));
    if (input.isFolder()) {
      exporter.resolver("file", linkedFiles::warnIfLeftBehind);
    }
    Workspace.Builder workspace =
        builder().exporter(exporter.build()).sharedLinks(call.has(Flag.SHARED_LINKS));
    input.files().ifPresent(workspace::folder);
    return workspace.build();
  }

  /** Compares one document's abbreviations with the master file's, without searching its folder. */
  List<Diagnostic> troubleOfAbbreviationsIn(Source source) {
    Workspace.Builder builder = builder();
    input.files().ifPresent(builder::files);
    Workspace alone = builder.build();
    alone.update(source.name().isEmpty() ? Source.of(input.shown(""), source.text()) : source);
    return alone.diagnostics();
  }

  private Workspace.Builder builder() {
    Workspace.Builder builder =
        Workspace.builder()
            .parser(OrgParser.builder().syntax(call.syntax()).build())
            .strictLinks(call.has(Flag.STRICT_LINKS))
            .autoRefresh(false);
    return master == null ? builder : builder.links(master);
  }

  private ImageResolver images(Output output, LinkedFiles linkedFiles) throws IOException {
    ImageResolver.Builder images =
        ImageResolver.builder()
            .dryRun(call.command() == Command.CHECK)
            .onUse(linkedFiles::notePublished);
    if (output.folder().isPresent() || call.command() != Command.CHECK) {
      Path workingFolder = OutputFiles.real(call.workingFolder());
      Path folder = output.folder().orElse(workingFolder);
      // A folder that the author works in holds originals as well as copies.
      images
          .output(folder)
          .searchOutput(folder.equals(workingFolder) || input.root().startsWith(folder));
    }
    for (String folder : call.values(Flag.IMAGES)) {
      images.folder(call.existingFolder(Flag.IMAGES, folder));
    }
    call.value(Flag.MEMACS).ifPresent(it -> images.memacsIndex(call.existingFile(Flag.MEMACS, it)));
    call.value(Flag.IMAGE_CACHE).ifPresent(it -> images.cache(call.path(it)));
    if (input.isFolder() && !call.has(Flag.IMAGES) && !call.has(Flag.MEMACS)) {
      images.folder(input.root());
    }
    return images.build();
  }
}
