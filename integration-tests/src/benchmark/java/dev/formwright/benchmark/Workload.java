package dev.formwright.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import dev.formwright.processor.input.settings.Configuration;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.Validator;
import dev.formwright.runtime.Violation;
import dev.formwright.runtime.binding.JsonWritable;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.form.Field;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openjdk.jmh.infra.Blackhole;

/** What one engine does with each document of a sample. */
enum Workload {
  IS_VALID(Sample.VALID),
  EVALUATED_IS_VALID(Sample.VALID),
  NETWORKNT_IS_VALID(Sample.VALID),
  MESSAGES(Sample.INVALID),
  NETWORKNT_MESSAGES(Sample.INVALID),
  READ(Sample.BINDABLE),
  NETWORKNT_READ(Sample.BINDABLE),
  JACKSON_READ(Sample.BINDABLE),
  WRITE(Sample.BINDABLE),
  JACKSON_WRITE(Sample.BINDABLE),
  FORM_STATE(Sample.ALL),
  FORM_STATE_AND_ERRORS(Sample.ALL),
  LOAD(Sample.SCHEMA),
  GENERATE(Sample.SCHEMA);

  /** As an application has it, with no setting that would favour an engine. */
  static final ObjectMapper MAPPER = new ObjectMapper();

  private final Sample sample;

  Workload(Sample sample) {
    this.sample = sample;
  }

  /** The measured step, whose inputs were made ready beforehand. */
  interface Operation {
    void run(int document, Blackhole results) throws IOException;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Sample sample() {
    return sample;
  }

  Operation prepare(Subject subject, List<String> documents)
      throws IOException, ReflectiveOperationException {
    Formwright ours = new Formwright(subject);
    return switch (this) {
      case IS_VALID -> isValid(ours.generated(), ours.validationOptions(), trees(documents));
      case EVALUATED_IS_VALID ->
          isValid(ours.evaluated(), ours.validationOptions(), trees(documents));
      case NETWORKNT_IS_VALID -> {
        Networknt peer = Networknt.forVerdicts(subject);
        List<JsonNode> trees = trees(documents);
        yield (i, results) -> results.consume(peer.isValid(trees.get(i)));
      }
      case MESSAGES -> messages(ours.generated(), ours.validationOptions(), trees(documents));
      case NETWORKNT_MESSAGES -> messages(Networknt.forMessages(subject), trees(documents));
      case READ -> {
        Function<byte[], JsonWritable> reader = ours.reader();
        byte[][] bytes = bytes(documents);
        yield (i, results) -> results.consume(reader.apply(bytes[i]));
      }
      case NETWORKNT_READ -> validateAndBind(subject, bytes(documents));
      case JACKSON_READ -> {
        ObjectReader reader = MAPPER.readerFor(new Pojos(subject).rootType());
        byte[][] bytes = bytes(documents);
        yield (i, results) -> results.consume(reader.<Object>readValue(bytes[i]));
      }
      case WRITE -> {
        JsonWritable[] records =
            Stream.of(bytes(documents)).map(ours.reader()).toArray(JsonWritable[]::new);
        yield (i, results) -> results.consume(records[i].toJsonBytes());
      }
      case JACKSON_WRITE -> writePojos(new Pojos(subject).rootType(), documents);
      case FORM_STATE, FORM_STATE_AND_ERRORS -> formState(ours, trees(documents));
      case LOAD -> {
        SchemaOptions options = ours.schemaOptions();
        yield (i, results) -> results.consume(Schema.parse(documents.get(i), options));
      }
      case GENERATE -> {
        Configuration configuration = ours.configuration();
        yield (i, results) -> results.consume(Formwright.generate(documents.get(i), configuration));
      }
    };
  }

  private static Operation isValid(
      Validator validator, ValidationOptions options, List<JsonNode> trees) {
    return (i, results) -> results.consume(validator.isValid(trees.get(i), options));
  }

  // Both sides put off building paths and texts until they are asked for them.
  private static Operation messages(
      Validator validator, ValidationOptions options, List<JsonNode> trees) {
    return (i, results) -> {
      for (Violation violation : validator.validate(trees.get(i), options).violations()) {
        results.consume(violation.pointer());
        results.consume(violation.message());
      }
    };
  }

  private static Operation messages(Networknt peer, List<JsonNode> trees) {
    return (i, results) -> {
      for (var error : peer.schema().validate(trees.get(i))) {
        results.consume(error.getInstanceLocation().toString());
        results.consume(error.getMessage());
      }
    };
  }

  private static Operation validateAndBind(Subject subject, byte[][] bytes)
      throws IOException, ClassNotFoundException {
    Networknt peer = Networknt.forVerdicts(subject);
    Class<?> type = new Pojos(subject).rootType();
    return (i, results) -> {
      JsonNode tree = MAPPER.readTree(bytes[i]);
      results.consume(peer.isValid(tree));
      results.consume(MAPPER.treeToValue(tree, type));
    };
  }

  private static Operation writePojos(Class<?> type, List<String> documents) throws IOException {
    ObjectWriter writer = MAPPER.writerFor(type);
    Object[] pojos = new Object[documents.size()];
    for (int i = 0; i < pojos.length; i++) {
      pojos[i] = MAPPER.readValue(documents.get(i), type);
    }
    return (i, results) -> results.consume(writer.writeValueAsBytes(pojos[i]));
  }

  private Operation formState(Formwright ours, List<JsonNode> trees) throws IOException {
    Schema schema = ours.evaluated();
    ValidationOptions options = ours.validationOptions();
    return (i, results) -> {
      consume(schema.formState(trees.get(i), options).fields(), results);
      if (this == FORM_STATE_AND_ERRORS) {
        results.consume(schema.validate(trees.get(i), options).formErrors());
      }
    };
  }

  /** Reads what a page would show, so that nothing which is computed on demand goes unmeasured. */
  private static void consume(List<Field> fields, Blackhole results) {
    for (Field field : fields) {
      results.consume(field.isVisible());
      results.consume(field.isRequired());
      results.consume(field.inputType());
      results.consume(field.label());
      results.consume(field.description());
      results.consume(field.minimum());
      results.consume(field.maximum());
      results.consume(field.constValue());
      results.consume(field.defaultValue());
      results.consume(field.options());
      consume(field.fields(), results);
      consume(field.items(), results);
    }
  }

  static List<JsonNode> trees(List<String> documents) throws IOException {
    List<JsonNode> trees = new ArrayList<>();
    for (byte[] document : bytes(documents)) {
      trees.add(MAPPER.readTree(document));
    }
    return trees;
  }

  private static byte[][] bytes(List<String> documents) {
    return documents.stream()
        .map(text -> text.getBytes(StandardCharsets.UTF_8))
        .toArray(byte[][]::new);
  }
}
