package io.github.org4j.html;

import java.util.Locale;

/** Leaves the colouring to highlight.js or Prism. */
final class LanguageClassHighlighter implements Highlighter {
  @Override
  public void highlight(CodeRequest request) {
    request.addClass("language-" + commonName(request.language().toLowerCase(Locale.ROOT)));
  }

  private static String commonName(String language) {
    return switch (language) {
      case "emacs-lisp", "elisp" -> "lisp";
      case "sh", "shell", "shell-script", "zsh" -> "bash";
      case "c++" -> "cpp";
      case "js", "js2" -> "javascript";
      case "nxml" -> "xml";
      case "conf", "conf-unix" -> "ini";
      case "sqlite" -> "sql";
      case "ipython", "jupyter-python" -> "python";
      default -> language;
    };
  }
}
