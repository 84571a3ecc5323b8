package io.github.org4j.link;

/** What becomes of a link that leads nowhere ({@code org-export-with-broken-links}). */
public enum BrokenLinks {
  /** Its text in a {@code <span class="broken-link">}, and a warning. The default. */
  SPAN,
  /** {@code [BROKEN LINK: path]} as Emacs writes it, and a warning. */
  MARK,
  /** As {@link #SPAN}, but with an error. The rest of the page is still written. */
  FAIL
}
