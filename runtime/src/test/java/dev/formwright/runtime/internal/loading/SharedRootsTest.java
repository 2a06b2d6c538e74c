package dev.formwright.runtime.internal.loading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.check.Failure;
import dev.formwright.runtime.check.Report;
import dev.formwright.runtime.check.Settings;
import dev.formwright.runtime.config.Dialect;
import dev.formwright.runtime.config.FormProfile;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.interpreter.Evaluator;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.SchemaRoot;
import dev.formwright.runtime.internal.parsing.PayloadReader;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.logic.Environment;
import dev.formwright.runtime.problem.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Roots that are loaded together share nodes, and still mean what each means alone. */
class SharedRootsTest {
  private final Map<String, String> texts = new TreeMap<>();
  private final Map<SchemaRoot, SchemaOptions> roots = new LinkedHashMap<>();
  private final Problems problems = new Problems(Set.of());

  @Test
  void aRingHasTwoNodesForEachFile() {
    for (int size : List.of(6, 600)) {
      for (int i = 0; i < size; i++) {
        root(i + ".json", refersTo((i + 1) % size + ".json"));
      }
      List<SchemaNode> tops = load().values().stream().map(SchemaModel::root).toList();

      assertThat(Graphs.closure(tops, SchemaNode::children)).hasSize(2 * size);
    }
  }

  @Test
  void aLongRingOfFieldsetsLoadsUnderTheRemoteProfile() {
    for (int i = 0; i < 2_000; i++) {
      root(i + ".json", refersTo((i + 1) % 2_000 + ".json"));
    }
    SchemaOptions remote =
        SchemaOptions.defaults().withDialect(Dialect.FORM).withFormProfile(FormProfile.REMOTE);
    roots.replaceAll((root, usual) -> remote);

    assertThat(load()).hasSize(2_000);
  }

  @Test
  void aRootMayStandAtAPointer() {
    texts.put(
        "api.json",
        json(
            """
       {'components': {'schemas': {
         'Pet': {'properties': {'next': {'$ref': '#/components/schemas/Tag'}}},
         'Tag': {'type': 'string'},
         'Broken': {'minLength': 'three'}}}}
       """));
    Stream.of("Pet", "Tag", "Broken", "Absent")
        .forEach(name -> roots.put(component(name), SchemaOptions.defaults()));
    Map<SchemaRoot, SchemaModel> models = load();

    assertThat(models).containsOnlyKeys(component("Pet"), component("Tag"));
    assertThat(problems.toList())
        .extracting(Problem::id)
        .containsExactlyInAnyOrder("invalid-keyword", "unresolved-ref");
    assertThat(failures(models.get(component("Pet")), "{'next': 1}"))
        .extracting(Failure::schemaLocation)
        .containsExactly("#/components/schemas/Tag/type");
    roots.keySet().retainAll(models.keySet());
    models = load();
    assertThat(models.get(component("Pet")).root().reachable())
        .contains(models.get(component("Tag")).root());
  }

  @Test
  void anErrorIsToldOnceAndFailsOnlyTheRootsThatLeadToIt() {
    root(
        "common.json",
        "{'$defs': {'good': {}, 'bad': {'pattern': '('}, 'loop': {'$ref': '#/$defs/loop'}}}");
    root("a.json", refersTo("common.json#/$defs/bad"));
    root("b.json", refersTo("common.json#/$defs/bad"));
    root("c.json", refersTo("common.json#/$defs/good"));
    root("d.json", refersTo("common.json#/$defs/loop"));
    root("e.json", "{");

    assertThat(loadedFiles()).containsExactlyInAnyOrder("common.json", "c.json");
    assertThat(problems.toList())
        .hasSize(3)
        .extracting(Problem::id)
        .contains("invalid-pattern", "reference-cycle");
  }

  @Test
  void theLimitOnSubschemasIsForOneRoot() {
    root("a.json", refersTo("b.json"));
    root("b.json", refersTo("c.json"));
    root("c.json", refersTo("d.json"));
    root("d.json", "{}");
    root("e.json", refersTo("c.json"));
    root("f.json", refersTo("e.json"));
    roots.replaceAll(
        (root, options) -> options.withLimits(Limits.defaults().with(Limit.SUBSCHEMAS, 5)));

    assertThat(loadedFiles()).containsExactlyInAnyOrder("b.json", "c.json", "d.json", "e.json");
  }

  @Test
  void aRootsOptionsApplyToWhatItRefersTo() {
    root("date.json", "{'format': 'date'}");
    root("a.json", refersTo("date.json"));
    root("b.json", refersTo("date.json"));
    roots.put(SchemaRoot.of("b.json"), SchemaOptions.defaults().withAssertFormats(false));

    assertEachAsAlone("{'next': 'soon'}");
  }

  @Test
  void filesWithOneIdEachMeanTheirOwn() {
    String text =
        "{'$id': 'urn:x', 'properties': {'next': {'$ref': 'urn:x#/$defs/n'}}, '$defs': {'n': {'const': %d}}}";
    root("a.json", text.formatted(1));
    root("b.json", text.formatted(2));
    root("c.json", "{'allOf': [{'$ref': 'b.json'}, {'$ref': 'urn:x'}]}");

    assertEachAsAlone("{'next': 3}");
  }

  @Test
  void anIdInsideAFileIsOnlyKnownToRootsThatReadTheFile() {
    root("a.json", "{'$defs': {'n': {'$id': 'urn:n', 'type': 'string'}}}");
    root("b.json", refersTo("urn:n"));
    root("c.json", "{'allOf': [{'$ref': 'a.json'}, {'$ref': 'urn:n'}]}");

    assertThat(loadedFiles()).containsExactlyInAnyOrder("a.json", "c.json");
  }

  @Test
  void aDynamicReferenceFollowsEachRoot() {
    root(
        "list.json",
        "{'items': {'$dynamicRef': '#item'}, '$defs': {'item': {'$dynamicAnchor': 'item'}}}");
    root(
        "texts.json",
        "{'$ref': 'list.json', '$defs': {'item': {'$dynamicAnchor': 'item', 'type': 'string'}}}");

    assertEachAsAlone("[1]");
  }

  @Test
  void oneRootsSecretMasksNothingForAnother() {
    root("pin.json", "{'const': 1234}");
    root("a.json", "{'properties': {'next': {'$ref': 'pin.json', 'writeOnly': true}}}");
    root("b.json", refersTo("pin.json"));

    assertEachAsAlone("{'next': 1}");
  }

  @Test
  void optionsComeFromEachRootsOwnFields() {
    texts.put("common.json", json("{'$defs': {'pick': {'__metadata': {'__enumFrom': ['name']}}}}"));
    String text = "{'properties': {'name': {}, 'next': {'$ref': 'common.json#/$defs/pick'}}}";
    root("a.json", text);
    root("b.json", text);

    assertEachAsAlone("{'name': 'x', 'next': 'y'}");
  }

  @Test
  void aVariableIsNotDeclaredByAnotherRoot() {
    String text =
        "{'properties': {'%s': {'x-jsf-logic-computedAttrs': {'minimum': {'rule': {'var': 'pay'}}}}}}";
    root("a.json", text.formatted("pay"));
    root("b.json", text.formatted("bonus"));

    assertThat(loadedFiles()).containsExactly("a.json");
    assertThat(problems.toList()).extracting(Problem::id).containsExactly("undeclared-variable");
  }

  private void assertEachAsAlone(String payload) {
    Map<SchemaRoot, SchemaModel> models = load();
    assertThat(models.values())
        .hasSameSizeAs(roots.keySet())
        .anyMatch(model -> !failures(model, payload).isEmpty());
    roots.forEach(
        (root, options) -> {
          SchemaModel alone =
              SchemaLoader.load(root.document(), Documents.inMemory(texts), options, problems);
          assertThat(failures(models.get(root), payload))
              .as("%s", root)
              .isEqualTo(failures(alone, payload));
          assertThat(models.get(root).fingerprint()).isEqualTo(alone.fingerprint());
        });
  }

  private static List<Failure> failures(SchemaModel model, String payload) {
    Report report = new Report(Limits.defaults());
    Context context =
        Context.of(new Settings(Environment.defaults(), false, false)).reportingTo(report);
    new Evaluator(List.of(model.root()))
        .check(model.root())
        .test(PayloadReader.read(json(payload), Limits.defaults()), context);
    return report.failures();
  }

  private void root(String file, String text) {
    texts.put(file, json(text));
    roots.put(SchemaRoot.of(file), SchemaOptions.defaults());
  }

  private Map<SchemaRoot, SchemaModel> load() {
    return SchemaLoader.load(roots, Documents.inMemory(texts), problems);
  }

  private List<String> loadedFiles() {
    return load().keySet().stream().map(SchemaRoot::document).toList();
  }

  private static SchemaRoot component(String name) {
    return new SchemaRoot("api.json", "/components/schemas/" + name);
  }

  private static String refersTo(String target) {
    return "{'properties': {'next': {'$ref': '" + target + "'}}}";
  }

  private static String json(String text) {
    return text.replace('\'', '"');
  }
}
