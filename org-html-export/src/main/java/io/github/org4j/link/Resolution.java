package io.github.org4j.link;

import com.google.auto.value.AutoValue;
import io.github.org4j.ast.Inline;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A {@link LinkResolver}'s answer. Immutable. Addresses are given percent-encoded and all else as
 * plain text; nothing is HTML. Later releases may add kinds of answer.
 *
 * <pre>{@code
 * Resolution ticket = Resolution.address("/tickets/42").withText("Ticket 42");
 * Resolution photo =
 *     Resolution.figure(Resolution.image("mill-300.jpg").withLink("mill.jpg"))
 *         .withCssClass("image-right")
 *         .withCaption(List.of(Text.of("The mill")));
 * }</pre>
 */
public abstract class Resolution {
  private static final Resolution NOT_MINE =
      new Resolution() {
        @Override
        public String toString() {
          return "NotMine";
        }
      };

  Resolution() {}

  /** A link to an address. */
  public static Address address(String address) {
    return new AutoValue_Resolution_Address(address, Optional.empty());
  }

  /** An image in the place of the link and its description. */
  public static Image image(String address) {
    return new AutoValue_Resolution_Image(address, Map.of(), Optional.empty(), true);
  }

  /**
   * A whole figure in the place of the paragraph. For a link that doesn't {@linkplain
   * LinkRequest#standsAlone() stand alone}, only the image is written.
   */
  public static Figure figure(Image image) {
    return new AutoValue_Resolution_Figure(image, Optional.empty(), List.of(), Optional.empty());
  }

  /** No link, and no complaint: the description, or else this text, is shown. */
  public static Inert inert(String text) {
    return new AutoValue_Resolution_Inert(text);
  }

  /**
   * The link leads nowhere.
   *
   * @param because the cause and the cure, such as {@code "there is no ticket 42"}
   */
  public static Broken broken(String because) {
    return new AutoValue_Resolution_Broken(because, "broken-link", Optional.empty());
  }

  /** Leaves the link to the next resolver of its type. */
  public static Resolution notMine() {
    return NOT_MINE;
  }

  /** Whether this is {@link #notMine()}. */
  public final boolean isNotMine() {
    return NOT_MINE.equals(this);
  }

  /** See {@link Resolution#address}. */
  @AutoValue
  public abstract static class Address extends Resolution {
    Address() {}

    /** Where the link leads. */
    public abstract String address();

    /** What a link without description shows. Without one, it shows the address. */
    public abstract Optional<String> text();

    /** Sets {@link #text()}. */
    public final Address withText(String text) {
      return new AutoValue_Resolution_Address(address(), Optional.of(text));
    }
  }

  /** See {@link Resolution#image}. */
  @AutoValue
  public abstract static class Image extends Resolution {
    Image() {}

    /** Where the image is loaded from. */
    public abstract String address();

    /** Attributes of the image, in order. Without {@code alt}, that is the file's name. */
    public abstract Map<String, String> attributes();

    /** Where a click on the image leads. */
    public abstract Optional<String> link();

    /** Whether the exporter adds the document's {@code #+ATTR_HTML}, which then wins. */
    public abstract boolean takesDocumentAttributes();

    /** Adds to {@link #attributes()}. */
    public final Image withAttribute(String name, String value) {
      Map<String, String> more = new LinkedHashMap<>(attributes());
      more.put(name, value);
      return new AutoValue_Resolution_Image(
          address(), Collections.unmodifiableMap(more), link(), takesDocumentAttributes());
    }

    /** Sets {@link #link()}. */
    public final Image withLink(String address) {
      return new AutoValue_Resolution_Image(
          address(), attributes(), Optional.of(address), takesDocumentAttributes());
    }

    /** For a resolver that has dealt with {@link LinkRequest#attributes()} itself. */
    public final Image withoutDocumentAttributes() {
      return new AutoValue_Resolution_Image(address(), attributes(), link(), false);
    }
  }

  /** See {@link Resolution#figure}. The holder's name becomes its id. */
  @AutoValue
  public abstract static class Figure extends Resolution {
    Figure() {}

    /** The image. */
    public abstract Image image();

    /** The figure's class. */
    public abstract Optional<String> cssClass();

    /** The caption, which is not numbered. Often {@link LinkRequest#caption()}. */
    public abstract List<Inline> caption();

    /** A link after the caption, with the class {@code figcaption-clue-link}. */
    public abstract Optional<Address> clue();

    /** Sets {@link #cssClass()}. */
    public final Figure withCssClass(String cssClass) {
      return new AutoValue_Resolution_Figure(image(), Optional.of(cssClass), caption(), clue());
    }

    /** Sets {@link #caption()}. */
    public final Figure withCaption(List<? extends Inline> caption) {
      return new AutoValue_Resolution_Figure(image(), cssClass(), List.copyOf(caption), clue());
    }

    /** Sets {@link #clue()}. */
    public final Figure withClue(Address clue) {
      return new AutoValue_Resolution_Figure(image(), cssClass(), caption(), Optional.of(clue));
    }
  }

  /** See {@link Resolution#inert}. */
  @AutoValue
  public abstract static class Inert extends Resolution {
    Inert() {}

    /** What a link without description shows. */
    public abstract String text();
  }

  /** See {@link Resolution#broken}. {@link BrokenLinks} decides how it is shown and reported. */
  @AutoValue
  public abstract static class Broken extends Resolution {
    Broken() {}

    /** The cause and the cure. It goes into the diagnostic, not into the page. */
    public abstract String reason();

    /** The diagnostic's code: {@code broken-link} unless set. */
    public abstract String code();

    /**
     * The text of a visible placeholder for content that is missing, such as a photograph. With
     * one, the diagnostic is always an error.
     */
    public abstract Optional<String> placeholder();

    /** Sets {@link #code()}. */
    public final Broken withCode(String code) {
      return new AutoValue_Resolution_Broken(reason(), code, placeholder());
    }

    /** Sets {@link #placeholder()}. */
    public final Broken withPlaceholder(String text) {
      return new AutoValue_Resolution_Broken(reason(), code(), Optional.of(text));
    }
  }
}
