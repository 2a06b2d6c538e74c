package dev.formwright.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoadingCostTest {
  private static final String FIELDS =
      "'kind#': {'type': 'string'}, 'amount#': {'type': 'integer'}";
  private static final String BRANCH =
      "{'if': {'required': ['kind#']}, 'then': {'properties': {'amount#': {'maximum': #}}}, 'else': {'properties': {'amount#': false}}}";

  @Test
  void tenTimesTheBranchesTakeAboutTenTimesTheMemory() {
    // The first load also pays for classes.
    var unused = bytesToLoad(60);

    assertThat(bytesToLoad(600)).isLessThan(15 * bytesToLoad(60));
  }

  private static long bytesToLoad(int branches) {
    String form =
        "{'x-jsf-order': [], 'properties': {%s}, 'allOf': [%s]}"
            .formatted(repeat(FIELDS, branches), repeat(BRANCH, branches))
            .replace('\'', '"');
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    assertThat(Schema.parse(form).validate("{\"amount7\": 1}").isValid()).isFalse();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  private static String repeat(String template, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> template.replace("#", Integer.toString(i)))
        .collect(Collectors.joining(","));
  }
}
