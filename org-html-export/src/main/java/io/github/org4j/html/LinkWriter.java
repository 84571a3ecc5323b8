package io.github.org4j.html;

import io.github.org4j.Span;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.RadioTarget;
import io.github.org4j.ast.Target;
import io.github.org4j.ast.Text;
import io.github.org4j.export.prepare.Heading;
import io.github.org4j.export.prepare.Place;
import io.github.org4j.export.prepare.Report;
import io.github.org4j.html.attribute.AttributeLines;
import io.github.org4j.link.BrokenLinks;
import io.github.org4j.link.FileLinks;
import io.github.org4j.link.Resolution;
import io.github.org4j.link.resolve.FileAddresses;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes links, images and targets. Each address passes the policy here. */
final class LinkWriter {
  private final Rendering page;
  private final HtmlBuffer out;
  private @Nullable Destinations destinations;
  private @Nullable ParagraphLinks resolved;

  LinkWriter(Rendering page) {
    this.page = page;
    this.out = page.out;
  }

  /** The address of an element on the same page. */
  static String toId(String id) {
    return "#".concat(FileLinks.encode(id));
  }

  Destinations destinations() {
    if (destinations == null) {
      destinations = new Destinations(page);
    }
    return destinations;
  }

  /** Sets the links of the paragraph that is being written, if they are resolved already. */
  void useResolved(@Nullable ParagraphLinks links) {
    resolved = links;
  }

  void target(Target target) {
    if (!page.inLink) {
      page.tags.anchor(target);
    }
  }

  void radioTarget(RadioTarget target) {
    if (page.inLink) {
      page.objects(target.contents());
      return;
    }
    page.tags.start(target, "a").setUnlessEmpty("id", page.places.takeId(target)).end();
    page.linkText(target.contents());
    out.html("</a>");
  }

  void write(Link link) {
    if (page.inLink) {
      words(link, link.target().expanded());
      return;
    }
    ResolvedLink known = resolved == null ? null : resolved.get(link);
    if (known == null) {
      List<String> own = link.attributes().isEmpty() ? List.of() : List.of(link.attributes());
      known = destinations().resolve(link, page.holder, false, Map.of(), AttributeLines.read(own));
    }
    write(known);
  }

  private void write(ResolvedLink resolved) {
    Link link = resolved.link();
    Resolution answer = resolved.answer();
    Resolution.Image image = resolved.image();
    Place place = resolved.place();
    if (place != null && page.math.isEquation(place.node())) {
      page.math.equationReference(place.fragment());
    } else if (answer instanceof Resolution.Address address) {
      boolean linked = openAnchor(resolved, address.address());
      if (image == null || !image(resolved, image)) {
        description(resolved, address.text().orElse(address.address()));
      }
      out.html(linked ? "</a>" : "");
    } else if (image != null) {
      boolean linked = image.link().isPresent() && openAnchor(resolved, image.link().get());
      if (!image(resolved, image)) {
        words(link, link.target().written());
      }
      out.html(linked ? "</a>" : "");
    } else if (answer instanceof Resolution.Broken broken) {
      broken(link, broken);
    } else if (answer instanceof Resolution.Inert inert) {
      words(link, inert.text());
    }
  }

  /** Tells whether the policy allowed it. */
  private boolean openAnchor(ResolvedLink resolved, String address) {
    Link link = resolved.link();
    if (!page.guard.allowsLink(address, Report.placeOf(link))) {
      return false;
    }
    page.tags.start(link, "a", resolved.anchorAttributes()).set("href", address);
    page.tags.setUnlessEmpty("class", link.type().equals("coderef") ? "coderef" : "").end();
    return true;
  }

  private void description(ResolvedLink resolved, String byDefault) {
    Link link = resolved.link();
    Heading heading = resolved.place() == null ? null : resolved.place().heading();
    if (link.description().isEmpty() && heading != null && heading.number().isEmpty()) {
      page.repeatInLink(heading.node().title());
    } else if (link.type().equals("coderef")) {
      page.linkText(withReference(link, byDefault));
      out.text(link.description().isEmpty() ? byDefault : "");
    } else {
      words(link, byDefault);
    }
  }

  /** In a link to a line of code, the label in parentheses stands for its number or name. */
  private static List<Inline> withReference(Link link, String reference) {
    List<Inline> description = new ArrayList<>(link.description());
    String label = "(" + link.path() + ")";
    description.replaceAll(
        part -> part instanceof Text text ? Text.of(text.value().replace(label, reference)) : part);
    return List.copyOf(description);
  }

  private void words(Link link, String withoutDescription) {
    if (link.description().isEmpty()) {
      out.text(withoutDescription);
    } else {
      page.linkText(link.description());
    }
  }

  /** Tells whether the policy allowed it. */
  private boolean image(ResolvedLink resolved, Resolution.Image image) {
    Link link = resolved.link();
    Span place = Report.placeOf(link);
    String address = image.address();
    if (!page.guard.allowsEmbedded(address, place)) {
      return false;
    }
    String name = address.substring(address.lastIndexOf('/') + 1);
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put("src", address);
    attributes.put(
        "alt",
        address.contains("://") && !address.startsWith("file:")
            ? name
            : FileAddresses.decode(name));
    if (name.endsWith(".svg") && !resolved.imageAttributes().containsKey("class")) {
      attributes.put("class", "org-svg");
    }
    for (Map.Entry<String, String> attribute : image.attributes().entrySet()) {
      String key = attribute.getKey().toLowerCase(Locale.ROOT);
      String value = page.guard.resolvedAttribute("img", key, attribute.getValue(), place);
      if (value != null) {
        attributes.put(key, key.equals("id") ? page.ids.claimName(value) : value);
      }
    }
    page.tags.start(link, "img", resolved.imageAttributes());
    attributes.forEach(page.tags::set);
    page.tags.endVoid();
    return true;
  }

  private void broken(Link link, Resolution.Broken broken) {
    if (broken.placeholder().isPresent()) {
      page.tags.open(link, "span", "broken-link placeholder").text(broken.placeholder().get());
      out.html("</span>");
    } else if (page.settings.links().brokenLinks() == BrokenLinks.MARK) {
      page.text.write("[BROKEN LINK: " + link.path() + "]", false);
    } else {
      page.tags.open(link, "span", "broken-link");
      words(link, link.target().written());
      out.html("</span>");
    }
  }

  /** Writes the link after a figure's caption. */
  void clue(Link link, Resolution.Address clue) {
    if (page.guard.allowsLink(clue.address(), Report.placeOf(link))) {
      page.tags
          .start(link, "a")
          .set("class", "figcaption-clue-link")
          .set("href", clue.address())
          .end();
      out.text(clue.text().orElse(clue.address())).html("</a>");
    }
  }
}
