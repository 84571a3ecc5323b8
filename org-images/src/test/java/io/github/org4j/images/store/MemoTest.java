package io.github.org4j.images.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.org4j.images.format.RefusedImageException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class MemoTest {
  private final AtomicInteger runs = new AtomicInteger();
  private final Memo<Integer> memo = new Memo<>(25_000, value -> 10_000);

  @Test
  void threadsShareOneComputation() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(8);
    Work<Integer> slow =
        () -> {
          LockSupport.parkNanos(50_000_000);
          return runs.incrementAndGet();
        };
    Callable<Integer> ask = () -> memo.get("a", slow);
    for (Future<Integer> answer : threads.invokeAll(Collections.nCopies(8, ask))) {
      assertThat(answer.get()).isEqualTo(1);
    }
    threads.shutdown();
  }

  @Test
  void dropsWhatWasUsedLeastRecently() throws IOException {
    List<Integer> answers = new ArrayList<>();
    for (String key : List.of("a", "b", "a", "c", "a", "b")) {
      answers.add(memo.get(key, runs::incrementAndGet));
    }
    assertThat(answers).containsExactly(1, 2, 1, 3, 1, 4);
  }

  @Test
  void keepsARefusalButRetriesAFailedRead() throws IOException {
    assertThatThrownBy(
            () ->
                memo.get(
                    "bad",
                    () -> {
                      throw new RefusedImageException("damaged");
                    }))
        .hasMessage("damaged");
    assertThatThrownBy(
            () ->
                memo.get(
                    "busy",
                    () -> {
                      throw new IOException("busy");
                    }))
        .hasMessage("busy");

    assertThatThrownBy(() -> memo.get("bad", () -> 1)).hasMessage("damaged");
    assertThat(memo.get("busy", () -> 1)).isEqualTo(1);
  }
}
