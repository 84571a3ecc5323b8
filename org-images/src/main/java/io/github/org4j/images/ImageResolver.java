package io.github.org4j.images;

import io.github.org4j.images.find.DocumentFolder;
import io.github.org4j.images.find.Failures;
import io.github.org4j.images.find.Finder;
import io.github.org4j.images.find.Found;
import io.github.org4j.images.find.LookupException;
import io.github.org4j.images.store.Darkroom;
import io.github.org4j.images.store.DiskCache;
import io.github.org4j.images.store.Picture;
import io.github.org4j.link.LinkRequest;
import io.github.org4j.link.LinkResolver;
import io.github.org4j.link.Resolution;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Resolves {@code [[tsfile:2021-06-05T07.08.09 Mill.jpg]]}: finds the photograph by its name,
 * scales it, removes its metadata, publishes it, and answers with a figure.
 *
 * <pre>{@code
 * ImageResolver images = ImageResolver.builder().folder(photos).output(site).cache(cache).build();
 * HtmlExporter exporter = HtmlExporter.builder().resolver(ImageResolver.TYPE, images).build();
 * }</pre>
 *
 * <p>It serves whichever link type it is registered for. Registered for {@code file}, it takes the
 * images below {@link Builder#documents} the same way. Share one between all threads and pages: it
 * searches its folders once, when it meets the first link, and scales each picture once.
 */
public final class ImageResolver implements LinkResolver {
  /** The usual name of the link type. */
  public static final String TYPE = "tsfile";

  private final Finder finder;
  private final @Nullable DocumentFolder documents;
  private final DiskCache cache;
  private final Darkroom darkroom;
  private final Workers workers;
  private final Figures figures;
  private final ImagePublisher publisher;
  private final Consumer<ImageUse> listener;
  private final int sizesPerPage;

  private ImageResolver(Builder builder) {
    List<Path> excluded = new ArrayList<>(builder.excluded);
    for (Path folder : new Path[] {builder.searchOutput ? null : builder.output, builder.cache}) {
      if (folder != null) {
        excluded.add(folder);
      }
    }
    documents = builder.documents == null ? null : new DocumentFolder(builder.documents);
    cache = new DiskCache(builder.cache, builder.dryRun);
    darkroom = new Darkroom(cache, builder.pixelLimit);
    finder = new Finder(builder.folders, builder.memacsIndex, excluded, darkroom::isCopyOf);
    workers = new Workers(darkroom);
    figures = new Figures(builder.clues, builder.doubleDensity);
    listener = builder.listener;
    sizesPerPage = builder.sizesPerPage;
    if (builder.publisher != null && !builder.dryRun) {
      publisher = builder.publisher;
    } else if (builder.output != null || builder.dryRun) {
      publisher = new FolderPublisher(builder.output, finder, builder.dryRun);
    } else {
      throw new IllegalStateException("say where pictures go, with output(…) or publisher(…)");
    }
  }

  /** A builder. It needs an {@linkplain Builder#output output folder} or a publisher. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Has the folders searched again at the next link, for a host that runs while pictures are added.
   * A changed picture or Memacs index is noticed without this.
   */
  public void refresh() {
    finder.refresh();
  }

  /** Never throws for a picture's sake: the page gets a placeholder and an error. */
  @Override
  public Resolution resolve(LinkRequest request) {
    if (isPlainFile(request) && !request.showsImage()) {
      return Resolution.notMine();
    }
    try {
      Optional<Found> found = find(request, request.path());
      return found.isPresent() ? show(request, found.get()) : Resolution.notMine();
    } catch (LookupException e) {
      return placeholder(request, e.code(), String.valueOf(e.getMessage()));
    }
  }

  private static boolean isPlainFile(LinkRequest request) {
    return request.type().equals("file");
  }

  private Optional<Found> find(LinkRequest request, String path) throws LookupException {
    if (!isPlainFile(request)) {
      return Optional.of(finder.find(path));
    }
    return documents == null ? Optional.empty() : documents.find(request.page().name(), path);
  }

  private Resolution show(LinkRequest request, Found found) {
    Export export =
        request
            .page()
            .state(Exports.class, Exports::new)
            .byResolver
            .computeIfAbsent(this, resolver -> new Export());
    found.warnings().forEach(request::warn);
    try {
      export.scaleAhead(request);
      return figures.answer(request, found, darkroom.inspect(found.file()), export.images);
    } catch (IOException e) {
      String code = e instanceof PageImages.TooManySizesException ? "image-limit" : "image-refused";
      return placeholder(request, code, Messages.refusal(found.name(), Failures.describe(e)));
    } finally {
      export.reportCacheTrouble(request);
    }
  }

  private static Resolution placeholder(LinkRequest request, String code, String message) {
    return Resolution.broken(message).withCode(code).withPlaceholder(request.path());
  }

  static long positive(long value, String name) {
    if (value < 1) {
      throw new IllegalArgumentException(name + " must be positive, but is " + value);
    }
    return value;
  }

  /** One exporter may have several resolvers of this class. */
  private static final class Exports {
    final IdentityHashMap<ImageResolver, Export> byResolver = new IdentityHashMap<>();
  }

  /** This resolver's part in one export. */
  private final class Export {
    final PageImages images = new PageImages(darkroom, publisher, listener, sizesPerPage);
    private final Map<String, Lookahead> lookaheadByType = new HashMap<>();
    private final Set<Map.Entry<Picture, Integer>> prepared = new HashSet<>();
    private boolean cacheTroubleReported;

    void scaleAhead(LinkRequest request) {
      Lookahead lookahead =
          lookaheadByType.computeIfAbsent(request.type(), type -> new Lookahead(request));
      for (Lookahead.Guess guess : lookahead.from(request.link(), workers.reach())) {
        try {
          Optional<Found> found = find(request, guess.path());
          if (found.isPresent()) {
            prepare(darkroom.inspect(found.get().file()), guess.layout());
          }
        } catch (LookupException | IOException e) {
          // It is reported when the exporter comes to that link.
        }
      }
    }

    private void prepare(Picture picture, Layout layout) {
      for (int width : figures.widths(layout, picture)) {
        if (picture.isRedrawnAt(width)
            && prepared.size() < sizesPerPage
            && prepared.add(Map.entry(picture, width))) {
          workers.prepare(picture, width);
        }
      }
    }

    void reportCacheTrouble(LinkRequest request) {
      Optional<String> trouble = cache.trouble();
      if (trouble.isPresent() && !cacheTroubleReported) {
        cacheTroubleReported = true;
        request.warn(
            "image-cache",
            "the image cache can't be written (" + trouble.get() + "); choose another folder");
      }
    }
  }

  /** Builds an {@link ImageResolver}. Nothing is read or written before the first link. */
  public static final class Builder {
    private final List<Path> folders = new ArrayList<>();
    private final List<Path> excluded = new ArrayList<>();
    private final Map<String, String> clues =
        new HashMap<>(
            Map.of(
                "en", "(click for a larger version)",
                "de", "(für eine größere Version klicken)"));
    private @Nullable Path memacsIndex;
    private @Nullable Path documents;
    private @Nullable Path cache;
    private @Nullable Path output;
    private @Nullable ImagePublisher publisher;
    private Consumer<ImageUse> listener = use -> {};
    private boolean searchOutput;
    private boolean dryRun;
    private boolean doubleDensity;
    private long pixelLimit = Darkroom.DEFAULT_PIXEL_LIMIT;
    private int sizesPerPage = 500;

    private Builder() {}

    /**
     * Adds a folder that is searched with all below it, but for names that start with a dot. An
     * earlier folder wins. Every picture in it can be published by whoever can write a page.
     */
    public Builder folder(Path folder) {
      folders.add(Objects.requireNonNull(folder, "folder"));
      return this;
    }

    /** Sets a Memacs index of file names, which is asked for what no folder has. */
    public Builder memacsIndex(Path file) {
      memacsIndex = Objects.requireNonNull(file, "file");
      return this;
    }

    /** Adds a folder that is never searched, as the output and cache folders aren't. */
    public Builder exclude(Path folder) {
      excluded.add(Objects.requireNonNull(folder, "folder"));
      return this;
    }

    /**
     * Sets the folder that the pages' names are relative to, for a resolver that is registered for
     * {@code file}. No picture outside it is read for such a link.
     */
    public Builder documents(Path folder) {
      documents = Objects.requireNonNull(folder, "folder");
      return this;
    }

    /**
     * Sets the root of the site. The pictures of {@code posts/mill.org} are written to its folder
     * {@code posts}, unless there is a {@link #publisher}.
     */
    public Builder output(Path folder) {
      output = Objects.requireNonNull(folder, "folder");
      return this;
    }

    /**
     * Lets originals be found inside the output folder, for one that holds more than the site, such
     * as the working folder. Off unless set.
     */
    public Builder searchOutput(boolean searchOutput) {
      this.searchOutput = searchOutput;
      return this;
    }

    /** Has the host store the pictures and give them their addresses. */
    public Builder publisher(ImagePublisher publisher) {
      this.publisher = Objects.requireNonNull(publisher, "publisher");
      return this;
    }

    /**
     * Sets a folder in which scaled copies outlive this resolver. Threads and processes can share
     * it, and it can be deleted at any time.
     */
    public Builder cache(Path folder) {
      cache = Objects.requireNonNull(folder, "folder");
      return this;
    }

    /** Reports the same diagnostics, but writes nothing, not to the cache or a publisher either. */
    public Builder dryRun(boolean dryRun) {
      this.dryRun = dryRun;
      return this;
    }

    /**
     * Sets who is told of each file that a page needs: once per export, on the exporting thread,
     * after it is published.
     */
    public Builder onUse(Consumer<ImageUse> listener) {
      this.listener = Objects.requireNonNull(listener, "listener");
      return this;
    }

    /**
     * Sets the text of the link to a larger version, for pages in a language such as {@code fr} or
     * {@code de-ch}. English and German are built in, and English serves all others.
     */
    public Builder clueText(String language, String text) {
      clues.put(Figures.tag(language), Objects.requireNonNull(text, "text"));
      return this;
    }

    /** Gives each scaled image a {@code srcset} with a copy of twice its width. Off unless set. */
    public Builder doubleDensity(boolean doubleDensity) {
      this.doubleDensity = doubleDensity;
      return this;
    }

    /** Sets the pixels above which a picture is refused unread: 200 million unless set. */
    public Builder pixelLimit(long pixels) {
      pixelLimit = positive(pixels, "pixelLimit");
      return this;
    }

    /**
     * Sets how many scaled or converted copies one page may ask for, each picture and width
     * counting once: 500 unless set. Further ones get a placeholder and an error.
     */
    public Builder sizesPerPage(int copies) {
      sizesPerPage = (int) positive(copies, "sizesPerPage");
      return this;
    }

    /**
     * The resolver.
     *
     * @throws IllegalStateException without an output folder or a publisher, unless it is a dry run
     */
    public ImageResolver build() {
      return new ImageResolver(this);
    }
  }
}
