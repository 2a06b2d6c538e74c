package dev.formwright.processor.conforms;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.PropertyNamingStrategy;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NamingTest {
  @ParameterizedTest
  @EnumSource
  void agreesWithJackson(Naming naming) throws ReflectiveOperationException {
    var jackson =
        (PropertyNamingStrategy) PropertyNamingStrategies.class.getField(naming.name()).get(null);
    Random random = new Random(1);
    for (int i = 0; i < 5_000; i++) {
      String name =
          random
              .ints(1 + random.nextInt(8), 0, 8)
              .mapToObj(at -> "abABéÉ1_".substring(at, at + 1))
              .collect(Collectors.joining());

      assertThat(naming.apply(name)).as(name).isEqualTo(jackson.nameForField(null, null, name));
    }
  }
}
