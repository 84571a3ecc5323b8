package io.github.org4j.images;

import io.github.org4j.FileRequest;
import io.github.org4j.Limits;
import io.github.org4j.images.find.Found;
import io.github.org4j.images.find.Names;
import io.github.org4j.images.format.ImageFormat;
import io.github.org4j.images.pixels.Rendition;
import io.github.org4j.images.store.Darkroom;
import io.github.org4j.images.store.Picture;
import io.github.org4j.link.LinkPage;
import io.github.org4j.link.LinkRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Names and publishes the files of one export, each once. It is used by one thread. */
final class PageImages {
  private static final List<String> RIVALS =
      List.of(".jpg", ".png", ".webp", ".tif", ".tiff", ".bmp");

  private final Darkroom darkroom;
  private final ImagePublisher publisher;
  private final Consumer<ImageUse> listener;
  private final int sizeLimit;
  private final Map<Copy, String> addresses = new HashMap<>();
  private final Set<Copy> scaled = new HashSet<>();
  private final Set<Path> warnedOf = new HashSet<>();

  private record Copy(Path original, String folder, int width) {}

  /** The page asks for more scaled copies than it may. */
  static final class TooManySizesException extends IOException {
    private static final long serialVersionUID = 1;

    TooManySizesException(int limit) {
      super(
          "the page exceeds the limit sizesPerPage ("
              + limit
              + " scaled copies); split the page, use fewer widths, or raise the limit");
    }
  }

  PageImages(
      Darkroom darkroom, ImagePublisher publisher, Consumer<ImageUse> listener, int sizeLimit) {
    this.darkroom = darkroom;
    this.publisher = publisher;
    this.listener = listener;
    this.sizeLimit = sizeLimit;
  }

  /** The address of the copy of a width that {@link Picture#widthFor} gave. */
  String publish(LinkRequest request, Found found, Picture picture, int width) throws IOException {
    Copy copy = new Copy(found.file(), found.writtenFolder(), width);
    String address = addresses.get(copy);
    if (address != null) {
      return address;
    }
    if (picture.isRedrawnAt(width)) {
      if (scaled.size() >= sizeLimit && !scaled.contains(copy)) {
        throw new TooManySizesException(sizeLimit);
      }
      scaled.add(copy);
    }
    LinkPage page = request.page();
    Rendition rendition = darkroom.copy(picture, width, page.trusted());
    if (!rendition.warnings().isEmpty() && warnedOf.add(found.file())) {
      for (String warning : rendition.warnings()) {
        request.warn("image-altered", Messages.about(found.name(), warning));
      }
    }
    ImageFormat format =
        picture.isRedrawnAt(width) ? picture.header().encodeAs() : picture.header().format();
    String written = found.writtenFolder() + fileName(found, picture, width, format);
    String path = FileRequest.of(inSite(page.name()), written, Limits.defaults()).path();
    ImageUse usual = ImageUse.of(page.name(), found.file(), path, usualAddress(page, written));
    address = publisher.publish(new PublishRequest(usual, format.mediaType(), rendition.bytes()));
    listener.accept(ImageUse.of(page.name(), found.file(), path, address));
    addresses.put(copy, address);
    return address;
  }

  private static String fileName(Found found, Picture picture, int width, ImageFormat format) {
    String name = found.name();
    ImageFormat named = ImageFormat.ofName(name);
    boolean shown = named != ImageFormat.TIFF && named != ImageFormat.BMP;
    if (!picture.isRedrawnAt(width) && shown) {
      return name;
    }
    String stem = Names.stem(name);
    String extension = name.substring(stem.length());
    if (named != format) {
      extension = "." + format.extension();
      // The copies of mill.tiff must not take the names of those of mill.jpg.
      for (String rival : RIVALS) {
        stem = hasRival(found, rival) ? name : stem;
      }
    }
    return (width == Picture.FULL_SIZE ? stem : Names.scaled(stem, width)) + extension;
  }

  private static boolean hasRival(Found found, String extension) {
    String stem = Names.stem(found.name());
    for (String other : List.of(stem + extension, stem + extension.toUpperCase(Locale.ROOT))) {
      if (!other.equalsIgnoreCase(found.name()) && found.hasNamesake().test(other)) {
        return true;
      }
    }
    return false;
  }

  /** A page whose name is no path in the site counts as lying in its root. */
  private static String inSite(String pageName) {
    String path = FileRequest.of("", pageName, Limits.defaults()).path();
    boolean outside =
        path.startsWith("/")
            || path.startsWith("../")
            || path.contains(":/")
            || path.contains("\\");
    return outside ? "" : path;
  }

  private static String usualAddress(LinkPage page, String written) {
    // Without the dot, what precedes a colon in a name would be read as a scheme.
    boolean colon = written.indexOf(':') >= 0 && written.indexOf('/') < 0;
    return page.fileLinks().imageAddress(inSite(page.name()), colon ? "./" + written : written);
  }
}
