package io.github.org4j.images.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Writes an SVG anew without metadata, comments and its editor's notes, and with its embedded
 * pictures stripped. Unless it is trusted, only what {@link SvgPolicy} allows is written.
 */
public final class SvgCleaner extends DefaultHandler2 {
  private static final String SVG = "http://www.w3.org/2000/svg";
  private static final String XLINK = "http://www.w3.org/1999/xlink";
  private static final Set<String> EMBEDDABLE =
      Set.of("http://www.w3.org/1999/xhtml", "http://www.w3.org/1998/Math/MathML");
  private static final Map<String, String> ATTRIBUTE_PREFIXES =
      Map.of("", "", XLINK, "xlink:", XMLConstants.XML_NS_URI, "xml:");
  private static final String BASE64 = ";base64,";

  private final boolean trusted;
  private final StringBuilder out = new StringBuilder();
  private final SortedSet<String> removed = new TreeSet<>();
  private final Deque<String> namespaces = new ArrayDeque<>();
  private @Nullable StringBuilder styleSheet;
  private int skippedDepth;
  private boolean hasDoctype;

  /**
   * A cleaned SVG.
   *
   * @param removed what it lost besides metadata, such as {@code <script>} or {@code onload}
   */
  public record Result(Pieces content, SortedSet<String> removed) {}

  private SvgCleaner(boolean trusted) {
    this.trusted = trusted;
  }

  public static Result clean(byte[] data, boolean trusted) throws RefusedImageException {
    SvgCleaner cleaner = new SvgCleaner(trusted);
    try {
      SAXParser parser = parsers().newSAXParser();
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", cleaner);
      parser.parse(
          new SequenceInputStream(new ByteArrayInputStream(data), cleaner.new End()), cleaner);
    } catch (SAXException | IOException e) {
      throw RefusedImageException.damaged(ImageFormat.SVG, String.valueOf(e.getMessage()));
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK's XML parser can't be secured", e);
    }
    byte[] bytes = cleaner.out.append('\n').toString().getBytes(StandardCharsets.UTF_8);
    return new Result(Pieces.of(bytes), cleaner.removed);
  }

  /** Internal entities stay on, within the JDK's limits, because drawing programs write them. */
  private static SAXParserFactory parsers() throws SAXException, ParserConfigurationException {
    SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
    factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
    factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    return factory;
  }

  /** Java 17's parser prints a stack trace if it meets the end of a file inside the doctype. */
  @SuppressWarnings("InputStreamSlowMultibyteRead") // It has no bytes.
  private final class End extends InputStream {
    @Override
    public int read() throws IOException {
      if (hasDoctype && out.isEmpty()) {
        throw new IOException("it is cut short");
      }
      return -1;
    }
  }

  @Override
  public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
    hasDoctype = true;
  }

  @Override
  public void startElement(String given, String name, String qualified, Attributes attributes)
      throws SAXException {
    String namespace = given.isEmpty() ? SVG : given;
    boolean root = namespaces.isEmpty();
    if (root && !(namespace.equals(SVG) && name.equals("svg"))) {
      throw new SAXException("its root element is not svg");
    }
    if (skippedDepth > 0 || styleSheet != null || !keeps(namespace, name)) {
      skippedDepth++;
      return;
    }
    out.append('<').append(name);
    if (!namespace.equals(namespaces.peek())) {
      writeAttribute("xmlns", namespace);
    }
    if (root) {
      writeAttribute("xmlns:xlink", XLINK);
    }
    namespaces.push(namespace);
    for (int i = 0; i < attributes.getLength(); i++) {
      String prefix = ATTRIBUTE_PREFIXES.get(attributes.getURI(i));
      String attribute = attributes.getLocalName(i);
      // In "content", diagram editors keep their whole source file.
      if (prefix != null && isPlainName(attribute) && !attribute.equals("content")) {
        filterAttribute(prefix, attribute, attributes.getValue(i));
      }
    }
    out.append('>');
    styleSheet = name.equals("style") ? new StringBuilder() : null;
  }

  private boolean keeps(String namespace, String name) {
    boolean svg = namespace.equals(SVG);
    if (svg ? name.equals("metadata") : !EMBEDDABLE.contains(namespace)) {
      return false;
    }
    boolean allowed = isPlainName(name) && (trusted || (svg && SvgPolicy.allowsElement(name)));
    if (!allowed) {
      removed.add("<" + name + ">");
    }
    return allowed;
  }

  private static boolean isPlainName(String name) {
    return !name.equals("xmlns")
        && name.chars()
            .allMatch(c -> c < 128 && (Character.isLetterOrDigit(c) || c == '-' || c == '_'))
        && !name.isEmpty()
        && Character.isLetter(name.charAt(0));
  }

  private void filterAttribute(String prefix, String name, String value) {
    String address = value.strip();
    if (name.equals("href") && address.regionMatches(true, 0, "data:", 0, 5)) {
      String picture = stripEmbedded(address);
      if (picture == null) {
        removed.add("an embedded picture that can't be cleaned");
      } else {
        writeAttribute(prefix + name, picture);
      }
    } else if (trusted || SvgPolicy.allowsAttribute(name, value)) {
      writeAttribute(prefix + name, value);
    } else {
      removed.add(name);
    }
  }

  private static @Nullable String stripEmbedded(String address) {
    int start = address.indexOf(BASE64);
    if (start < 0) {
      return null;
    }
    try {
      Stripped stripped =
          Stripped.of(Base64.getMimeDecoder().decode(address.substring(start + BASE64.length())));
      if (stripped == null || stripped.cutShort()) {
        return null;
      }
      String content = Base64.getEncoder().encodeToString(stripped.content().toByteArray());
      return "data:" + stripped.header().format().mediaType() + BASE64 + content;
    } catch (IOException | IllegalArgumentException damagedPicture) {
      return null;
    }
  }

  @Override
  public void characters(char[] text, int start, int length) {
    if (skippedDepth > 0) {
      return;
    }
    if (styleSheet != null) {
      styleSheet.append(text, start, length);
    } else {
      escape(new String(text, start, length));
    }
  }

  @Override
  public void endElement(String namespace, String name, String qualified) {
    if (skippedDepth > 0) {
      skippedDepth--;
      return;
    }
    if (styleSheet != null) {
      String css = styleSheet.toString();
      if (trusted || SvgPolicy.allowsStyle(css)) {
        escape(css);
      } else {
        removed.add("a style sheet that could load other files");
      }
      styleSheet = null;
    }
    namespaces.pop();
    out.append("</").append(name).append('>');
  }

  private void writeAttribute(String name, String value) {
    out.append(' ').append(name).append("=\"");
    escape(value.replace('\n', ' ').replace('\t', ' '));
    out.append('"');
  }

  private void escape(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        // XML 1.1 has control characters that the XML 1.0 written here has not.
        default -> out.append(c < ' ' && c != '\n' && c != '\t' ? ' ' : c);
      }
    }
  }
}
