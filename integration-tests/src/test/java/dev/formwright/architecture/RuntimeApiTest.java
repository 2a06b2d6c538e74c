package dev.formwright.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.formwright.conformance.Corpus;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class RuntimeApiTest {

  @Test
  void generatedCodeUsesOnlyTheApiAndWhatIsMarked() {
    RuntimeApi.assertSuffices(
        new ClassFileImporter().importPath(Path.of("target/classes/dev/formwright/example/hr")));
  }

  /** So a package that is exported for generated code cannot go unmarked. */
  @Test
  void theManualListsTheWholeApi() {
    String page = Corpus.text(Path.of("../docs/stability.md"));
    String section = page.substring(page.indexOf("## The stable API"), page.indexOf("### Not for"));
    assertThat(RuntimeApi.types().stream().map(RuntimeApiTest::nameInTheManual).distinct())
        .as("the API that docs/stability.md must list, unless it is marked @InternalApi")
        .contains("dev.formwright.runtime")
        .allMatch(name -> section.contains("`" + name + "`"));
  }

  @Test
  void theApiNeitherTakesNorGivesAnythingOutsideIt() {
    assertThat(
            RuntimeApi.types().stream()
                .flatMap(type -> RuntimeApi.members(type).stream())
                .filter(
                    member ->
                        member.getAllInvolvedRawTypes().stream()
                            .anyMatch(RuntimeApi::isOutsideTheApi))
                .map(member -> member.getOwner().getSimpleName() + "." + member.getName()))
        .as("members that need @InternalApi")
        .isEmpty();
  }

  /** In {@code binding} the API is the exception, so it is listed by type. */
  private static String nameInTheManual(JavaClass type) {
    return type.getPackageName().endsWith(".binding") ? type.getName() : type.getPackageName();
  }
}
