package io.github.org4j.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Doclint can only ask for a comment together with a tag for every parameter. */
class JavadocTest {
  /** The comment of each exported type and member, or an empty text. */
  private static final Map<String, String> COMMENTS = new LinkedHashMap<>();

  @BeforeAll
  static void readComments() throws IOException {
    Project.Sources sources = Project.parseMainCode(Project.LIBRARIES);
    List<String> exported = Project.exportedPackages();
    for (CompilationUnitTree file : sources.files()) {
      if (exported.contains(file.getPackageName().toString())) {
        for (Tree type : file.getTypeDecls()) {
          collect(Trees.instance(sources.task()), new TreePath(new TreePath(file), type), "");
        }
      }
    }
  }

  @Test
  void everythingExportedHasAComment() {
    assertThat(COMMENTS.keySet())
        .isNotEmpty()
        .filteredOn(name -> COMMENTS.get(name).isBlank())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "OrgParser",
        "OrgWriter",
        "HtmlExporter",
        "HtmlPolicy",
        "LinkResolver",
        "Workspace",
        "ImageResolver"
      })
  void eachEntryPointHasAnExample(String type) {
    assertThat(COMMENTS.get(type)).contains("<pre>{@code");
  }

  private static void collect(Trees trees, TreePath path, String owner) {
    Tree tree = path.getLeaf();
    String comment = Objects.requireNonNullElse(trees.getDocComment(path), "");
    if (tree instanceof ClassTree type && isExported(type.getModifiers(), path)) {
      String name = owner + type.getSimpleName();
      COMMENTS.put(name, comment);
      for (Tree member : type.getMembers()) {
        collect(trees, new TreePath(path, member), name + ".");
      }
    } else if (tree instanceof MethodTree method
        && isExported(method.getModifiers(), path)
        && !method.getModifiers().toString().contains("@Override")) {
      COMMENTS.put(owner + method.getName() + "(" + method.getParameters() + ")", comment);
    } else if (tree instanceof VariableTree field && isExported(field.getModifiers(), path)) {
      COMMENTS.put(owner + field.getName(), comment);
    }
  }

  private static boolean isExported(ModifiersTree modifiers, TreePath path) {
    Set<Modifier> flags = modifiers.getFlags();
    return path.getParentPath().getLeaf().getKind() == Tree.Kind.INTERFACE
        ? !flags.contains(Modifier.PRIVATE)
        : flags.contains(Modifier.PUBLIC) || flags.contains(Modifier.PROTECTED);
  }
}
