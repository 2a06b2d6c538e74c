package dev.formwright.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class PresenceTest {
  @Test
  void tellsItsThreeStatesApart() {
    List<Presence<String>> states =
        List.of(Presence.absent(), Presence.ofNullable(null), Presence.of("ab"));
    assertThat(states).doesNotHaveDuplicates();
    assertThat(states).map(Presence::isAbsent).containsExactly(true, false, false);
    assertThat(states).map(Presence::isNull).containsExactly(false, true, false);
    assertThat(states).map(Presence::hasValue).containsExactly(false, false, true);
    assertThat(states)
        .map(state -> state.map(String::length))
        .containsExactly(Presence.absent(), Presence.ofNull(), Presence.of(2));
    assertThatThrownBy(states.get(1)::get)
        .isInstanceOf(NoSuchElementException.class)
        .hasMessage("The property is null.");
  }
}
