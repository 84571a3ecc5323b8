package io.github.org4j.benchmarks;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One document, made of the files of a folder over and over, in a 1 GB heap. */
@State(Scope.Benchmark)
@Fork(jvmArgsAppend = {"-Xms1g", "-Xmx1g"})
@Warmup(iterations = 12)
public class LargeDocumentBenchmark {
  private static final int MEGA = 1_000_000;

  @Param("examples/blog")
  public String org = "";

  @Param({"5", "50"})
  public int megabytes;

  private String text = "";

  @Setup
  public void join() throws IOException {
    List<String> texts = Texts.below(org, ".org");
    StringBuilder joined = new StringBuilder();
    for (int i = 0; joined.length() < megabytes * MEGA; i++) {
      joined.append("\n* Part ").append(i).append('\n').append(texts.get(i % texts.size()));
    }
    text = joined.substring(0, megabytes * MEGA);
  }

  @Benchmark
  public String org4j() {
    return Renderers.org4j(text);
  }
}
