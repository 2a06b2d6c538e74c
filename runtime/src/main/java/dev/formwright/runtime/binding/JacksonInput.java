package dev.formwright.runtime.binding;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.formwright.runtime.Payloads;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.Validator;
import dev.formwright.runtime.internal.InternalApi;
import java.util.function.Function;

/** For generated code: the JSON that an {@code ObjectMapper} of Jackson 2 or 3 has met. */
@InternalApi
public final class JacksonInput {
  private final String text;

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  JacksonInput(JacksonBridge bridge) {
    this.text = bridge.toString();
  }

  /** Validates and reads a whole payload. */
  public <T> T read(Validator validator, Function<Decoder, T> reader) {
    ValidationOptions options = ValidationOptions.defaults();
    return Decoder.read(Payloads.parse(text, options), validator, options, reader);
  }

  /** Reads a part of a payload, which only has to fit its type. */
  public <T> T read(Function<Decoder, T> reader) {
    ValidationOptions options = ValidationOptions.defaults();
    return StrictReading.read(Payloads.parse(text, options), options, reader);
  }
}
