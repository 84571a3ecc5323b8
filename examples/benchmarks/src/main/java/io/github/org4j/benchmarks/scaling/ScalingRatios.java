package io.github.org4j.benchmarks.scaling;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Prints, for each shape, what ten times the input costs in time and in allocated memory. Cost in
 * step with size gives 10, and quadratic cost up to 100.
 */
public final class ScalingRatios {
  private static final int SMALL = 2_000;
  private static final int FACTOR = 10;
  private static final int ROUNDS = 5;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** The thread's own processor time, which other load on the machine disturbs least. */
  private record Cost(double nanoseconds, double bytes) {
    Cost least(Cost other) {
      return new Cost(Math.min(nanoseconds, other.nanoseconds), Math.min(bytes, other.bytes));
    }
  }

  private ScalingRatios() {}

  /** An argument selects the shapes whose group and name contain that regular expression. */
  public static void main(String[] args) {
    Pattern wanted = Pattern.compile(args.length == 0 ? "" : args[0]);
    Map<String, Shape> shapes = new LinkedHashMap<>();
    Shapes.groups()
        .forEach((group, all) -> all.forEach(one -> shapes.put(group + ": " + one, one)));
    shapes.keySet().removeIf(name -> !wanted.matcher(name).find());
    shapes.values().forEach(shape -> measure(shape.text().apply(SMALL / FACTOR), FACTOR));
    System.out.printf("%-66s %6s %6s %9s %9s%n", "", "time", "memory", "ns/char", "B/char");
    shapes.forEach(ScalingRatios::report);
  }

  private static void report(String name, Shape shape) {
    String smallText = shape.text().apply(SMALL);
    String largeText = shape.text().apply(SMALL * FACTOR);
    Cost small = measure(smallText, FACTOR);
    Cost large = measure(largeText, 1);
    for (int round = 1; round < ROUNDS; round++) {
      small = small.least(measure(smallText, FACTOR));
      large = large.least(measure(largeText, 1));
    }
    System.out.printf(
        Locale.ROOT,
        "%-66s %6.1f %6.1f %9.0f %9.0f%n",
        name,
        large.nanoseconds() / small.nanoseconds(),
        large.bytes() / small.bytes(),
        large.nanoseconds() / largeText.length(),
        large.bytes() / largeText.length());
  }

  private static Cost measure(String text, int times) {
    long bytes = THREADS.getCurrentThreadAllocatedBytes();
    long time = THREADS.getCurrentThreadCpuTime();
    for (int i = 0; i < times; i++) {
      if (Shape.export(text).html().isEmpty()) {
        throw new IllegalStateException("no page was written");
      }
    }
    return new Cost(
        (double) (THREADS.getCurrentThreadCpuTime() - time) / times,
        (double) (THREADS.getCurrentThreadAllocatedBytes() - bytes) / times);
  }
}
