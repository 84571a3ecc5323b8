package io.github.org4j.ast;

/** Collects the words that a reader sees. */
final class PlainText extends NodeVisitor {
  private final StringBuilder words = new StringBuilder();

  static String of(Inline inline) {
    PlainText collector = new PlainText();
    inline.accept(collector);
    return collector.words.toString();
  }

  @Override
  public void visitText(Text node) {
    words.append(node.value());
  }

  @Override
  public void visitCode(Code node) {
    words.append(node.value());
  }

  @Override
  public void visitVerbatim(Verbatim node) {
    words.append(node.value());
  }

  @Override
  public void visitEntity(Entity node) {
    words.append(node.text());
  }

  @Override
  public void visitLatexFragment(LatexFragment node) {
    words.append(node.value());
  }

  @Override
  public void visitStatisticsCookie(StatisticsCookie node) {
    words.append(node.value());
  }

  @Override
  public void visitInlineSource(InlineSource node) {
    words.append(node.code());
  }

  @Override
  public void visitLineBreak(LineBreak node) {
    words.append('\n');
  }

  @Override
  public void visitTimestamp(Timestamp node) {
    words.append(node.toOrg());
  }

  @Override
  public void visitFootnoteReference(FootnoteReference node) {}

  @Override
  public void visitCitationReference(CitationReference node) {
    node.prefix().forEach(part -> part.accept(this));
    words.append(node.key());
    node.suffix().forEach(part -> part.accept(this));
  }

  @Override
  public void visitLink(Link node) {
    if (node.description().isEmpty()) {
      words.append(node.target().expanded());
    }
    visitChildren(node);
  }
}
