package io.github.org4j.export.layout;

import io.github.org4j.ast.Element;
import io.github.org4j.ast.ExampleBlock;
import io.github.org4j.ast.SourceBlock;
import io.github.org4j.ast.Switches;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The line numbers and labels of one document's source and example blocks. The document is only
 * walked once a block continues another's numbers or a link asks for a label. For one thread.
 */
public final class CodeListings {
  private final List<? extends Element> blocks;
  private final IdentityHashMap<Element, Long> lastNumberBefore = new IdentityHashMap<>(2);
  private final Map<String, String> references = new HashMap<>();
  private boolean indexed;

  /** For the exported elements of a document, in order. Those that hold no code are skipped. */
  public CodeListings(List<? extends Element> blocks) {
    this.blocks = blocks;
  }

  /** Whether the code can be written as it is, without asking for its listing. */
  public static boolean isPlain(String code, Switches switches) {
    return code.indexOf('\t') < 0
        && !hasTrailingSpace(code)
        && !code.contains(CodeLines.DEFAULT_LABEL_START)
        && !switches.numbersLines()
        && switches.labelFormat().isEmpty();
  }

  /** The lines of a {@link SourceBlock} or an {@link ExampleBlock}. */
  public CodeListing of(Element block) {
    if (switches(block).continuesNumbers()) {
      index();
    }
    return listing(block, lastNumberBefore.getOrDefault(block, 0L));
  }

  /** What a link to a label shows: the label or its line's number. Empty if no line has it. */
  public Optional<String> reference(String label) {
    index();
    return Optional.ofNullable(references.get(label));
  }

  private void index() {
    if (indexed) {
      return;
    }
    indexed = true;
    long last = 0;
    for (Element block : blocks) {
      Switches switches = switches(block);
      if (isPlain(code(block), switches)) {
        continue;
      }
      lastNumberBefore.put(block, last);
      List<CodeListing.Line> lines = listing(block, last).lines();
      boolean byNumber = switches.removesLabels() || switches.keepsLabels();
      for (int i = 0; i < lines.size(); i++) {
        String label = lines.get(i).label();
        long number = switches.numbersLines() ? lines.get(i).number() : i + 1;
        if (label != null) {
          references.putIfAbsent(label, byNumber ? Long.toString(number) : label);
        }
      }
      last = switches.numbersLines() ? lines.get(lines.size() - 1).number() : last;
    }
  }

  private static CodeListing listing(Element block, long lastNumber) {
    Switches switches = switches(block);
    long base = switches.continuesNumbers() ? lastNumber : 0;
    long first = switches.numbersLines() ? base + switches.firstNumber().orElse(1) : -1;
    List<CodeListing.Line> lines =
        new CodeLines(switches, block instanceof SourceBlock).split(code(block), first);
    int width = first < 0 ? 0 : Long.toString(first + lines.size() - 1).length();
    boolean showsLabels =
        !switches.removesLabels() || (switches.numbersLines() && switches.keepsLabels());
    return new CodeListing(lines, width, showsLabels);
  }

  private static Switches switches(Element block) {
    if (block instanceof SourceBlock source) {
      return source.switches();
    }
    return block instanceof ExampleBlock example ? example.switches() : Switches.none();
  }

  private static String code(Element block) {
    if (block instanceof SourceBlock source) {
      return source.code();
    }
    return block instanceof ExampleBlock example ? example.code() : "";
  }

  private static boolean hasTrailingSpace(String code) {
    for (int end = code.indexOf('\n', 1); end > 0; end = code.indexOf('\n', end + 1)) {
      if (code.charAt(end - 1) == ' ') {
        return true;
      }
    }
    return false;
  }
}
