package dev.formwright.processor.docs;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.formwright.processor.docs.markdown.Markup;
import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.typemodel.Component;
import dev.formwright.processor.typemodel.JavaType;
import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.ScopedRule;
import dev.formwright.runtime.internal.wording.RuleText;
import dev.formwright.runtime.internal.wording.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The Markdown page for one schema file. */
public final class SchemaPage {
  private final SchemaUnit unit;
  private final TypeModel types;
  private final Survey survey;
  private final StringBuilder page = new StringBuilder();

  private SchemaPage(SchemaUnit unit, TypeModel types, Survey survey) {
    this.unit = unit;
    this.types = types;
    this.survey = survey;
  }

  /** The page of each file, by its path. */
  public static Map<String, String> of(List<SchemaUnit> units, TypeModel types) {
    Map<SchemaNode, String> files = new LinkedHashMap<>();
    List<SchemaUnit> typed =
        units.stream()
            .filter(unit -> types.root(unit.id()).isPresent() || unit.part() == null)
            .toList();
    typed.forEach(unit -> files.put(unit.model().root(), unit.id()));
    Wording wording = new Wording(files.keySet());
    Map<String, String> pages = new TreeMap<>();
    for (SchemaUnit unit : typed) {
      pages.put(
          pathOf(unit, types),
          new SchemaPage(unit, types, new Survey(unit.model().root(), wording, files)).write());
    }
    return pages;
  }

  /** An OpenAPI document has a folder, with a page for each type. */
  private static String pathOf(SchemaUnit unit, TypeModel types) {
    return unit.part() == null
        ? unit.file()
        : unit.file().replaceFirst("\\.\\w+$", "")
            + "/"
            + types.root(unit.id()).orElseThrow().name().simpleName();
  }

  private String write() {
    addHead();
    addFields();
    addRules();
    addDiagrams();
    return page.toString();
  }

  private void addHead() {
    Row root = Objects.requireNonNull(survey.rows().get(""));
    page.append("# ")
        .append(Markup.text(root.title.isBlank() ? unit.id() : root.title))
        .append("\n\n");
    String description = unit.model().root().annotations().base("description").asText("");
    if (!description.isBlank()) {
      page.append(Markup.text(description)).append("\n\n");
    }
    page.append("From ").append(Markup.code(unit.id()));
    types
        .root(unit.id())
        .ifPresent(type -> page.append(", in Java ").append(Markup.code(type.name().simpleName())));
    page.append(root.facts.isEmpty() ? "" : ". The payload: " + String.join("; ", root.facts))
        .append(".\n");
  }

  private void addFields() {
    if (survey.rows().size() == 1) {
      return;
    }
    page.append("\n## Fields\n\n");
    if (unit.model().form()) {
      page.append(
          "Of two values for the same limit, the later one whose condition holds counts.\n\n");
    }
    page.append(Markup.table("field", "label", "in Java", "rules"));
    for (Row row : survey.rows().values()) {
      if (!row.path.isEmpty()) {
        page.append(
            Markup.row(
                Markup.code(row.path),
                Markup.text(row.title),
                inJava(row),
                String.join("<br>", row.facts)));
      }
    }
  }

  private String inJava(Row row) {
    return row.nodes.stream()
        .flatMap(node -> types.componentsFor(node).stream())
        .filter(component -> row.path.endsWith(component.jsonName()))
        .map(component -> Markup.code(typeOf(component) + " " + component.name()))
        .distinct()
        .collect(Collectors.joining("<br>"));
  }

  private String typeOf(Component component) {
    String name = name(component.type(), !component.isPrimitive());
    return component.isThreeState() ? "Presence<" + name + ">" : name;
  }

  private String name(JavaType type, boolean boxed) {
    if (type instanceof JavaType.Declared declared) {
      return types.get(declared.key()).name().simpleName();
    } else if (type instanceof JavaType.Existing existing) {
      return existing.name().simpleName();
    } else if (type instanceof JavaType.ListOf list) {
      return "List<" + name(list.element(), true) + ">";
    } else if (type instanceof JavaType.MapOf map) {
      return "Map<String, " + name(map.element(), true) + ">";
    }
    TypeName plain = ((JavaType.Plain) type).typeName();
    return (boxed ? plain.box() : plain) instanceof ClassName named
        ? named.simpleName()
        : plain.toString();
  }

  private void addRules() {
    StringBuilder rows = new StringBuilder();
    survey
        .scopes()
        .forEach(
            (scope, path) -> {
              scope
                  .computedValues()
                  .forEach((name, rule) -> rows.append(row(name, path, "computes", rule)));
              scope
                  .validations()
                  .forEach((name, check) -> rows.append(row(name, path, "checks", check.rule())));
            });
    if (!rows.isEmpty()) {
      page.append("\n## Rules\n\n").append(Markup.table("name", "does", "rule")).append(rows);
    }
  }

  private static String row(String name, String path, String verb, ScopedRule rule) {
    String within = path.isEmpty() ? "" : " in " + Markup.code(path);
    return Markup.row(
        Markup.code(name) + within, verb, Markup.code(RuleText.of(rule.rule().tree())));
  }

  private void addDiagrams() {
    List<String> blocks = new Diagram(survey.rows()).blocks();
    if (!blocks.isEmpty()) {
      page.append(
          "\n## Dependencies\n\nAn arrow runs from a field to one that its value shows or hides, requires, computes or limits.\n");
      blocks.forEach(block -> page.append('\n').append(block));
    }
  }
}
