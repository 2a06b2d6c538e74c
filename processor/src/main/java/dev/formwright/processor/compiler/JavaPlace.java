package dev.formwright.processor.compiler;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.processor.compiler.catalog.Catalog;
import dev.formwright.processor.compiler.catalog.GeneratedType;
import dev.formwright.processor.compiler.verdict.Spot;
import dev.formwright.runtime.Presence;
import dev.formwright.runtime.internal.wording.Diction;
import dev.formwright.runtime.internal.wording.FieldRef;
import dev.formwright.runtime.json.JsonValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A value of a payload as the builders call it, such as {@code workplace.officeCity}. As a diction,
 * it names the fields of itself and of the values around it.
 *
 * @param type null where no setter stands for the value
 */
record JavaPlace(
    @Nullable JavaPlace parent, String name, Spot spot, @Nullable TypeMirror type, Catalog catalog)
    implements Diction {
  static JavaPlace root(GeneratedType type, Catalog catalog) {
    return new JavaPlace(
        null, "", Spot.root(type.embedding().model()), type.element().asType(), catalog);
  }

  /** The place after some steps, each a String for a member or an Integer for an item. */
  JavaPlace below(List<Object> steps) {
    JavaPlace place = this;
    for (Object step : steps) {
      place = step instanceof String member ? place.member(member) : place.item("[" + step + "]");
    }
    return place;
  }

  private JavaPlace item(String index) {
    return new JavaPlace(this, name + index, spot.items(), contentOf(type), catalog);
  }

  private JavaPlace member(String jsonName) {
    String before = name.isEmpty() ? "" : name + ".";
    for (GeneratedType owner : generatedTypes()) {
      String javaName = owner.javaName(jsonName);
      if (javaName != null) {
        TypeMirror declared = owner.typeOf(javaName);
        boolean wrapped = declared.toString().startsWith(Presence.class.getName() + "<");
        return new JavaPlace(
            this,
            before + javaName,
            spot.member(jsonName),
            wrapped ? contentOf(declared) : declared,
            catalog);
      }
    }
    return new JavaPlace(
        this,
        before + JsonValues.display(TextNode.valueOf(jsonName)),
        spot.member(jsonName),
        contentOf(type),
        catalog);
  }

  /** The type of the value or, for a union, those of its cases. */
  private List<GeneratedType> generatedTypes() {
    List<TypeMirror> types = new ArrayList<>();
    if (type instanceof DeclaredType declared
        && declared.asElement() instanceof TypeElement element) {
      types.add(declared);
      types.addAll(element.getPermittedSubclasses());
    }
    return types.stream()
        .flatMap(each -> Stream.ofNullable(catalog.type(((DeclaredType) each).asElement())))
        .toList();
  }

  /** What a list, a map or a {@code Presence} holds. */
  private static @Nullable TypeMirror contentOf(@Nullable TypeMirror container) {
    return container instanceof DeclaredType declared && !declared.getTypeArguments().isEmpty()
        ? declared.getTypeArguments().get(declared.getTypeArguments().size() - 1)
        : null;
  }

  @Override
  public String field(FieldRef field) {
    JavaPlace place = find(field);
    return place == null ? field.toString() : place.name;
  }

  @Override
  public String value(@Nullable FieldRef field, JsonNode value) {
    JavaPlace place = field == null ? null : find(field);
    return place == null ? JsonValues.display(value) : place.spell(value);
  }

  /** A value of this place as Java has it: an option by its constant. */
  String spell(JsonNode value) {
    return generatedTypes().stream()
        .flatMap(each -> each.legend().constants().entrySet().stream())
        .filter(constant -> JsonValues.equal(constant.getValue(), value))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(JsonValues.display(value));
  }

  private @Nullable JavaPlace find(FieldRef field) {
    FieldRef owner = field.parent();
    if (owner == null) {
      return spot.nodes().contains(field.home())
          ? this
          : parent == null ? null : parent.find(field);
    }
    JavaPlace around = find(owner);
    return around == null ? null : field.isItem() ? around.item("[]") : around.member(field.name());
  }
}
