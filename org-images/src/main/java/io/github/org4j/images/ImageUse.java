package io.github.org4j.images;

import com.google.auto.value.AutoValue;
import java.nio.file.Path;

/** A file that a page needs, as told to {@link ImageResolver.Builder#onUse}. Immutable. */
@AutoValue
public abstract class ImageUse {
  ImageUse() {}

  static ImageUse of(String page, Path original, String path, String address) {
    return new AutoValue_ImageUse(page, original, path, address);
  }

  /** The name of the page's source, such as {@code posts/mill.org}. */
  public abstract String page();

  /** The file that it was made from, which still has its metadata. */
  public abstract Path original();

  /**
   * Its place in the site, such as {@code posts/Mill - scaled width 300.jpg}. It is relative, not
   * encoded, and never leads upward.
   */
  public abstract String path();

  /** The address that the page has for it. */
  public abstract String address();
}
