package dev.formwright.processor.types;

import com.palantir.javapoet.ClassName;
import dev.formwright.processor.naming.JavaNames;
import dev.formwright.processor.naming.NameScope;
import dev.formwright.processor.unit.SchemaUnit;
import dev.formwright.processor.unit.TypeOptions;
import dev.formwright.runtime.diagnosis.NearMiss;
import dev.formwright.runtime.diagnosis.Problems;
import dev.formwright.runtime.model.SchemaNode;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** The names and types that configuration, or an earlier build, has chosen. */
final class Overrides {
  private static final String UNMATCHED = "unmatched-override";
  private static final String ILLEGAL = "illegal-name";

  private final Map<String, SchemaUnit> units;
  private final Map<String, String> pinned;
  private final Problems problems;
  private final Setting typeNames =
      new Setting("typeNames", "generated type", TypeOptions::typeNames);
  private final Setting memberNames =
      new Setting("memberNames", "property or option", TypeOptions::memberNames);
  private final Setting existingTypes =
      new Setting("existingTypes", "schema below the root", TypeOptions::existingTypes);
  private final Map<String, Choice> chosenTypeNames = new HashMap<>();

  private record Choice(String name, Location location) {}

  /** One of the maps in {@link TypeOptions}, and the pointers that it has been asked about. */
  private final class Setting {
    private final String name;
    private final String target;
    private final Function<TypeOptions, Map<String, String>> entries;
    private final Map<String, Set<String>> asked = new HashMap<>();

    Setting(String name, String target, Function<TypeOptions, Map<String, String>> entries) {
      this.name = name;
      this.target = target;
      this.entries = entries;
    }

    @Nullable Choice find(List<Location> locations) {
      Choice found = null;
      for (Location location : locations) {
        SchemaUnit unit = units.get(location.file());
        Map<String, String> chosen = unit == null ? Map.of() : entries.apply(unit.typeOptions());
        if (!chosen.isEmpty()) {
          asked.computeIfAbsent(location.file(), unused -> new HashSet<>()).add(location.pointer());
          String value =
              chosen.getOrDefault(location.pointer(), chosen.get("#" + location.pointer()));
          found = found == null && value != null ? new Choice(value, location) : found;
        }
      }
      return found;
    }

    void reportUnused(SchemaUnit unit) {
      Set<String> known = asked.getOrDefault(unit.file(), Set.of());
      for (String written : new TreeSet<>(entries.apply(unit.typeOptions()).keySet())) {
        String pointer = written.startsWith("#") ? written.substring(1) : written;
        if (!known.contains(pointer)) {
          String message =
              "The pointer \"" + written + "\" in " + name + " leads to no " + target + ".";
          problems.add(
              Problem.error(UNMATCHED, Location.startOf(unit.file()), message)
                  .withHint(NearMiss.hint(pointer, known)));
        }
      }
    }
  }

  Overrides(Map<String, SchemaUnit> units, Map<String, String> pinned, Problems problems) {
    this.units = units;
    this.pinned = pinned;
    this.problems = problems;
  }

  JavaType.@Nullable Existing existingType(Subject subject) {
    Choice choice =
        existingTypes.find(
            subject.nodes().stream()
                .map(SchemaNode::location)
                .filter(at -> subject.whole() && !at.pointer().isEmpty())
                .toList());
    if (choice == null) {
      return null;
    }
    if (!SourceVersion.isName(choice.name)
        || !choice.name.matches("([a-z_]\\w*\\.)+[A-Z]\\w*(\\.[A-Z]\\w*)*")) {
      refuse(choice, "is not the qualified name of a class", "Write it like com.acme.Money.");
      return null;
    }
    return new JavaType.Existing(ClassName.bestGuess(choice.name));
  }

  /** Notes the name that configuration has for a type, to be given out with the others. */
  void noteType(Subject subject) {
    TypePath written = TypePath.of(subject.anchor());
    // A reference names no type; the schema that it leads to does.
    List<Location> own =
        Stream.concat(
                Stream.of(subject.anchor()),
                subject.nodes().stream().filter(node -> TypePath.of(node).equals(written)))
            .map(SchemaNode::location)
            .toList();
    Choice choice = subject.whole() ? typeNames.find(own) : null;
    if (choice != null) {
      chosenTypeNames.put(subject.path().key(), choice);
    }
  }

  void nameType(NameScope scope, String key) {
    Choice choice = chosenTypeNames.get(key);
    if (choice != null && !JavaNames.isTypeName(choice.name)) {
      refuse(choice, "is no name for a Java type", suggestion(JavaNames.type(choice.name)));
    } else if (choice != null) {
      take(scope, key, choice);
    }
  }

  void nameMember(NameScope scope, String key, List<Location> written) {
    Choice choice = memberNames.find(written);
    if (choice != null && !JavaNames.isLegal(choice.name)) {
      refuse(choice, "is no Java identifier", suggestion(JavaNames.member(choice.name)));
    } else if (choice != null) {
      take(scope, key, choice);
    }
  }

  /** The key of the type that this one was declared in, or an empty one. */
  String pinnedOwner(String key) {
    return pinned.getOrDefault(TypeModel.ownerPin(key), "");
  }

  /** Gives claims the names they had, as far as those are still free. */
  void keepPinned(NameScope scope, List<NameScope.Claim> claims) {
    claims.stream()
        .map(NameScope.Claim::key)
        .sorted()
        .forEach(
            key -> Optional.ofNullable(pinned.get(key)).ifPresent(name -> scope.take(key, name)));
  }

  void reportUnused() {
    for (SchemaUnit unit : units.values()) {
      Stream.of(typeNames, memberNames, existingTypes)
          .forEach(setting -> setting.reportUnused(unit));
    }
  }

  private void take(NameScope scope, String key, Choice choice) {
    if (!scope.take(key, choice.name)) {
      refuse(choice, "is taken, by another override or by the generated code itself", null);
    }
  }

  private static String suggestion(String name) {
    return "Did you mean \"" + name + "\"?";
  }

  private void refuse(Choice choice, String cause, @Nullable String hint) {
    String message = "The configured name \"" + choice.name + "\" " + cause + ".";
    problems.add(Problem.error(ILLEGAL, choice.location, message).withHint(hint));
  }
}
