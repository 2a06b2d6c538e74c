package dev.formwright.runtime.internal.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.formwright.runtime.Payloads;
import dev.formwright.runtime.ValidationOptions;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonWriterTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"a\":[1,-2147483649,1.50,1E+400,123456789012345678901234567890],\"\":{},\"b\":[[],null,true]}",
        "\"é😀 \\\" \\\\ \\n \\t \\u0000\"",
        "\"\\ud83d alone \\ude00\""
      })
  void writesWhatWasRead(String json) {
    assertThat(JsonWriter.write(Payloads.parse(json, ValidationOptions.defaults())))
        .isEqualTo(json);
  }

  @Test
  void writesNumbersAsABrowserWould() {
    ArrayNode numbers =
        JsonNodeFactory.instance
            .arrayNode()
            .add(new BigDecimal("2.4E+6"))
            .add(20.0)
            .add(0.1f)
            .add(Double.NaN);

    assertThat(JsonWriter.write(numbers)).isEqualTo("[2400000,20,0.1,null]");
  }
}
