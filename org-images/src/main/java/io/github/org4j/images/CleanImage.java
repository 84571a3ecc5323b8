package io.github.org4j.images;

import java.util.List;

/** What {@link ImageCleaner} made of a file. Immutable. */
public final class CleanImage {
  private final byte[] bytes;
  private final List<String> warnings;

  CleanImage(byte[] bytes, List<String> warnings) {
    this.bytes = bytes;
    this.warnings = List.copyOf(warnings);
  }

  /** A copy of the content, in the format of the original. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** What the author should know: the file is cut short, or an SVG lost its script. */
  public List<String> warnings() {
    return warnings;
  }
}
