package io.github.org4j.images.find;

import java.nio.file.Path;

/**
 * A file that an index knows.
 *
 * @param name what links call it, normalised
 * @param place where it lies, for messages: its path below its folder, or as the index gives it
 */
record Candidate(String name, Path file, String place) {}
