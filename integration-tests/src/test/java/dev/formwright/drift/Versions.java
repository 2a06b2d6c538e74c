package dev.formwright.drift;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.conformance.ExactJson;
import dev.formwright.processor.drift.findings.Direction;
import dev.formwright.processor.drift.findings.Finding;
import dev.formwright.processor.drift.findings.Impact;
import dev.formwright.processor.drift.schemas.Comparison;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.SchemaLoader;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.problem.SchemaException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Two versions of a schema, and checks that the findings about them are true. */
record Versions(
    JsonNode before, JsonNode after, SchemaOptions options, ValidationOptions validation) {
  static final String FILE = "subject.schema.json";

  /** From JSON written with single quotes. */
  static Versions of(String before, String after) {
    return new Versions(
        ExactJson.singleQuoted(before),
        ExactJson.singleQuoted(after),
        SchemaOptions.defaults(),
        ValidationOptions.defaults());
  }

  Versions reversed() {
    return new Versions(after, before, options, validation);
  }

  Schema validator(JsonNode schema) {
    return Schema.parse(schema.toString(), options);
  }

  /** The findings, whose witnesses have been written as text and validated again. */
  List<Finding> findings() {
    List<Finding> findings = Comparison.of(FILE, model(before), model(after), validation);
    List<Finding> breaks =
        findings.stream().filter(each -> each.impact() == Impact.BREAKING).toList();
    if (!breaks.isEmpty()) {
      Schema old = validator(before);
      Schema current = validator(after);
      for (Finding finding : breaks) {
        JsonNode witness = ExactJson.parse(finding.witness().toString());
        assertThat(old.isValid(witness, validation))
            .as("%s", finding)
            .isEqualTo(finding.direction() == Direction.SEND);
        assertThat(current.isValid(witness, validation))
            .as("%s", finding)
            .isEqualTo(finding.direction() == Direction.RECEIVE);
      }
    }
    return findings;
  }

  /** Each break and doubt as its impact and its id, less the file. */
  List<String> alarms() {
    return findings().stream()
        .filter(each -> each.impact() != Impact.INFO)
        .map(each -> each.impact().key() + " " + each.id().substring(FILE.length() + 1))
        .toList();
  }

  /** The gravest impact in a direction; {@code INFO} for none. */
  static Impact gravest(List<Finding> findings, Direction direction) {
    return findings.stream()
        .filter(each -> each.direction() == direction)
        .map(Finding::impact)
        .min(Comparator.naturalOrder())
        .orElse(Impact.INFO);
  }

  private SchemaModel model(JsonNode schema) {
    Problems problems = new Problems(Set.of());
    SchemaModel model =
        SchemaLoader.load(
            FILE, Documents.inMemory(Map.of(FILE, schema.toPrettyString())), options, problems);
    if (model == null) {
      throw new SchemaException(problems.toList());
    }
    return model;
  }
}
