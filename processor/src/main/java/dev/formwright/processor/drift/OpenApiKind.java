package dev.formwright.processor.drift;

import dev.formwright.processor.drift.findings.Direction;
import dev.formwright.processor.drift.findings.Finding;
import dev.formwright.processor.drift.findings.Impact;
import dev.formwright.processor.drift.lock.Lock;
import dev.formwright.processor.input.LoadedSchemas;
import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.reasoning.claims.Digests;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.problem.Location;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * OpenAPI documents. Their Java types are compared like any others, but their payloads and
 * operations are not.
 */
final class OpenApiKind implements SourceKind {
  @Override
  public String name() {
    return "openapi";
  }

  @Override
  public List<Input> inputs(LoadedSchemas loaded) {
    Map<String, Input> inputs = new TreeMap<>();
    for (SchemaUnit unit : loaded.units()) {
      if (unit.part() != null) {
        Input input =
            inputs.computeIfAbsent(
                unit.file(), file -> new Input(file, unit.schemaOptions(), new TreeMap<>()));
        unit.sources()
            .forEach(source -> input.documents().put(source.location().file(), source.value()));
      }
    }
    return List.copyOf(inputs.values());
  }

  @Override
  public List<Finding> compare(String file, Lock.Source source, Lock lock, LoadedSchemas today) {
    String now =
        inputs(today).stream()
            .filter(input -> input.file().equals(file))
            .flatMap(input -> input.documents().values().stream())
            .map(JsonValues::canonical)
            .collect(Collectors.joining());
    String message =
        "The OpenAPI document has changed. Only its Java types are compared, so review what the change means for requests and responses.";
    // The digest keeps an accepted change from covering the next one.
    String change = "changed-document:" + Digests.brief(now);
    return List.of(
        new Finding(
            file,
            "",
            Direction.SEND,
            change,
            Impact.REVIEW,
            message,
            Location.startOf(file),
            null));
  }
}
