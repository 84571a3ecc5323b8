package io.github.org4j.images.find;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Tells whether a file has changed, without reading it.
 *
 * @param times when it was modified and, where the system records it, when its inode was: tools
 *     that rotate or retag a photograph often put the first time back
 */
public record FileStamp(Path file, long size, String times) {
  public static FileStamp of(Path file) throws IOException {
    Path real = file.toRealPath();
    boolean unix = real.getFileSystem().supportedFileAttributeViews().contains("unix");
    Map<String, Object> attributes =
        Files.readAttributes(
            real, unix ? "unix:size,lastModifiedTime,ctime" : "size,lastModifiedTime");
    return new FileStamp(
        real,
        (Long) attributes.getOrDefault("size", 0L),
        attributes.get("lastModifiedTime") + " " + attributes.get("ctime"));
  }
}
