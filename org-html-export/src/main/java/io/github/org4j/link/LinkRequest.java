package io.github.org4j.link;

import io.github.org4j.ast.Element;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.Node;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One link and its surroundings, as put to a {@link LinkResolver}. It is valid during that call.
 * The exporter implements this interface; later releases may add methods.
 */
public interface LinkRequest {
  /** The link, with its description and position. */
  Link link();

  /**
   * The type in lower case, also when the parser didn't know it. An attachment is put to the
   * resolvers of {@code file}, too, with its folder in the path.
   */
  String type();

  /** What follows the type and its colon, without a file's search option. Not encoded. */
  String path();

  /** {@link #path()} percent-encoded, but for its slashes, to be put into an address. */
  default String encodedPath() {
    return FileLinks.encode(path());
  }

  /** What follows {@code ::} in a link to a file or an attachment, such as {@code *Heading}. */
  default Optional<String> searchOption() {
    return link().target().searchOption();
  }

  /** The innermost element or headline around the link, with its affiliated keywords. */
  Node holder();

  /** Whether the holder is a paragraph with nothing but this link. */
  boolean standsAlone();

  /**
   * Whether Org would show it as an image: it has no description, its path ends like an image's,
   * and the host has left inline images on.
   */
  boolean showsImage();

  /**
   * The holder's {@code #+ATTR_HTML} and the link's own attributes, by lower-case names without the
   * colon. The author wrote them, and they are not checked yet.
   */
  Map<String, String> attributes();

  /** The holder's {@code #+CAPTION}. */
  default List<Inline> caption() {
    return holder() instanceof Element element ? element.caption() : List.of();
  }

  /** The holder's {@code #+NAME} or {@code #+LABEL}. */
  default Optional<String> name() {
    return holder() instanceof Element element ? element.name() : Optional.empty();
  }

  /** The page that is being exported, with its document. */
  LinkPage page();

  /** Reports a warning at the link's position. The answer counts all the same. */
  void warn(String code, String message);

  /** Reports an error at the link's position. The answer counts all the same. */
  void error(String code, String message);
}
