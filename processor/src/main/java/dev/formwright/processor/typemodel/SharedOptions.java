package dev.formwright.processor.typemodel;

import dev.formwright.processor.typemodel.naming.JavaNames;
import dev.formwright.processor.typemodel.naming.NameScope;
import dev.formwright.processor.typemodel.naming.Reserved;
import dev.formwright.runtime.json.JsonValues;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Replaces the lists of options that a family's files repeat with one type in the family. */
final class SharedOptions {
  private static final int MOST_CONSTANTS_IN_A_NAME = 3;
  private static final int MOST_USES_NAMED = 5;

  private final Map<String, UnnamedType> types;
  private final Overrides overrides;
  private final Map<String, List<UnnamedType>> listsByIdentity = new TreeMap<>();

  /** The key of each list that is replaced, to that of its replacement. */
  private final Map<String, String> replacements = new HashMap<>();

  /** Each replacement's key, to its path and the lists that it stands for. */
  private final Map<String, Merger> mergers = new TreeMap<>();

  private record Merger(TypePath path, List<UnnamedType> lists) {}

  SharedOptions(Map<String, UnnamedType> types, Overrides overrides) {
    this.types = types;
    this.overrides = overrides;
    Set<JavaType> cases = casesOfUnions();
    types.forEach(
        (key, type) -> {
          if (type.body() instanceof TypeBody.Options options
              && !type.path().steps().isEmpty()
              && !cases.contains(new JavaType.Declared(key))) {
            listsByIdentity
                .computeIfAbsent(identity(options), unused -> new ArrayList<>())
                .add(type);
          }
        });
  }

  /** Plans the types for one family. Lists that an earlier family took draw their like to it. */
  void moveInto(TypePath family, Set<String> files) {
    listsByIdentity.forEach(
        (identity, all) -> {
          List<UnnamedType> lists =
              all.stream().filter(each -> files.contains(each.path().document())).toList();
          if (lists.size() > 1) {
            Merger merger =
                lists.stream()
                    .flatMap(each -> Stream.ofNullable(replacements.get(each.path().key())))
                    .flatMap(key -> Stream.ofNullable(mergers.get(key)))
                    .findFirst()
                    .orElseGet(() -> start(family, identity, lists));
            for (UnnamedType list : lists) {
              if (replacements.putIfAbsent(list.path().key(), merger.path.key()) == null) {
                merger.lists.add(list);
              }
            }
          }
        });
  }

  /** Declares the planned types, and has every component use them. */
  void redirectUses() {
    types.keySet().removeAll(replacements.keySet());
    mergers.forEach((key, merger) -> types.put(key, merged(merger)));
    types.replaceAll((key, type) -> type.withComponents(this::redirected));
  }

  private Component redirected(Component component) {
    String key =
        component.type().leaf() instanceof JavaType.Declared declared
            ? replacements.get(declared.key())
            : null;
    return key == null
        ? component
        : component.withType(component.type().withLeaf(new JavaType.Declared(key)));
  }

  /** A case implements its union, so it has to stay beside that. */
  private Set<JavaType> casesOfUnions() {
    Set<JavaType> carried = new HashSet<>();
    for (UnnamedType type : types.values()) {
      if (type.body() instanceof TypeBody.Union union) {
        union
            .cases()
            .forEach(
                each ->
                    carried.add(
                        Objects.requireNonNull(types.get(each.type()))
                            .body()
                            .components()
                            .get(0)
                            .type()));
      }
    }
    return carried;
  }

  /** Text says what it means. Numbers do not, so their titles have to agree too. */
  private static String identity(TypeBody.Options options) {
    boolean text = options.valueType() == JavaType.Plain.STRING;
    List<String> values =
        options.constants().stream()
            .map(each -> JsonValues.canonical(each.value()) + (text ? "" : each.notes().title()))
            .sorted()
            .toList();
    return List.of(
            options.valueType(),
            options.open(),
            options.growing(),
            options.tolerant(),
            options.secret(),
            values)
        .toString();
  }

  private Merger start(TypePath family, String identity, List<UnnamedType> lists) {
    TypePath path;
    int attempt = 0;
    do {
      // The list that is used most wins a contested name.
      path =
          family.child(
              new TypePath.Step(
                  JavaNames.marked("/options", identity + attempt++),
                  name(lists),
                  Integer.MAX_VALUE - lists.size()));
    } while (mergers.containsKey(path.key()));
    Merger merger = new Merger(path, new ArrayList<>());
    mergers.put(path.key(), merger);
    return merger;
  }

  private static String name(List<UnnamedType> lists) {
    List<TypeBody.Constant> constants = options(lists.get(0)).constants();
    List<String> words = constants.stream().map(TypeBody.Constant::name).toList();
    if (Set.copyOf(words).equals(Set.of("YES", "NO"))) {
      return "YesNo";
    }
    List<String> names = lists.stream().map(each -> each.path().last().name()).toList();
    boolean telling =
        words.size() <= MOST_CONSTANTS_IN_A_NAME
            && options(lists.get(0)).valueType() == JavaType.Plain.STRING;
    return Consensus.majority(names)
        .orElse(telling ? JavaNames.type(String.join(" ", words)) : Consensus.commonest(names));
  }

  private UnnamedType merged(Merger merger) {
    String key = merger.path.key();
    Map<String, List<TypeBody.Constant>> alike = new LinkedHashMap<>();
    for (UnnamedType list : merger.lists) {
      overrides.passOn(list.path().key(), key);
      for (TypeBody.Constant constant : options(list).constants()) {
        String shared = key + constant.key().substring(list.path().key().length());
        overrides.passOn(constant.key(), shared);
        alike.computeIfAbsent(shared, unused -> new ArrayList<>()).add(constant);
      }
    }
    Map<String, String> names = constantNames(alike);
    List<TypeBody.Constant> constants = new ArrayList<>();
    alike.forEach(
        (shared, same) ->
            constants.add(
                new TypeBody.Constant(
                    shared,
                    Objects.requireNonNull(names.get(shared)),
                    same.get(0).value(),
                    Consensus.of(same.stream().map(TypeBody.Constant::notes).toList()))));
    TypeBody.Options first = options(merger.lists.get(0));
    return new UnnamedType(
        merger.path,
        new TypeBody.Options(
            first.valueType(),
            List.copyOf(constants),
            first.open(),
            first.growing(),
            first.tolerant(),
            first.secret()),
        notes(merger.lists, alike.values()));
  }

  private Map<String, String> constantNames(Map<String, List<TypeBody.Constant>> alike) {
    NameScope scope = NameScope.ofMembers(Reserved.CONSTANTS);
    List<NameScope.Claim> claims = new ArrayList<>();
    alike.forEach(
        (key, same) -> {
          overrides.namePassedOnConstant(scope, key);
          claims.add(
              new NameScope.Claim(
                  key,
                  0,
                  List.of(
                      Consensus.commonest(same.stream().map(TypeBody.Constant::name).toList()))));
        });
    overrides.keepPinned(scope, claims);
    return scope.settle(claims);
  }

  private static Notes notes(
      List<UnnamedType> lists, Collection<List<TypeBody.Constant>> constants) {
    List<String> uses =
        lists.stream().map(each -> JavaNames.member(each.path().last().name())).distinct().toList();
    String title =
        "The options of "
            + uses.stream().limit(MOST_USES_NAMED).collect(Collectors.joining(", "))
            + (uses.size() > MOST_USES_NAMED ? " and more" : "");
    boolean reworded =
        constants.stream()
            .anyMatch(
                same -> same.stream().map(each -> each.notes().title()).distinct().count() > 1);
    return new Notes(
        title,
        reworded
            ? "The schemas word their titles differently. An option has the title that most give it, or none."
            : "",
        List.of(),
        lists.stream().allMatch(each -> each.notes().deprecated()));
  }

  private static TypeBody.Options options(UnnamedType list) {
    return (TypeBody.Options) list.body();
  }
}
