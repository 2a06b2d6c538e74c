package dev.formwright.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.formwright.conformance.Corpus;
import dev.formwright.runtime.internal.parsing.Located;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importPaths(
              Stream.of("runtime", "processor", "maven-plugin")
                  .map(module -> Path.of("..", module, "target", "classes"))
                  .toList());

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.formwright.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theRuntimesStagesAreLayered() {
    assertLayered("dev.formwright.runtime.internal");
  }

  @Test
  void theProcessorsStagesAreLayered() {
    assertLayered("dev.formwright.processor");
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.endsWith("-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void laterStagesOnlySeeTheModel() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..model..",
            "..interpreter",
            "..typemodel..",
            "..codegen.records",
            "..codegen.validators",
            "..reasoning..",
            "..drift.schemas")
        .should()
        .dependOnClassesThat(
            equivalentTo(Located.class)
                .or(resideInAnyPackage("..loading.link", "..loading.openapi", "..loading.lower")))
        .check(PRODUCT);
  }

  @Test
  void theRuntimeKnowsNoFramework() {
    noClasses()
        .that()
        .resideInAPackage("dev.formwright.runtime..")
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages(
            "dev.formwright.runtime..",
            "java..",
            "com.fasterxml.jackson..",
            "tools.jackson..",
            "io.github.jamsesso..",
            "org.snakeyaml.engine..",
            "org.yaml.snakeyaml..",
            "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void onlyItsAdapterNeedsJsonLogicJava() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..rules.library")
        .and()
        .haveNameNotMatching(".*\\.LibraryOperator(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.github.jamsesso..", "com.google.gson..", "..rules.library")
        .check(PRODUCT);
  }

  /** The layers are the rows of a table in the manual, so that the two cannot drift apart. */
  private static void assertLayered(String base) {
    List<List<String>> layers = layersOf(base);
    List<String> listed = layers.stream().flatMap(List::stream).toList();
    Function<JavaClass, Optional<String>> packageOf =
        type ->
            listed.stream()
                .filter(name -> (type.getPackageName() + ".").startsWith(base + "." + name + "."))
                .max(Comparator.comparing(String::length));
    assertThat(
            PRODUCT.stream()
                .filter(type -> type.getPackageName().startsWith(base + "."))
                .filter(type -> packageOf.apply(type).isEmpty()))
        .as("classes in packages that the manual does not list")
        .isEmpty();
    for (int row = 0; row < layers.size() - 1; row++) {
      List<String> own = layers.get(row);
      List<String> later = layers.stream().skip(row + 1L).flatMap(List::stream).toList();
      noClasses()
          .that(
              describe(
                  "are in " + own,
                  (JavaClass type) -> packageOf.apply(type).filter(own::contains).isPresent()))
          .should()
          .dependOnClassesThat(
              describe(
                  "are in " + later,
                  (JavaClass type) -> packageOf.apply(type).filter(later::contains).isPresent()))
          .check(PRODUCT);
    }
  }

  private static List<List<String>> layersOf(String base) {
    return Corpus.text(Path.of("../docs/architecture.md"))
        .lines()
        .dropWhile(line -> !line.startsWith("| `" + base + "` |"))
        .skip(2)
        .takeWhile(line -> line.startsWith("|"))
        .map(
            line ->
                List.of(
                    line.substring(1, line.indexOf('|', 1)).replace("`", "").strip().split(", ")))
        .toList();
  }
}
