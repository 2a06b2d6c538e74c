package dev.formwright.processor.codegen.embedded;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.compiler.legend.TypeLegend;
import dev.formwright.processor.input.settings.Parameter;
import dev.formwright.processor.typemodel.Component;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.JavaType;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.parsing.PayloadReader;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Works out the parts of a {@link Legend} that come from the types and the build's parameters. */
final class Legends {
  private Legends() {}

  /** A top-level type and all that are nested in it. */
  static Map<String, TypeLegend> types(TypeModel model, Declaration root) {
    Map<String, TypeLegend> types = new LinkedHashMap<>();
    add(model, root, types);
    return types;
  }

  private static void add(TypeModel model, Declaration type, Map<String, TypeLegend> types) {
    List<String> names = type.name().simpleNames();
    TypeLegend legend = of(type.body());
    if (legend != null) {
      types.put(String.join(".", names.subList(1, names.size())), legend);
    }
    type.nested().forEach(key -> add(model, model.get(key), types));
  }

  private static @Nullable TypeLegend of(TypeBody body) {
    if (body instanceof TypeBody.Fields fields) {
      Map<String, TypeLegend.Setter> setters = new LinkedHashMap<>();
      fields.properties().forEach(each -> setters.put(each.name(), setter(each)));
      return new TypeLegend(TypeLegend.Role.OBJECT, setters, Map.of());
    }
    if (body instanceof TypeBody.Options options) {
      Map<String, JsonNode> constants = new LinkedHashMap<>();
      options.constants().forEach(each -> constants.put(each.name(), each.value()));
      return new TypeLegend(
          options.growing() ? TypeLegend.Role.GROWING : TypeLegend.Role.OPTIONS,
          Map.of(),
          constants);
    }
    return body instanceof TypeBody.Wrapper wrapper
            && !(wrapper.value().type().leaf() instanceof JavaType.Existing)
        ? new TypeLegend(TypeLegend.Role.WRAPPER, Map.of(), Map.of())
        : null;
  }

  private static TypeLegend.Setter setter(Component property) {

    return new TypeLegend.Setter(
        property.jsonName(),
        property.is(Component.Trait.REQUIRED),
        property.nullable(),
        parsed(property.defaultValue()),
        parsed(property.fixedValue()));
  }

  private static @Nullable JsonNode parsed(@Nullable String json) {
    return json == null ? null : PayloadReader.read(json, Limits.none());
  }

  /** Mapped folders are left out, since the files that came from them are embedded too. */
  static List<String> settings(SchemaOptions options) {
    List<String> settings = new ArrayList<>(spelt(options));
    settings.removeAll(spelt(SchemaOptions.defaults()));
    return settings;
  }

  private static List<String> spelt(SchemaOptions options) {
    List<String> settings = new ArrayList<>();
    BiConsumer<Parameter, Object> add =
        (parameter, value) -> settings.add(parameter.key() + "=" + value);
    add.accept(Parameter.DIALECT, options.dialect());
    add.accept(Parameter.FORM_PROFILE, options.formProfile());
    add.accept(Parameter.DEFAULT_DRAFT, options.defaultDraft().label());
    add.accept(Parameter.ASSERT_FORMATS, options.assertFormats());
    add.accept(Parameter.APPLY_IGNORED_KEYWORDS, options.applyIgnoredKeywords());
    add.accept(Parameter.OPEN_API_KEYWORDS, options.openApiKeywords());
    options.operators().forEach(name -> add.accept(Parameter.OPERATORS, name));
    options.formats().forEach(name -> add.accept(Parameter.FORMATS, name));
    options.allowedProblems().forEach(id -> add.accept(Parameter.ALLOWED_PROBLEMS, id));
    for (Limit limit : Limit.values()) {
      // A lowered limit was met by the files as written, which the embedded text need not be.
      add.accept(
          Parameter.LIMITS,
          limit.key() + "=" + Math.max(options.limits().get(limit), limit.defaultValue()));
    }
    return settings;
  }
}
