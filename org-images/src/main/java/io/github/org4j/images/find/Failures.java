package io.github.org4j.images.find;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Words a failed read or write for an author, who is not to learn the host's paths from it. */
public final class Failures {
  private Failures() {}

  public static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "the file is gone";
    } else if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      return "a file is in the way of a folder";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, "the file system refused");
  }
}
