package dev.formwright.processor.pipeline;

import dev.formwright.processor.input.ApiPart;
import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.input.settings.TypeOptions;
import dev.formwright.processor.typemodel.RootNames;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.internal.loading.openapi.ApiContents;
import dev.formwright.runtime.internal.loading.openapi.ApiOperation;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.Reachability;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.SchemaRoot;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.json.Pointers;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Loads what a build takes from one OpenAPI document, with a unit for each part that may get a
 * type.
 */
final class ApiLoader {
  private static final Set<String> SAYS_NOTHING =
      Set.of("schema", "content", "items", "application/json");

  private final String file;
  private final ApiContents contents;
  private final TypeOptions typeOptions;
  private final RootLoader loader;
  private final Map<SchemaRoot, String> componentNames = new HashMap<>();

  /** The places whose schemas belong to a unit, or need none. */
  private final Set<SchemaRoot> covered = new HashSet<>();

  private final List<SchemaUnit> units = new ArrayList<>();

  ApiLoader(String file, ApiContents contents, TypeOptions typeOptions, Documents documents) {
    this.file = file;
    this.contents = contents;
    this.typeOptions = typeOptions.withTolerantTypes();
    this.loader = new RootLoader(documents, contents.options());
    contents
        .components()
        .forEach((name, schema) -> componentNames.put(SchemaRoot.at(schema.location()), name));
  }

  /**
   * Loads the operations' schemas and the components.
   *
   * @param whole whether components count that no operation reaches
   */
  List<SchemaUnit> load(List<ApiOperation> operations, boolean whole, Problems problems) {
    Problems ofParts = new Problems(contents.options().allowedProblems());
    operations.forEach(each -> each.problems().forEach(ofParts::add));
    ofParts.toList().forEach(problems::add);
    Map<Located, BodyNames.Name> bodies = BodyNames.of(operations);
    List<Located> used = new ArrayList<>(bodies.keySet());
    // The others get no types, and only matter for the components that they refer to.
    operations.stream()
        .flatMap(each -> each.otherSchemas().stream())
        .filter(each -> each.value().findValue("$ref") != null)
        .forEach(used::add);
    Collection<Located> components = whole ? contents.components().values() : componentsFor(used);
    Problems found = new Problems(Set.of());
    Map<SchemaRoot, SchemaModel> models =
        loader.load(Stream.concat(components.stream(), used.stream()).toList(), found);
    report(found, used, problems);
    covered.addAll(models.keySet());
    addUnits(models, bodies);
    return units;
  }

  /** The components that the schemas reach, and those that the configuration names. */
  private List<Located> componentsFor(List<Located> schemas) {
    Set<SchemaRoot> reached = new HashSet<>();
    nodesOf(loader.load(schemas, new Problems(Set.of())).values())
        .forEach(node -> reached.addAll(SchemaRoot.around(node.location())));
    return contents.components().values().stream()
        .filter(
            each -> reached.contains(SchemaRoot.at(each.location())) || isNamed(each.location()))
        .toList();
  }

  /**
   * A broken component that no operation reaches is left out, since the vendor's slip costs the
   * user nothing.
   */
  private void report(Problems found, List<Located> used, Problems problems) {
    if (!found.hasErrors() || contents.operations().isEmpty()) {
      found.toList().forEach(problems::add);
      return;
    }
    Problems reached = new Problems(Set.of());
    loader.load(used, reached);
    Set<Problem> fatal = Set.copyOf(reached.toList());
    fatal.stream()
        .filter(Problem::isError)
        .sorted(Comparator.comparing(Problem::message))
        .forEach(problems::add);
    found.toList().stream()
        .map(
            each ->
                fatal.contains(each)
                    ? each
                    : RootLoader.asWarning(
                        each, "No operation reaches this schema, so it gets no type."))
        .forEach(problems::add);
  }

  private void addUnits(Map<SchemaRoot, SchemaModel> models, Map<Located, BodyNames.Name> bodies) {
    Map<SchemaRoot, BodyNames.Name> bodyNames = new HashMap<>();
    bodies.forEach((schema, name) -> bodyNames.put(SchemaRoot.at(schema.location()), name));
    Set<SchemaNode> payloads = new HashSet<>();
    models.forEach(
        (root, model) -> {
          if (bodyNames.containsKey(root)) {
            payloads.addAll(
                Graphs.closure(
                    List.of(model.root()), node -> Nodes.aliasTarget(node).stream().toList()));
          }
        });
    models.forEach(
        (root, model) -> {
          String component = componentNames.get(root);
          BodyNames.Name name =
              component != null ? new BodyNames.Name(component, "") : bodyNames.get(root);
          if (name == null) {
            return;
          }
          SchemaNode target = Nodes.aliasTarget(model.root()).orElse(null);
          // A component that only points into another file gives its name to what is written there.
          boolean adopts = component != null && target != null && cover(target);
          if (adopts || target == null || isNamed(model.root().location())) {
            add(
                adopts && target != null ? target : model.root(),
                model,
                model.root().location(),
                name,
                payloads);
          }
        });
    addOutsiders(models.values(), payloads);
  }

  /** Gives units to the schemas that lie in no component or body, the outermost first. */
  private void addOutsiders(Collection<SchemaModel> models, Set<SchemaNode> payloads) {
    List<SchemaModel> all = List.copyOf(models);
    List<SchemaNode> outside =
        nodesOf(all).stream()
            .filter(node -> !isCovered(node))
            .sorted(Comparator.comparingInt(node -> node.location().pointer().length()))
            .toList();
    if (outside.isEmpty()) {
      return;
    }
    Reachability<SchemaNode> reachability =
        new Reachability<>(all.stream().map(SchemaModel::root).toList(), Nodes::childrenAndRefined);
    for (SchemaNode node : outside) {
      if (cover(node) && Nodes.aliasTarget(node).isEmpty()) {
        add(
            node,
            all.get(reachability.rootsOf(node).nextSetBit(0)),
            node.location(),
            new BodyNames.Name(labelOf(node.location()), ""),
            payloads);
      }
    }
  }

  /** The model is that of a root which leads to the node, and so has its files. */
  private void add(
      SchemaNode node,
      SchemaModel reaching,
      Location written,
      BodyNames.Name name,
      Set<SchemaNode> payloads) {
    ApiPart.Need need =
        isNamed(written)
            ? ApiPart.Need.NAMED
            : payloads.contains(node) ? ApiPart.Need.BODY : ApiPart.Need.NONE;
    SchemaModel model =
        node.equals(reaching.root())
            ? reaching
            : new SchemaModel(node, node.scope() != null, reaching.files());
    List<Located> sources =
        Stream.concat(contents.files().stream(), loader.sourcesOf(model).stream())
            .distinct()
            .toList();
    units.add(
        new SchemaUnit(
            SchemaRoot.at(node.location()),
            model,
            contents.options(),
            typeOptions,
            sources,
            new ApiPart(file, written, name.label(), name.suffix(), need),
            List.of()));
  }

  private boolean isNamed(Location location) {
    return location.file().equals(file) && typeOptions.typeNames().containsKey(location.pointer());
  }

  private boolean isCovered(SchemaNode node) {
    return SchemaRoot.around(node.location()).stream().anyMatch(covered::contains);
  }

  /** Makes the node's place a covered one. False if it was so before. */
  private boolean cover(SchemaNode node) {
    return !isCovered(node) && covered.add(SchemaRoot.at(node.location()));
  }

  private static String labelOf(Location location) {
    return Pointers.split(location.pointer()).stream()
        .filter(step -> !SAYS_NOTHING.contains(step) && !step.matches("\\d+"))
        .reduce((earlier, later) -> later)
        .orElse(RootNames.baseName(location.file()));
  }

  private static List<SchemaNode> nodesOf(Collection<SchemaModel> models) {
    return Graphs.closure(
        models.stream().map(SchemaModel::root).toList(), Nodes::childrenAndRefined);
  }
}
