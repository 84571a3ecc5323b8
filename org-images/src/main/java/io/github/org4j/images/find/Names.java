package io.github.org4j.images.find;

import io.github.org4j.FileNames;
import io.github.org4j.images.format.ImageFormat;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;

/** The rules for the names of pictures. */
public final class Names {
  private static final String SCALED = " - scaled width ";
  private static final String STAMP_SHAPE = "0000-00-00T00.00.00";

  private Names() {}

  /** One spelling for composed and decomposed accents. */
  public static String normalize(String name) {
    return isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** The file's normalised name, also where the locale can't spell it ({@code LANG=C}). */
  public static String of(Path file) {
    Path absolute = file.toAbsolutePath();
    Path folder = absolute.getParent();
    return folder == null ? "" : normalize(FileNames.relativize(folder, absolute));
  }

  /** {@link FileNames#resolve} for a name that an author chose. */
  public static Path resolve(Path folder, String path) throws IOException {
    try {
      return FileNames.resolve(folder, path);
    } catch (InvalidPathException e) {
      throw new IOException("its name is not valid on this file system", e);
    }
  }

  public static String stem(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }

  public static String scaled(String stem, int width) {
    return stem + SCALED + width;
  }

  /** Whether it is a picture's name, and not that of a scaled copy. */
  static boolean isOriginal(String name) {
    if (ImageFormat.ofName(name) == null || name.startsWith(".")) {
      return false;
    }
    int digits = name.lastIndexOf(SCALED) + SCALED.length();
    int dot = name.lastIndexOf('.');
    return digits < SCALED.length()
        || digits >= dot
        || !name.substring(digits, dot).chars().allMatch(Character::isDigit);
  }

  /** The time stamp that the name starts with, or an empty string. */
  static String stamp(String name) {
    for (int i = 0; i < STAMP_SHAPE.length(); i++) {
      char c = i < name.length() ? name.charAt(i) : ' ';
      if ((c >= '0' && c <= '9' ? '0' : c) != STAMP_SHAPE.charAt(i)) {
        return "";
      }
    }
    return name.substring(0, STAMP_SHAPE.length());
  }

  /** What the names that may stand in for each other share: the time stamp, or else all. */
  static String family(String name) {
    String stamp = stamp(name);
    return stamp.isEmpty() ? name : stamp;
  }

  private static boolean isAscii(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 128) {
        return false;
      }
    }
    return true;
  }
}
