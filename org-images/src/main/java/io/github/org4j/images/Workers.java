package io.github.org4j.images;

import io.github.org4j.images.store.Darkroom;
import io.github.org4j.images.store.Picture;
import java.io.IOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Scales pictures ahead of need. Its threads end when idle, so there is nothing to close. */
final class Workers {
  private static final int QUEUE_SIZE = 256;

  private final Darkroom darkroom;
  private final ThreadPoolExecutor pool;

  Workers(Darkroom darkroom) {
    int cores = Runtime.getRuntime().availableProcessors();
    this.darkroom = darkroom;
    // What doesn't fit in the queue is scaled by the exporting thread when it gets there.
    this.pool =
        new ThreadPoolExecutor(
            cores,
            cores,
            1,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(QUEUE_SIZE),
            Workers::daemon,
            new ThreadPoolExecutor.DiscardPolicy());
    pool.allowCoreThreadTimeOut(true);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "org4j-images");
    thread.setDaemon(true);
    return thread;
  }

  /** How many links it pays to look ahead. */
  int reach() {
    return 2 * pool.getCorePoolSize();
  }

  void prepare(Picture picture, int width) {
    pool.execute(
        () -> {
          try {
            darkroom.copy(picture, width, false);
          } catch (IOException e) {
            // The exporting thread meets the same failure, and reports it at the link.
          }
        });
  }
}
