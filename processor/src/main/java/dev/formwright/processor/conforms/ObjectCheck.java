package dev.formwright.processor.conforms;

import dev.formwright.processor.typemodel.outline.Kinds;
import dev.formwright.processor.typemodel.outline.ObjectOutline;
import dev.formwright.processor.typemodel.outline.SchemaSet;
import dev.formwright.processor.typemodel.outline.Split;
import dev.formwright.processor.typemodel.outline.Values;
import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Compares the properties of a record or bean, or of each type of a family, with a schema's. */
final class ObjectCheck {
  private final TypeCheck typeCheck;
  private final Conformity walk;
  private final JavaValue value;
  private final Expected expected;
  private final ObjectOutline object;

  ObjectCheck(TypeCheck typeCheck) {
    this.typeCheck = typeCheck;
    this.walk = typeCheck.walk();
    this.value = typeCheck.value();
    this.expected = typeCheck.expected();
    this.object = expected.flat().object();
  }

  void run(TypeElement type) {
    Marks marks = walk.program.marksOf(type);
    Map<String, TypeElement> subtypes = Subtypes.byName(type, walk.program);
    if (!subtypes.isEmpty()) {
      compareFamily(
          subtypes, Subtypes.tagOf(value.marks()).or(() -> Subtypes.tagOf(marks)).orElse(null));
    } else if (marks.text("JsonTypeInfo", "include").startsWith("WRAPPER")) {
      walk.unchecked(value, expected, "@JsonTypeInfo wraps it");
    } else if (typeCheck.fits(Kinds.OBJECT)) {
      Bean bean = new Bean(value, walk.program);
      if (bean.hasUnknownNames) {
        walk.unchecked(value, expected, "its naming strategy is not one of Jackson's");
      } else {
        bean.properties.forEach(
            property -> compareProperty(property.getKey(), property.getValue(), bean));
        findMissing(type, bean);
      }
    }
  }

  private void compareProperty(String name, JavaValue property, Bean bean) {
    SchemaSet demand = object.member(name);
    Expected asked = expected.part(demand);
    boolean required = object.required().contains(name);
    boolean declared =
        required || object.properties().containsKey(name) || !demand.equals(object.additional());
    // An object schema that names no property at all leaves the choice to its user.
    boolean freeForm = object.properties().isEmpty() && object.patterns().isEmpty();
    if (asked.flat().kinds().isEmpty() || (!declared && !freeForm && asked.kinds().isEmpty())) {
      Set<String> unused = new HashSet<>(object.properties().keySet());
      bean.properties.forEach(each -> unused.remove(each.getKey()));
      String message =
          "%s is the property %s, which the schema does not %s."
              .formatted(property.label(), Conformity.quote(name), declared ? "allow" : "declare");
      String hint = NearMiss.hint(name, unused);
      walk.report(
          property.element(),
          Problem.error("undeclared-property", asked.location(), message)
              .withHint(hint != null ? hint : "Remove it, or mark it @JsonIgnore."));
    } else if (declared) {
      walk.compareMember(property, asked, required);
    } else {
      walk.compare(Wrappers.unwrap(property, walk.program), asked);
    }
  }

  private void findMissing(TypeElement type, Bean bean) {
    Map<String, Location> missing = new LinkedHashMap<>();
    object.required().forEach(name -> missing.put(name, expected.location()));
    expected
        .keywords(Keyword.Required.class)
        .forEach(link -> missing.put(link.value().name(), link.location()));
    bean.properties.forEach(property -> missing.remove(property.getKey()));
    missing.keySet().removeAll(bean.typeTags);
    Element owner = walk.program.isInSource(type) ? type : value.element();
    missing.forEach(
        (name, location) -> {
          boolean always = object.required().contains(name);
          String message =
              "%s %s the property %s, which the schema requires%s."
                  .formatted(
                      type.getSimpleName(),
                      bean.ignored.containsKey(name) ? "ignores" : "lacks",
                      Conformity.quote(name),
                      always ? "" : " under a condition");
          walk.report(
              bean.ignored.getOrDefault(name, owner),
              always
                  ? Problem.error("missing-property", location, message)
                  : Problem.warning("missing-conditional-property", location, message));
        });
  }

  private void compareFamily(Map<String, TypeElement> subtypes, @Nullable String tag) {
    Split split = Split.of(expected.outline(), expected.outlines());
    Map<String, Expected> cases = new LinkedHashMap<>();
    for (Expected branch :
        split == null
            ? List.of(expected)
            : split.branches().stream().map(expected::branch).toList()) {
      Values tags =
          tag == null ? null : branch.part(branch.flat().object().member(tag)).flat().values();
      if (tags == null || !tags.closed()) {
        walk.unchecked(
            value, expected, "no @JsonTypeInfo property ties its subtypes to the schema's cases");
        return;
      }
      tags.listed().values().forEach(option -> cases.put(option.value().asText(), branch));
    }
    cases.forEach(
        (name, branch) -> {
          TypeElement subtype = subtypes.get(name);
          if (subtype == null) {
            String message =
                value.label() + " has no subtype named " + Conformity.quote(name) + ".";
            walk.error("missing-subtype", value.element(), branch.location(), message);
          } else {
            walk.compare(value.as(subtype.asType(), value.nullness()), branch);
          }
        });
    for (String name : subtypes.keySet()) {
      if (!cases.containsKey(name)) {
        String message =
            "%s has a subtype named %s, which the schema does not allow."
                .formatted(value.label(), Conformity.quote(name));
        walk.error("undeclared-subtype", value.element(), expected.location(), message);
      }
    }
  }
}
