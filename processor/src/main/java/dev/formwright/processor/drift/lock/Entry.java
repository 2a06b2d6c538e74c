package dev.formwright.processor.drift.lock;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.json.Numbers;
import dev.formwright.runtime.problem.SchemaException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;

/** A value in a lock file, read strictly. */
record Entry(Located json) {
  Entry get(String name) {
    Located member = json.get(name);
    require(member != null, "an object with \"" + name + "\"");
    return new Entry(Objects.requireNonNull(member));
  }

  String text() {
    require(json.value().isTextual(), "a string");
    return json.value().textValue();
  }

  /** Empty where the member is left out. */
  String textAt(String name) {
    require(json.value().isObject(), "an object");
    return json.has(name) ? get(name).text() : "";
  }

  boolean flag() {
    require(json.value().isBoolean(), "true or false");
    return json.value().booleanValue();
  }

  int count() {
    JsonNode value = json.value();
    require(
        Numbers.isInteger(value) && value.canConvertToInt() && value.intValue() > 0,
        "a whole number above 0");
    return value.intValue();
  }

  List<String> texts() {
    require(json.value().isArray(), "a list");
    return json.items().stream().map(item -> new Entry(item).text()).toList();
  }

  <T> Map<String, T> map(Function<Entry, T> read) {
    require(json.value().isObject(), "an object");
    Map<String, T> members = new TreeMap<>();
    json.members().forEach((name, member) -> members.put(name, read.apply(new Entry(member))));
    return members;
  }

  <T> T oneOf(List<T> choices, Function<T, String> spelling) {
    List<String> names = choices.stream().map(spelling).toList();
    require(names.contains(text()), "one of " + names);
    return choices.get(names.indexOf(text()));
  }

  void require(boolean met, String expected) {
    if (!met) {
      String pointer = json.location().pointer();
      throw new SchemaException(
          LockFile.corrupt(
              json.location(),
              (pointer.isEmpty() ? "It" : pointer) + " must be " + expected + "."));
    }
  }
}
