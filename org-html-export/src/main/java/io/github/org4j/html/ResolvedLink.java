package io.github.org4j.html;

import io.github.org4j.ast.Link;
import io.github.org4j.export.prepare.Place;
import io.github.org4j.html.attribute.AttributeKind;
import io.github.org4j.link.Resolution;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A link with where it leads, and the author's attributes for its two possible tags. */
final class ResolvedLink {
  private final Link link;
  private final Resolution answer;
  private final @Nullable Place place;
  private final Resolution.@Nullable Image thumbnail;
  private @Nullable Map<String, String> imageAttributes;
  private @Nullable Map<String, String> anchorAttributes;

  /**
   * A resolved link.
   *
   * @param place what it leads to, if that is on its own page
   * @param thumbnail the image that its description names
   */
  ResolvedLink(
      Link link, Resolution answer, @Nullable Place place, Resolution.@Nullable Image thumbnail) {
    this.link = link;
    this.answer = answer;
    this.place = place;
    this.thumbnail = thumbnail;
  }

  Link link() {
    return link;
  }

  Resolution answer() {
    return answer;
  }

  @Nullable Place place() {
    return place;
  }

  Resolution.@Nullable Figure figure() {
    return answer instanceof Resolution.Figure figure ? figure : null;
  }

  /** The image that it shows, if any. */
  Resolution.@Nullable Image image() {
    if (answer instanceof Resolution.Figure figure) {
      return figure.image();
    }
    return answer instanceof Resolution.Image image ? image : thumbnail;
  }

  /** Whether it shows an image, or the placeholder for one. */
  boolean isPicture() {
    return image() != null
        || (answer instanceof Resolution.Broken broken && broken.placeholder().isPresent());
  }

  /** Whether its resolver has dealt with the author's attributes. */
  boolean hasTakenAttributes() {
    Resolution.Image image = image();
    return image == null ? isPicture() : !image.takesDocumentAttributes();
  }

  boolean hasAnchor() {
    Resolution.Image image = image();
    return answer instanceof Resolution.Address || (image != null && image.link().isPresent());
  }

  /** The attributes for its image, to be read or added to. */
  Map<String, String> imageAttributes() {
    if (imageAttributes == null) {
      imageAttributes = new LinkedHashMap<>();
    }
    return imageAttributes;
  }

  /** The attributes for its {@code <a>}, to be read or added to. */
  Map<String, String> anchorAttributes() {
    if (anchorAttributes == null) {
      anchorAttributes = new LinkedHashMap<>();
    }
    return anchorAttributes;
  }

  /** Where attributes go that fit both tags. */
  Map<String, String> globalAttributes() {
    return image() != null ? imageAttributes() : anchorAttributes();
  }

  /** Takes one of the link's own attributes, and tells whether it fits. */
  boolean take(String name, String value) {
    AttributeKind kind = AttributeKind.of(name);
    if (kind == AttributeKind.IMAGE && image() != null) {
      imageAttributes().put(name, value);
    } else if (kind == AttributeKind.LINK && hasAnchor()) {
      anchorAttributes().put(name, value);
    } else if (kind == AttributeKind.GLOBAL) {
      globalAttributes().put(name, value);
    } else {
      return false;
    }
    return true;
  }

  static String whyMisplaced(AttributeKind kind) {
    return switch (kind) {
      case IMAGE -> "it is valid on an image, and there is none here";
      case LINK -> "it is valid on a link, and there is none here";
      case GLOBAL, FOREIGN -> "it is valid on no paragraph, link or image";
    };
  }
}
