package io.github.org4j.html;

import io.github.org4j.ast.Element;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.Node;
import io.github.org4j.export.prepare.Heading;
import io.github.org4j.export.prepare.Keywords;
import io.github.org4j.export.prepare.Place;
import io.github.org4j.html.attribute.AttributeKind;
import io.github.org4j.link.Resolution;
import io.github.org4j.link.resolve.LinkDispatcher;
import io.github.org4j.link.resolve.LinkSettings;
import io.github.org4j.link.resolve.LinkSite;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds where links lead: on their own page, or else by asking the resolvers. */
final class Destinations {
  private static final String NO_DESCRIPTION = "No description for this link";

  private final Rendering page;
  private final LinkDispatcher dispatcher;
  private final ImageRules images;

  Destinations(Rendering page) {
    this.page = page;
    this.images = new ImageRules(page.settings, page.document);
    this.dispatcher =
        new LinkDispatcher(
            linkSettings(page),
            page.document.document(),
            page.options.language(),
            page.settings.policy().isTrusted(),
            page.report);
  }

  private static LinkSettings linkSettings(Rendering page) {
    LinkSettings settings = page.settings.links();
    Keywords.Setting home = page.document.keywords().last("HTML_LINK_HOME");
    if (home == null || !page.isOn("html-link-use-abs-url", false)) {
      return settings;
    }
    return settings.withFileLinks(
        settings.fileLinks().withLinkBase(home.value()).withImageBase(home.value()));
  }

  /**
   * Resolves a link, and reports it if it is broken.
   *
   * @param inherited the attributes of its paragraph, which it only shows to the resolver
   * @param own the attributes that were written for this link
   */
  ResolvedLink resolve(
      Link link,
      Node holder,
      boolean alone,
      Map<String, String> inherited,
      Map<String, String> own) {
    Map<String, String> attributes = inherited;
    if (!own.isEmpty()) {
      attributes = new LinkedHashMap<>(inherited);
      attributes.putAll(own);
    }
    Place place = placeOf(link);
    Resolution answer =
        place != null
            ? toPlace(place)
            : answer(new LinkSite(link, holder, alone, images.showsImage(link), attributes));
    Resolution.Image thumbnail =
        answer instanceof Resolution.Address ? thumbnail(link, holder, attributes) : null;
    ResolvedLink resolved = new ResolvedLink(link, answer, place, thumbnail);
    if (!own.isEmpty() && !resolved.hasTakenAttributes()) {
      own.forEach(
          (name, value) -> {
            if (!resolved.take(name, value)) {
              page.dropAttributes(
                  link, List.of(name), ResolvedLink.whyMisplaced(AttributeKind.of(name)));
            }
          });
    }
    return resolved;
  }

  private @Nullable Place placeOf(Link link) {
    return switch (link.type()) {
      case "custom-id" -> page.places.identified("#" + link.path());
      case "id" -> placeOfId(link.path());
      case "fuzzy" -> dispatcher.claims(link) ? null : page.places.named(link.path());
      default -> null;
    };
  }

  /** An ID may be followed by something to search for below its entry. */
  private @Nullable Place placeOfId(String path) {
    Place entry = page.places.identified("id:" + path);
    int search = path.indexOf("::");
    if (entry != null || search < 0) {
      return entry;
    }
    entry = page.places.identified("id:" + path.substring(0, search));
    Place found = entry == null ? null : page.places.named(path.substring(search + 2));
    return found == null ? entry : found;
  }

  private Resolution toPlace(Place place) {
    String number = place.number();
    if (place.node() instanceof Element element && page.document.captions().has(element)) {
      number = Integer.toString(page.document.captions().numberOf(element));
    }
    Heading heading = place.heading();
    return Resolution.address(LinkWriter.toId(heading == null ? place.fragment() : heading.id()))
        .withText(number.isEmpty() ? NO_DESCRIPTION : number);
  }

  private Resolution answer(LinkSite site) {
    Link link = site.link();
    String path = link.path();
    return switch (link.type()) {
      case "radio" -> {
        String id = page.places.radio(path);
        yield id.isEmpty() ? Resolution.inert(path) : Resolution.address(LinkWriter.toId(id));
      }
      case "coderef" -> {
        Optional<String> reference = page.code.reference(path);
        yield reference.isPresent()
            ? Resolution.address(LinkWriter.toId(page.code.idOfLabel(path)))
                .withText(reference.get())
            : dispatcher.broken(
                link, "no exported line of code has the label (ref:" + path + ")", List::of);
      }
      case "custom-id" ->
          dispatcher.broken(
              link,
              "no exported headline has the CUSTOM_ID \"" + path + "\"",
              page.places::customIds);
      case "fuzzy" ->
          dispatcher.claims(link)
              ? dispatcher.resolve(site)
              : dispatcher.broken(
                  link,
                  "no exported headline, target or named element matches \"" + path + "\"",
                  () -> page.places.searchesLike(path));
      case "id" ->
          !dispatcher.claims(link)
                  && page.document.document().property("ID").equals(Optional.of(path))
              ? Resolution.address("#")
                  .withText(page.document.title().isEmpty() ? path : page.document.title())
              : dispatcher.resolve(site);
      default -> dispatcher.resolve(site);
    };
  }

  private Resolution.@Nullable Image thumbnail(
      Link link, Node holder, Map<String, String> attributes) {
    Link image = images.imageIn(link);
    if (image == null) {
      return null;
    }
    Resolution answer = dispatcher.resolve(new LinkSite(image, holder, false, true, attributes));
    return answer instanceof Resolution.Image shown ? shown : null;
  }
}
