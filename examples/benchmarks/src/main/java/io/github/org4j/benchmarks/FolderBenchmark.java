package io.github.org4j.benchmarks;

import io.github.org4j.parser.OrgParser;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** One operation takes every document of a folder. */
@Warmup(iterations = 5)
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

  /** The nanoseconds that {@link #inTurn} has spent on each. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Times {
    public long org4j;
    public long commonmark;
    public long parseOnly;
    public long twoAtOnce;

    @Setup(Level.Iteration)
    public void reset() {
      org4j = commonmark = parseOnly = twoAtOnce = 0;
    }
  }

  /** All take turns, so that other load on the machine falls on each alike. */
  @Benchmark
  @Warmup(iterations = 40) // On two cores, the compiler needs more than a minute.
  public void inTurn(OrgFiles org, MarkdownFiles markdown, Times times, Blackhole sink) {
    times.org4j += nanoseconds(() -> org4j(org, sink));
    times.commonmark += nanoseconds(() -> commonmark(markdown, sink));
    times.parseOnly += nanoseconds(() -> parseOnly(org, sink));
    times.twoAtOnce +=
        nanoseconds(
            () -> {
              CompletableFuture<Void> other = CompletableFuture.runAsync(() -> org4j(org, sink));
              org4j(org, sink);
              other.join();
            });
  }

  private static long nanoseconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return System.nanoTime() - start;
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
