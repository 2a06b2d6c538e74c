package dev.formwright.processor.typemodel;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.typemodel.naming.JavaNames;
import dev.formwright.processor.typemodel.naming.NameScope;
import dev.formwright.processor.typemodel.naming.Reserved;
import dev.formwright.processor.typemodel.outline.SchemaSet;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.json.Pointers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Names the components, constants and computed values of each type. */
final class MemberNames {
  private final Overrides overrides;
  private final Set<String> reservedInRecords = new HashSet<>(Reserved.MEMBERS);
  private final Set<String> reservedInRoots = new HashSet<>(Reserved.ROOT_MEMBERS);

  MemberNames(Overrides overrides, RootNames roots) {
    this.overrides = overrides;
    reservedInRecords.addAll(Reserved.TYPES);
    reservedInRecords.addAll(roots.packagesInUse());
    reservedInRoots.addAll(reservedInRecords);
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

  static String label(String property, SchemaSet demand) {
    return JavaNames.label(property, Remarks.first(demand.nodes(), "title").asText(""));
  }

  Map<String, String> ofProperties(Subject subject, Map<String, SchemaSet> properties) {
    Claims claims = new Claims(reservedIn(subject));
    properties.forEach(
        (name, demand) ->
            claims.addMember(
                key(subject.path().key(), name), name, label(name, demand), demand.nodes()));
    return claims.settle();
  }

  Map<String, String> ofItems(Subject subject, List<SchemaSet> items) {
    Set<String> reserved = new HashSet<>(reservedIn(subject));
    reserved.add(TupleTypes.REST);
    Claims claims = new Claims(reserved);
    for (int i = 0; i < items.size(); i++) {
      String name = "item" + (i + 1);
      claims.addMember(
          key(subject.path().key(), Integer.toString(i)), name, name, items.get(i).nodes());
    }
    return claims.settle();
  }

  Map<String, String> ofComputedValues(Subject subject, Set<String> names) {
    Claims claims = new Claims(Reserved.MEMBERS);
    names.forEach(name -> claims.addMember(computedKey(subject, name), name, name, List.of()));
    return claims.settle();
  }

  Map<String, String> ofOptions(Subject subject, List<Option> options) {
    Claims claims = new Claims(Reserved.CONSTANTS);
    options.forEach(option -> claims.addConstant(key(subject, option), option));
    return claims.settle();
  }

  private Set<String> reservedIn(Subject subject) {
    return subject.path().steps().isEmpty() ? reservedInRoots : reservedInRecords;
  }

  /** The names that the members of one type wish for. */
  private final class Claims {
    private final Set<String> reserved;
    private final NameScope scope;
    private final List<NameScope.Claim> claims = new ArrayList<>();

    Claims(Set<String> reserved) {
      this.reserved = reserved;
      this.scope = NameScope.ofMembers(reserved);
    }

    void addMember(String key, String jsonName, String label, List<SchemaNode> schemas) {
      overrides.nameMember(scope, key, schemas);
      String plain = JavaNames.member(label);
      String first = reserved.contains(plain) ? plain + "_" : plain;
      // The schema's own spelling, where Java takes it, is the clearest way out of a clash.
      String second =
          NameCloseness.isAsciiMember(label) ? label : JavaNames.memberWithSymbols(label);
      claims.add(new NameScope.Claim(key, NameCloseness.rank(jsonName), List.of(first, second)));
    }

    void addConstant(String key, Option option) {
      overrides.nameConstant(scope, key, option);
      JsonNode value = option.value();
      String text = value.isTextual() ? value.textValue() : JsonValues.canonical(value);
      String name = JavaNames.constant(JavaNames.optionLabel(text, Remarks.title(option)));
      int rank = !value.isTextual() ? 5 : name.equals(text) ? 0 : 1 + NameCloseness.rank(text);
      String second = value.isTextual() ? name : name + "_" + value.getNodeType();
      claims.add(new NameScope.Claim(key, rank, List.of(name, second)));
    }

    Map<String, String> settle() {
      overrides.keepPinned(scope, claims);
      return scope.settle(claims);
    }
  }
}
