package io.github.org4j.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Under {@code LANG=C} Java drops the accents of its arguments. Linux still has their bytes. */
final class NativeArguments {
  private NativeArguments() {}

  static String[] repair(String[] arguments) {
    if (String.join("", arguments).indexOf('\uFFFD') < 0) {
      return arguments;
    }
    try {
      byte[] bytes = Files.readAllBytes(Path.of("/proc/self/cmdline"));
      // Each word ends in a zero, so the last piece is empty.
      String[] words = new String(bytes, StandardCharsets.UTF_8).split("\0", -1);
      int end = words.length - 1;
      return end > arguments.length
          ? Arrays.copyOfRange(words, end - arguments.length, end)
          : arguments;
    } catch (IOException notLinux) {
      return arguments;
    }
  }
}
