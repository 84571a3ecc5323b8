package io.github.org4j.export.language;

import org.jspecify.annotations.Nullable;

/** The marks of one language: around a quotation, around one inside it, and the apostrophe. */
record QuotationMarks(
    String open, String close, String innerOpen, String innerClose, String apostrophe) {

  /** The marks of a language as {@code #+LANGUAGE:} names it, if Org has any for it. */
  static @Nullable QuotationMarks of(String language) {
    return switch (language) {
      case "en", "it" -> new QuotationMarks("“", "”", "‘", "’", "’");
      case "ar", "fa" -> new QuotationMarks("«", "»", "‹", "›", "’");
      case "da" -> new QuotationMarks("»", "«", "›", "‹", "’");
      case "de", "is" -> new QuotationMarks("„", "“", "‚", "‘", "’");
      case "el", "es" -> new QuotationMarks("«", "»", "“", "”", "’");
      case "fr" -> new QuotationMarks("«\u00A0", "\u00A0»", "“", "”", "’");
      case "nb", "nn", "no" -> new QuotationMarks("«", "»", "‘", "’", "’");
      case "ro" -> new QuotationMarks("„", "”", "«", "»", "’");
      case "ru" -> new QuotationMarks("«", "»", "„", "“", "'");
      case "sl" -> new QuotationMarks("«", "»", "„", "“", "’");
      case "sv" -> new QuotationMarks("”", "”", "’", "’", "’");
      default -> null;
    };
  }
}
