package dev.formwright.processor.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.binding.JsonWritable;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** Whatever a schema calls things, the code compiles and the text comes out as it went in. */
class HostileTextPropertyTest {
  private static final String[] PIECES = {
    "",
    " ",
    "_",
    "-",
    "$",
    "$L",
    "$T",
    "\"",
    "\\",
    "\\u000a",
    "*/",
    "/*",
    "//",
    "\n",
    "\r",
    "\0",
    "@deprecated",
    "{@link",
    "<b>",
    "&",
    "');",
    ". @Nullable ",
    "public record A(",
    "\u202e",
    "\u2028",
    "\ud83d\ude00",
    "\u540d",
    "\u0130",
    "\u00df",
    "\u0301",
    "a",
    "A",
    "1",
    "class",
    "null",
    "var",
    "yield",
    "record",
    "java",
    "acme",
    "Order",
    "order",
    "String",
    "Object",
    "List",
    "Builder",
    "builder",
    "value",
    "title",
    "json",
    "out",
    "input",
    "members",
    "values",
    "toJson",
    "hashCode",
    "equals",
    "BY_VALUE",
    "Stages",
    "OrderValidator",
    "Other",
    "Item"
  };

  @Provide
  Arbitrary<List<String>> texts() {
    return Arbitraries.of(PIECES)
        .list()
        .ofMinSize(1)
        .ofMaxSize(2)
        .map(parts -> String.join("", parts))
        .list()
        .uniqueElements()
        .ofSize(14);
  }

  @Property(tries = 5, seed = "20311", shrinking = ShrinkingMode.OFF)
  void textStaysText(@ForAll("texts") List<String> texts, @ForAll boolean staged) throws Exception {
    ObjectNode schema = described(texts.get(0)).put("type", "object");
    ObjectNode payload = JsonNodeFactory.instance.objectNode();
    for (int i = 0; i < texts.size(); i++) {
      String name = texts.get(i);
      String other = texts.get((i + 1) % texts.size());
      ObjectNode inner = described(other).put("type", "object");
      inner.putObject("properties").putObject(other).put("default", name).put("const", name);
      ObjectNode property = described(other);
      property.putArray("oneOf").add(inner).add(described(name).put("type", "boolean"));
      schema.withObjectProperty("properties").set(name, property);
      schema.withArrayProperty("required").add(name);
      schema
          .withObjectProperty("additionalProperties")
          .withArrayProperty("oneOf")
          .add(described(name).put("const", name));
      payload.putObject(name).put(other, name);
    }
    payload.put("undeclared", texts.get(0));
    Path directory = Files.createTempDirectory(Path.of("target"), "hostile");
    Build build =
        new Build()
            .exactly(
                "order.json",
                new ObjectMapper()
                    .writer()
                    .with(com.fasterxml.jackson.core.json.JsonWriteFeature.ESCAPE_NON_ASCII)
                    .writeValueAsString(schema))
            .set("stagedBuilders=" + staged);
    assertThat(build.compile(directory)).isEmpty();
    assertThat(
            build.model().declarations().stream()
                .map(type -> type.name().reflectionName().toLowerCase(Locale.ROOT)))
        .doesNotHaveDuplicates();
    try (URLClassLoader loader = Build.loader(directory)) {
      JsonWritable order =
          (JsonWritable)
              loader
                  .loadClass("acme.Order")
                  .getMethod("fromJson", JsonNode.class)
                  .invoke(null, payload);
      assertThat(order.toJson()).isEqualTo(payload);
      assertThat(new ObjectMapper().readTree(order.toJsonString())).isEqualTo(payload);
      List<Object> titles = new ArrayList<>();
      Class<?> options =
          loader.loadClass(build.model().get("order.json#/values").name().reflectionName());
      for (Object constant : options.getEnumConstants()) {
        titles.add(options.getMethod("title").invoke(constant));
      }
      assertThat(titles).isEqualTo(texts);
    }
  }

  private static ObjectNode described(String text) {
    return JsonNodeFactory.instance.objectNode().put("title", text).put("description", text + text);
  }
}
