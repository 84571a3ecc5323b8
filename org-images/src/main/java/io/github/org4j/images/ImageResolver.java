package io.github.org4j.images;

import io.github.org4j.link.LinkRequest;
import io.github.org4j.link.LinkResolver;
import io.github.org4j.link.Resolution;
import java.nio.file.Path;

/** Resolves {@code tsfile:} links. */
public final class ImageResolver implements LinkResolver {
  /** The usual name of the link type. */
  public static final String TYPE = "tsfile";

  private ImageResolver() {}

  /** A builder. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public Resolution resolve(LinkRequest request) {
    return Resolution.broken("pictures can't be published yet");
  }

  /** Builds an {@link ImageResolver}. */
  public static final class Builder {
    private Builder() {}

    /** Adds a folder to search. */
    public Builder folder(Path folder) {
      return this;
    }

    /** Sets the Memacs index. */
    public Builder memacsIndex(Path file) {
      return this;
    }

    /** Sets the cache folder. */
    public Builder cache(Path folder) {
      return this;
    }

    /** Sets the folder that the pages are written to. */
    public Builder output(Path folder) {
      return this;
    }

    /** Writes nothing. */
    public Builder dryRun(boolean dryRun) {
      return this;
    }

    /** Hears of each file that a page needs. */
    public Builder onUse(java.util.function.Consumer<ImageUse> listener) {
      return this;
    }

    /** The resolver. */
    public ImageResolver build() {
      return new ImageResolver();
    }
  }
}
