package dev.formwright.runtime.binding;

import com.fasterxml.jackson.databind.JsonNode;
import tools.jackson.databind.module.SimpleModule;

/**
 * Lets Jackson 3 write the trees of Jackson 2, such as form errors and form state. Spring Boot 4
 * finds it as a service. Generated types do not need it.
 */
@SuppressWarnings("exports") // Only those who have Jackson 3 use it.
public final class Jackson3Module extends SimpleModule {
  private static final long serialVersionUID = 1L;

  public Jackson3Module() {
    super("formwright");
    addSerializer(JsonNode.class, new Jackson3Writer());
  }
}
