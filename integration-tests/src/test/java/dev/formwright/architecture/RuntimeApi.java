package dev.formwright.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.formwright.conformance.Corpus;
import dev.formwright.runtime.internal.InternalApi;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Sorts the runtime's classes into the API, what is marked {@link InternalApi}, and the rest. */
public final class RuntimeApi {
  private static final JavaClasses RUNTIME =
      new ClassFileImporter().importPath(Path.of("../runtime/target/classes"));
  private static final List<String> EXPORTED =
      Pattern.compile("exports ([\\w.]+);")
          .matcher(Corpus.text(Path.of("../runtime/src/main/java/module-info.java")))
          .results()
          .map(export -> export.group(1))
          .toList();

  private RuntimeApi() {}

  /** The types that applications may use. */
  public static List<JavaClass> types() {
    return RUNTIME.stream().filter(RuntimeApi::isApi).toList();
  }

  /** The members of a type that applications may use. */
  public static List<JavaMember> members(JavaClass type) {
    return type.getMembers().stream()
        .filter(member -> isVisible(member) && !member.isAnnotatedWith(InternalApi.class))
        .toList();
  }

  /** Fails if generated classes use anything of the runtime but the API and what is marked. */
  public static void assertSuffices(JavaClasses generated) {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.formwright..")
                .and(
                    DescribedPredicate.describe(
                        "are neither generated nor exported by the runtime",
                        type ->
                            !generated.contain(type.getBaseComponentType().getName())
                                && !EXPORTED.contains(type.getPackageName()))))
        .check(generated);
  }

  static boolean isOutsideTheApi(JavaClass type) {
    return RUNTIME.contain(type.getName()) && !isApi(type);
  }

  private static boolean isApi(JavaClass type) {
    return EXPORTED.contains(type.getPackageName())
        && isVisible(type)
        && !type.isAnnotatedWith(InternalApi.class)
        && !type.getPackage().isAnnotatedWith(InternalApi.class)
        && type.getEnclosingClass().map(RuntimeApi::isApi).orElse(true);
  }

  private static boolean isVisible(HasModifiers element) {
    return !element.getModifiers().contains(JavaModifier.SYNTHETIC)
        && (element.getModifiers().contains(JavaModifier.PUBLIC)
            || element.getModifiers().contains(JavaModifier.PROTECTED));
  }
}
