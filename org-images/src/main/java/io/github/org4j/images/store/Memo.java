package io.github.org4j.images.store;

import io.github.org4j.images.format.RefusedImageException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.ToIntFunction;

/**
 * Computes a value once, however many threads ask, and keeps the most recently used ones. A refusal
 * is kept like a value; any other failure is tried again.
 */
final class Memo<V> {
  private static final int ENTRY_BYTES = 1024;

  private final long capacity;
  private final ToIntFunction<V> sizeOf;
  private final Map<String, CompletableFuture<V>> running = new HashMap<>();
  private final Map<String, Kept<V>> kept = new LinkedHashMap<>(16, 0.75f, true);
  private long size;

  private record Kept<V>(CompletableFuture<V> outcome, long size) {}

  Memo(long capacity, ToIntFunction<V> sizeOf) {
    this.capacity = capacity;
    this.sizeOf = sizeOf;
  }

  V get(String key, Work<V> work) throws IOException {
    CompletableFuture<V> mine = new CompletableFuture<>();
    CompletableFuture<V> outcome = claim(key, mine);
    if (outcome == mine) {
      try {
        V value = work.run();
        keep(key, mine, sizeOf.applyAsInt(value));
        mine.complete(value);
      } catch (RefusedImageException refusal) {
        keep(key, mine, 0);
        mine.completeExceptionally(refusal);
      } catch (IOException | RuntimeException | Error failure) {
        mine.completeExceptionally(failure);
        throw failure;
      } finally {
        release(key);
      }
    }
    try {
      return outcome.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw e;
    }
  }

  private synchronized CompletableFuture<V> claim(String key, CompletableFuture<V> mine) {
    Kept<V> done = kept.get(key);
    return done != null ? done.outcome() : running.computeIfAbsent(key, unclaimed -> mine);
  }

  private synchronized void release(String key) {
    running.remove(key);
  }

  private synchronized void keep(String key, CompletableFuture<V> outcome, long bytes) {
    Kept<V> entry = new Kept<>(outcome, bytes + ENTRY_BYTES);
    kept.put(key, entry);
    size += entry.size();
    for (Iterator<Kept<V>> oldest = kept.values().iterator(); size > capacity; oldest.remove()) {
      size -= oldest.next().size();
    }
  }
}
