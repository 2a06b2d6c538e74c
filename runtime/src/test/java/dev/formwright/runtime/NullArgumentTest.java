package dev.formwright.runtime;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.form.Benefits;
import dev.formwright.runtime.form.Field;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.workflow.Position;
import dev.formwright.runtime.workflow.Workflow;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Calls each public method of the types that applications use with one null at a time. */
class NullArgumentTest {
  private static final String FORM =
      "{\"properties\": {\"benefits\": {\"oneOf\": [{\"const\": \"a\"}]}}, \"required\": [\"benefits\"]}";
  private static final String FLOW =
      """
      {"id": "s", "schema": "form.json", "transitions": [
        {"state": "saved", "event": "s", "transition_into": "t", "metadata": {"roles": ["s"]}}]}
      """;
  private static final JsonNode EMPTY = JsonNodeFactory.instance.objectNode();
  private static final Schema SCHEMA = Schema.parse(FORM);
  private static final Set<String> TAKING_NULL =
      Set.of("Presence.ofNullable", "Presence.orElse", "JsonLogic.apply");
  private static final Set<String> FOR_GENERATED_CODE =
      Set.of("AbstractValidator.requireRuntime", "ValidationResult.of", "ValidationResult.only");

  private static final Map<Class<?>, Object> ARGUMENTS =
      Map.ofEntries(
          Map.entry(String.class, "s"),
          Map.entry(String[].class, new String[0]),
          Map.entry(byte[].class, new byte[0]),
          Map.entry(int.class, 1),
          Map.entry(long.class, 1L),
          Map.entry(Object.class, EMPTY),
          Map.entry(JsonNode.class, EMPTY),
          Map.entry(Map.class, Map.of()),
          Map.entry(Set.class, Set.of()),
          Map.entry(Path.class, Path.of("absent.json")),
          Map.entry(Locale.class, Locale.ROOT),
          Map.entry(Schema.class, SCHEMA),
          Map.entry(SchemaOptions.class, SchemaOptions.defaults()),
          Map.entry(ValidationOptions.class, ValidationOptions.defaults()),
          Map.entry(Position.class, new Position<>("s", "saved", 1)),
          Map.entry(Operator.class, (Operator) arguments -> EMPTY),
          Map.entry(Predicate.class, (Predicate<Object>) payload -> true),
          Map.entry(Consumer.class, (Consumer<Object>) move -> {}));

  @TestFactory
  Stream<DynamicTest> namesTheArgument() {
    ValidationResult invalid = SCHEMA.validate(EMPTY);
    Field field = SCHEMA.formState(EMPTY).field("/benefits");
    Benefits benefits = SCHEMA.benefits(EMPTY);
    return Stream.of(
            SCHEMA,
            invalid,
            invalid.violations().get(0),
            ValidationOptions.defaults(),
            SchemaOptions.defaults(),
            Limits.defaults(),
            JsonLogic.compile(EMPTY),
            Presence.absent(),
            RemoteValidator.allowing(),
            SCHEMA.formState(EMPTY),
            field,
            field.options().get(0),
            benefits,
            benefits.groups().get(0),
            benefits.groups().get(0).tiers().get(0),
            Workflow.parse(
                "a.workflow.json",
                Map.of("a.workflow.json", FLOW, "form.json", FORM),
                SchemaOptions.defaults()))
        .flatMap(
            target ->
                Stream.of(target.getClass().getMethods()).flatMap(method -> calls(target, method)));
  }

  private static Stream<DynamicTest> calls(Object target, Method method) {
    String name = method.getDeclaringClass().getSimpleName() + "." + method.getName();
    if (method.getName().equals("equals")
        || TAKING_NULL.contains(name)
        || FOR_GENERATED_CODE.contains(name)) {
      return Stream.of();
    }
    return IntStream.range(0, method.getParameterCount())
        .filter(index -> !method.getParameterTypes()[index].isPrimitive())
        .mapToObj(
            index -> dynamicTest(method + " #" + index, () -> callWithNull(target, method, index)));
  }

  private static void callWithNull(Object target, Method method, int index) {
    Object[] arguments = Stream.of(method.getParameterTypes()).map(ARGUMENTS::get).toArray();
    arguments[index] = null;

    assertThatThrownBy(() -> method.invoke(target, arguments), "%s #%d", method, index)
        .cause()
        .isInstanceOf(NullPointerException.class)
        .hasMessageMatching("[a-z][A-Za-z]*");
  }
}
