package io.github.org4j.link.resolve;

import io.github.org4j.ast.Link;
import io.github.org4j.link.LinkRequest;
import io.github.org4j.link.Resolution;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The link types that Org has without any configuration. */
public final class BuiltInLinks {
  private BuiltInLinks() {}

  /**
   * Answers for a link that no resolver of the host took.
   *
   * @param declined whether there were any
   */
  static Resolution resolve(LinkRequest request, boolean declined) {
    String type = request.type();
    String path = request.path();
    return switch (type) {
      case "file" -> FileAddresses.resolve(request);
      case "id" ->
          Resolution.broken(
              "no entry of this document has the ID \""
                  + path
                  + "\"; to link to other documents, export through a workspace");
      case "shell", "elisp" -> Resolution.inert(type + ":" + path);
      case "info" -> Resolution.address(InfoManuals.address(path)).withText(path);
      case "irc" -> Resolution.address(WebAddresses.of(type, path)).withText(path);
      default -> {
        String address = webAddress(type, path);
        if (address == null && declined) {
          yield Resolution.broken("no resolver for " + type + ": links knows \"" + path + "\"");
        }
        // The host has told the parser of this type. Emacs takes such a one for a URL scheme.
        address = address == null ? WebAddresses.of(type, path) : address;
        yield request.showsImage() ? Resolution.image(address) : Resolution.address(address);
      }
    };
  }

  /** The address of a link of a built-in type that leads out of the site. */
  public static Optional<String> externalAddress(Link link) {
    if (link.type().equals("info")) {
      return Optional.of(InfoManuals.address(link.path())).filter(it -> it.startsWith("https:"));
    }
    return Optional.ofNullable(webAddress(link.type(), link.path()));
  }

  private static @Nullable String webAddress(String type, String path) {
    return switch (type) {
      case "https", "http", "ftp", "mailto", "news", "irc" -> WebAddresses.of(type, path);
      case "doi" -> WebAddresses.of("https", "//doi.org/" + path);
      default -> null;
    };
  }
}
