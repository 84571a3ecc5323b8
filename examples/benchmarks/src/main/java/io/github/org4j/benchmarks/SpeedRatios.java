package io.github.org4j.benchmarks;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the speed benchmarks over a folder, and prints their results as ratios. */
public final class SpeedRatios {
  private static final int ITERATIONS = 8;
  private static final TimeValue ITERATION = TimeValue.seconds(2);

  private final Map<String, RunResult> results = new HashMap<>();

  private SpeedRatios() {}

  public static void main(String[] args) throws IOException, RunnerException {
    if (args.length != 2) {
      System.err.println("usage: SpeedRatios ORG-FOLDER MARKDOWN-FOLDER");
      System.exit(2);
    }
    double retained = RetainedHeap.perByte(args[0]);
    SpeedRatios ratios = new SpeedRatios();
    ratios.run(args[0], args[1]);
    ratios.report();
    print("Heap that the trees retain, per byte of text", retained);
  }

  private void run(String org, String markdown) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include("\\.(Folder|Snippet|LargeDocument)Benchmark\\.")
            .param("org", org)
            .param("markdown", markdown)
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MICROSECONDS)
            .forks(1)
            .warmupTime(ITERATION)
            .measurementIterations(ITERATIONS)
            .measurementTime(ITERATION)
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .build();
    for (RunResult result : new Runner(options).run()) {
      String name = result.getParams().getBenchmark().replaceAll(".*\\.(\\w+)Benchmark", "$1");
      results.put(name + Objects.toString(result.getParams().getParam("megabytes"), ""), result);
    }
  }

  private void report() {
    System.out.println();
    double commonmark = inTurn("commonmark");
    print("Folder, time against commonmark-java", inTurn("org4j") / commonmark);
    print("  of which parsing", inTurn("parseOnly") / commonmark);
    print(
        "Folder, allocation against commonmark-java",
        allocation("Folder.org4j") / allocation("Folder.commonmark"));
    print(
        "Snippet, time against commonmark-java",
        time("Snippet.org4j") / time("Snippet.commonmark"));
    print("Two threads, throughput against one", 2 * inTurn("org4j") / inTurn("twoAtOnce"));
    print(
        "50 MB, time per byte against 5 MB",
        time("LargeDocument.org4j50") / 10 / time("LargeDocument.org4j5"));
  }

  /** The fastest iteration, which other load on the machine has disturbed least. */
  private double time(String benchmark) {
    return result(benchmark).getPrimaryResult().getStatistics().getMin();
  }

  private double inTurn(String counter) {
    return secondary("Folder.inTurn", counter);
  }

  private double allocation(String benchmark) {
    return secondary(benchmark, "gc.alloc.rate.norm");
  }

  private double secondary(String benchmark, String name) {
    return Objects.requireNonNull(result(benchmark).getSecondaryResults().get(name), name)
        .getScore();
  }

  private RunResult result(String benchmark) {
    return Objects.requireNonNull(results.get(benchmark), benchmark);
  }

  private static void print(String what, double ratio) {
    System.out.printf(Locale.ROOT, "%-46s %.2f%n", what, ratio);
  }
}
