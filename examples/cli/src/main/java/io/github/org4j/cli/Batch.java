package io.github.org4j.cli;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Works through files on all cores. One that fails never stops the others. */
final class Batch {
  private Batch() {}

  interface Work {
    void on(Outcome file) throws IOException;
  }

  /** Reports in the order of the names, and returns how many files were written. */
  static int run(String activity, List<String> names, Report report, Work work) throws IOException {
    if (names.size() == 1) {
      Outcome outcome = attempt(names.get(0), work);
      report.add(outcome);
      return outcome.isWritten() ? 1 : 0;
    }
    ExecutorService threads =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      Queue<CompletableFuture<Outcome>> pending = new ArrayDeque<>();
      for (String name : names) {
        pending.add(CompletableFuture.supplyAsync(() -> attempt(name, work), threads));
      }
      int written = 0;
      while (!pending.isEmpty()) {
        report.progress(activity, names.size() - pending.size(), names.size());
        Outcome outcome = pending.remove().join();
        report.add(outcome);
        written += outcome.isWritten() ? 1 : 0;
      }
      return written;
    } finally {
      threads.shutdownNow();
    }
  }

  private static Outcome attempt(String name, Work work) {
    Outcome outcome = new Outcome(name);
    try {
      work.on(outcome);
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      String prefix = e instanceof IOException ? "the file can't be read: " : "";
      outcome.error(Failures.code(e), prefix + Failures.describe(e));
    }
    return outcome;
  }
}
