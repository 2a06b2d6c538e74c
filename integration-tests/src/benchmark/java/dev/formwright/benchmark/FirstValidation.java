package dev.formwright.benchmark;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.Validator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A fresh JVM that prints the nanoseconds from a payload's bytes to its first verdict. */
final class FirstValidation {
  private FirstValidation() {}

  /** Takes the engine, the payload's file, the schema's file and the engine's switch. */
  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    byte[] payload = Files.readAllBytes(Path.of(arguments[1]));
    boolean flag = Boolean.parseBoolean(arguments[3]);
    long start = System.nanoTime();
    boolean valid =
        arguments[0].equals("formwright")
            ? Generated.accepts(payload, flag)
            : Interpreted.accepts(payload, Path.of(arguments[2]), flag);
    long nanos = System.nanoTime() - start;
    if (!valid) {
      throw new IllegalStateException("The payload is rejected.");
    }
    System.out.println(nanos);
  }

  // A class for each engine, or verifying this one would load parts of both before the clock runs.
  private static final class Generated {
    static boolean accepts(byte[] payload, boolean workHours) throws ReflectiveOperationException {
      Validator validator =
          (Validator) Class.forName("generated.SubjectValidator").getField("INSTANCE").get(null);
      return validator
          .validate(payload, workHours ? WorkHours.options() : ValidationOptions.defaults())
          .isValid();
    }
  }

  private static final class Interpreted {
    static boolean accepts(byte[] payload, Path schema, boolean assertFormats) throws IOException {
      return Networknt.lazy(Files.readString(schema), assertFormats)
          .isValid(new ObjectMapper().readTree(payload));
    }
  }
}
