package dev.formwright.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.formwright.runtime.internal.parsing.Located;
import java.nio.file.Path;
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
            equivalentTo(Located.class).or(resideInAnyPackage("..loading.link", "..loading.lower")))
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
}
