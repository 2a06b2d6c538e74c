package dev.formwright.processor.codegen.records;

import com.palantir.javapoet.CodeBlock;
import dev.formwright.runtime.internal.model.SchemaNode;
import org.jspecify.annotations.Nullable;

/** Writes the tests of whether a value is valid against one case of a union. */
@FunctionalInterface
public interface CaseTests {
  /** A boolean expression, or null where the schema cannot be tested on its own. */
  @Nullable CodeBlock matches(SchemaNode schema, CodeBlock json, CodeBlock context);
}
