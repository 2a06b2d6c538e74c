package dev.formwright.conformance;

import dev.formwright.processor.pipeline.Generation;
import dev.formwright.runtime.config.SchemaOptions;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Files that each refer to the next. Run as a program, it generates from 600 of each shape that is
 * named.
 */
enum LinkedFiles {
  RING(true, false),
  CHAIN(false, false),
  RING_OF_FORMS(true, true),
  CHAIN_OF_FORMS(false, true);

  private static final String PLAIN =
      """
      {"type": "object", "properties": {"size": {"type": "integer", "minimum": %d}%s}}
      """;
  private static final String FORM =
      """
      {"type": "object",
       "properties": {"size": {"type": "integer", "minimum": %d, "x-jsf-logic-validations": ["even"]},
         "kind": {"enum": ["a", "b"]}%s},
       "if": {"properties": {"kind": {"const": "a"}}, "required": ["kind"]},
       "then": {"properties": {"size": {"maximum": 1000}}},
       "x-jsf-logic": {"validations": {"even": {"rule": {"!==": [{"%%": [{"var": "size"}, 2]}, 1]}}}}}
      """;

  private final boolean closed;
  final boolean form;

  LinkedFiles(boolean closed, boolean form) {
    this.closed = closed;
    this.form = form;
  }

  /** Every third file is in a folder, and so in another package. */
  static String name(int index) {
    return (index % 3 == 1 ? "inner/" : "") + "link" + index + ".json";
  }

  InMemoryProject of(int count) {
    Map<String, String> texts = new TreeMap<>();
    for (int i = 0; i < count; i++) {
      String target = (i % 3 == 1 ? "../" : "") + name((i + 1) % count);
      String next = closed || i + 1 < count ? ", \"next\": {\"$ref\": \"" + target + "\"}" : "";
      texts.put(name(i), (form ? FORM : PLAIN).formatted(i, next));
    }
    return new InMemoryProject(List.copyOf(texts.keySet()), texts, SchemaOptions.defaults());
  }

  public static void main(String[] shapes) {
    for (String shape : shapes) {
      Generation generation = valueOf(shape).of(600).generate("links");
      System.out.println(
          generation.errorCount() + " errors, " + generation.sources().size() + " sources");
    }
  }
}
