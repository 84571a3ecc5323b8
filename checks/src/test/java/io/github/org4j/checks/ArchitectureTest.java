package io.github.org4j.checks;

import static com.tngtech.archunit.core.domain.JavaModifier.ABSTRACT;
import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The layers of the libraries, and the rules that let their API grow without breaking anyone. */
class ArchitectureTest {
  private static final String BASE = "io.github.org4j";

  /** Lowest first. Each name covers its sub-packages; those in one row don't know each other. */
  private static final List<Set<String>> LAYERS =
      List.of(
          Set.of(""),
          Set.of("ast"),
          Set.of("parser"),
          Set.of("json", "edit"),
          Set.of("safety", "link"),
          Set.of("export"),
          Set.of("html"),
          Set.of("workspace", "images"));

  private static final List<String> EXPORTED = Project.exportedPackages();
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages(BASE);

  @Test
  void dependenciesPointDownTheLayers() {
    List<String> upward = new ArrayList<>();
    for (JavaClass type : CLASSES) {
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass();
        if (target.getPackageName().startsWith(BASE)
            && !part(target).equals(part(type))
            && layer(target) >= layer(type)) {
          upward.add(dependency.getDescription());
        }
      }
    }
    assertThat(CLASSES.stream().map(ArchitectureTest::part).distinct())
        .containsExactlyInAnyOrderElementsOf(LAYERS.stream().flatMap(Set::stream).toList());
    assertThat(upward).isEmpty();
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("io.github.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void eachLibraryStaysInThePackageThatNeedsIt() {
    confine("org.antlr..", BASE + ".parser..");
    confine("org.jsoup..", BASE + ".safety.guard");
    confine("javax.imageio..", BASE + ".images..");
  }

  @Test
  void exportedSignaturesNameOnlyExportedAndJdkTypes() {
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : api()) {
      Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
          .map(JavaType::getAllInvolvedRawTypes)
          .flatMap(Set::stream)
          .filter(named -> !isVisibleToUsers(named))
          .forEach(named -> leaks.add(type.getName() + " extends " + named.getName()));
      for (JavaMember member : type.getMembers()) {
        if (isOpen(member.getModifiers()) && !isGenerated(member)) {
          member.getAllInvolvedRawTypes().stream()
              .filter(named -> !isVisibleToUsers(named))
              .forEach(named -> leaks.add(member.getFullName() + " names " + named.getName()));
        }
      }
    }
    assertThat(leaks).isEmpty();
  }

  @Test
  void noRecordOrSealedTypeIsExported() {
    assertThat(api()).noneMatch(type -> type.isRecord() || type.reflect().isSealed());
  }

  @Test
  void aClassThatUsersCanExtendHasNoAbstractMethod() {
    assertThat(api())
        .filteredOn(type -> type.getConstructors().stream().anyMatch(c -> isOpen(c.getModifiers())))
        .flatMap(JavaClass::getMethods)
        .noneMatch(method -> method.getModifiers().contains(ABSTRACT));
  }

  @Test
  void thereIsNoAmbientState() {
    fields().that().areStatic().should().beFinal().check(CLASSES);
    noClasses()
        .should()
        .callMethod(String.class, "toLowerCase")
        .orShould()
        .callMethod(String.class, "toUpperCase")
        .orShould()
        .callMethod(String.class, "getBytes")
        .orShould()
        .callMethod(Locale.class, "getDefault")
        .orShould()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(CLASSES);
  }

  @Test
  void nothingReachesTheNetworkOrStartsAProcess() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.net\\.(URL|.*Connection|.*Socket|InetAddress|http\\..*)"
                + "|java\\.lang\\.Process.*|javax\\.script\\..*")
        .check(CLASSES);
  }

  private static void confine(String library, String user) {
    noClasses()
        .that()
        .resideOutsideOfPackage(user)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
  }

  private static List<JavaClass> api() {
    List<JavaClass> api = CLASSES.stream().filter(ArchitectureTest::isExported).toList();
    assertThat(api).extracting(JavaClass::getSimpleName).contains("OrgParser", "HtmlExporter");
    return api;
  }

  private static boolean isExported(JavaClass type) {
    return EXPORTED.contains(type.getPackageName())
        && isOpen(type.getModifiers())
        && type.getEnclosingClass().map(ArchitectureTest::isExported).orElse(true);
  }

  private static boolean isVisibleToUsers(JavaClass type) {
    JavaClass base = type.getBaseComponentType();
    return base.isPrimitive() || base.getPackageName().startsWith("java.") || isExported(base);
  }

  private static boolean isOpen(Set<JavaModifier> modifiers) {
    return modifiers.contains(PUBLIC) || modifiers.contains(PROTECTED);
  }

  private static boolean isGenerated(JavaMember member) {
    return member.getModifiers().contains(JavaModifier.SYNTHETIC);
  }

  private static String part(JavaClass type) {
    String[] names = type.getPackageName().substring(BASE.length()).split("\\.", -1);
    return names.length > 1 ? names[1] : "";
  }

  private static int layer(JavaClass type) {
    for (int i = 0; i < LAYERS.size(); i++) {
      if (LAYERS.get(i).contains(part(type))) {
        return i;
      }
    }
    throw new AssertionError(type.getPackageName() + " belongs to no layer");
  }
}
