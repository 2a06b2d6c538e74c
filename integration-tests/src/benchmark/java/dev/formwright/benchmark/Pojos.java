package dev.formwright.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.codemodel.JCodeModel;
import com.sun.codemodel.JDefinedClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.jsonschema2pojo.DefaultGenerationConfig;
import org.jsonschema2pojo.FileCodeWriterWithEncoding;
import org.jsonschema2pojo.GenerationConfig;
import org.jsonschema2pojo.Jackson2Annotator;
import org.jsonschema2pojo.SchemaGenerator;
import org.jsonschema2pojo.SchemaMapper;
import org.jsonschema2pojo.SchemaStore;
import org.jsonschema2pojo.rules.RuleFactory;

/** The classes that jsonschema2pojo generates for a schema. */
record Pojos(Subject subject) {
  /** The generator names the root after its file. */
  private static final String ROOT = "pojos.SubjectSchema";

  private ClassFolder classes() {
    return new ClassFolder(subject.file("jsonschema2pojo"));
  }

  /** Generates and compiles the classes, and tells why if there are none. */
  Optional<String> prepare() throws IOException {
    Path failure = classes().path().resolve("failure.txt");
    Workspace.refresh(
        classes().path(),
        subject.schema() + ROOT + Processes.classPath("jsonschema2pojo"),
        () -> {
          try {
            generate();
            classes().compile();
          } catch (RuntimeException | StackOverflowError refused) {
            Files.writeString(failure, BenchmarkException.reason(refused));
          }
        });
    return Files.exists(failure) ? Optional.of(Files.readString(failure)) : Optional.empty();
  }

  private void generate() throws IOException {
    for (JsonNode reference : Workload.MAPPER.readTree(subject.schema()).findValues("$ref")) {
      if (reference.isTextual() && !reference.asText().startsWith("#")) {
        throw new BenchmarkException("it would have to fetch " + reference.asText());
      }
    }
    GenerationConfig config = new LeanConfig();
    JCodeModel code = new JCodeModel();
    new SchemaMapper(
            new RuleFactory(config, new Jackson2Annotator(config), new SchemaStore()),
            new SchemaGenerator())
        .generate(code, "Subject", "pojos", subject.schemaFile().toUri().toURL());
    JDefinedClass root = code._getClass(ROOT);
    if (root == null) {
      throw new BenchmarkException("it generates no class for the root");
    }
    if (Set.of("additionalProperties").containsAll(root.fields().keySet())) {
      throw new BenchmarkException("its class for the root has none of the schema's properties");
    }
    code.build(new FileCodeWriterWithEncoding(classes().path().toFile(), "UTF-8"));
  }

  Class<?> rootType() throws IOException, ClassNotFoundException {
    return classes().load(ROOT);
  }

  /** Spares Jackson the empty lists that the defaults would create and write. */
  private static final class LeanConfig extends DefaultGenerationConfig {
    @Override
    public boolean isInitializeCollections() {
      return false;
    }

    @Override
    public boolean isUseLongIntegers() {
      return true;
    }

    @Override
    public boolean isIncludeGeneratedAnnotation() {
      return false;
    }
  }
}
