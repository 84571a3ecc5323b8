package io.github.org4j.edit;

import static io.github.org4j.edit.Nodes.isUnchanged;

import io.github.org4j.ast.Bold;
import io.github.org4j.ast.Citation;
import io.github.org4j.ast.CitationReference;
import io.github.org4j.ast.Code;
import io.github.org4j.ast.Entity;
import io.github.org4j.ast.ExportSnippet;
import io.github.org4j.ast.FootnoteReference;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.InlineAttributes;
import io.github.org4j.ast.InlineCall;
import io.github.org4j.ast.InlineSource;
import io.github.org4j.ast.Italic;
import io.github.org4j.ast.LatexFragment;
import io.github.org4j.ast.LineBreak;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.Macro;
import io.github.org4j.ast.NodeVisitor;
import io.github.org4j.ast.RadioTarget;
import io.github.org4j.ast.StatisticsCookie;
import io.github.org4j.ast.StrikeThrough;
import io.github.org4j.ast.Subscript;
import io.github.org4j.ast.Superscript;
import io.github.org4j.ast.Target;
import io.github.org4j.ast.Text;
import io.github.org4j.ast.Timestamp;
import io.github.org4j.ast.Underline;
import io.github.org4j.ast.Verbatim;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/**
 * A run of objects as Org text, before any protection, with the places of its objects and of its
 * plain text. Unchanged objects are copied from their source.
 */
final class Spelling extends NodeVisitor {
  /** The place of an object other than text, and whether it has siblings on either side. */
  record Mark(Inline node, int begin, int end, boolean first, boolean last) {}

  private final StringBuilder out = new StringBuilder();
  private final BitSet plain = new BitSet();
  private final List<Mark> marks = new ArrayList<>();
  private final Set<Link> bracketed;
  private final boolean verse;

  /** Spells a run. The given links get brackets, whatever their format. */
  Spelling(List<Inline> run, Setting setting, Set<Link> bracketed) {
    this.verse = setting == Setting.VERSE;
    this.bracketed = bracketed;
    write(run);
    if (!verse && !run.isEmpty() && run.get(run.size() - 1) instanceof LineBreak last) {
      // Its line end is that of the element.
      int begin = marks.remove(marks.size() - 1).begin();
      out.setLength(out.charAt(out.length() - 1) == '\n' ? out.length() - 1 : out.length());
      marks.add(new Mark(last, begin, out.length(), run.size() == 1, true));
    }
  }

  String text() {
    return out.toString();
  }

  /** Whether the character at an index is plain text, and so may be protected. */
  boolean isPlain(int index) {
    return plain.get(index);
  }

  List<Mark> marks() {
    return marks;
  }

  private void write(List<Inline> run) {
    for (int i = 0; i < run.size(); i++) {
      Inline node = run.get(i);
      int begin = out.length();
      if (node instanceof Text text) {
        out.append(text.value());
        plain.set(begin, out.length());
      } else if (node instanceof Link link && link.format() == Link.Format.RADIO) {
        write(link.description());
      } else {
        if (!copy(node)) {
          node.accept(this);
        }
        marks.add(new Mark(node, begin, out.length(), i == 0, i == run.size() - 1));
      }
    }
  }

  private boolean copy(Inline node) {
    if (!isUnchanged(node) || (node instanceof Link link && bracketed.contains(link))) {
      return false;
    }
    List<Line> lines = Line.split(node.span().orElseThrow().text());
    if (verse && lines.size() > 1) {
      return false; // Only the tree knows how much of the indentation belongs to the verse.
    }
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      out.append(i == 0 ? line.text() : Line.unindented(line.text()));
      out.append(line.end().isEmpty() ? "" : "\n");
    }
    return true;
  }

  private void write(String opener, List<Inline> contents, String closer) {
    out.append(opener);
    write(contents);
    out.append(closer);
  }

  @Override
  public void visitBold(Bold node) {
    write("*", node.contents(), "*");
  }

  @Override
  public void visitItalic(Italic node) {
    write("/", node.contents(), "/");
  }

  @Override
  public void visitUnderline(Underline node) {
    write("_", node.contents(), "_");
  }

  @Override
  public void visitStrikeThrough(StrikeThrough node) {
    write("+", node.contents(), "+");
  }

  @Override
  public void visitCode(Code node) {
    out.append('~').append(node.value()).append('~');
  }

  @Override
  public void visitVerbatim(Verbatim node) {
    out.append('=').append(node.value()).append('=');
  }

  @Override
  public void visitSubscript(Subscript node) {
    write(node.braces() ? "_{" : "_", node.contents(), node.braces() ? "}" : "");
  }

  @Override
  public void visitSuperscript(Superscript node) {
    write(node.braces() ? "^{" : "^", node.contents(), node.braces() ? "}" : "");
  }

  @Override
  public void visitEntity(Entity node) {
    out.append('\\').append(node.name()).append(node.braces() ? "{}" : "");
  }

  @Override
  public void visitLatexFragment(LatexFragment node) {
    out.append(node.value());
  }

  @Override
  public void visitLineBreak(LineBreak node) {
    out.append("\\\\\n");
  }

  @Override
  public void visitExportSnippet(ExportSnippet node) {
    out.append("@@").append(node.backend()).append(':').append(node.value()).append("@@");
  }

  @Override
  public void visitInlineAttributes(InlineAttributes node) {
    out.append("#+ATTR_HTML: ").append(node.value()).append('\n');
  }

  @Override
  public void visitTarget(Target node) {
    out.append("<<").append(node.value()).append(">>");
  }

  @Override
  public void visitRadioTarget(RadioTarget node) {
    write("<<<", node.contents(), ">>>");
  }

  @Override
  public void visitStatisticsCookie(StatisticsCookie node) {
    out.append(node.value());
  }

  @Override
  public void visitTimestamp(Timestamp node) {
    out.append(node.toOrg());
  }

  @Override
  public void visitFootnoteReference(FootnoteReference node) {
    write("[fn:" + node.label().orElse("") + (node.inline() ? ":" : ""), node.contents(), "]");
  }

  @Override
  public void visitInlineSource(InlineSource node) {
    out.append("src_").append(node.language()).append(inBrackets(node.parameters()));
    out.append('{').append(node.code()).append('}');
  }

  @Override
  public void visitInlineCall(InlineCall node) {
    out.append("call_").append(node.callee()).append(inBrackets(node.insideHeader()));
    out.append('(').append(node.arguments()).append(')').append(inBrackets(node.endHeader()));
  }

  static String inBrackets(String optional) {
    return optional.isEmpty() ? "" : "[" + optional + "]";
  }

  @Override
  public void visitMacro(Macro node) {
    out.append("{{{").append(node.name());
    List<String> arguments = node.arguments();
    for (int i = 0; i < arguments.size(); i++) {
      out.append(i == 0 ? '(' : ',');
      escape(arguments.get(i), ",", i < arguments.size() - 1);
    }
    out.append(arguments.isEmpty() ? "}}}" : ")}}}");
  }

  @Override
  public void visitLink(Link node) {
    String target = node.target().written();
    boolean bare = node.description().isEmpty() && node.attributes().isEmpty();
    if (bare && node.format() != Link.Format.BRACKET && !bracketed.contains(node)) {
      out.append(node.format() == Link.Format.ANGLE ? "<" + target + ">" : target);
      return;
    }
    out.append("[[");
    escape(target, "[]", true);
    out.append(']');
    if (!bare) {
      write("[", node.description(), "]" + inBrackets(node.attributes()));
    }
    out.append(']');
  }

  /** Puts a backslash before each special character, and doubles those that stand before one. */
  private void escape(String text, String special, boolean specialFollows) {
    int backslashes = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (special.indexOf(c) >= 0) {
        out.append("\\".repeat(backslashes + 1));
      }
      backslashes = c == '\\' ? backslashes + 1 : 0;
      out.append(c);
    }
    out.append(specialFollows ? "\\".repeat(backslashes) : "");
  }

  @Override
  public void visitCitation(Citation node) {
    String opener = "[cite" + node.style().map(style -> "/" + style).orElse("") + ":";
    write(opener, node.prefix(), node.prefix().isEmpty() ? "" : ";");
    String separator = "";
    for (CitationReference reference : node.references()) {
      write(separator, reference.prefix(), "@" + reference.key());
      write(reference.suffix());
      separator = ";";
    }
    write(node.suffix().isEmpty() ? "" : ";", node.suffix(), "]");
  }
}
