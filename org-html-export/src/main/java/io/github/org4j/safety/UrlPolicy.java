package io.github.org4j.safety;

/**
 * Decides which addresses may stand in a page. It sees every one, from links, images and raw HTML,
 * after abbreviations and resolvers. It may be called from several threads.
 *
 * <pre>{@code
 * UrlPolicy withZotero = url -> url.scheme().equals("zotero") || UrlPolicy.safe().allows(url);
 * HtmlPolicy policy = HtmlPolicy.builder().urls(withZotero).build();
 * }</pre>
 */
@FunctionalInterface
public interface UrlPolicy {
  /** Whether the address may be written. One that may not is left out, with a diagnostic. */
  boolean allows(UrlRequest url);

  /**
   * Allows relative addresses, {@code http} and {@code https}; and in links also {@code mailto},
   * {@code tel}, {@code sms}, {@code ftp}, {@code ftps}, {@code news}, {@code nntp}, {@code irc},
   * {@code ircs}, {@code xmpp}, {@code matrix}, {@code geo}, {@code gopher} and {@code gemini}.
   */
  static UrlPolicy safe() {
    return BuiltInUrls.SAFE;
  }
}
