package io.github.org4j;

import java.util.ArrayDeque;
import java.util.Deque;

/** A document's wish to read another file, as put to a {@link FileSource}. Immutable. */
public final class FileRequest {
  private final String path;
  private final String from;
  private final int sizeLimit;

  private FileRequest(String path, String from, int sizeLimit) {
    this.path = path;
    this.from = from;
    this.sizeLimit = sizeLimit;
  }

  /**
   * A request for the file that a document calls {@code written}.
   *
   * @param from the name of the document that asks
   */
  public static FileRequest of(String from, String written, Limits limits) {
    boolean absolute = written.startsWith("/") || written.startsWith("~/");
    String joined = absolute ? written : from.substring(0, from.lastIndexOf('/') + 1) + written;
    return new FileRequest(normalize(joined), from, limits.inputSize());
  }

  private static String normalize(String path) {
    Deque<String> names = new ArrayDeque<>();
    for (String name : path.split("/", -1)) {
      if (name.equals("..") && !names.isEmpty() && !names.getLast().equals("..")) {
        names.removeLast();
      } else if (!name.isEmpty() && !name.equals(".")) {
        names.addLast(name);
      }
    }
    return (path.startsWith("/") ? "/" : "") + String.join("/", names);
  }

  /**
   * The wanted path, resolved against the asking document's folder and normalised. The author chose
   * it: it may be absolute, or start with {@code ../} or {@code ~/}.
   */
  public String path() {
    return path;
  }

  /** The name of the document that asks. */
  public String from() {
    return from;
  }

  /** The size above which the file would be refused, and so need not be read. */
  public int sizeLimit() {
    return sizeLimit;
  }
}
