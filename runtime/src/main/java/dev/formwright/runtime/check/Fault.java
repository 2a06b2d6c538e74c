package dev.formwright.runtime.check;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;

/** A way in which a value can fail, with its keyword and default message. */
public enum Fault {
  REQUIRED("required", "Required field"),
  UNACKNOWLEDGED("required", "Please acknowledge this field"),
  DEPENDENT_REQUIRED("dependentRequired", "Required field"),
  FORBIDDEN("forbidden", "Not allowed"),
  READ_ONLY("readOnly", "Not allowed in a request"),
  WRITE_ONLY("writeOnly", "Not allowed in a response"),
  ADDITIONAL_PROPERTIES("additionalProperties", "Additional property is not allowed"),
  UNEVALUATED_PROPERTIES("unevaluatedProperties", "Additional property is not allowed"),
  UNEVALUATED_ITEMS("unevaluatedItems", "Additional item is not allowed"),
  PROPERTY_NAMES("propertyNames", "This property name is not allowed"),
  MIN_PROPERTIES("minProperties", "Must have at least {0} properties"),
  MAX_PROPERTIES("maxProperties", "Must have at most {0} properties"),
  TYPE("type", "The value must be {0}"),
  CONST("const", "The only accepted value is {0}."),
  UNCHECKED("const", "Please acknowledge this field"),
  ENUM("enum", "The option \"{0}\" is not valid."),
  ONE_OF("oneOf", "The option \"{0}\" is not valid."),
  ANY_OF("anyOf", "The option \"{0}\" is not valid."),
  NOT_EXACTLY_ONE("oneOf", "The value must match exactly one of the alternatives"),
  NO_ALTERNATIVE("anyOf", "The value must match at least one of the alternatives"),
  NOT("not", "The value must not satisfy the provided schema"),
  MIN_LENGTH("minLength", "Please insert at least {0} characters"),
  MAX_LENGTH("maxLength", "Please insert up to {0} characters"),
  PATTERN("pattern", "Must have a valid format. It must match {0}"),
  FORMAT("format", "Must be a valid {0} format"),
  EMAIL("format", "Please enter a valid email address"),
  DATE("format", "Must be a valid date in yyyy-mm-dd format."),
  MINIMUM("minimum", "Must be greater or equal to {0}"),
  MAXIMUM("maximum", "Must be smaller or equal to {0}"),
  EXCLUSIVE_MINIMUM("exclusiveMinimum", "Must be greater than {0}"),
  EXCLUSIVE_MAXIMUM("exclusiveMaximum", "Must be smaller than {0}"),
  MULTIPLE_OF("multipleOf", "Must be a multiple of {0}"),
  MIN_ITEMS("minItems", "Must have at least {0} items"),
  MIN_ONE_ITEM("minItems", "Must have at least 1 item"),
  MAX_ITEMS("maxItems", "Must have at most {0} items"),
  MAX_ONE_ITEM("maxItems", "Must have at most 1 item"),
  UNIQUE_ITEMS("uniqueItems", "Items must be unique"),
  CONTAINS("contains", "Must have a matching item"),
  MIN_CONTAINS("minContains", "Must have at least {0} matching items"),
  MAX_CONTAINS("maxContains", "Must have at most {0} matching items"),
  MIN_DATE("minDate", "The date must be {0} or after."),
  MAX_DATE("maxDate", "The date must be {0} or before."),
  FILE_STRUCTURE("fileStructure", "Not a valid file."),
  MAX_FILE_SIZE("maxFileSize", "File size too large. The limit is {0} MB."),
  ACCEPT("accept", "Unsupported file format. The acceptable formats are {0}."),
  RULE("json-logic", "The value is not valid"),
  /** A {@code __validationApi} refused the value. */
  REMOTE("validationApi", "The value is not valid"),
  /** A {@code __validationApi} gave no verdict. */
  NOT_CHECKED("unchecked", "Could not check this value: {0}."),
  /** The payload is not JSON. */
  SYNTAX("syntax", "{0}"),
  /** Validation stopped at a limit. */
  LIMIT("limit", "{0}"),
  /** A valid value does not fit the Java type that was generated for it. */
  JAVA_TYPE("javaType", "{0}");

  private final String keyword;
  private final String template;

  Fault(String keyword, String template) {
    this.keyword = keyword;
    this.template = template;
  }

  public static Fault ofFormat(String name) {
    return name.equals("email") ? EMAIL : name.equals("date") ? DATE : FORMAT;
  }

  /** The fault of a checkbox whose value is not its {@code const}. */
  public static Fault ofCheckbox(JsonNode value) {
    return value.equals(BooleanNode.FALSE) ? UNCHECKED : CONST;
  }

  public String keyword() {
    return keyword;
  }

  /** The default message, in which {@code {0}} stands for the limit or value. */
  public String template() {
    return template;
  }
}
