package io.github.org4j.checks;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** The files of this project, as the checks read them. */
final class Project {
  static final Path ROOT =
      Path.of(Objects.requireNonNull(System.getProperty("project.root"), "run this with Maven"))
          .normalize();
  static final List<String> LIBRARIES = List.of("org-ast", "org-html-export", "org-images");

  private static final Pattern EXPORT = Pattern.compile("(?m)^\\s*exports ([\\w.]+);");

  /** Parsed source files, with the task that knows their comments and positions. */
  record Sources(JavacTask task, List<CompilationUnitTree> files) {}

  private Project() {}

  static List<String> exportedPackages() {
    return LIBRARIES.stream()
        .map(library -> read(ROOT.resolve(library + "/src/main/java/module-info.java")))
        .flatMap(descriptor -> EXPORT.matcher(descriptor).results())
        .map(export -> export.group(1))
        .toList();
  }

  static Sources parseMainCode(List<String> modules) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String module : modules) {
      files.addAll(filesBelow(ROOT.resolve(module + "/src/main/java/io"), ".java"));
    }
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager manager =
        javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  null, manager, null, null, null, manager.getJavaFileObjectsFromPaths(files));
      List<CompilationUnitTree> units = new ArrayList<>();
      task.parse().forEach(units::add);
      return new Sources(task, units);
    }
  }

  static List<Path> filesBelow(Path folder, String ending) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths
          .filter(path -> Files.isRegularFile(path) && path.toString().endsWith(ending))
          .sorted()
          .toList();
    }
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
