package io.github.org4j.wiki;

import io.github.org4j.images.ImagePublisher;
import io.github.org4j.images.PublishRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps the scaled and cleaned pictures of {@code tsfile:} links until the wiki stops. */
final class Media implements ImagePublisher, AutoCloseable {
  static final String PATH = "/media/";

  record Picture(Path file, String mediaType) {}

  private final Path folder = Files.createTempDirectory("org4j-wiki");
  private final Map<String, Picture> pictures = new ConcurrentHashMap<>();

  Media() throws IOException {}

  @Override
  public synchronized String publish(PublishRequest image) throws IOException {
    byte[] bytes = image.bytes();
    String key = Digest.of(bytes);
    if (!pictures.containsKey(key)) {
      pictures.put(key, new Picture(Files.write(folder.resolve(key), bytes), image.mediaType()));
    }
    return PATH + key;
  }

  Optional<Picture> find(String key) {
    return Optional.ofNullable(pictures.get(key));
  }

  @Override
  public synchronized void close() {
    try {
      for (Picture picture : pictures.values()) {
        Files.deleteIfExists(picture.file());
      }
      Files.deleteIfExists(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
