package dev.formwright.processor.types;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.naming.JavaNames;
import dev.formwright.processor.naming.NameScope;
import dev.formwright.processor.naming.Reserved;
import dev.formwright.processor.outline.Demand;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.json.Pointers;
import dev.formwright.runtime.model.Option;
import dev.formwright.runtime.model.SchemaNode;
import dev.formwright.runtime.model.ScopedRule;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Names the components, constants and computed values of one type. */
final class MemberNames {
  private final Typing typing;
  private final NameScope scope;
  private final List<NameScope.Claim> claims = new ArrayList<>();

  private MemberNames(Typing typing, Set<String> reserved) {
    this.typing = typing;
    this.scope = NameScope.ofMembers(reserved);
  }

  static String key(String owner, String property) {
    return owner + Pointers.append("@", property);
  }

  static String key(Subject subject, Option option) {
    return subject.path().key() + "=" + JsonValues.canonical(option.value());
  }

  static String computedKey(Subject subject, String name) {
    return subject.path().key() + Pointers.append("@computed", name);
  }

  static String label(String property, Demand demand) {
    return JavaNames.label(property, Remarks.first(demand.nodes(), "title").asText(""));
  }

  /** The plainer a spelling, the better its right to a contested name. */
  static int rank(String text) {
    if (text.matches("[a-z][a-zA-Z0-9]*")) {
      return 0;
    }
    return text.matches("[a-z][a-z0-9_]*") ? 1 : text.matches("[a-zA-Z][\\w-]*") ? 2 : 3;
  }

  static Map<String, String> ofProperties(
      Typing typing, Subject subject, Map<String, Demand> properties) {
    Set<String> reserved = reserved(typing, subject);
    MemberNames names = new MemberNames(typing, reserved);
    properties.forEach(
        (name, demand) ->
            names.claim(
                key(subject.path().key(), name),
                name,
                label(name, demand),
                reserved,
                locations(demand)));
    return names.settle();
  }

  static Map<String, String> ofItems(Typing typing, Subject subject, List<Demand> items) {
    Set<String> reserved = reserved(typing, subject);
    reserved.add("rest");
    MemberNames names = new MemberNames(typing, reserved);
    for (int i = 0; i < items.size(); i++) {
      String name = "item" + (i + 1);
      names.claim(
          key(subject.path().key(), Integer.toString(i)),
          name,
          name,
          reserved,
          locations(items.get(i)));
    }
    return names.settle();
  }

  static Map<String, String> ofComputedValues(
      Typing typing, Subject subject, Map<String, ScopedRule> rules) {
    MemberNames names = new MemberNames(typing, Reserved.MEMBERS);
    rules
        .keySet()
        .forEach(
            name ->
                names.claim(computedKey(subject, name), name, name, Reserved.MEMBERS, List.of()));
    return names.settle();
  }

  static Map<String, String> ofOptions(Typing typing, Subject subject, List<Option> options) {
    MemberNames names = new MemberNames(typing, Reserved.CONSTANTS);
    for (Option option : options) {
      JsonNode value = option.value();
      String text = value.isTextual() ? value.textValue() : JsonValues.canonical(value);
      String name = JavaNames.constant(JavaNames.optionLabel(text, Remarks.of(option).title()));
      String key = key(subject, option);
      typing.overrides.nameMember(names.scope, key, List.of(option.location()));
      int rank = !value.isTextual() ? 5 : name.equals(text) ? 0 : 1 + rank(text);
      String second = value.isTextual() ? name : name + "_" + value.getNodeType();
      names.claims.add(new NameScope.Claim(key, rank, List.of(name, second)));
    }
    return names.settle();
  }

  private static Set<String> reserved(Typing typing, Subject subject) {
    Set<String> reserved = new HashSet<>(Reserved.MEMBERS);
    reserved.addAll(Reserved.TYPES);
    reserved.addAll(typing.roots.packagesInUse());
    if (subject.path().steps().isEmpty()) {
      reserved.addAll(Reserved.ROOT_MEMBERS);
    }
    return reserved;
  }

  private static List<Location> locations(Demand demand) {
    return demand.nodes().stream().map(SchemaNode::location).toList();
  }

  private void claim(
      String key, String jsonName, String label, Set<String> reserved, List<Location> written) {
    typing.overrides.nameMember(scope, key, written);
    String plain = JavaNames.member(label);
    String first = reserved.contains(plain) ? plain + "_" : plain;
    // The schema's own spelling, where Java takes it, is the clearest way out of a clash.
    String second = label.matches("[a-z]\\w*") ? label : JavaNames.memberWithSymbols(label);
    claims.add(new NameScope.Claim(key, rank(jsonName), List.of(first, second)));
  }

  private Map<String, String> settle() {
    typing.overrides.keepPinned(scope, claims);
    return scope.settle(claims);
  }
}
