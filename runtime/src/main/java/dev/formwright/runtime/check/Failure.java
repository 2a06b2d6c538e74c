package dev.formwright.runtime.check;

import dev.formwright.runtime.json.Pointers;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One failed check. Its pointer and message are only put together when someone asks.
 *
 * @param path the steps into the payload: a String for a member, an Integer for an item
 * @param argument the text for the placeholder of the default message
 * @param customMessage the schema's own message, if it has one
 */
public record Failure(
    List<Object> path,
    Fault fault,
    String schemaLocation,
    String argument,
    @Nullable String customMessage)
    implements Serializable {

  public String pointer() {
    String pointer = "";
    for (Object step : path) {
      pointer = Pointers.append(pointer, step.toString());
    }
    return pointer;
  }

  public String message() {
    return customMessage == null || customMessage.isEmpty()
        ? fault.template().replace("{0}", argument)
        : customMessage;
  }
}
