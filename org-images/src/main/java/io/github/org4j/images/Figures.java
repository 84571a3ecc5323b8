package io.github.org4j.images;

import io.github.org4j.ast.Inline;
import io.github.org4j.images.find.Found;
import io.github.org4j.images.format.Header;
import io.github.org4j.images.store.Picture;
import io.github.org4j.link.LinkRequest;
import io.github.org4j.link.Resolution;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Turns a link whose file has been found into an image or a figure. Immutable. */
final class Figures {
  private final Map<String, String> clues;
  private final boolean doubleDensity;

  /** {@code clues} are by language tag in lower case, and include English. */
  Figures(Map<String, String> clues, boolean doubleDensity) {
    this.clues = Map.copyOf(clues);
    this.doubleDensity = doubleDensity;
  }

  Resolution answer(LinkRequest request, Found found, Picture picture, PageImages page)
      throws IOException {
    Layout layout =
        Layout.of(request.attributes(), complaint -> request.warn("image-attribute", complaint));
    Description description = Description.of(request, found.name());
    boolean ownCaption = request.standsAlone() && !request.caption().isEmpty();
    List<Inline> caption = ownCaption ? request.caption() : description.caption();

    int width = picture.widthFor(layout.width());
    String address = page.publish(request, found, picture, width);
    Map<String, String> attributes = new LinkedHashMap<>();
    String words = Description.words(caption).strip();
    attributes.put("alt", words.isEmpty() ? found.name() : words);
    putSize(attributes, layout, picture.header());
    if (doubleDensity && width != Picture.FULL_SIZE) {
      String dense = page.publish(request, found, picture, picture.widthFor(2 * width));
      attributes.put("srcset", candidate(address) + " 1x, " + candidate(dense) + " 2x");
    }
    attributes.put("loading", "lazy");
    attributes.putAll(layout.passed());
    Resolution.Image image = Resolution.image(address).withoutDocumentAttributes();
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      image = image.withAttribute(attribute.getKey(), attribute.getValue());
    }

    String larger = null;
    if (description.address().isPresent()) {
      image = image.withLink(description.address().get());
      if (layout.linkedWidth().isPresent()) {
        request.error(
            "image-link-conflict",
            "the picture can't link both to the address in its description and to a larger version;"
                + " remove the description, or set :linked-image-width none");
      }
    } else if (layout.linkedWidth().isPresent()) {
      larger =
          page.publish(request, found, picture, picture.widthFor(layout.linkedWidth().getAsInt()));
      image = image.withLink(larger);
    }
    if (!request.standsAlone()) {
      return image;
    }
    Resolution.Figure figure =
        Resolution.figure(image).withCssClass("image-" + layout.align()).withCaption(caption);
    return larger == null
        ? figure
        : figure.withClue(Resolution.address(larger).withText(clue(request.page().language())));
  }

  /** The widths of the copies that a link with this layout will need. */
  List<Integer> widths(Layout layout, Picture picture) {
    int shown = picture.widthFor(layout.width());
    int linked = picture.widthFor(layout.linkedWidth().orElse(layout.width()));
    return List.of(shown, linked, doubleDensity ? picture.widthFor(2 * shown) : shown);
  }

  /** Both sides, where they can be known, so that the page doesn't jump while it loads. */
  private static void putSize(Map<String, String> attributes, Layout layout, Header header) {
    int width = layout.width();
    int height = layout.height();
    boolean relative =
        layout.passed().containsKey("width") || layout.passed().containsKey("height");
    if (header.pixels() > 0 && !relative) {
      if (width == 0) {
        width = height == 0 ? header.width() : header.widthAt(height);
      }
      height = height == 0 ? header.heightAt(width) : height;
    }
    if (width > 0) {
      attributes.put("width", Integer.toString(width));
    }
    if (height > 0) {
      attributes.put("height", Integer.toString(height));
    }
  }

  /** In a {@code srcset}, commas and spaces part the addresses. */
  private static String candidate(String address) {
    return address.replace(",", "%2C").replace(" ", "%20");
  }

  private String clue(String language) {
    String tag = tag(language);
    while (!clues.containsKey(tag) && tag.contains("-")) {
      tag = tag.substring(0, tag.lastIndexOf('-'));
    }
    return clues.getOrDefault(tag, clues.getOrDefault("en", ""));
  }

  static String tag(String language) {
    return language.toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
