package io.github.org4j.images;

import io.github.org4j.Span;
import io.github.org4j.ast.Code;
import io.github.org4j.ast.Entity;
import io.github.org4j.ast.FootnoteReference;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.Node;
import io.github.org4j.ast.Text;
import io.github.org4j.ast.Verbatim;
import io.github.org4j.images.find.Names;
import io.github.org4j.link.LinkRequest;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a link's description is for: a caption, a web address to link to, or nothing. */
record Description(List<Inline> caption, Optional<String> address) {
  static Description of(LinkRequest request, String fileName) {
    List<Inline> inlines = request.link().description();
    // As written, since the underscores of a name or an address may have been read as markup.
    String written = Names.normalize(asWritten(inlines).strip());
    String lower = written.toLowerCase(Locale.ROOT);
    if ((lower.startsWith("https://") || lower.startsWith("http://"))
        && written.chars().noneMatch(Character::isWhitespace)) {
      return new Description(List.of(), Optional.of(written));
    }
    String name = Names.normalize(request.path().strip());
    boolean repeats =
        List.of("", name, fileName, request.type() + ":" + name, "file:" + name).contains(written);
    return new Description(repeats ? List.of() : inlines, Optional.empty());
  }

  private static String asWritten(List<Inline> inlines) {
    StringBuilder text = new StringBuilder();
    for (Inline inline : inlines) {
      if (inline instanceof Text plain) {
        text.append(plain.value().replace('\n', ' '));
      } else if (inline instanceof Link link) {
        text.append(link.target().written());
      } else {
        text.append(inline.span().map(Span::text).orElse("*"));
      }
    }
    return text.toString();
  }

  /** The words of a caption, for an image that has no {@code :alt}. */
  static String words(List<? extends Node> nodes) {
    StringBuilder words = new StringBuilder();
    for (Node node : nodes) {
      if (node instanceof Text text) {
        words.append(text.value().replace('\n', ' '));
      } else if (node instanceof Code code) {
        words.append(code.value());
      } else if (node instanceof Verbatim verbatim) {
        words.append(verbatim.value());
      } else if (node instanceof Entity entity) {
        words.append(entity.text());
      } else if (!(node instanceof FootnoteReference)) {
        words.append(words(node.children()));
      }
    }
    return words.toString();
  }
}
