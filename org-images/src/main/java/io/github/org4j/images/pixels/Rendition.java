package io.github.org4j.images.pixels;

import java.util.List;

/** A file that is ready to be published, and what its author should know about it. */
public final class Rendition {
  private final byte[] bytes;
  private final List<String> warnings;

  public Rendition(byte[] bytes, List<String> warnings) {
    this.bytes = bytes;
    this.warnings = List.copyOf(warnings);
  }

  /** Not a copy. */
  public byte[] bytes() {
    return bytes;
  }

  /** Each completes "The picture x ". */
  public List<String> warnings() {
    return warnings;
  }
}
