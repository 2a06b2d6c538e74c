package dev.formwright.processor.drift.lock;

import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Works out the types of a build so that they keep the names which the lock file has for them. */
public final class PinnedTypes {
  private PinnedTypes() {}

  public static TypeModel of(
      List<SchemaUnit> units, String targetPackage, Api locked, Problems problems) {
    Map<String, String> pins = new HashMap<>();
    locked.types().forEach((name, type) -> pin(name, type, type, pins));
    if (!pins.isEmpty()) {
      // Keys follow the schema's layout. A trial shows what has only moved, or been renamed there.
      TypeModel trial = TypeModel.of(units, targetPackage, pins, new Problems(Set.of()));
      carryOver(locked, ApiReader.read(trial, units, targetPackage), pins);
    }
    return TypeModel.of(units, targetPackage, pins, problems);
  }

  private static void carryOver(Api locked, Api trial, Map<String, String> pins) {
    Map<String, Api.Type> byKey = new HashMap<>();
    trial.types().values().forEach(type -> byKey.put(type.key(), type));
    Map<List<String>, List<Api.Type>> arrivals =
        trial.types().values().stream()
            .filter(type -> !pins.containsKey(type.key()))
            .collect(Collectors.groupingBy(PinnedTypes::place));
    Map<String, String> keysByName = new TreeMap<>();
    locked
        .types()
        .forEach(
            (name, type) -> {
              List<Api.Type> heirs = arrivals.getOrDefault(place(type), List.of());
              Api.Type same = byKey.get(type.key());
              if (same != null || heirs.size() == 1) {
                Api.Type heir = same != null ? same : heirs.get(0);
                pin(name, type, heir, pins);
                keysByName.put(name, heir.key());
              }
            });
    keysByName.forEach(
        (name, key) -> {
          String owner = keysByName.get(Api.outerName(name));
          if (owner != null) {
            pins.putIfAbsent(TypeModel.ownerPin(key), owner);
          }
        });
  }

  /** A type that moves into a family or out of one is another type, and leaves its name behind. */
  private static List<String> place(Api.Type type) {
    return List.of(
        type.schema(),
        type.field(),
        type.kind(),
        TypeModel.isInFamily(type.key()) ? "family" : "file");
  }

  private static void pin(String name, Api.Type locked, Api.Type heir, Map<String, String> pins) {
    pins.putIfAbsent(heir.key(), name.substring(name.lastIndexOf('.') + 1));
    locked
        .members()
        .forEach(
            (memberName, member) -> {
              String key = keyIn(heir, member, pins);
              if (!key.isEmpty()) {
                pins.putIfAbsent(heir.key() + key, memberName.replace("()", ""));
              }
            });
  }

  /**
   * A computed value that was renamed is known by its rule. Empty where there is nothing to pin.
   */
  private static String keyIn(Api.Type heir, Api.Member member, Map<String, String> pins) {
    Collection<Api.Member> present = heir.members().values();
    if (member.rule().isEmpty()
        || present.stream().anyMatch(each -> each.key().equals(member.key()))) {
      return member.key();
    }
    return present.stream()
        .filter(each -> each.rule().equals(member.rule()))
        .map(Api.Member::key)
        .filter(key -> !pins.containsKey(heir.key() + key))
        .findFirst()
        .orElse("");
  }
}
