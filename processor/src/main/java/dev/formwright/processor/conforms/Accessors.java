package dev.formwright.processor.conforms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * The field, getter, setter and creator parameter that Jackson joins into one property.
 *
 * @param name the name that they share, before any annotation or strategy
 * @param elements those of a subclass before those that it inherits
 */
record Accessors(String name, List<Element> elements) {
  private static final List<String> NAMING = List.of("JsonProperty", "JsonGetter", "JsonSetter");

  /** Groups the members of a type and its supertypes. */
  static List<Accessors> in(TypeElement type, CompilerView program) {
    Map<String, Accessors> groups = new LinkedHashMap<>();
    BiConsumer<String, Element> add =
        (name, element) ->
            groups
                .computeIfAbsent(name, unused -> new Accessors(name, new ArrayList<>()))
                .elements
                .add(element);
    Set<String> components = new HashSet<>();
    type.getRecordComponents().forEach(each -> components.add(each.getSimpleName().toString()));
    for (TypeElement owner : program.lineage(type)) {
      List<? extends Element> members = owner.getEnclosedElements();
      // A record's field comes first: unlike its component, javac 17 knows its line.
      for (VariableElement field : ElementFilter.fieldsIn(members)) {
        if (!field.getModifiers().contains(Modifier.STATIC)) {
          add.accept(field.getSimpleName().toString(), field);
        }
      }
      for (ExecutableElement method : ElementFilter.methodsIn(members)) {
        String name = impliedName(method, components);
        if (name != null) {
          add.accept(name, method);
        }
      }
    }
    for (VariableElement parameter : namedParameters(type)) {
      String explicit = explicitName(Marks.on(parameter));
      String name = parameter.getSimpleName().toString();
      for (Accessors group : groups.values()) {
        String known = explicitName(group.marks());
        if (!groups.containsKey(name) && explicit.equals(known.isEmpty() ? group.name : known)) {
          name = group.name;
        }
      }
      add.accept(name, parameter);
    }
    return List.copyOf(groups.values());
  }

  Marks marks() {
    return Marks.on(elements);
  }

  /** The name that an annotation gives, or the empty string. */
  static String explicitName(Marks marks) {
    return NAMING.stream()
        .map(annotation -> marks.text(annotation, "value"))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Whether Jackson finds the property without being told to look at private fields. */
  boolean isVisible() {
    return elements.stream().anyMatch(Accessors::isVisible);
  }

  boolean hasLastingField() {
    return elements.stream().anyMatch(Accessors::isLastingField);
  }

  /** {@code @JsonIgnore} on one accessor hides all, unless another is named a property. */
  boolean isIgnored() {
    return marks().has("JsonIgnore", "JsonBackReference")
        && elements.stream()
            .filter(element -> element.getKind() != ElementKind.PARAMETER)
            .map(Marks::on)
            .noneMatch(marks -> isExplicit(marks) && !marks.has("JsonIgnore", "JsonBackReference"));
  }

  /**
   * The accessor whose type counts: a field may be stored in another form than its getter gives.
   */
  Element typed() {
    return elements.stream()
        .filter(Accessors::isVisible)
        .min(Comparator.comparing(element -> !isGetter(element)))
        .orElse(elements.get(0));
  }

  private static boolean isVisible(Element element) {
    boolean open = element.getModifiers().contains(Modifier.PUBLIC);
    return isExplicit(Marks.on(element))
        || (element instanceof ExecutableElement
            ? open || !isGetter(element)
            : open && isLastingField(element));
  }

  private static boolean isLastingField(Element element) {
    return element.getKind() == ElementKind.FIELD
        && !element.getModifiers().contains(Modifier.TRANSIENT);
  }

  private static boolean isGetter(Element element) {
    return element instanceof ExecutableElement method && method.getParameters().isEmpty();
  }

  private static boolean isExplicit(Marks marks) {
    return NAMING.stream().anyMatch(marks::has)
        || marks.has("JsonUnwrapped", "JsonFormat", "JsonSerialize", "JsonDeserialize");
  }

  private static List<VariableElement> namedParameters(TypeElement type) {
    List<VariableElement> parameters = new ArrayList<>();
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof ExecutableElement creator
          && (member.getKind() == ElementKind.CONSTRUCTOR || Marks.on(member).has("JsonCreator"))) {
        parameters.addAll(creator.getParameters());
      }
    }
    parameters.removeIf(parameter -> !Marks.on(parameter).has("JsonProperty"));
    return parameters;
  }

  private static @Nullable String impliedName(ExecutableElement method, Set<String> components) {
    String name = method.getSimpleName().toString();
    boolean getter = isGetter(method) && method.getReturnType().getKind() != TypeKind.VOID;
    if (method.getModifiers().contains(Modifier.STATIC)
        || !(getter || method.getParameters().size() == 1)) {
      return null;
    }
    if (getter && components.contains(name)) {
      return name;
    }
    boolean flag = CompilerView.describe(method.getReturnType()).matches("[bB]oolean");
    for (String prefix : !getter ? List.of("set") : flag ? List.of("get", "is") : List.of("get")) {
      if (name.startsWith(prefix) && name.length() > prefix.length()) {
        return withLeadingCapitalsLowered(name.substring(prefix.length()));
      }
    }
    return isExplicit(Marks.on(method)) || Marks.on(method).has("JsonIgnore") ? name : null;
  }

  /** Jackson 2 makes {@code url} of {@code getURL}, unlike the JavaBeans rules. */
  private static String withLeadingCapitalsLowered(String name) {
    int end = name.length() - name.replaceFirst("^\\p{Lu}+", "").length();
    return name.substring(0, end).toLowerCase(Locale.ROOT) + name.substring(end);
  }
}
