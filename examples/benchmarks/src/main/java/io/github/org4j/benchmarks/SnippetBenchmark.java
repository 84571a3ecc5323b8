package io.github.org4j.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A comment of about 200 bytes, where what each call sets up would show. */
@State(Scope.Benchmark)
@Warmup(iterations = 5)
public class SnippetBenchmark {
  public String org =
      """
      * Flying notes
      The *red* kite needs /steady/ wind; see [[https://example.org/wind][the forecast]].

      - Check the ~bridle~ before launch
      - Keep thirty metres of line
      - Land before the tide turns
      """;

  public String markdown =
      """
      # Flying notes
      The **red** kite needs *steady* wind; see [the forecast](https://example.org/wind).

      - Check the `bridle` before launch
      - Keep thirty metres of line
      - Land before the tide turns
      """;

  @Benchmark
  public String org4j() {
    return Renderers.org4j(org);
  }

  @Benchmark
  public String commonmark() {
    return Renderers.commonmark(markdown);
  }
}
