package io.github.org4j.edit;

import io.github.org4j.Span;
import io.github.org4j.ast.Affiliated;
import io.github.org4j.ast.AffiliatedKeyword;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.InlineAttributes;
import io.github.org4j.ast.Item;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.NodeVisitor;
import io.github.org4j.ast.Paragraph;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Upgrades the old spellings of attributes: in their own lines, and in braces inside a link. */
final class AttributeUpgrade extends NodeVisitor {
  private static final Pattern OPTIONS =
      Pattern.compile(":options\\s++\"((?:[^\"\\\\]++|\\\\.)*+)\"");
  private static final Pattern PAIR = Pattern.compile("[A-Za-z][\\w-]*+\\s*+=");
  private static final Pattern BRACES =
      Pattern.compile("(?<!\\{)\\{\\{(\\s*+[\\w-]++=[^\\]{]*?)\\}\\}(?=\\])");

  private final String text;
  private final String lineEnd;
  private final Patches patches;

  /** The links that attributes above a paragraph reach, each with that paragraph. */
  private final IdentityHashMap<Link, Paragraph> firstLinks = new IdentityHashMap<>();

  private String itemIndent = "";

  AttributeUpgrade(String text, Patches patches) {
    this.text = text;
    this.lineEnd = Line.firstEnd(text);
    this.patches = patches;
  }

  @Override
  public void visitElement(Element element) {
    Set<String> modernKeys = new HashSet<>();
    for (Affiliated line : element.affiliated()) {
      if (line instanceof AffiliatedKeyword keyword && keyword.key().startsWith("ATTR_")) {
        upgrade(keyword, element, modernKeys.contains(keyword.key()));
        if (keyword.value().startsWith(":")) {
          modernKeys.add(keyword.key());
        }
      }
    }
    if (element instanceof Paragraph paragraph) {
      paragraph.contents().stream()
          .flatMap(
              it -> it instanceof Link link ? Stream.of(link) : it.descendants(Link.class).stream())
          .findFirst()
          .ifPresent(link -> firstLinks.put(link, paragraph));
    }
    visitChildren(element);
  }

  @Override
  public void visitItem(Item item) {
    String outer = itemIndent;
    itemIndent = Template.indentOf(item) + " ".repeat(item.bullet().length() + 1);
    visitChildren(item);
    itemIndent = outer;
  }

  /** A line after one in today's spelling may just go on with its last value. */
  private void upgrade(AffiliatedKeyword keyword, Element owner, boolean mayContinue) {
    String value = keyword.value();
    int begin = text.indexOf(value, text.indexOf(':', keyword.span().orElseThrow().begin()) + 1);
    Matcher options = OPTIONS.matcher(value);
    boolean pairs = PAIR.matcher(value).lookingAt();
    if (value.startsWith(":")) {
      if (keyword.key().equals("ATTR_HTML") && options.find() && options.group(1).contains("=")) {
        String old = options.group(1).replaceAll("\\\\(.)", "$1");
        replace(begin + options.start(), begin + options.end(), OldAttributes.html(old));
      }
    } else if (keyword.key().equals("ATTR_LATEX") && !value.isEmpty() && (pairs || !mayContinue)) {
      replace(
          begin, begin + value.length(), OldAttributes.latex(value, owner instanceof Paragraph));
    } else if (pairs || (!mayContinue && value.contains("=\""))) {
      replace(begin, begin + value.length(), OldAttributes.html(value));
    }
  }

  private void replace(int begin, int end, Optional<String> modern) {
    modern.ifPresentOrElse(it -> patches.replace(begin, end, it), () -> reportValues(begin));
  }

  private void reportValues(int index) {
    patches.report(
        index,
        "these attributes were left, as they can't be read or have no \":key value\" spelling (a"
            + " value can't be nil or hold a word that starts with a colon); rewrite them by hand");
  }

  @Override
  public void visitInlineAttributes(InlineAttributes line) {
    if (!line.value().startsWith(":")) {
      int begin = line.span().orElseThrow().begin();
      patches.report(
          begin + Line.spaceAt(text, begin).length(),
          "#+ATTR_HTML: inside a paragraph was left, as today it ends the paragraph; put a blank"
              + " line above it and upgrade again, or keep reading this file with --dialect legacy");
    }
  }

  @Override
  public void visitLink(Link link) {
    visitChildren(link);
    if (link.format() != Link.Format.BRACKET || !link.target().written().endsWith("}}")) {
      return;
    }
    Span span = link.span().orElseThrow();
    Matcher braces = BRACES.matcher(text).region(span.begin(), span.end());
    if (!braces.find() || braces.start() == span.begin() + "[[".length()) {
      return;
    }
    Paragraph paragraph = firstLinks.get(link);
    Optional<String> modern = OldAttributes.html(braces.group(1));
    if (paragraph == null || !hasRoomAbove(paragraph)) {
      patches.report(
          braces.start(),
          "the attributes in {{...}} were left, as today only the first link of a paragraph can"
              + " have any; give this link a paragraph of its own and upgrade again");
    } else if (modern.isEmpty()) {
      reportValues(braces.start());
    } else {
      patches.replace(braces.start(), braces.end(), "");
      putAbove(paragraph, "#+ATTR_HTML: " + modern.get());
    }
  }

  /** Text after a bullet has to move down a line, where it must not turn into another element. */
  private static boolean hasRoomAbove(Paragraph paragraph) {
    return Stretch.of(paragraph).startsLine() || !Hazards.startsElement(Forms.firstLine(paragraph));
  }

  private void putAbove(Paragraph paragraph, String line) {
    Stretch stretch = Stretch.of(paragraph);
    int begin = Template.afterAffiliated(paragraph);
    if (stretch.startsLine()) {
      patches.replace(begin, begin, Line.spaceAt(text, begin) + line + lineEnd);
    } else {
      // After a bullet or a footnote's label there is no line above, so the text moves down.
      String newLine = lineEnd + itemIndent;
      patches.replace(
          begin - Line.spaceBefore(text, begin).length(), begin, newLine + line + newLine);
    }
  }
}
