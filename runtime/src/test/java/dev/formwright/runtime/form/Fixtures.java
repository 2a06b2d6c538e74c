package dev.formwright.runtime.form;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.check.Literals;
import dev.formwright.runtime.config.Dialect;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.json.JsonValues;

/** JSON for tests, with single quotes in place of double ones. */
final class Fixtures {
  private Fixtures() {}

  static JsonNode json(String text) {
    return Literals.json(text.replace('\'', '"'));
  }

  static Schema form(String text) {
    return Schema.parse(
        text.replace('\'', '"'), SchemaOptions.defaults().withDialect(Dialect.FORM));
  }

  static void assertJson(JsonNode actual, String expected) {
    assertThat(JsonValues.canonical(actual)).isEqualTo(JsonValues.canonical(json(expected)));
  }
}
