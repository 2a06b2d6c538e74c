/** What generated code calls, and validation against schemas that arrive at run time. */
@SuppressWarnings("requires-automatic") // json-logic-java has only the name of its jar.
module dev.formwright.runtime {
  requires transitive com.fasterxml.jackson.databind;
  requires transitive java.net.http;
  requires transitive org.jspecify;
  requires static json.logic.java;
  requires static org.snakeyaml.engine;
  requires static org.yaml.snakeyaml;
  requires static tools.jackson.databind;

  exports dev.formwright.runtime;
  exports dev.formwright.runtime.config;
  exports dev.formwright.runtime.form;
  exports dev.formwright.runtime.limit;
  exports dev.formwright.runtime.payload;
  exports dev.formwright.runtime.problem;
  exports dev.formwright.runtime.workflow;

  // For generated code.
  exports dev.formwright.runtime.binding;
  exports dev.formwright.runtime.check;
  exports dev.formwright.runtime.format;
  exports dev.formwright.runtime.json;
  exports dev.formwright.runtime.logic;
  exports dev.formwright.runtime.regex;

  // For the mappers of Jackson 2 and 3.
  opens dev.formwright.runtime.binding;

  uses dev.formwright.runtime.NamedFormat;
  uses dev.formwright.runtime.NamedOperator;
  uses dev.formwright.runtime.Operator;
}
