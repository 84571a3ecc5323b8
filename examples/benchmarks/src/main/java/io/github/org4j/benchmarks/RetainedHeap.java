package io.github.org4j.benchmarks;

import io.github.org4j.ast.Document;
import io.github.org4j.parser.OrgParser;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Measures the heap that trees keep alive, with the source text that they hold on to. */
final class RetainedHeap {
  private RetainedHeap() {}

  /** The retained bytes per byte of the files. */
  static double perByte(String folder) throws IOException {
    long size = 0;
    for (String text : Texts.below(folder, ".org")) {
      // Parsing once beforehand keeps the parser's static tables out of the count.
      size +=
          OrgParser.create()
              .parse(text)
              .span()
              .orElseThrow()
              .text()
              .getBytes(StandardCharsets.UTF_8)
              .length;
    }
    long before = liveBytes();
    List<Document> trees = parseAll(folder);
    try {
      return (double) (liveBytes() - before) / size;
    } finally {
      Reference.reachabilityFence(trees);
    }
  }

  private static List<Document> parseAll(String folder) throws IOException {
    List<Document> trees = new ArrayList<>();
    for (String text : Texts.below(folder, ".org")) {
      trees.add(OrgParser.create().parse(text));
    }
    return trees;
  }

  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
