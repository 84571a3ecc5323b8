package io.github.org4j.images.find;

import io.github.org4j.images.format.ImageFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Finds a picture by its name alone. The indexes are built on first use. Thread-safe. */
public final class Finder {
  private static final int LISTED = 10;

  private final List<Path> folders;
  private final @Nullable Path memacsFile;
  private final Exclusions exclusions;
  private final BiPredicate<Path, Path> isCopyOf;
  private @Nullable FolderIndex folderIndex;
  private @Nullable MemacsIndex memacsIndex;

  /** {@code isCopyOf} tells whether its first file is the published copy of its second. */
  public Finder(
      List<Path> folders,
      @Nullable Path memacsFile,
      List<Path> excluded,
      BiPredicate<Path, Path> isCopyOf) {
    this.isCopyOf = isCopyOf;
    this.folders = List.copyOf(folders);
    this.memacsFile = memacsFile;
    this.exclusions = new Exclusions(List.copyOf(excluded));
  }

  /** Has the folders searched again when they are next needed. */
  public synchronized void refresh() {
    folderIndex = null;
  }

  public Found find(String written) throws LookupException {
    String name = Names.normalize(written.strip());
    if (folders.isEmpty() && memacsFile == null) {
      throw new LookupException(
          "image-no-source",
          "there is nowhere to look for \""
              + name
              + "\"; name a folder (--images) or a Memacs index (--memacs)");
    }
    if (ImageFormat.isUncleanable(name)) {
      throw new LookupException(
          "image-refused",
          "the picture \""
              + name
              + "\" is not published: its format can't be freed of metadata; "
              + ImageFormat.CURE);
    }
    try {
      return search(name);
    } catch (IOException e) {
      throw new LookupException(
          "image-no-source", "can't look for \"" + name + "\": " + Failures.describe(e));
    }
  }

  private Found search(String name) throws IOException, LookupException {
    Map<String, String> warnings = new LinkedHashMap<>();
    List<Candidate> inFolders = folderIndex().family(name);
    List<Candidate> matches = named(name, inFolders);
    if (matches.isEmpty()) {
      List<Candidate> live = new ArrayList<>();
      List<Candidate> stale = new ArrayList<>();
      for (Candidate entry : inMemacs(name)) {
        (Files.isRegularFile(entry.file()) ? live : stale).add(entry);
      }
      matches = named(name, live);
      if (matches.isEmpty()) {
        String renamed = onlyName(name, inFolders, live, named(name, stale));
        matches =
            named(renamed, inFolders).isEmpty() ? named(renamed, live) : named(renamed, inFolders);
        warn(
            warnings,
            "image-renamed",
            "there is no picture \""
                + name
                + "\", so \""
                + renamed
                + "\" with the same time stamp is used; update the link");
      }
    }
    Candidate chosen = matches.get(0);
    List<String> others = differingFrom(chosen, matches);
    if (!others.isEmpty()) {
      warn(
          warnings,
          "image-duplicate",
          "different files are called \""
              + chosen.name()
              + "\": \""
              + chosen.place()
              + "\" is used, not "
              + list(others)
              + "; rename one");
    }
    return new Found(chosen.file(), Names.of(chosen.file()), "", this::knows, warnings);
  }

  /** The one name that has the time stamp of a missing one. */
  private static String onlyName(
      String name, List<Candidate> inFolders, List<Candidate> inMemacs, List<Candidate> stale)
      throws LookupException {
    TreeSet<String> names = new TreeSet<>();
    inFolders.forEach(candidate -> names.add(candidate.name()));
    inMemacs.forEach(candidate -> names.add(candidate.name()));
    if (names.size() == 1) {
      return names.first();
    }
    String missing = "there is no picture \"" + name + "\"";
    if (names.size() > 1) {
      throw new LookupException(
          "image-ambiguous",
          missing + ", and several have its time stamp: " + list(names) + "; name one of them");
    }
    if (!stale.isEmpty()) {
      throw new LookupException(
          "image-stale",
          "the Memacs entry for \""
              + name
              + "\" is stale: there is no file \""
              + stale.get(0).place()
              + "\"; rebuild the index");
    }
    throw new LookupException(
        "image-not-found",
        missing
            + (Names.stamp(name).isEmpty() ? "" : ", nor one with its time stamp")
            + (name.contains("/")
                ? "; give the file's name without a folder"
                : "; check the name, the folders (--images) and the Memacs index (--memacs)"));
  }

  /** Where pages are written among the originals, an earlier export has left harmless copies. */
  private List<String> differingFrom(Candidate chosen, List<Candidate> namesakes) {
    List<String> places = new ArrayList<>();
    for (Candidate other : namesakes) {
      try {
        if (Files.mismatch(chosen.file(), other.file()) >= 0
            && !isCopyOf.test(chosen.file(), other.file())
            && !isCopyOf.test(other.file(), chosen.file())) {
          places.add(other.place());
        }
      } catch (IOException goneOrUnreadable) {
        // Only a file that could be published competes for the name.
      }
    }
    return places;
  }

  /** Whether the file is one of the originals, which must never be overwritten. */
  public boolean isOriginal(Path file) throws IOException {
    Path real = Exclusions.real(file);
    return folderIndex().family(Names.of(file)).stream()
        .anyMatch(candidate -> candidate.file().equals(real));
  }

  private boolean knows(String name) {
    try {
      return !named(name, folderIndex().family(name)).isEmpty()
          || !named(name, inMemacs(name)).isEmpty();
    } catch (IOException unreadableIndex) {
      return true;
    }
  }

  private static List<Candidate> named(String name, List<Candidate> family) {
    return family.stream().filter(candidate -> candidate.name().equals(name)).toList();
  }

  private static void warn(Map<String, String> warnings, String code, String message) {
    warnings.put(code, message);
  }

  private static String list(Collection<String> names) {
    String listed = "\"" + String.join("\", \"", names.stream().limit(LISTED).toList()) + "\"";
    return names.size() > LISTED ? listed + " and " + (names.size() - LISTED) + " more" : listed;
  }

  private List<Candidate> inMemacs(String name) throws IOException {
    if (memacsFile == null) {
      return List.of();
    }
    return memacsIndex(memacsFile).family(name).stream()
        .filter(entry -> !exclusions.contain(entry.file()))
        .toList();
  }

  private synchronized FolderIndex folderIndex() throws IOException {
    if (folderIndex == null) {
      folderIndex = new FolderIndex(folders, exclusions);
    }
    return folderIndex;
  }

  private synchronized MemacsIndex memacsIndex(Path file) throws IOException {
    if (memacsIndex == null || !memacsIndex.isCurrent()) {
      memacsIndex = new MemacsIndex(file);
    }
    return memacsIndex;
  }
}
