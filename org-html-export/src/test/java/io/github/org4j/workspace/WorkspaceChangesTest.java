package io.github.org4j.workspace;

import static io.github.org4j.workspace.Notes.entry;
import static io.github.org4j.workspace.Notes.links;
import static io.github.org4j.workspace.Notes.save;
import static io.github.org4j.workspace.Notes.supply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.github.org4j.Diagnostic;
import io.github.org4j.Limits;
import io.github.org4j.Source;
import io.github.org4j.html.HtmlExporter;
import io.github.org4j.html.HtmlResult;
import io.github.org4j.link.Resolution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceChangesTest {
  @TempDir Path folder;

  @Test
  void followsAnEntryThatMovesBetweenFiles() throws IOException {
    save(folder, "posts/a.org", "[[id:otter][otters]]");
    save(folder, "inbox.org", entry("Otters", "otter"));
    Workspace workspace = Workspace.of(folder);
    assertThat(links(workspace.export("posts/a.org"))).containsExactly("../inbox.html#ID-otter");

    save(folder, "inbox.org", "Empty now.");
    save(folder, "posts/animals.org", entry("Otters", "otter"));
    assertThat(links(workspace.export("posts/a.org"))).containsExactly("animals.html#ID-otter");

    Files.move(folder.resolve("posts/animals.org"), folder.resolve("old.org_archive"));
    assertThat(links(workspace.export("posts/a.org")))
        .containsExactly("../old.org_archive.html#ID-otter");
    assertThat(workspace.backlinks("old.org_archive")).hasSize(1);
    assertThat(workspace.diagnostics()).isEmpty();
  }

  @Test
  void refreshesOncePerExportForUnknownIds() throws IOException {
    save(folder, "a.org", "[[id:new]] [[create:late]] [[id:late]]");
    HtmlExporter creating =
        HtmlExporter.builder()
            .resolver(
                "create",
                link -> {
                  save(folder, "late.org", entry("Late", link.path()));
                  return Resolution.inert("");
                })
            .build();
    Workspace workspace =
        Workspace.builder().folder(DocumentFolder.of(folder)).exporter(creating).build();
    assertThat(workspace.names()).containsExactly("a.org");
    save(folder, "new.org", entry("New", "new"));

    assertThat(links(workspace.export("a.org"))).containsExactly("new.html#ID-new");
    assertThat(links(workspace.export("a.org")))
        .containsExactly("new.html#ID-new", "late.html#ID-late");
  }

  @Test
  void readsOnlyWhatHasChanged() throws IOException {
    List<String> read = new ArrayList<>();
    HtmlExporter counting =
        HtmlExporter.builder()
            .macro("read", call -> "" + read.add(call.arguments().get(0)))
            .build();
    save(folder, "a.org", "{{{read(a)}}}");
    save(folder, "b.org", "{{{read(b)}}}");
    Workspace workspace =
        Workspace.builder().folder(DocumentFolder.of(folder)).exporter(counting).build();
    workspace.refresh();
    read.clear();

    save(folder, "b.org", "Longer: {{{read(b)}}}");
    workspace.refresh();
    workspace.update(Source.of("c.org", "{{{read(c)}}}"));

    assertThat(read).containsExactly("b", "c");
  }

  @Test
  void leavesRefreshingToTheHostOnRequest() throws IOException {
    save(folder, "a.org", "[[id:new]]");
    Workspace workspace =
        Workspace.builder().folder(DocumentFolder.of(folder)).autoRefresh(false).build();
    workspace.refresh();
    save(folder, "b.org", entry("New", "new"));

    assertThat(links(workspace.export("a.org"))).isEmpty();
    workspace.reload("b.org");
    assertThat(links(workspace.export("a.org"))).containsExactly("b.html#ID-new");
  }

  @Test
  void noticesAChangedSetupFile() throws IOException {
    save(folder, "common.setup", "#+TITLE: Open");
    save(folder, "b.org", "#+SETUPFILE: common.setup\n" + entry("Plans :draft:", "plans"));
    Workspace workspace = Workspace.of(folder);
    assertThat(workspace.findId("plans")).isPresent();

    save(folder, "common.setup", "#+EXCLUDE_TAGS: draft");

    assertThat(workspace.findId("plans")).isEmpty();
  }

  @Test
  void theHostsWordHoldsUntilTheFileChanges() throws IOException {
    save(folder, "a.org", "Saved");
    save(folder, "b.org", "Unwanted");
    Workspace workspace = Workspace.of(folder);
    workspace.update(Source.of("a.org", "Typed"));
    workspace.remove("b.org");
    workspace.refresh();
    assertThat(workspace.source("a.org").text()).isEqualTo("Typed");
    assertThat(workspace.names()).containsExactly("a.org");

    save(folder, "a.org", "Saved again");
    save(folder, "b.org", "Wanted");
    workspace.refresh();
    assertThat(workspace.source("a.org").text()).isEqualTo("Saved again");
    assertThat(workspace.names()).containsExactly("a.org", "b.org");
  }

  @Test
  void keepsToItsFolder() throws IOException {
    Path root = folder.resolve("notes");
    save(folder, "outside.org", entry("Private", "outside"));
    save(root, "a.org", "[[../outside.org::*Private]] [[../absent.org]] [[./.absent]]");
    save(root, ".#a.org", "");
    save(root, ".git/b.org", "");
    save(root, "public/c.org", "");
    Files.createSymbolicLink(root.resolve("leak.org"), folder.resolve("outside.org"));
    Files.createSymbolicLink(root.resolve("loop"), root);
    DocumentFolder documents = DocumentFolder.of(root).excluding(root.resolve("public"));
    Workspace workspace = Workspace.builder().folder(documents).build();

    HtmlResult page = workspace.export("a.org");

    assertThat(workspace.names()).containsExactly("a.org");
    assertThat(workspace.diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("skipped-file");
    assertThat(links(page)).containsExactly("../outside.html", "../absent.html", "./.absent");
    assertThat(page.diagnostics()).isEmpty();
    assertThatIOException().isThrownBy(() -> workspace.source("../outside.org"));
    assertThatIOException().isThrownBy(() -> workspace.source("leak.org"));
  }

  @Test
  void aDocumentThatCannotBeReadCostsOnlyItself() throws IOException {
    save(folder, "large.org", "x".repeat(200));
    save(folder, "small.org", entry("Small", "small"));
    Limits limits = Limits.builder().inputSize(100).build();
    Workspace workspace =
        Workspace.builder().folder(DocumentFolder.of(folder).withLimits(limits)).build();

    assertThat(workspace.findId("small")).isPresent();
    assertThatIOException()
        .isThrownBy(() -> workspace.export("large.org"))
        .withMessageContaining("inputSize");
  }

  @Test
  void rendersWhileAnEntryMovesToAndFro() throws Exception {
    String otter = entry("Otters", "otter");
    Workspace workspace = supply(Workspace.builder(), "a.org", "[[id:otter]]", "0.org", otter);
    Callable<Void> moving =
        () -> {
          for (int i = 1; i <= 300; i++) {
            workspace.update(Source.of(i % 2 + ".org", otter));
            workspace.remove((i + 1) % 2 + ".org");
          }
          return null;
        };
    Callable<Void> rendering =
        () -> {
          for (int i = 0; i < 300; i++) {
            assertThat(links(workspace.export("a.org")))
                .singleElement()
                .isIn("0.html#ID-otter", "1.html#ID-otter");
          }
          return null;
        };

    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      for (Future<Void> done :
          threads.invokeAll(List.of(moving, rendering, rendering, rendering))) {
        done.get();
      }
    } finally {
      threads.shutdownNow();
    }
    assertThat(workspace.names()).containsExactly("0.org", "a.org");
  }
}
