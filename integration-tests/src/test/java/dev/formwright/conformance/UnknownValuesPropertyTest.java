package dev.formwright.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.compiler.verdict.BuildOptions;
import dev.formwright.processor.compiler.verdict.Refuter;
import dev.formwright.processor.compiler.verdict.Sketch;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.config.FormProfile;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.SchemaLoader;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Documents;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** What the compiler plugin concludes from a part of a payload holds for the whole. */
class UnknownValuesPropertyTest {
  private static final int VALUES = 25;
  private static final int SKETCHES = 8;

  @Property(
      tries = 300,
      seed = "20265",
      shrinking = ShrinkingMode.OFF,
      edgeCases = EdgeCasesMode.NONE)
  void refusesExactlyTheInvalidAndNeverWhatMayBeValid(@ForAll long seed) {
    Random random = new Random(seed);
    RandomSchemas schemas = new RandomSchemas(random, random.nextBoolean());
    String text = schemas.root().toString();
    SchemaOptions options =
        SchemaOptions.defaults()
            .withAllowedProblems(Set.of("undeclared-variable"))
            .withFormProfile(random.nextBoolean() ? FormProfile.REMOTE : FormProfile.LIBRARY);
    Schema schema = Schema.parse(text, options);
    Refuter refuter =
        new Refuter(
            Objects.requireNonNull(
                SchemaLoader.load(
                    CaseGroup.FILE,
                    Documents.inMemory(Map.of(CaseGroup.FILE, text)),
                    options,
                    new Problems(Set.of()))));

    for (JsonNode value :
        Stream.generate(() -> schemas.value(3)).filter(JsonNode::isObject).limit(VALUES).toList()) {
      boolean nulls = random.nextInt(4) == 0;
      boolean hidden = random.nextInt(4) == 0;
      BuildOptions known = new BuildOptions(Set.of(nulls), Set.of(hidden), true);
      boolean valid =
          schema.isValid(
              value,
              ValidationOptions.defaults()
                  .withTreatNullAsUndefined(nulls)
                  .withAllowForbiddenValues(hidden));

      assertThat(refuter.refusals(List.of((Sketch.Fields) Sketch.of(value)), known).isEmpty())
          .as("%s on %s", text, value)
          .isEqualTo(valid);
      for (int i = 0; valid && i < SKETCHES; i++) {
        Sketch.Fields sketch = blurredMembers(value, schemas);
        assertThat(refuter.refusals(List.of(sketch), i == 0 ? BuildOptions.UNKNOWN : known))
            .as("%s on %s as %s", text, value, sketch)
            .isEmpty();
      }
    }
  }

  /** A sketch that the object fits. */
  private static Sketch.Fields blurredMembers(JsonNode object, RandomSchemas schemas) {
    Random random = schemas.random();
    Sketch.Fields fields = random.nextInt(5) == 0 ? Sketch.Fields.UNKNOWN : Sketch.Fields.EMPTY;
    for (String name : List.of("a", "b", "c", "ab")) {
      if (!fields.open() || random.nextBoolean()) {
        fields = fields.with(name, blurred(object.path(name), schemas), null);
      }
    }
    return fields;
  }

  private static Sketch blurred(JsonNode value, RandomSchemas schemas) {
    Sketch exact = Sketch.of(value);
    return switch (schemas.random().nextInt(10)) {
      case 0 -> Sketch.anything();
      case 1 -> new Sketch.Vague(value.isMissingNode(), exact.blurred().plain(), null);
      case 2 -> exact.or(Sketch.missing());
      case 3 -> Sketch.of(schemas.value(1)).or(exact);
      default ->
          value.isArray()
              ? new Sketch.Elements(
                  value.valueStream().map(item -> blurred(item, schemas).present()).toList())
              : value.isObject() ? blurredMembers(value, schemas) : exact;
    };
  }
}
