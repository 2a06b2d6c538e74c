package dev.formwright.processor.typemodel;

import dev.formwright.processor.input.SchemaUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Lets generated types be cases of their unions themselves, wherever Java allows it. */
final class Cases {
  private final Map<String, UnnamedType> types;
  private final Map<String, String> parents;
  private final RootNames roots;
  private final Map<String, List<String>> wished = new HashMap<>();

  Cases(Map<String, UnnamedType> types, Map<String, String> parents, RootNames roots) {
    this.roots = roots;
    this.types = types;
    this.parents = parents;
  }

  /** Drops the records that would only carry such a type. Gives the interfaces of each type. */
  Map<String, List<String>> makeDirect() {
    Map<String, TypeBody.Union> unions = new TreeMap<>();
    types.forEach(
        (key, type) -> {
          if (type.body() instanceof TypeBody.Union union) {
            unions.put(key, union);
            union
                .cases()
                .forEach(each -> carried(each, key).ifPresent(inner -> add(wished, inner, key)));
          }
        });
    Map<String, List<String>> interfaces = new HashMap<>();
    unions.forEach(
        (key, union) -> {
          List<TypeBody.Case> cases = new ArrayList<>();
          for (TypeBody.Case each : union.cases()) {
            Optional<String> direct = carried(each, key).filter(inner -> !dependsOn(key, inner));
            if (direct.isPresent()) {
              types.remove(each.type());
              parents.remove(each.type());
            }
            cases.add(each.withType(direct.orElse(each.type())));
            add(interfaces, direct.orElse(each.type()), key);
          }
          UnnamedType type = Objects.requireNonNull(types.get(key));
          types.put(
              key,
              new UnnamedType(
                  type.path(),
                  new TypeBody.Union(List.copyOf(cases), union.tag(), union.unrecognized()),
                  type.notes()));
        });
    return interfaces;
  }

  /** The type in a case, if it comes from the same schema file or OpenAPI document as the union. */
  private Optional<String> carried(TypeBody.Case each, String union) {
    UnnamedType carrier = Objects.requireNonNull(types.get(each.type()));
    return carrier.body().components().get(0).type() instanceof JavaType.Declared inner
            && documentOf(inner.key()).equals(documentOf(union))
        ? Optional.of(inner.key())
        : Optional.empty();
  }

  /** Java refuses inheritance that leads back to a type, through enclosing types too. */
  private boolean dependsOn(String start, String target) {
    Set<String> seen = new HashSet<>(List.of(start));
    Deque<String> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty() && !seen.contains(target)) {
      String key = waiting.remove();
      Stream.concat(
              Stream.ofNullable(parents.get(key)), wished.getOrDefault(key, List.of()).stream())
          .filter(seen::add)
          .forEach(waiting::add);
    }
    return seen.contains(target);
  }

  private String documentOf(String key) {
    String document = Objects.requireNonNull(types.get(key)).path().document();
    SchemaUnit unit = roots.units().get(document);
    return unit == null || unit.part() == null ? document : unit.file() + "#";
  }

  private static void add(Map<String, List<String>> lists, String key, String value) {
    lists.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
  }
}
