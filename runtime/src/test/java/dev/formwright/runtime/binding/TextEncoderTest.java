package dev.formwright.runtime.binding;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TextEncoderTest {
  @Test
  void everyCharacterSurvivesAtEveryPlaceInTheBuffer() throws IOException {
    List<String> texts = new ArrayList<>();
    for (int point = 0; point < 0x11000; point += point < 0x900 ? 1 : 61) {
      texts.add("a".repeat(point % 7) + Character.toString(point) + "z");
    }
    texts.add("\u00e9".repeat(5_000) + "\n".repeat(5_000));
    JsonWritable value = out -> out.value(texts);
    assertThat(new ObjectMapper().readTree(value.toJsonString())).isEqualTo(value.toJson());
    assertThat(value.toJsonBytes())
        .isEqualTo(value.toJsonString().getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void writesEmptyContainersNumbersAndWholeMinutes() {
    JsonWritable value =
        out ->
            out.value(
                List.of(
                    List.of(),
                    Map.of(),
                    Long.MIN_VALUE,
                    new BigDecimal("1.50"),
                    OffsetDateTime.parse("2031-05-06T07:00Z")));
    assertThat(value.toJsonString())
        .isEqualTo("[[],{},-9223372036854775808,1.50,\"2031-05-06T07:00:00Z\"]");
  }
}
