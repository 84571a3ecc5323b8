package io.github.org4j.benchmarks;

import io.github.org4j.parser.OrgParser;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** One operation takes every document of a folder. */
@Warmup(iterations = 25) // On two cores, the compiler needs half a minute for the exporter.
public class FolderBenchmark {
  /** A folder of Org files. */
  @State(Scope.Benchmark)
  public static class OrgFiles {
    @Param("examples/blog")
    public String org = "";

    List<String> texts = List.of();

    @Setup
    public void load() throws IOException {
      texts = Texts.below(org, ".org");
    }
  }

  /** A folder with the same content as Markdown. */
  @State(Scope.Benchmark)
  public static class MarkdownFiles {
    @Param("docs")
    public String markdown = "";

    List<String> texts = List.of();

    @Setup
    public void load() throws IOException {
      texts = Texts.below(markdown, ".md");
    }
  }

  @Benchmark
  public void org4j(OrgFiles files, Blackhole sink) {
    for (String text : files.texts) {
      sink.consume(Renderers.org4j(text));
    }
  }

  @Benchmark
  @Threads(2)
  public void org4jOnTwoThreads(OrgFiles files, Blackhole sink) {
    org4j(files, sink);
  }

  @Benchmark
  public void parseOnly(OrgFiles files, Blackhole sink) {
    for (String text : files.texts) {
      sink.consume(OrgParser.create().parse(text));
    }
  }

  @Benchmark
  public void commonmark(MarkdownFiles files, Blackhole sink) {
    for (String text : files.texts) {
      sink.consume(Renderers.commonmark(text));
    }
  }
}
