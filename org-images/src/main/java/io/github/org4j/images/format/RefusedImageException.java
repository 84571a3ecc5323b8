package io.github.org4j.images.format;

import java.io.IOException;

/** A picture can't be published. The message completes "The picture x is not published: ". */
public final class RefusedImageException extends IOException {
  private static final long serialVersionUID = 1;

  public RefusedImageException(String because) {
    super(because);
  }

  public RefusedImageException(String because, Throwable cause) {
    super(because, cause);
  }

  public static RefusedImageException unknownFormat() {
    return new RefusedImageException("its format can't be freed of metadata; " + ImageFormat.CURE);
  }

  static RefusedImageException damaged(ImageFormat format, String fault) {
    return new RefusedImageException(
        "it is a damaged " + format + " file (" + fault + "); replace it or save it again");
  }
}
