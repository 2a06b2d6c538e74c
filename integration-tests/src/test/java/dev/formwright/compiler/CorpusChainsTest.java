package dev.formwright.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.conformance.CaseGroup;
import dev.formwright.conformance.CorpusForms;
import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The corpus's form payloads, written as builder chains. */
class CorpusChainsTest {
  private static final long SEED = 20264;
  private static final int DISGUISES = 3;

  /** A value that only a mutable {@code JsonNode} can hold is unknown to the plugin. */
  private static final String KNOWN_MISS = "tree()";

  @TempDir static Path folder;
  private static final Map<String, CaseGroup> GROUPS = new TreeMap<>();
  private static TypeModel types;

  private record Chain(String code, boolean valid) {}

  @BeforeAll
  static void generate() throws IOException {
    for (Path file : CorpusForms.files(".cases.json")) {
      for (CaseGroup group : CaseGroup.read(file, CorpusForms.OPTIONS, CorpusForms.WITH_OPERATOR)) {
        GROUPS.put("form" + GROUPS.size() + ".json", group);
      }
    }
    Map<String, String> texts = new HashMap<>();
    GROUPS.forEach((file, group) -> texts.put(file, group.schema()));
    Schemas schemas =
        new Schemas(
            texts,
            "forms",
            "*:dialect=form",
            "*:operators=compute_work_hours",
            "*:allowedProblems=undeclared-variable");
    schemas.generateInto(folder);
    types = schemas.types();
  }

  @Test
  void refusesNearlyAllInvalidPayloadsAndNoValidOne() throws IOException {
    ChainWriter writer = new ChainWriter(types, UnaryOperator.identity());
    List<Chain> chains = new ArrayList<>();
    GROUPS.forEach(
        (file, group) -> {
          for (JsonNode test : group.tests()) {
            writer
                .chain(file, test.get("data"))
                .ifPresent(
                    code ->
                        chains.add(new Chain(code + build(group), test.get("valid").asBoolean())));
          }
        });

    Set<Chain> refused = refused(chains);

    assertThat(refused).noneMatch(Chain::valid);
    List<Chain> invalid = chains.stream().filter(chain -> !chain.valid).toList();
    List<Chain> missed = invalid.stream().filter(chain -> !refused.contains(chain)).toList();
    System.out.printf(
        Locale.ROOT,
        "Refused %d of %d invalid chains, and none of %d valid ones.%n",
        invalid.size() - missed.size(),
        invalid.size(),
        chains.size() - invalid.size());
    assertThat(missed).allMatch(chain -> chain.code.contains(KNOWN_MISS));
    assertThat(invalid).hasSizeGreaterThan(500);
    assertThat(100.0 * missed.size() / invalid.size()).isLessThan(2);
  }

  /** A third of the valid payloads, and all others that an edit makes valid. */
  @Test
  void refusesNoValidPayloadWithUnknownValues() throws IOException {
    Random random = new Random(SEED);
    List<Chain> chains = new ArrayList<>();
    GROUPS.forEach(
        (file, group) -> {
          Schema schema = Schema.parse(group.schema(), group.options());
          for (JsonNode test : group.tests()) {
            JsonNode data = test.get("data");
            Map<String, JsonNode> byEdit = new LinkedHashMap<>(Map.of("", data));
            if (group.roundTrips()) {
              byEdit.put(".withForcedValues()", schema.fillForcedValues(data, group.validation()));
              byEdit.put(
                  ".withoutHiddenValues()", schema.dropHiddenValues(data, group.validation()));
            }
            byEdit.forEach(
                (edit, edited) -> {
                  if ((edit.isEmpty() ? random.nextInt(3) == 0 : !edited.equals(data))
                      && schema.isValid(edited, group.validation())) {
                    int percent = 1 + random.nextInt(60);
                    new ChainWriter(
                            types,
                            code -> random.nextInt(100) < percent ? disguised(code, random) : code)
                        .chain(file, data)
                        .ifPresent(code -> chains.add(new Chain(code + edit + build(group), true)));
                  }
                });
          }
        });

    assertThat(chains)
        .hasSizeGreaterThan(300)
        .anyMatch(chain -> chain.code.contains("withForcedValues"));
    assertThat(refused(chains)).isEmpty();
  }

  /** The value as one that may be null, that is not null, or that is one of two. */
  private static String disguised(String code, Random random) {
    return switch (random.nextInt(DISGUISES)) {
      case 0 -> "unknown(" + code + ")";
      case 1 -> "java.util.Objects.requireNonNull(unknown(" + code + "))";
      default -> code.equals("true") || code.equals("false") ? "flag()" : "unknown(" + code + ")";
    };
  }

  private static String build(CaseGroup group) {
    ValidationOptions options = group.validation();
    return group.roundTrips()
        ? ".build()"
        : ".build(%s.defaults().withTreatNullAsUndefined(%s).withAllowForbiddenValues(%s))"
            .formatted(
                ValidationOptions.class.getName(),
                options.treatNullAsUndefined(),
                options.allowForbiddenValues());
  }

  /** Compiles the chains, one to a line. */
  private static Set<Chain> refused(List<Chain> chains) throws IOException {
    StringBuilder source = new StringBuilder("class Chains { " + ChainWriter.HELPERS + "\n");
    for (int i = 0; i < chains.size(); i++) {
      source
          .append("Object chain")
          .append(i)
          .append("() { return ")
          .append(chains.get(i).code)
          .append("; }\n");
    }
    List<Javac.Said> said =
        Javac.check(Files.writeString(folder.resolve("Chains.java"), source + "}"), folder);

    assertThat(said).allMatch(each -> each.text().startsWith("[invalid-payload] "));
    return said.stream().map(each -> chains.get((int) each.line() - 2)).collect(Collectors.toSet());
  }
}
