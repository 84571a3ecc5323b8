package io.github.org4j.images;

import java.nio.file.Path;

/** A cleaned and perhaps scaled picture, as put to an {@link ImagePublisher}. Immutable. */
public final class PublishRequest {
  private final ImageUse use;
  private final String mediaType;
  private final byte[] bytes;

  PublishRequest(ImageUse use, String mediaType, byte[] bytes) {
    this.use = use;
    this.mediaType = mediaType;
    this.bytes = bytes;
  }

  /** See {@link ImageUse#page()}. */
  public String page() {
    return use.page();
  }

  /** See {@link ImageUse#original()}. */
  public Path original() {
    return use.original();
  }

  /** See {@link ImageUse#path()}. */
  public String path() {
    return use.path();
  }

  /** The address at which the page finds a file stored under {@link #path()}. */
  public String address() {
    return use.address();
  }

  /** The type of the content, such as {@code image/jpeg}. */
  public String mediaType() {
    return mediaType;
  }

  /** A copy of the content. */
  public byte[] bytes() {
    return bytes.clone();
  }

  byte[] content() {
    return bytes;
  }
}
