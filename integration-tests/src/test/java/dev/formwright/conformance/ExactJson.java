package dev.formwright.conformance;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** Reads with plain Jackson, so that expectations do not depend on the reader under test. */
public final class ExactJson {
  private static final ObjectMapper EXACT =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNameLength(100_000).build())
                  .build())
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();

  private ExactJson() {}

  public static JsonNode read(Path file) {
    return parse(Corpus.text(file));
  }

  public static JsonNode singleQuoted(String json) {
    return parse(json.replace('\'', '"'));
  }

  public static JsonNode parse(String json) {
    try {
      return EXACT.readTree(json);
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }
}
