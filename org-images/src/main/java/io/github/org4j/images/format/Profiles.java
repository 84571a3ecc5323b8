package io.github.org4j.images.format;

/** Checks what claims to be an ICC colour profile. */
final class Profiles {
  static final int MAX_SIZE = 8 << 20;
  private static final int HEADER_SIZE = 128;
  private static final int SIGNATURE_OFFSET = 36;

  private Profiles() {}

  /** The profile without anything that follows it, or nothing if it is no profile. */
  static Pieces trimmed(byte[] data) {
    int size = Bytes.has(data, SIGNATURE_OFFSET, "acsp") ? Bytes.bigEndian(data, 0, 4) : 0;
    boolean whole = size >= HEADER_SIZE && size <= Math.min(data.length, MAX_SIZE);
    return whole ? new Pieces().add(data, 0, size) : new Pieces();
  }
}
