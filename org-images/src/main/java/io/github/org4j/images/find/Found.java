package io.github.org4j.images.find;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The file that a link means.
 *
 * @param name its name on the disk, which its copies are named after
 * @param writtenFolder the folder of its copies as seen from the page: empty, or ending in a slash
 * @param hasNamesake whether another picture has a given name, which a copy must then not take
 * @param warnings messages by diagnostic code
 */
public record Found(
    Path file,
    String name,
    String writtenFolder,
    Predicate<String> hasNamesake,
    Map<String, String> warnings) {}
