package dev.formwright.processor.typemodel;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.typemodel.naming.JavaNames;
import dev.formwright.processor.typemodel.naming.NameScope;
import dev.formwright.processor.typemodel.naming.Reserved;
import dev.formwright.processor.typemodel.outline.SchemaSet;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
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
  private final Problems problems;
  private final Set<String> reservedInRecords = new HashSet<>(Reserved.MEMBERS);
  private final Set<String> reservedInRoots = new HashSet<>(Reserved.ROOT_MEMBERS);

  MemberNames(Overrides overrides, RootNames roots, Problems problems) {
    this.problems = problems;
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

  static String label(Subject owner, String property, SchemaSet demand) {
    String title = Remarks.first(demand.nodes(), "title").asText("");
    return isDescriptive(owner)
        ? DescriptiveNames.label(property, title, demand.nodes())
        : JavaNames.label(property, title);
  }

  static String text(Option option) {
    return option.value().isTextual()
        ? option.value().textValue()
        : JsonValues.canonical(option.value());
  }

  private static boolean isDescriptive(Subject subject) {
    return subject.unit().typeOptions().descriptiveNames();
  }

  Map<String, String> ofProperties(Subject subject, Map<String, SchemaSet> properties) {
    Claims claims = new Claims(reservedIn(subject));
    properties.forEach(
        (name, demand) -> {
          String key = key(subject.path().key(), name);
          String suggested =
              isDescriptive(subject) ? DescriptiveNames.javaName(demand.nodes()) : "";
          if (suggested.isEmpty()) {
            claims.addMember(key, name, label(subject, name, demand), demand.nodes());
          } else {
            claims.addSuggested(key, suggested, demand.nodes());
          }
        });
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
    List<String> names =
        isDescriptive(subject)
                || (subject.unit().part() != null
                    && options.stream().allMatch(each -> each.value().isNumber()))
            ? DescriptiveNames.ofOptions(subject, options, problems)
            : options.stream().map(MemberNames::constant).toList();
    for (int i = 0; i < options.size(); i++) {
      claims.addConstant(key(subject, options.get(i)), options.get(i), names.get(i));
    }
    return claims.settle();
  }

  private static String constant(Option option) {
    return JavaNames.constant(JavaNames.optionLabel(text(option), Remarks.title(option)));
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

    /** A name that the schema gives outright is kept as it is spelt, and wins a clash. */
    void addSuggested(String key, String name, List<SchemaNode> schemas) {
      overrides.nameMember(scope, key, schemas);
      String plain =
          NameCloseness.isAsciiMember(name) && JavaNames.isLegal(name)
              ? name
              : JavaNames.member(name);
      claims.add(new NameScope.Claim(key, -1, List.of(plain, plain + "_")));
    }

    void addConstant(String key, Option option, String name) {
      overrides.nameConstant(scope, key, option);
      JsonNode value = option.value();
      String text = text(option);
      int rank = !value.isTextual() ? 5 : name.equals(text) ? 0 : 1 + NameCloseness.rank(text);
      // Where a title has stood in for a number, the number tells equal titles apart.
      boolean titled = value.isNumber() && !name.equals(constant(option));
      String second =
          titled
              ? JavaNames.constant(name + " " + text)
              : value.isTextual() ? name : name + "_" + value.getNodeType();
      claims.add(new NameScope.Claim(key, rank, List.of(name, second)));
    }

    Map<String, String> settle() {
      overrides.keepPinned(scope, claims);
      return scope.settle(claims);
    }
  }
}
