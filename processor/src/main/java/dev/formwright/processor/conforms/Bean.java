package dev.formwright.processor.conforms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The properties of a record or class, by their names in JSON. */
final class Bean {
  final List<Map.Entry<String, JavaValue>> properties = new ArrayList<>();
  final Map<String, Element> ignored = new HashMap<>();

  /** Names that Jackson adds by itself, to tell subtypes apart. */
  final Set<String> typeTags = new HashSet<>();

  /** Whether a naming strategy of the user's own leaves the names unknown. */
  boolean hasUnknownNames;

  private final CompilerView program;
  private final Set<Element> unwrapping = new HashSet<>();

  Bean(JavaValue value, CompilerView program) {
    this.program = program;
    read(value, UnaryOperator.identity());
  }

  private void read(JavaValue owner, UnaryOperator<String> affixes) {
    TypeElement type = (TypeElement) ((DeclaredType) owner.type()).asElement();
    Marks marks = program.marksOf(type);
    Naming naming = Naming.of(marks);
    hasUnknownNames |= naming == null;
    if (naming == null || !unwrapping.add(type)) {
      return;
    }
    Subtypes.tagOf(marks).ifPresent(typeTags::add);
    List<Accessors> groups = Accessors.in(type, program);
    boolean onlyFields = groups.stream().noneMatch(Accessors::isVisible);
    for (Accessors group : groups) {
      boolean seen =
          group.isVisible()
              || (group.hasLastingField() && (onlyFields || exposesFields(group, marks)));
      if (!seen || group.marks().has("JsonAnyGetter", "JsonAnySetter")) {
        continue;
      }
      String explicit = Accessors.explicitName(group.marks());
      String name = explicit.isEmpty() ? naming.apply(group.name()) : explicit;
      JavaValue value = valueOf(group, owner);
      if (group.isIgnored()
          || isOfIgnoredType(value)
          || Stream.of(marks, owner.marks()).anyMatch(each -> excludes(each, name, group.name()))) {
        ignored.put(affixes.apply(name), value.element());
      } else if (value.marks().has("JsonUnwrapped")
          && value.type().getKind() == TypeKind.DECLARED) {
        String prefix = value.marks().text("JsonUnwrapped", "prefix");
        String suffix = value.marks().text("JsonUnwrapped", "suffix");
        read(value, inner -> affixes.apply(prefix + inner + suffix));
      } else {
        properties.add(Map.entry(affixes.apply(name), value));
      }
    }
    unwrapping.remove(type);
  }

  private JavaValue valueOf(Accessors group, JavaValue owner) {
    DeclaredType ownerType = (DeclaredType) owner.type();
    Element typed = group.typed();
    TypeMirror type = program.valueType(ownerType, typed);
    // The field of a getter that turns null into something else has no say.
    List<AnnotatedConstruct> stating = new ArrayList<>(List.of(type));
    for (Element accessor : group.elements()) {
      TypeMirror carried = CompilerView.carried(accessor.asType());
      if (accessor.equals(typed)
          || program.types().isSameType(carried, CompilerView.carried(typed.asType()))) {
        stating.addAll(List.of(accessor, carried));
      }
    }
    // javac 17 shows no type annotations from class files, where @Nullable would so go unseen.
    boolean nullMarked = program.isInSource(typed) && Nullness.isMarked(typed);
    // It also drops those of a type variable that it replaces.
    TypeMirror written = CompilerView.carried(typed.asType());
    boolean substituted = !program.types().isSameType(written, type);
    return new JavaValue(
        group.elements().stream().filter(program::isInSource).findFirst().orElse(owner.element()),
        ownerType.asElement().getSimpleName() + "." + group.name(),
        type,
        JavaValue.nullnessOf(
            type,
            Nullness.statedBy(Marks.on(stating)),
            nullMarked && written.getKind() != TypeKind.TYPEVAR),
        group.marks(),
        nullMarked && !substituted);
  }

  /** Lombok's accessors may not be there yet when this processor runs. */
  private static boolean exposesFields(Accessors group, Marks ofType) {
    Element field = group.elements().get(0);
    String visibility = ofType.text("JsonAutoDetect", "fieldVisibility");
    return visibility.equals("ANY")
        || (visibility.equals("NON_PRIVATE") && !field.getModifiers().contains(Modifier.PRIVATE))
        || (visibility.equals("PROTECTED_AND_PUBLIC")
            && field.getModifiers().contains(Modifier.PROTECTED))
        || Marks.on(List.of(field, Objects.requireNonNull(field.getEnclosingElement())))
            .hasAny(name -> name.matches("lombok\\.(Data|Value|Getter|Setter)"));
  }

  private boolean isOfIgnoredType(JavaValue value) {
    return program.types().asElement(value.type()) instanceof TypeElement type
        && program.marksOf(type).has("JsonIgnoreType");
  }

  private static boolean excludes(Marks marks, String name, String javaName) {
    List<String> listed = marks.texts("JsonIgnoreProperties", "value");
    boolean oneWay =
        Stream.of("allowGetters", "allowSetters")
            .anyMatch(member -> marks.values("JsonIgnoreProperties", member).contains(true));
    return (!oneWay && (listed.contains(name) || listed.contains(javaName)))
        || (marks.has("JsonIncludeProperties")
            && !marks.texts("JsonIncludeProperties", "value").contains(name));
  }
}
