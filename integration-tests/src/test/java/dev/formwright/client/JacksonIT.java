package dev.formwright.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.formwright.runtime.ValidationException;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each Jackson has a class loader of its own, so the mapper is only known by reflection. */
@ParameterizedClass
@CsvSource({
  "jackson-2-oldest, com.fasterxml.jackson",
  "jackson-2, com.fasterxml.jackson",
  "jackson-3, tools.jackson"
})
class JacksonIT {
  private static URLClassLoader classes;
  private static Object mapper;

  @Parameter(0)
  String module;

  @Parameter(1)
  String jackson;

  @BeforeParameterizedClassInvocation
  static void load(String module, String jackson) throws Exception {
    List<URL> urls = new ArrayList<>();
    for (Path entry : Frameworks.classPath(module)) {
      urls.add(entry.toUri().toURL());
    }
    classes = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    // As in an application, which would not see the services of these tests.
    Thread.currentThread().setContextClassLoader(classes);
    mapper = classes.loadClass(jackson + ".databind.ObjectMapper").getConstructor().newInstance();
  }

  @AfterParameterizedClassInvocation
  static void unload() throws IOException {
    Thread.currentThread().setContextClassLoader(JacksonIT.class.getClassLoader());
    classes.close();
  }

  @Test
  void onlyAClientThatAsksForJackson3HasIt() {
    assertThat(classes.getResource("tools/jackson/databind/ObjectMapper.class") != null)
        .isEqualTo(jackson.equals("tools.jackson"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Ledger        | {"rate":0.12345678901234567890123,"serial":123456789012345678901234567890}
          Ledger        | {"rate":1.10,"memo":null}
          Ledger        | {"rate":1E+400,"memo":"é","booked":"2027-03-01T10:00:00+02:00","kind":"in"}
          Ledger        | {"rate":1,"extra":[0.10000000000000000001,null,true,{"a":null},{}]}
          Ledger$Party  | {"name":"Ana"}
          Ledger$Party  | {"name":"Ana","phone":null,"age":1.50}
          Ledger$Kind   | "out"
          Ledger$Level  | 1.5
          Ledger$Amount | 0.12345678901234567890123
          Ledger$Amount | "all"
          Ledger$Amount$StringValue | "all"
          Ledger$Span   | [0.12345678901234567890123,"x",null]
          Code          | "ab"
          Rates         | [0.12345678901234567890123,2]
          Payment       | {"by":"card","fee":0.12345678901234567890123}
          Payment$Cash  | {"by":"cash"}
          Envelope      | {"ledger":{"rate":0.12345678901234567890123,"memo":null},"payments":[{"by":"cash"},{"by":"card","fee":0.10}],"codes":{"in":"ab"}}
          """)
  void comesBackUnchanged(String type, String json) throws Exception {
    Object value = read(type, json);

    assertThat(
            mapper.getClass().getMethod("writeValueAsString", Object.class).invoke(mapper, value))
        .isEqualTo(json);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Ledger       | {"rate":-1,"kind":"up"}       | /rate: Must be greater or equal to 0
          Ledger       | []                            | The value must be an object
          Ledger       | {"rate":1,"rate":2}           | Duplicate key "rate"
          Ledger$Party | {}                            | /name: Required field
          Ledger$Kind  | "up"                          | cannot hold this value
          Code         | "a"                           | at least 2 characters
          Code         | 12                            | The value must be a string
          Payment      | {"by":"card","fee":1.00000000000000000001} | exactly one
          Payment$Card | {"by":"card","fee":2}         | exactly one
          Envelope     | {"ledger":{}}                 | /rate: Required field
          """)
  void violationsAreTheCause(String type, String json, String violation) {
    Throwable thrown = catchThrowable(() -> read(type, json));

    assertThat(thrown).isInstanceOf(InvocationTargetException.class);
    assertThat(thrown.getCause())
        .cause()
        .hasMessageContaining(violation)
        .extracting(cause -> cause.getClass().getName())
        .isEqualTo(ValidationException.class.getName());
  }

  private static Object read(String type, String json) throws ReflectiveOperationException {
    return mapper
        .getClass()
        .getMethod("readValue", String.class, Class.class)
        .invoke(mapper, json, classes.loadClass("com.acme.model." + type));
  }
}
