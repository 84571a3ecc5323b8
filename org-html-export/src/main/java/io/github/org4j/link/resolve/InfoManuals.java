package io.github.org4j.link.resolve;

import io.github.org4j.link.FileLinks;
import java.util.Locale;
import java.util.Set;

/** Finds the page on the web for an {@code info:manual#node} link. */
final class InfoManuals {
  private static final String GNU = "https://www.gnu.org/";
  private static final Set<String> OF_EMACS =
      Set.of(
          """
          ada-mode auth autotype bovine calc ccmode cl dbus dired-x ebrowse ede ediff edt efaq \
          efaq-w32 eglot eieio eintr elisp emacs emacs-gnutls emacs-mime epa erc ert eshell eudc \
          eww flymake forms gnus htmlfontify idlwave ido info mairix-el message mh-e modus-themes \
          newsticker nxml-mode octave-mode org pcl-cvs pgg rcirc reftex remember sasl sc semantic \
          ses sieve smtpmail speedbar srecode todo-mode tramp transient url use-package vhdl-mode \
          vip viper vtable widget wisent woman"""
              .split(" ", -1));

  private InfoManuals() {}

  static String address(String path) {
    int end = 0;
    while (end < path.length() && path.charAt(end) != '#' && path.charAt(end) != ':') {
      end++;
    }
    int start = Math.min(path.length(), end + (path.startsWith("::", end) ? 2 : 1));
    String node = path.substring(start).strip();
    return page(path.substring(0, end).strip()) + "#" + (node.isEmpty() ? "Top" : anchor(node));
  }

  private static String page(String manual) {
    return switch (manual) {
      case "", "dir" -> GNU + "manual/manual.html";
      case "libc" -> GNU + "software/libc/manual/html_mono/libc.html";
      case "make" -> GNU + "software/make/manual/make.html";
      default ->
          (OF_EMACS.contains(manual) ? GNU + "software/emacs/manual/html_mono/" : "")
              + FileLinks.encode(manual)
              + ".html";
    };
  }

  /** Texinfo's rule for turning the name of a node into an id. */
  private static String anchor(String node) {
    StringBuilder anchor = new StringBuilder();
    boolean gap = false;
    for (int c : node.codePoints().toArray()) {
      if (c < 128 && Character.isLetterOrDigit(c)) {
        anchor.append((char) c);
      } else if (c > ' ') {
        anchor.append(String.format(Locale.ROOT, "_%04x", c));
      } else if (!gap) {
        anchor.append('-');
      }
      gap = c <= ' ';
    }
    return (Character.isDigit(anchor.charAt(0)) ? "g_t" : "") + anchor;
  }
}
