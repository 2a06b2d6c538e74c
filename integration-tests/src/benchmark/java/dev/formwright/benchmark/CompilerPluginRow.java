package dev.formwright.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.compiler.ChainWriter;
import dev.formwright.compiler.Schemas;
import dev.formwright.runtime.Payloads;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** What {@code -Xplugin:Formwright} adds to compiling a module with one form and 200 chains. */
final class CompilerPluginRow {
  private static final String PREFERRED_FORM = "contract-portugal";
  private static final int CLASSES = 20;
  private static final int CHAINS_IN_A_CLASS = 10;
  private static final double MOST_ADDED_PERCENT = 15;
  private static final Path FOLDER = Workspace.ROOT.resolve("compiler-plugin");
  private static final String JAVAC = Path.of(Processes.JAVA).resolveSibling("javac").toString();

  private CompilerPluginRow() {}

  static void run(List<Subject> forms, Selection selection, Results results) throws IOException {
    Subject form =
        forms.stream()
            .filter(each -> each.isCalled(PREFERRED_FORM))
            .findFirst()
            .orElse(forms.get(0));
    List<String> plain =
        new ArrayList<>(
            List.of(
                JAVAC,
                "-d",
                "classes",
                "-cp",
                Processes.classPath("formwright-runtime", "jackson-", "jspecify")));
    plain.addAll(
        List.of(
            "-processorpath",
            System.getProperty("java.class.path"),
            "-processor",
            "dev.formwright.processor.annotation.GeneratedCodeProcessor"));
    writeModule(form).forEach(source -> plain.add(source.toString()));
    List<String> checked = new ArrayList<>(plain);
    checked.add(1, "-Xplugin:Formwright");

    Table table = new Table("without", "with");
    List<Long> without = new ArrayList<>();
    List<Long> with = new ArrayList<>();
    for (int run = 0; run < selection.runs(11); run++) {
      without.add(time(plain));
      with.add(time(checked));
      table.add(Table.time(without.get(run)), Table.time(with.get(run)));
    }
    double added = 100 * (Comparison.median(with) / Comparison.median(without) - 1);
    results.addTarget(
        "javac with the compiler plugin",
        "javac without it",
        "adds at most " + Table.whole(MOST_ADDED_PERCENT) + "%",
        Table.whole(added) + "%",
        form.name(),
        1,
        added <= MOST_ADDED_PERCENT);
    results.addDetails("The compiler plugin, run by run", table);
  }

  private static long time(List<String> command) throws IOException {
    Processes.Outcome outcome = Processes.run(FOLDER, Map.of(), command);
    if (outcome.output().contains("Formwright cannot check")) {
      throw new BenchmarkException(outcome.output());
    }
    return outcome.nanos();
  }

  /** The form's generated sources, and classes that build its valid payloads in turn. */
  private static List<Path> writeModule(Subject form) throws IOException {
    Workspace.delete(FOLDER);
    Formwright formwright = new Formwright(form);
    Schemas schemas =
        new Schemas(Map.of(Subject.FILE, form.schema()), formwright.configuration(), "generated");
    List<Path> sources = new ArrayList<>(schemas.generateInto(FOLDER));
    Random random = new Random(1);
    ChainWriter writer =
        new ChainWriter(
            schemas.types(), code -> random.nextInt(3) == 0 ? "unknown(" + code + ")" : code);
    Schema schema = formwright.evaluated();
    ValidationOptions options = formwright.validationOptions();
    List<JsonNode> valid =
        form.documents(Sample.ALL).stream()
            .map(text -> Payloads.parse(text, options))
            .filter(payload -> schema.isValid(payload, options))
            .toList();
    for (int i = 0; i < CLASSES; i++) {
      StringBuilder source =
          new StringBuilder("class Client" + i + " { " + ChainWriter.HELPERS + "\n");
      for (int j = 0; j < CHAINS_IN_A_CLASS; j++) {
        String chain =
            writer
                .chain(Subject.FILE, valid.get((i * CHAINS_IN_A_CLASS + j) % valid.size()))
                .orElseThrow();
        source
            .append("Object chain")
            .append(j)
            .append("() { return ")
            .append(chain)
            .append(".build(); }\n");
      }
      Path file = FOLDER.resolve("Client" + i + ".java");
      Workspace.write(file, source + "}");
      sources.add(file);
    }
    return sources;
  }
}
