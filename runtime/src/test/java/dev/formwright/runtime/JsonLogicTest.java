package dev.formwright.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.problem.RuleException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonLogicTest {
  @Test
  void anOperatorBelongsOnlyToTheCopyThatWasGivenIt() {
    JsonLogic plain = compile("{'count':[{'var':'a'},2]}");
    JsonLogic extended =
        plain.withOperator("count", arguments -> IntNode.valueOf(arguments.size()));

    assertThat(extended.apply(null).intValue()).isEqualTo(2);
    assertThatThrownBy(() -> plain.apply(null))
        .isInstanceOf(RuleException.class)
        .hasMessageContainingAll("operator \"count\"", "{\"count\":[", "withOperator");
  }

  @Test
  void anOperatorThatThrowsIsNamed() {
    RuntimeException failure = new IllegalStateException("No rate for today.");
    JsonLogic logic =
        compile("{'+':[{'rate':[]}]}")
            .withOperator(
                "rate",
                arguments -> {
                  throw failure;
                });

    assertThatThrownBy(() -> logic.apply(null))
        .isInstanceOf(RuleException.class)
        .hasMessageContainingAll("operator \"rate\"", "No rate for today.")
        .hasCause(failure);
  }

  @Test
  void limitsApplyToTheCopy() {
    JsonLogic logic = compile("{'+':[1,2,3]}");

    assertThatThrownBy(
            () -> logic.withLimits(Limits.defaults().with(Limit.RULE_STEPS, 3)).apply(null))
        .isInstanceOf(LimitExceededException.class);
    assertThat(logic.apply(null).intValue()).isEqualTo(6);
  }

  @ParameterizedTest
  @ValueSource(classes = {NamedOperator.class, Operator.class})
  void servicesComeAfterOwnAndBuiltInOperators(Class<?> service, @TempDir Path folder)
      throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(
        services.resolve(service.getName()),
        List.of(Greeting.class.getName(), Plus.class.getName()));
    Thread thread = Thread.currentThread();
    ClassLoader original = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, original)) {
      thread.setContextClassLoader(loader);
      JsonLogic logic = compile("{'cat':[{'greeting':[]},{'+':[1,2]},{'date_format':[]}]}");
      Operator own = arguments -> TextNode.valueOf("own");

      assertThat(logic.apply(null).asText()).isEqualTo("hello3");
      assertThat(
              logic
                  .withOperator("greeting", own)
                  .withOperator("date_format", own)
                  .apply(null)
                  .asText())
          .isEqualTo("own3own");
    } finally {
      thread.setContextClassLoader(original);
    }
  }

  private static JsonLogic compile(String rule) {
    return JsonLogic.compile(Payloads.parse(rule.replace('\'', '"'), ValidationOptions.defaults()));
  }

  public static class Greeting implements NamedOperator {
    @Override
    public String name() {
      return "greeting";
    }

    @Override
    public JsonNode apply(List<JsonNode> arguments) {
      return TextNode.valueOf("hello");
    }
  }

  public static final class Plus extends Greeting {
    @Override
    public String name() {
      return "+";
    }
  }
}
