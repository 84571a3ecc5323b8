package io.github.org4j.cli;

import io.github.org4j.LimitExceededException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CompletionException;

/** Puts an exception into one line for a person. */
final class Failures {
  private Failures() {}

  static String code(Throwable failure) {
    if (failure instanceof IOException) {
      return "unreadable-file";
    }
    return failure instanceof LimitExceededException || failure instanceof OutOfMemoryError
        ? "limit-exceeded"
        : "internal-error";
  }

  static String describe(Throwable failure) {
    if (failure instanceof CompletionException && failure.getCause() != null) {
      return describe(failure.getCause());
    }
    if (failure instanceof FileSystemException refusal && refusal.getReason() == null) {
      return refusal.getFile() + ": " + reason(refusal);
    }
    if (failure instanceof IOException || failure instanceof LimitExceededException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return "Java has run out of memory; allow it more, as with ORG4J_OPTS=-Xmx2g";
    }
    StackTraceElement[] frames = failure.getStackTrace();
    String place = frames.length == 0 ? "" : " in " + frames[0];
    return "org4j has a fault, please report it: " + failure + place;
  }

  private static String reason(FileSystemException refusal) {
    if (refusal instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (refusal instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    return refusal instanceof NoSuchFileException ? "no such file or folder" : "refused";
  }
}
