package dev.formwright.runtime;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.form.Field;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import dev.formwright.runtime.json.Pointers;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link RemoteValidator} asks about a value and reads the reply. Override either method. Any
 * exception means that the value could not be checked.
 */
public interface RemoteProtocol {
  /** A POST of {@code {"field": dot path, "value": value}}. */
  default HttpRequest.Builder request(URI address, Field field) {
    ObjectNode body = JsonNodeFactory.instance.objectNode();
    body.put("field", String.join(".", Pointers.split(field.pointer())))
        .set("value", field.value());
    return HttpRequest.newBuilder(address)
        .header("Content-Type", "application/json")
        .POST(HttpRequest.BodyPublishers.ofString(JsonWriter.write(body)));
  }

  /** The violation's message, which is empty for the default one, or null if the value is valid. */
  default @Nullable String violation(int status, byte[] body) throws IOException {
    if (status / 100 == 2) {
      return null;
    }
    if (status != 400 && status != 422) {
      throw new IOException("the service answered with status " + status);
    }
    try {
      return Payloads.parse(body, ValidationOptions.defaults()).path("message").asText("");
    } catch (ValidationException notJson) {
      return "";
    }
  }
}
