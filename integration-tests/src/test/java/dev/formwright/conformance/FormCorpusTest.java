package dev.formwright.conformance;

import com.fasterxml.jackson.databind.node.IntNode;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.config.Dialect;
import dev.formwright.runtime.config.SchemaOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class FormCorpusTest {
  static final SchemaOptions FORM = SchemaOptions.defaults().withDialect(Dialect.FORM);

  /** What contract-italy needs: it reads a variable of another form, and calls an operator. */
  static final SchemaOptions ITALY =
      FORM.withAllowedProblems(Set.of("undeclared-variable"))
          .withOperators(Set.of("compute_work_hours"));

  static final ValidationOptions WORK_HOURS =
      ValidationOptions.defaults()
          .withOperator(
              "compute_work_hours",
              arguments ->
                  IntNode.valueOf(arguments.get(0).isArray() ? 8 * arguments.get(0).size() : 0));

  @TestFactory
  Stream<DynamicTest> formsAnswerAsTheBrowserDoes() {
    List<CaseGroup> groups = new ArrayList<>();
    for (Path file : Corpus.list(Corpus.resolve("forms"), ".cases.json")) {
      groups.addAll(
          CaseGroup.read(
              file, file.endsWith("contract-italy.cases.json") ? ITALY : FORM, WORK_HOURS));
    }
    return Conformance.of(groups);
  }
}
