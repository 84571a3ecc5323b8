import org.jspecify.annotations.NullMarked;

/**
 * Finds, scales and publishes photographs without their metadata. Start at {@code ImageResolver}.
 */
@NullMarked
module io.github.org4j.images {
  requires transitive io.github.org4j.html;
  requires java.desktop;
  requires org.apache.commons.imaging;
  requires com.twelvemonkeys.imageio.jpeg;
  requires com.twelvemonkeys.imageio.tiff;
  requires com.twelvemonkeys.imageio.webp;
  requires static org.jspecify;

  exports io.github.org4j.images;
}
