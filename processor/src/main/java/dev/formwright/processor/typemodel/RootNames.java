package dev.formwright.processor.typemodel;

import com.palantir.javapoet.ClassName;
import dev.formwright.processor.input.ApiPart;
import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.typemodel.naming.JavaNames;
import dev.formwright.processor.typemodel.naming.Reserved;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names the top-level type of each document. */
public final class RootNames {
  private static final Pattern TRAILING = Pattern.compile("[/#]+$");
  private static final Pattern ENDING =
      Pattern.compile("(?i)(\\.(schema|fields))?(\\.(json[c5]?|ya?ml))?$");
  private static final Pattern DOCUMENT_ENDING =
      Pattern.compile("(?i)(?<=[^/])(\\.(openapi|swagger|schema))?\\.(json[c5]?|ya?ml)$");
  private static final Pattern PART = Pattern.compile("(?<=validator|jsonreader)part\\d+$");
  private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][\\w+.-]*:");

  private final String targetPackage;
  private final Map<String, SchemaUnit> units = new TreeMap<>();
  private final Map<String, ClassName> names = new HashMap<>();
  private final Map<String, String> owners = new HashMap<>();

  RootNames(List<SchemaUnit> all, String targetPackage, Problems problems) {
    this.targetPackage = targetPackage;
    for (SchemaUnit unit :
        all.stream()
            .filter(each -> each.part() == null)
            .sorted(Comparator.comparing(SchemaUnit::file))
            .toList()) {
      String name = unit.typeOptions().rootName();
      ClassName type =
          ClassName.get(
              packageOf(unit.file()), JavaNames.isTypeName(name) ? name : baseName(unit.file()));
      String rival = claim(unit.file(), type);
      if (rival == null) {
        units.put(unit.file(), unit);
      } else {
        String message =
            "The classes for this file, such as " + type + ", clash with those for " + rival + ".";
        problems.add(
            Problem.error("name-clash", Location.startOf(unit.file()), message)
                .withHint("Rename one of the files, or give its root another name in typeNames."));
      }
    }
    all.stream()
        .filter(unit -> unit.part() != null)
        .map(Wish::of)
        .sorted()
        .forEach(wish -> grant(wish, problems));
  }

  /**
   * The name that a part of an OpenAPI document would like. The lowest rank wins a contested one.
   */
  private record Wish(SchemaUnit unit, ApiPart part, String name, int rank)
      implements Comparable<Wish> {
    static Wish of(SchemaUnit unit) {
      ApiPart part = Objects.requireNonNull(unit.part());
      String configured = part.configuredName(unit.typeOptions());
      if (JavaNames.isTypeName(configured)) {
        return new Wish(unit, part, configured, 0);
      }
      String name = JavaNames.topLevelType(part.label(), part.suffix());
      return new Wish(
          unit, part, name, name.equals(part.label()) ? 1 : part.suffix().isEmpty() ? 2 : 3);
    }

    @Override
    public int compareTo(Wish other) {
      return Comparator.comparingInt(Wish::rank)
          .thenComparing(Wish::name)
          .thenComparing(wish -> wish.unit.id())
          .compare(this, other);
    }
  }

  /**
   * A vendor's names may clash, with each other or with a validator's, and the user cannot change
   * them.
   */
  private void grant(Wish wish, Problems problems) {
    String id = wish.unit.id();
    String folder = DOCUMENT_ENDING.matcher(wish.part.document()).replaceFirst("") + "/";
    for (int attempt = 0; !names.containsKey(id); attempt++) {
      String name =
          attempt == 0
              ? wish.name
              : attempt == 1
                  ? wish.name + (wish.rank == 3 ? "Body" : "Type")
                  : JavaNames.marked(wish.name, wish.part.written().pointer() + attempt);
      ClassName type = ClassName.get(packageOf(folder), name);
      String rival =
          wish.unit.model().form()
              ? claim(id, type)
              : claim(id, type, List.of(validator(type), reader(type, 1)));
      if (rival != null && wish.rank == 0 && attempt == 0) {
        problems.add(
            Problem.error(
                "name-clash",
                wish.part.written(),
                "The configured name " + name + " clashes with a class for " + rival + "."));
      }
    }
    units.put(id, wish.unit);
  }

  /** The validator that goes with a root type. */
  public static ClassName validator(ClassName root) {
    return root.peerClass(root.simpleName() + "Validator");
  }

  /**
   * The validator of a definition's type. The underscore keeps it apart from names that files give.
   */
  public static ClassName validatorOfNested(ClassName type) {
    return ClassName.get(type.packageName(), String.join("_", type.simpleNames()) + "Validator");
  }

  /** The class that holds a root's schema as a live form. */
  public static ClassName form(ClassName root) {
    return root.peerClass(root.simpleName() + "Form");
  }

  /** The class that reads the types of a root's document. */
  public static ClassName reader(ClassName root, int part) {
    return root.peerClass(root.simpleName() + "JsonReader" + (part == 1 ? "" : "Part" + part));
  }

  public static String baseName(String document) {
    String path = TRAILING.matcher(document).replaceFirst("");
    String file = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf(':')) + 1);
    return JavaNames.type(ENDING.matcher(file).replaceFirst(""));
  }

  /** The units that got a name, by their ids. */
  Map<String, SchemaUnit> units() {
    return units;
  }

  /**
   * The packages that generated code has to spell out, because a root type hides a class of theirs.
   */
  Set<String> packagesInUse() {
    boolean hides =
        units.keySet().stream().anyMatch(file -> Reserved.TYPES.contains(of(file).simpleName()));
    return hides ? Reserved.PACKAGES : Set.of();
  }

  /** A document that is no unit takes a marked name where its own is in use. */
  ClassName of(String document) {
    for (int attempt = 0; !names.containsKey(document); attempt++) {
      String base = baseName(document);
      boolean plain = attempt == 0 && !Reserved.TYPES.contains(base);
      claim(
          document,
          ClassName.get(
              packageOf(document), plain ? base : JavaNames.marked(base, document + attempt)));
    }
    return Objects.requireNonNull(names.get(document));
  }

  /** Takes the name of a family, or gives the document that has it. */
  @Nullable String claimFamily(String document, ClassName type) {
    return claim(document, type, List.of(reader(type, 1)));
  }

  /** Takes a name with its companions, or gives the document that has one of them. */
  private @Nullable String claim(String document, ClassName type) {
    return claim(document, type, List.of(validator(type), reader(type, 1), form(type)));
  }

  private @Nullable String claim(String document, ClassName type, List<ClassName> companions) {
    List<String> wanted =
        Stream.concat(Stream.of(type), companions.stream())
            .map(
                each ->
                    PART.matcher(each.canonicalName().toLowerCase(Locale.ROOT)).replaceFirst(""))
            .toList();
    Optional<String> rival = wanted.stream().map(owners::get).filter(Objects::nonNull).findFirst();
    if (rival.isEmpty()) {
      wanted.forEach(name -> owners.put(name, document));
      names.put(document, type);
    }
    return rival.orElse(null);
  }

  private String packageOf(String document) {
    return packageOf(targetPackage, document);
  }

  /** The package for the classes of a file, whose folders become subpackages. */
  public static String packageOf(String targetPackage, String document) {
    List<String> segments =
        new ArrayList<>(targetPackage.isEmpty() ? List.of() : List.of(targetPackage));
    if (!document.startsWith("../") && !SCHEME.matcher(document).lookingAt()) {
      List<String> path = List.of(document.split("/", -1));
      path.subList(0, path.size() - 1)
          .forEach(folder -> segments.add(JavaNames.packageSegment(folder)));
    }
    return String.join(".", segments);
  }
}
