package io.github.org4j.safety;

/** The URL policies of {@link HtmlPolicy#safe()} and {@link HtmlPolicy#trusted()}. */
enum BuiltInUrls implements UrlPolicy {
  SAFE,
  ANY;

  @Override
  public boolean allows(UrlRequest url) {
    return switch (url.scheme()) {
      case "", "http", "https" -> true;
      case "mailto",
          "tel",
          "sms",
          "ftp",
          "ftps",
          "news",
          "nntp",
          "irc",
          "ircs",
          "xmpp",
          "matrix",
          "geo",
          "gopher",
          "gemini" ->
          this == ANY || !url.isEmbedded();
      default -> this == ANY;
    };
  }
}
