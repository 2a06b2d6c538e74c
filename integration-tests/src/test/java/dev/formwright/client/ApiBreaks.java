package dev.formwright.client;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiHasAccessModifier;
import japicmp.model.JApiMethod;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Asks japicmp what a new jar breaks for code that was written against an old one. */
final class ApiBreaks {
  /** Libraries that the runtime compiles against, but that a client need not have. */
  private static final Pattern OPTIONAL =
      Pattern.compile("(tools\\.jackson|io\\.github\\.jamsesso)\\..*");

  private ApiBreaks() {}

  /** Fails with japicmp's report if a promised class breaks, in source or in binary form. */
  static void assertNone(Path oldJar, Path newJar, Predicate<String> isPromised) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(withLibraries(oldJar));
    options.setNewClassPath(withLibraries(newJar));
    options.getIgnoreMissingClasses().setIgnoreMissingClassRegularExpression(List.of(OPTIONAL));
    List<JApiClass> promised =
        new JarArchiveComparator(options)
                .compare(
                    new JApiCmpArchive(oldJar.toFile(), "released"),
                    new JApiCmpArchive(newJar.toFile(), "today"))
                .stream()
                .filter(type -> type.getChangeStatus() != JApiChangeStatus.NEW)
                .filter(type -> isPromised.test(type.getFullyQualifiedName()))
                .toList();
    assertThat(promised).as("the promised classes of %s", oldJar).isNotEmpty();
    promised.forEach(type -> type.getMethods().removeIf(ApiBreaks::isNewWithDefault));
    promised.stream()
        .filter(ApiBreaks::wasSealed)
        .forEach(
            type ->
                type.getMethods()
                    .removeIf(method -> method.getChangeStatus() == JApiChangeStatus.NEW));
    assertThat(
            promised.stream()
                .filter(
                    type ->
                        !type.isBinaryCompatible()
                            || !type.isSourceCompatible()
                            || hidesAMember(type))
                .map(ApiBreaks::report))
        .as("what breaks since %s", oldJar)
        .isEmpty();
  }

  /** japicmp takes an annotation's new member for an abstract method, even if it has a default. */
  private static boolean isNewWithDefault(JApiMethod method) {
    return method.getChangeStatus() == JApiChangeStatus.NEW
        && method.getNewMethod().orElseThrow().getMethodInfo().getAttribute("AnnotationDefault")
            != null;
  }

  /** No program can implement a sealed interface, so a new method there breaks none. */
  private static boolean wasSealed(JApiClass type) {
    return type.getOldClass()
        .filter(old -> old.getClassFile2().getAttribute("PermittedSubclasses") != null)
        .isPresent();
  }

  /** japicmp lets a public field become private without calling it a break. */
  private static boolean hidesAMember(JApiClass type) {
    return Stream.of(type.getFields(), type.getMethods(), type.getConstructors())
        .flatMap(List::stream)
        .map(JApiHasAccessModifier::getAccessModifier)
        .anyMatch(
            access ->
                access.getOldModifier().equals(Optional.of(AccessModifier.PUBLIC))
                    && access
                        .getNewModifier()
                        .filter(now -> now != AccessModifier.PUBLIC)
                        .isPresent());
  }

  private static String report(JApiClass type) {
    Options options = Options.newDefault();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setOutputOnlyModifications(true);
    String report = new StdoutOutputGenerator(options, new ArrayList<>(List.of(type))).generate();
    // The first line only says what was compared.
    return report.substring(report.indexOf('\n'));
  }

  private static List<String> withLibraries(Path jar) {
    return Stream.concat(
            Stream.of(jar.toString()),
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty()))
        .toList();
  }
}
