package dev.formwright.runtime.binding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.ValidationException;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.check.Failure;
import dev.formwright.runtime.internal.InternalApi;
import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import dev.formwright.runtime.internal.parsing.PayloadReader;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.limit.Limits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a builder knows of its record's properties. Generated code fills one table for each record
 * while the builder's class is initialized, and only reads it afterwards.
 */
@InternalApi
public final class PropertyTable {
  private final Map<String, String> javaNames = new LinkedHashMap<>();
  private final ObjectNode fixed = JsonNodeFactory.instance.objectNode();
  private final Set<String> secrets = new HashSet<>();
  private final Map<String, Function<Decoder, ?>> readers = new HashMap<>();
  private boolean open;
  private boolean showsUndeclared;

  /** Takes each property's name in JSON, followed by its name in Java. */
  public PropertyTable(String... names) {
    for (int i = 0; i < names.length; i += 2) {
      javaNames.put(names[i], names[i + 1]);
    }
  }

  /** Says that there may be undeclared members. */
  public PropertyTable open() {
    showsUndeclared = true;
    return openToSecrets();
  }

  /** Says that there may be undeclared members, which must not be shown. */
  public PropertyTable openToSecrets() {
    open = true;
    return this;
  }

  /** Takes the members that a builder starts with, as a JSON object. */
  public PropertyTable fixed(String members) {
    // The text is the program's own, and may come from a build with raised limits.
    fixed.setAll((ObjectNode) PayloadReader.read(members, Limits.none()));
    return this;
  }

  /** Names the properties that must not be shown. */
  public PropertyTable secret(String... names) {
    secrets.addAll(List.of(names));
    return this;
  }

  /** Has a property shown by its own type, which knows the secrets inside it. */
  public PropertyTable shownAs(String name, Function<Decoder, ?> reader) {
    readers.put(name, reader);
    return this;
  }

  ObjectNode start() {
    return fixed.deepCopy();
  }

  /** The member that a caller means. A name in JSON goes before one in Java. */
  String resolve(String name, ObjectNode members) {
    if (javaNames.containsKey(name) || members.has(name)) {
      return name;
    }
    for (Map.Entry<String, String> property : javaNames.entrySet()) {
      if (property.getValue().equals(name)) {
        return property.getKey();
      }
    }
    List<String> known =
        Stream.concat(javaNames.keySet().stream(), javaNames.values().stream())
            .filter(each -> !open || NearMiss.isTypoOf(name, each))
            .toList();
    // In an open object, any other name may be that of a member which is just not there.
    if (open && known.isEmpty()) {
      return name;
    }
    String hint = NearMiss.hint(name, known);
    throw new IllegalArgumentException(
        "There is no property \"" + name + "\"." + (hint == null ? "" : " " + hint));
  }

  /** The members as a record would list them: by their Java names, the undeclared ones last. */
  String describe(ObjectNode members) {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    javaNames.forEach(
        (name, javaName) -> {
          if (members.has(name)) {
            text.add(javaName + "=" + shown(name, members.get(name)));
          }
        });
    for (Map.Entry<String, JsonNode> member : members.properties()) {
      if (!javaNames.containsKey(member.getKey())) {
        text.add(
            showsUndeclared
                ? member.getKey() + "=" + JsonValues.displayBare(member.getValue())
                : Failure.MASK);
      }
    }
    return text.toString();
  }

  private String shown(String name, JsonNode value) {
    Function<Decoder, ?> reader = readers.get(name);
    if (secrets.contains(name)) {
      return Failure.MASK;
    } else if (reader == null || value.isNull()) {
      return JsonValues.displayBare(value);
    }
    try {
      return String.valueOf(StrictReading.read(value, ValidationOptions.defaults(), reader));
    } catch (ValidationException incomplete) {
      return Failure.MASK;
    }
  }
}
