package io.github.org4j.html;

/**
 * Colours source code, or marks it for a script that does. It is called from every thread that
 * exports.
 *
 * <pre>{@code
 * HtmlExporter exporter = HtmlExporter.builder().highlighter(Highlighter.languageClass()).build();
 * }</pre>
 */
@FunctionalInterface
public interface Highlighter {
  /** Looks at one source block or piece of inline source. To do nothing leaves the code plain. */
  void highlight(CodeRequest request);

  /**
   * Gives each {@code <code>} the class {@code language-x} that highlight.js and Prism look for.
   * Emacs's own names for languages are translated: {@code emacs-lisp} becomes {@code lisp}.
   */
  static Highlighter languageClass() {
    return new LanguageClassHighlighter();
  }
}
