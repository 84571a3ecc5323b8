package io.github.org4j.html;

import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The flavours of HTML that {@code #+HTML_DOCTYPE:} can name. */
enum Doctype {
  HTML5("", ""),
  XHTML5("", ""),
  HTML4_STRICT("HTML 4.01", "html4/strict"),
  HTML4_TRANSITIONAL("HTML 4.01 Transitional", "html4/loose"),
  HTML4_FRAMESET("HTML 4.01 Frameset", "html4/frameset"),
  XHTML_STRICT("XHTML 1.0 Strict", "xhtml1/DTD/xhtml1-strict"),
  XHTML_TRANSITIONAL("XHTML 1.0 Transitional", "xhtml1/DTD/xhtml1-transitional"),
  XHTML_FRAMESET("XHTML 1.0 Frameset", "xhtml1/DTD/xhtml1-frameset"),
  XHTML_11("XHTML 1.1", "xhtml11/DTD/xhtml11");

  private final String publicName;
  private final String definition;
  private final boolean xml = name().startsWith("X");

  Doctype(String publicName, String definition) {
    this.publicName = publicName;
    this.definition = definition;
  }

  static @Nullable Doctype named(String name) {
    for (Doctype doctype : values()) {
      if (doctype.orgName().equalsIgnoreCase(name)) {
        return doctype;
      }
    }
    return name.equalsIgnoreCase(HTML5.declaration()) ? HTML5 : null;
  }

  static String complaint(String name) {
    StringJoiner names = new StringJoiner(", ");
    for (Doctype doctype : values()) {
      names.add(doctype.orgName());
    }
    return "\"" + name + "\" is no known doctype; use one of " + names;
  }

  private String orgName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean isXml() {
    return xml;
  }

  boolean isHtml5() {
    return publicName.isEmpty();
  }

  String declaration() {
    return isHtml5()
        ? "<!DOCTYPE html>"
        : "<!DOCTYPE html PUBLIC \"-//W3C//DTD "
            + publicName
            + "//EN\" \"http://www.w3.org/TR/"
            + definition
            + ".dtd\">";
  }
}
