package dev.formwright.runtime.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.formwright.runtime.ValidationException;
import dev.formwright.runtime.ValidationOptions;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MembersTest {
  @Test
  void onlyUndeclaredMembersMaySpillFromALooseRest() {
    assertThat(spilled("undeclared")).containsExactly("undeclared");
    assertThatThrownBy(() -> spilled("declared")).isInstanceOf(ValidationException.class);
  }

  /** Reads a member that fits no component, as the reader of a wide record does. */
  private static Set<String> spilled(String name) {
    return StrictReading.read(
        JsonNodeFactory.instance.objectNode().put(name, true),
        ValidationOptions.defaults(),
        input -> {
          Members members = input.object().looseRest();
          assertThat(members.optional("declared", Decoder::text)).isNull();
          assertThat(members.rest(Decoder::text)).isEmpty();
          return members.others().keySet();
        });
  }
}
