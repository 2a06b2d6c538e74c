package dev.formwright.processor.typemodel;

import com.palantir.javapoet.ClassName;
import dev.formwright.processor.input.ApiPart;
import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.input.settings.TypeOptions;
import dev.formwright.processor.typemodel.PointerSetting.Choice;
import dev.formwright.processor.typemodel.naming.JavaNames;
import dev.formwright.processor.typemodel.naming.NameScope;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** The names and types that configuration, or an earlier build, has chosen. */
final class Overrides {
  private final NavigableMap<String, String> pinned;
  private final Problems problems;
  private final PointerSetting typeNames;
  private final PointerSetting memberNames;
  private final PointerSetting existingTypes;
  private final Map<String, Choice> chosenNames = new HashMap<>();

  Overrides(Collection<SchemaUnit> units, Map<String, String> pinned, Problems problems) {
    this.pinned = new TreeMap<>(pinned);
    this.problems = problems;
    typeNames = new PointerSetting("typeNames", "generated type", units, TypeOptions::typeNames);
    memberNames =
        new PointerSetting("memberNames", "property or option", units, TypeOptions::memberNames);
    existingTypes =
        new PointerSetting(
            "existingTypes", "schema below the root", units, TypeOptions::existingTypes);
  }

  JavaType.@Nullable Existing existingType(Subject subject) {
    if (existingTypes.isEmpty() || !subject.whole()) {
      return null;
    }
    Choice choice =
        existingTypes.find(
            subject.nodes().stream()
                .map(SchemaNode::location)
                .filter(at -> !at.pointer().isEmpty())
                .toList());
    if (choice == null) {
      return null;
    }
    if (!SourceVersion.isName(choice.name())
        || !choice.name().matches("([a-z_]\\w*\\.)+[A-Z]\\w*(\\.[A-Z]\\w*)*")) {
      refuse(choice, "is not the qualified name of a class", "Write it like com.acme.Money.");
      return null;
    }
    return new JavaType.Existing(ClassName.bestGuess(choice.name()));
  }

  /** Notes the name that configuration has for a type, to be given out with the others. */
  void noteType(Subject subject) {
    if (typeNames.isEmpty() || !subject.whole()) {
      return;
    }
    TypePath written = TypePath.of(subject.anchor());
    // A reference names no type; the schema that it leads to does.
    List<Location> own =
        Stream.concat(
                Stream.of(subject.anchor()),
                subject.nodes().stream().filter(node -> TypePath.of(node).equals(written)))
            .map(SchemaNode::location)
            .toList();
    ApiPart part = subject.unit().part();
    Choice choice =
        typeNames.find(
            part != null && subject.path().steps().isEmpty() ? List.of(part.written()) : own);
    if (choice != null) {
      chosenNames.put(subject.path().key(), choice);
    }
  }

  void nameType(NameScope scope, String key) {
    Choice choice = chosenNames.get(key);
    if (choice != null && !JavaNames.isTypeName(choice.name())) {
      refuse(choice, "is no name for a Java type", suggestion(JavaNames.type(choice.name())));
    } else if (choice != null) {
      take(scope, key, choice);
    }
  }

  void nameMember(NameScope scope, String key, List<SchemaNode> schemas) {
    if (!memberNames.isEmpty()) {
      giveMemberName(scope, key, schemas.stream().map(SchemaNode::location).toList());
    }
  }

  void nameConstant(NameScope scope, String key, Option option) {
    giveMemberName(scope, key, List.of(option.location()));
  }

  private void giveMemberName(NameScope scope, String key, List<Location> written) {
    Choice choice = memberNames.find(written);
    if (choice != null && !JavaNames.isLegal(choice.name())) {
      refuse(choice, "is no Java identifier", suggestion(JavaNames.member(choice.name())));
    } else if (choice != null) {
      chosenNames.put(key, choice);
      take(scope, key, choice);
    }
  }

  /** Hands the name configured for a type or constant to the one that a family has in its place. */
  void passOn(String from, String to) {
    Choice choice = chosenNames.get(from);
    Choice earlier = choice == null ? null : chosenNames.putIfAbsent(to, choice);
    if (choice != null && earlier != null && !earlier.name().equals(choice.name())) {
      refuse(
          choice,
          "is for options that a family shares, and another entry has \""
              + earlier.name()
              + "\" in its place",
          "Keep one of the two entries.");
    }
  }

  void namePassedOnConstant(NameScope scope, String key) {
    Choice choice = chosenNames.get(key);
    if (choice != null) {
      take(scope, key, choice);
    }
  }

  /** The key of the type that this one was declared in, or an empty one. */
  String pinnedOwner(String key) {
    return pinned.getOrDefault(TypeModel.ownerPin(key), "");
  }

  /** Whether an earlier build had a type here, or one for the items of a list here. */
  boolean isPinned(TypePath path) {
    String below = pinned.ceilingKey(path.key() + "/");
    return pinned.containsKey(path.key()) || (below != null && below.startsWith(path.key() + "/"));
  }

  /** Gives claims the names they had, as far as those are still free. */
  void keepPinned(NameScope scope, List<NameScope.Claim> claims) {
    Map<String, String> earlier = new TreeMap<>();
    for (NameScope.Claim claim : claims) {
      String name = pinned.get(claim.key());
      if (name != null) {
        earlier.put(claim.key(), name);
      }
    }
    earlier.forEach(scope::take);
  }

  void reportUnused() {
    typeNames.reportUnused(problems);
    memberNames.reportUnused(problems);
    existingTypes.reportUnused(problems);
  }

  private void take(NameScope scope, String key, Choice choice) {
    if (!scope.take(key, choice.name())) {
      refuse(choice, "is taken, by another override or by the generated code itself", null);
    }
  }

  private static String suggestion(String name) {
    return "Did you mean \"" + name + "\"?";
  }

  private void refuse(Choice choice, String cause, @Nullable String hint) {
    String message = "The configured name \"" + choice.name() + "\" " + cause + ".";
    problems.add(Problem.error("illegal-name", choice.location(), message).withHint(hint));
  }
}
