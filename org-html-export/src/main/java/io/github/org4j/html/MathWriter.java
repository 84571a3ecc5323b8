package io.github.org4j.html;

import io.github.org4j.ast.LatexEnvironment;
import io.github.org4j.ast.LatexFragment;
import io.github.org4j.ast.Node;
import io.github.org4j.export.ExportOptions;
import io.github.org4j.export.layout.Indentation;

/** Writes LaTeX with the delimiters and labels that MathJax looks for. */
final class MathWriter {
  private static final String BEGIN = "\\begin{";

  private final Rendering page;
  private final boolean marksUp;
  private boolean wroteMath;

  MathWriter(Rendering page) {
    this.page = page;
    this.marksUp = page.options.latex() == ExportOptions.Latex.MATH;
  }

  /** Whether the page so far has anything for MathJax to do. */
  boolean wroteMath() {
    return wroteMath;
  }

  void fragment(LatexFragment fragment) {
    String latex = fragment.value();
    wroteMath |= marksUp;
    int dollars = latex.startsWith("$$") ? 2 : latex.startsWith("$") ? 1 : 0;
    if (!marksUp) {
      page.text.write(latex, false);
    } else if (dollars == 0 || latex.length() < 2 * dollars) {
      page.out.text(latex);
    } else {
      page.out
          .html(dollars == 1 ? "\\(" : "\\[")
          .text(latex, dollars, latex.length() - dollars)
          .html(dollars == 1 ? "\\)" : "\\]");
    }
  }

  void environment(LatexEnvironment environment) {
    String latex = Indentation.remove(environment.value()).stripTrailing() + "\n";
    String label = environment.name().isPresent() ? page.places.idOf(environment) : "";
    page.tags.anchor(environment);
    wroteMath |= marksUp;
    if (!marksUp) {
      page.text.write(latex, false);
      return;
    }
    int secondLine = latex.indexOf('\n') + 1;
    page.out.text(latex, 0, secondLine);
    if (!label.isEmpty() && secondLine < latex.length()) {
      page.out.html("\\label{").text(label).html("}\n");
    }
    page.out.text(latex, secondLine, latex.length());
  }

  /** Whether a node is an equation, which only MathJax knows the number of. */
  boolean isEquation(Node node) {
    if (!marksUp || !(node instanceof LatexEnvironment environment)) {
      return false;
    }
    String latex = environment.value();
    int begin = latex.indexOf(BEGIN) + BEGIN.length();
    int end = latex.indexOf('}', begin);
    return switch (end < 0 ? "" : latex.substring(begin, end).replace("*", "")) {
      case "align",
          "alignat",
          "darray",
          "dgroup",
          "displaymath",
          "dmath",
          "dseries",
          "empheq",
          "eqnarray",
          "equation",
          "flalign",
          "gather",
          "math",
          "multline",
          "subequations",
          "xalignat",
          "xxalignat" ->
          true;
      default -> false;
    };
  }

  void equationReference(String label) {
    page.out.html("\\eqref{").text(label).html('}');
  }
}
