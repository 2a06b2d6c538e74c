package dev.formwright.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.conformance.CaseGroup;
import dev.formwright.conformance.Corpus;
import dev.formwright.conformance.CorpusForms;
import dev.formwright.conformance.ExactJson;
import dev.formwright.runtime.config.SchemaOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A schema with cases, and its place in the project {@code src/it/released}.
 *
 * @param folder its first part picks the parameters, by the overrides in that project's POM
 */
record ReleasedSchema(String folder, String file, CaseGroup cases) {
  private static final String FIELD_MAP = "subject.fields.json";

  /** The smaller ones, since each schema is compiled twice. */
  private static final List<String> PUBLISHED =
      List.of("ansible-meta", "babelrc", "cql2", "cypress", "dependabot", "pulumi", "stylecop");

  /** The project's own cases are the release's, since today's may use what it lacks. */
  static List<ReleasedSchema> all(Release release) {
    Path own = release.file("integration-tests/src/test/resources/cases");
    List<ReleasedSchema> all = new ArrayList<>();
    add(all, "forms", CaseGroup.FILE, own.resolve("form.cases.json"));
    CorpusForms.files(".cases.json").forEach(file -> add(all, "forms", CaseGroup.FILE, file));
    add(all, "plain", CaseGroup.FILE, own.resolve("standard.cases.json"));
    add(all, "plain", CaseGroup.FILE, own.resolve("directives.cases.json"));
    add(all, "plain", CaseGroup.FILE, Corpus.resolve("pitfalls.cases.json"));
    add(all, "plain", FIELD_MAP, own.resolve("fields.cases.json"));
    add(all, "plain", FIELD_MAP, Corpus.resolve("segment.cases.json"));
    add(all, "tuned", CaseGroup.FILE, own.resolve("standard.cases.json"));
    add(all, "tuned", CaseGroup.FILE, Corpus.resolve("forms/termination.cases.json"));
    add(all, "tuned", CaseGroup.FILE, Corpus.resolve("forms/contract-portugal.cases.json"));
    PUBLISHED.forEach(name -> all.add(published(name)));
    return all;
  }

  private static void add(List<ReleasedSchema> all, String parameters, String file, Path cases) {
    for (CaseGroup group :
        CaseGroup.read(cases, SchemaOptions.defaults(), CorpusForms.WITH_OPERATOR)) {
      all.add(new ReleasedSchema(parameters + "/g" + all.size(), file, group));
    }
  }

  private static ReleasedSchema published(String name) {
    Path folder = Corpus.resolve("real-world/" + name);
    List<JsonNode> documents =
        Corpus.text(folder.resolve("instances.jsonl"))
            .lines()
            .map(line -> CaseGroup.test(ExactJson.parse(line), true))
            .toList();
    String schema = Corpus.text(folder.resolve("schema.json"));
    return new ReleasedSchema(
        "published/" + name.replace("-", ""),
        CaseGroup.FILE,
        CaseGroup.of(name, schema, SchemaOptions.defaults(), documents));
  }

  /** The name of the generated root type. */
  String rootType() {
    return "com.acme.hr." + folder.replace('/', '.') + ".Subject";
  }
}
