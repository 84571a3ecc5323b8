package io.github.org4j.images.format;

import java.nio.charset.StandardCharsets;

/** Reads the fields of binary headers. Text stands for its ISO 8859-1 bytes. */
final class Bytes {
  private Bytes() {}

  static boolean has(byte[] data, int at, String text) {
    if (data.length - at < text.length()) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if (data[at + i] != (byte) text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  static byte[] of(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  static String text(byte[] data, int at, int length) {
    return new String(data, at, length, StandardCharsets.ISO_8859_1);
  }

  /** An unsigned number of up to four bytes; one of four is negative if its top bit is set. */
  static int bigEndian(byte[] data, int at, int length) {
    int value = 0;
    for (int i = 0; i < length; i++) {
      value = (value << 8) | (data[at + i] & 0xFF);
    }
    return value;
  }

  static int littleEndian(byte[] data, int at, int length) {
    return Integer.reverseBytes(bigEndian(data, at, length)) >>> (32 - 8 * length);
  }
}
