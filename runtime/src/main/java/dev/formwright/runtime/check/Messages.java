package dev.formwright.runtime.check;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.logic.Js;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The parts of messages that both engines must word alike. */
public final class Messages {
  private Messages() {}

  /** What a template shows for a rule's result. */
  public static String fill(JsonNode result, String whenNull) {
    return result.isNull() ? whenNull : Js.text(result);
  }

  /** A computed message, or the written one where the rule gives nothing. */
  public static @Nullable String orElse(JsonNode result, @Nullable String written) {
    boolean nothing = result.isNull() || (result.isDouble() && Double.isNaN(result.doubleValue()));
    return nothing ? written : either(Js.text(result), written);
  }

  /** The first message, unless there is none or it is empty. */
  public static @Nullable String either(@Nullable String first, @Nullable String second) {
    return first == null || first.isEmpty() ? second : first;
  }

  /** Of all that a validation rule can give, only {@code false} is a failure. */
  public static boolean isFailure(JsonNode result) {
    return result.equals(BooleanNode.FALSE);
  }

  /**
   * How the message for a wrong type ends, such as {@code an object} or {@code a string or null}.
   */
  public static String typeNames(List<JsonType> types) {
    StringJoiner names = new StringJoiner(" or ");
    types.forEach(type -> names.add(type == JsonType.INTEGER ? "number" : type.keyword()));
    return withArticle(names.toString());
  }

  /** Joins several results of {@link #typeNames} into one. */
  static String anyOfTypeNames(List<String> endings) {
    Set<String> names = new LinkedHashSet<>();
    endings.forEach(each -> Collections.addAll(names, withoutArticle(each).split(" or ", -1)));
    String joined = String.join(" or ", names);
    return joined.matches("(object|array) .*") ? "an " + joined : withArticle(joined);
  }

  static String withoutArticle(String typeNames) {
    return typeNames.replaceFirst("^an? ", "");
  }

  private static String withArticle(String names) {
    return switch (names) {
      case "null" -> "null";
      case "object", "array" -> "an " + names;
      default -> "a " + names;
    };
  }
}
