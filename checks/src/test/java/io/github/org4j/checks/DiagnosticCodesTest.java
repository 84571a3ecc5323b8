package io.github.org4j.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Keeps the manual's table of codes complete. In the sources, a code is a literal or a constant
 * that is passed to a parameter named {@code code}, or held by a variable or method of that name.
 */
class DiagnosticCodesTest {
  private static final Pattern ROW = Pattern.compile("(?m)^\\| *`([a-z0-9-]+)` *\\|");
  private static final Pattern CODE = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)+");

  /** A parameter, as far as a call shows it without types. */
  private record Parameter(String method, int count, int index) {}

  private final Set<Parameter> codeParameters = new HashSet<>();
  private final Set<String> used = new TreeSet<>();

  @Test
  void theManualListsExactlyTheCodesInUse() throws IOException {
    List<String> modules = new ArrayList<>(Project.LIBRARIES);
    modules.add("examples/cli");
    List<CompilationUnitTree> files = Project.parseMainCode(modules).files();
    files.forEach(this::findCodeParameters);
    files.forEach(this::findCodes);

    String page = Project.read(Project.ROOT.resolve("docs/diagnostics.md"));
    List<String> listed = ROW.matcher(page).results().map(row -> row.group(1)).toList();

    assertThat(listed).doesNotHaveDuplicates();
    assertThat(used).filteredOn(code -> !listed.contains(code)).as("not listed").isEmpty();
    assertThat(listed).filteredOn(code -> !used.contains(code)).as("not in use").isEmpty();
  }

  private void findCodeParameters(CompilationUnitTree file) {
    for (MethodTree method : all(MethodTree.class, file)) {
      List<? extends VariableTree> parameters = method.getParameters();
      for (int i = 0; i < parameters.size(); i++) {
        if (parameters.get(i).getName().contentEquals("code")) {
          codeParameters.add(new Parameter(method.getName().toString(), parameters.size(), i));
        }
      }
    }
  }

  private void findCodes(CompilationUnitTree file) {
    for (MethodInvocationTree call : all(MethodInvocationTree.class, file)) {
      String callee = call.getMethodSelect().toString();
      findInCall(callee.substring(callee.lastIndexOf('.') + 1), call.getArguments(), file);
    }
    for (NewClassTree call : all(NewClassTree.class, file)) {
      findInCall("<init>", call.getArguments(), file);
    }
    for (MethodTree method : all(MethodTree.class, file)) {
      if (method.getName().contentEquals("code")) {
        addLiterals(method);
      }
    }
    addVariable("code", file);
  }

  private void findInCall(
      String method, List<? extends ExpressionTree> arguments, CompilationUnitTree file) {
    for (int i = 0; i < arguments.size(); i++) {
      if (codeParameters.contains(new Parameter(method, arguments.size(), i))) {
        addArgument(arguments.get(i), file);
      }
    }
  }

  private void addArgument(ExpressionTree argument, CompilationUnitTree file) {
    if (argument instanceof IdentifierTree variable) {
      addVariable(variable.getName().toString(), file);
    } else if (argument instanceof ConditionalExpressionTree choice) {
      addArgument(choice.getTrueExpression(), file);
      addArgument(choice.getFalseExpression(), file);
    } else if (argument instanceof LiteralTree) {
      addLiterals(argument);
    }
  }

  private void addVariable(String name, CompilationUnitTree file) {
    for (VariableTree variable : all(VariableTree.class, file)) {
      if (variable.getName().contentEquals(name)) {
        addLiterals(variable);
      }
    }
  }

  private void addLiterals(Tree tree) {
    for (LiteralTree literal : all(LiteralTree.class, tree)) {
      if (literal.getValue() instanceof String text && CODE.matcher(text).matches()) {
        used.add(text);
      }
    }
  }

  private static <T extends Tree> List<T> all(Class<T> kind, Tree root) {
    List<T> found = new ArrayList<>();
    new TreeScanner<Void, Void>() {
      @Override
      public Void scan(Tree tree, Void unused) {
        if (kind.isInstance(tree)) {
          found.add(kind.cast(tree));
        }
        return super.scan(tree, null);
      }
    }.scan(root, null);
    return found;
  }
}
