package io.github.org4j.images;

import java.io.IOException;

/**
 * Decides where a finished picture goes and which address it gets.
 *
 * <pre>{@code
 * ImagePublisher inMemory =
 *     image -> {
 *       store.put(image.path(), image.bytes());
 *       return "/media/" + FileLinks.encode(image.path());
 *     };
 * }</pre>
 *
 * <p>It is called once per export for each file that the page needs, on the exporting thread.
 */
@FunctionalInterface
public interface ImagePublisher {
  /**
   * Stores the picture.
   *
   * @return its address, percent-encoded; {@link PublishRequest#address()} is the usual one
   * @throws IOException if it can't be stored; the page gets a placeholder and an error
   */
  String publish(PublishRequest request) throws IOException;
}
