package dev.formwright.processor.compiler;

import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.processor.compiler.verdict.BuildOptions;
import dev.formwright.processor.compiler.verdict.Refuter;
import dev.formwright.processor.compiler.verdict.Sketch;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.SchemaLoader;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.internal.model.SchemaModel;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Loads the classes of the schema loader and the interpreter while javac, which uses one thread, is
 * still parsing. In a new JVM that is half of what the plugin costs. Nothing else comes of it.
 */
final class Preloading {
  private static final String FILE = "preloading.json";
  private static final String FORM =
      """
      {"type": "object", "additionalProperties": false, "required": ["kind"],
       "properties": {
         "kind": {"type": "string", "oneOf": [{"const": "a"}, {"const": "b"}]},
         "day": {"type": "string", "format": "date", "maxLength": 10, "x-jsf-errorMessage": {"format": "No"}},
         "size": {"minimum": 0, "x-jsf-logic-computedAttrs": {"maximum": "most"}}},
       "allOf": [{"if": {"properties": {"kind": {"enum": ["a"]}}}, "then": {"properties": {"day": false}}}],
       "x-jsf-logic": {"computedValues": {"most": {"rule": {"*": [{"var": "size"}, 2]}}}}}
      """;

  private final Thread thread = new Thread(Preloading::judgeOnePayload, "formwright-preloading");

  void start() {
    thread.setDaemon(true);
    thread.start();
  }

  /** Waits, since javac closes the plugin's class loader when it is done. */
  void finish() {
    try {
      thread.join();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private static void judgeOnePayload() {
    SchemaModel model =
        SchemaLoader.load(
            FILE,
            Documents.inMemory(Map.of(FILE, FORM)),
            SchemaOptions.defaults(),
            new Problems(Set.of()));
    Sketch.Fields payload =
        Sketch.Fields.EMPTY
            .with("kind", Sketch.anything(), null)
            .with(
                "day", Sketch.of(TextNode.valueOf(LocalDate.parse("2030-01-01").toString())), null)
            .with("size", Sketch.of(IntNode.valueOf(1)), null);
    var unused =
        new Refuter(Objects.requireNonNull(model))
            .refusals(List.of(payload), BuildOptions.DEFAULTS);
  }
}
