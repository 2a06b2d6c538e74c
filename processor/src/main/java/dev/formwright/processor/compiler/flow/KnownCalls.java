package dev.formwright.processor.compiler.flow;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.compiler.catalog.Catalog;
import dev.formwright.processor.compiler.catalog.GeneratedType;
import dev.formwright.processor.compiler.legend.TypeLegend;
import dev.formwright.processor.compiler.verdict.BuildOptions;
import dev.formwright.processor.compiler.verdict.Sketch;
import dev.formwright.runtime.Presence;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.logic.Rule;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The methods, constructors and fields outside builders whose values follow from their arguments.
 */
final class KnownCalls {
  /** Of the classes of {@link Constants}, those that depend on no clock, locale or property. */
  private static final Set<String> PURE =
      Set.of(
          "<init>",
          "of",
          "valueOf",
          "parse",
          "fromString",
          "create",
          "equals",
          "negate",
          "plusDays",
          "plusWeeks",
          "plusMonths",
          "plusYears",
          "minusDays",
          "minusWeeks",
          "minusMonths",
          "minusYears",
          "repeat");

  private static final Set<String> NEVER_NULL =
      Set.of(
          "java.util.Objects.requireNonNull",
          "java.util.Objects.requireNonNullElse",
          "java.util.Optional.orElseThrow",
          "java.util.Optional.get",
          "java.util.List.copyOf",
          "java.util.List.of",
          "java.util.Arrays.asList",
          "java.util.stream.Stream.toList");

  /** The getters are such as {@code URI.getHost} and {@code Long.getLong}. */
  private static final Pattern MAY_GIVE_NULL = Pattern.compile("get.*|transform|query");

  private static final Pattern NODE_FACTORY =
      Pattern.compile(
          "com\\.fasterxml\\.jackson\\.databind\\.node\\.((Text|Boolean|Int|Long|Decimal)Node\\.valueOf|NullNode\\.getInstance)");

  private static final int LONGEST_REPETITION = 100_000;

  private KnownCalls() {}

  /** The result, or null if the call is not known, and may do anything. */
  static @Nullable Knowledge resultOf(
      ExecutableElement method, Knowledge receiver, List<Knowledge> arguments, Catalog catalog) {
    Element owner = Objects.requireNonNull(method.getEnclosingElement());
    Class<?> jdkClass = Constants.classOf(owner);
    if (jdkClass != null) {
      return invoked(jdkClass, method, receiver, arguments);
    }
    GeneratedType generated = catalog.type(owner);
    if (generated != null) {
      return method.getKind() == ElementKind.CONSTRUCTOR
              || method.getSimpleName().contentEquals("fromValue")
          ? new Knowledge.Json(made(generated, method, arguments, catalog))
          : null;
    }
    String name = nameOf(method);
    if (name.startsWith("com.fasterxml.") && NODE_FACTORY.matcher(name).matches()) {
      return new Knowledge.Json(
          arguments.isEmpty() ? Mirrors.orJsonNull(Sketch.missing()) : arguments.get(0).sketch());
    }
    if (Mirrors.is(owner.asType(), ValidationOptions.class)) {
      return options(method.getSimpleName().toString(), receiver, arguments);
    }
    return switch (name) {
      case "java.util.List.of",
          "java.util.Collections.emptyList",
          "java.util.Collections.singletonList" ->
          new Knowledge.Json(
              new Sketch.Elements(
                  arguments.stream().map(each -> Mirrors.orJsonNull(each.sketch())).toList()));
      case "java.util.Map.of", "java.util.Collections.emptyMap" -> map(arguments);
      default -> null;
    };
  }

  static boolean neverGivesNull(ExecutableElement method) {
    Class<?> owner = Constants.classOf(method.getEnclosingElement());

    return method.getKind() == ElementKind.CONSTRUCTOR
        || (owner != null
            ? !MAY_GIVE_NULL.matcher(method.getSimpleName()).matches()
            : NEVER_NULL.contains(nameOf(method)));
  }

  /** The value of a field that has no initializer in sight. */
  static Knowledge valueOf(VariableElement field, Catalog catalog) {
    String name = field.getSimpleName().toString();
    GeneratedType generated = catalog.type(field.getEnclosingElement());
    JsonNode option = generated == null ? null : generated.legend().constants().get(name);
    if (option != null) {
      return new Knowledge.Json(Sketch.of(option));
    }
    Class<?> jdkClass = Constants.classOf(field.getEnclosingElement());
    try {
      return jdkClass == null
          ? Knowledge.nothing()
          : new Knowledge.Constant(jdkClass.getField(name).get(null));
    } catch (ReflectiveOperationException notInThisJdk) {
      return Knowledge.nothing();
    }
  }

  private static String nameOf(ExecutableElement method) {
    return method.getEnclosingElement() + "." + method.getSimpleName();
  }

  private static @Nullable Knowledge invoked(
      Class<?> owner, ExecutableElement method, Knowledge receiver, List<Knowledge> arguments) {
    String name = method.getSimpleName().toString();
    Object[] values = arguments.stream().map(Knowledge::constant).toArray();
    Class<?>[] types =
        method.getParameters().stream()
            .map(each -> classOf(each.asType()))
            .toArray(Class<?>[]::new);
    boolean needsReceiver =
        method.getKind() == ElementKind.METHOD && !method.getModifiers().contains(Modifier.STATIC);
    if (!PURE.contains(name)
        || Arrays.asList(values).contains(null)
        || Arrays.asList(types).contains(null)
        || (needsReceiver && receiver.constant() == null)
        || (name.equals("repeat")
            && String.valueOf(receiver.constant()).length() * (long) (int) values[0]
                > LONGEST_REPETITION)) {
      return null;
    }
    try {
      return new Knowledge.Constant(
          method.getKind() == ElementKind.CONSTRUCTOR
              ? owner.getConstructor(types).newInstance(values)
              : owner.getMethod(name, types).invoke(receiver.constant(), values));
    } catch (ReflectiveOperationException | IllegalArgumentException throwsAtRunTimeToo) {
      return null;
    }
  }

  private static @Nullable Class<?> classOf(TypeMirror type) {
    return switch (type.getKind()) {
      case BOOLEAN -> boolean.class;
      case INT -> int.class;
      case LONG -> long.class;
      case DOUBLE -> double.class;
      default ->
          Mirrors.is(type, CharSequence.class)
              ? CharSequence.class
              : Mirrors.is(type, Object.class)
                  ? Object.class
                  : Constants.classOf(Mirrors.element(type));
    };
  }

  /** The JSON of a generated record or option that is made from its components. */
  private static Sketch made(
      GeneratedType type, ExecutableElement method, List<Knowledge> arguments, Catalog catalog) {
    TypeLegend legend = type.legend();
    if (legend.role() == TypeLegend.Role.OBJECT) {
      return type.element().getKind() == ElementKind.RECORD
              && method.getKind() == ElementKind.CONSTRUCTOR
          ? record(legend, method, arguments, catalog)
          : Sketch.anything().present();
    }
    Sketch value =
        arguments.size() == 1
            ? Mirrors.orJsonNull(arguments.get(0).sketch())
            : Sketch.anything().present();
    boolean newOption =
        legend.role() == TypeLegend.Role.GROWING
            && !(value instanceof Sketch.Exact exact
                && legend.constants().containsValue(exact.json()));
    return newOption ? Sketch.anything().present() : value;
  }

  private static Sketch record(
      TypeLegend legend,
      ExecutableElement constructor,
      List<Knowledge> arguments,
      Catalog catalog) {
    List<TypeLegend.Setter> properties = List.copyOf(legend.setters().values());
    if (arguments.size() < properties.size()) {
      return Sketch.anything().present();
    }
    // The maps at the end may hold any name, even that of a component that is null.
    if (!arguments.stream()
        .skip(properties.size())
        .allMatch(rest -> rest.sketch().equals(Sketch.Fields.EMPTY))) {
      return Sketch.Fields.UNKNOWN;
    }
    Sketch.Fields fields = Sketch.Fields.EMPTY;
    for (int i = 0; i < properties.size(); i++) {
      TypeMirror type = constructor.getParameters().get(i).asType();
      Sketch value = Mirrors.narrowed(arguments.get(i).sketch(), type, catalog);
      value =
          Mirrors.is(type, Presence.class)
              ? Sketch.anything()
              : properties.get(i).nullable() ? Mirrors.orJsonNull(value) : value;
      fields = fields.with(properties.get(i).jsonName(), value, null);
    }
    return fields;
  }

  private static Knowledge map(List<Knowledge> keysAndValues) {
    Sketch.Fields fields = Sketch.Fields.EMPTY;
    for (int i = 0; i < keysAndValues.size(); i += 2) {
      if (!(keysAndValues.get(i).constant() instanceof String key)) {
        return Knowledge.notNull();
      }
      fields = fields.with(key, keysAndValues.get(i + 1).sketch().present(), null);
    }
    return new Knowledge.Json(fields);
  }

  private static @Nullable Knowledge options(
      String method, Knowledge receiver, List<Knowledge> arguments) {
    BuildOptions before =
        receiver instanceof Knowledge.Options known ? known.options() : BuildOptions.UNKNOWN;
    Object first = arguments.isEmpty() ? null : arguments.get(0).constant();
    Set<Boolean> flag = first instanceof Boolean value ? Set.of(value) : BuildOptions.EITHER;
    BuildOptions after =
        switch (method) {
          case "defaults" -> BuildOptions.DEFAULTS;
          case "withTreatNullAsUndefined" ->
              new BuildOptions(flag, before.hiddenAllowed(), before.rulesAsWritten());
          case "withAllowForbiddenValues" ->
              new BuildOptions(before.nullAsUndefined(), flag, before.rulesAsWritten());
          case "withOperator" ->
              new BuildOptions(
                  before.nullAsUndefined(),
                  before.hiddenAllowed(),
                  before.rulesAsWritten()
                      && first instanceof String name
                      && !Rule.builtInOperators().contains(name));
          case "withLimits", "withTolerantReading", "withDirection", "withFormat" -> before;
          default -> null;
        };
    return after == null ? null : new Knowledge.Options(after);
  }
}
