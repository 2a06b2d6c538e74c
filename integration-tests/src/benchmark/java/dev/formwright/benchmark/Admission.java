package dev.formwright.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.formwright.runtime.ValidationException;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.Validator;
import dev.formwright.runtime.binding.JsonWritable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Sorts a schema's documents into the samples on which all engines agree, and notes the rest. */
final class Admission {
  private final Subject subject;
  private final List<String> refusals = new ArrayList<>();
  private boolean ajvTakesPart;
  private int accepted;
  private int rejected;

  private Admission(Subject subject) {
    this.subject = subject;
  }

  static Admission of(Subject subject, boolean binding)
      throws IOException, ReflectiveOperationException {
    Admission admission = new Admission(subject);
    admission.admitToValidation();
    if (binding) {
      admission.admitToBinding();
    }
    return admission;
  }

  private void admitToValidation() throws IOException, ReflectiveOperationException {
    Formwright ours = new Formwright(subject);
    Validator generated = ours.generated();
    Validator evaluated = ours.evaluated();
    ValidationOptions options = ours.validationOptions();
    List<String> documents = subject.documents(Sample.ALL);
    List<JsonNode> trees = Workload.trees(documents);
    List<Boolean> networknt = networkntVerdicts(trees);
    JsonNode ajv = NodePeers.ajvVerdicts(subject);
    List<String> valid = new ArrayList<>();
    List<String> validForAjvToo = new ArrayList<>();
    List<String> invalid = new ArrayList<>();
    for (int i = 0; i < documents.size(); i++) {
      boolean verdict = generated.isValid(trees.get(i), options);
      if (verdict != evaluated.isValid(trees.get(i), options)) {
        throw new BenchmarkException(
            "Generated and evaluated %s disagree on %s"
                .formatted(subject.name(), documents.get(i)));
      }
      accepted += verdict ? 1 : 0;
      if (!networknt.isEmpty() && networknt.get(i) == verdict) {
        (verdict ? valid : invalid).add(documents.get(i));
        if (verdict && ajv.path("verdicts").path(i).asBoolean()) {
          validForAjvToo.add(documents.get(i));
        }
      }
    }
    rejected = documents.size() - accepted;
    ajvTakesPart = !validForAjvToo.isEmpty();
    if (valid.isEmpty() && !networknt.isEmpty()) {
      refusals.add(
          "networknt: it accepts no valid document" + firstComplaint(trees, generated, options));
      // Its errors on the others would be as spurious.
      invalid.clear();
    } else if (ajv.has("failure")) {
      refusals.add("Ajv: " + ajv.get("failure").asText());
    } else if (!ajvTakesPart && !valid.isEmpty()) {
      refusals.add("Ajv: it accepts none of the documents that the others accept");
    }
    subject.store(Sample.VALID, ajvTakesPart ? validForAjvToo : valid);
    subject.store(Sample.INVALID, invalid);
  }

  private String firstComplaint(List<JsonNode> trees, Validator ours, ValidationOptions options)
      throws IOException {
    Networknt peer = Networknt.forMessages(subject);
    return trees.stream()
        .filter(tree -> ours.isValid(tree, options))
        .flatMap(tree -> peer.schema().validate(tree).stream())
        .findFirst()
        .map(error -> ", saying " + error)
        .orElse("");
  }

  private List<Boolean> networkntVerdicts(List<JsonNode> trees) throws IOException {
    try {
      return trees.stream().map(Networknt.forVerdicts(subject)::isValid).toList();
    } catch (RuntimeException | StackOverflowError refused) {
      refusals.add("networknt: " + BenchmarkException.reason(refused));
      return List.of();
    }
  }

  private void admitToBinding() throws IOException, ReflectiveOperationException {
    Pojos pojos = new Pojos(subject);
    Optional<String> failure = pojos.prepare();
    if (failure.isPresent()) {
      refusals.add("jsonschema2pojo: " + failure.get());
      return;
    }
    Function<byte[], JsonWritable> ours = new Formwright(subject).reader();
    ObjectReader jackson = Workload.MAPPER.readerFor(pojos.rootType());
    List<String> bindable = new ArrayList<>();
    String lastFailure = "";
    for (String document : subject.documents(Sample.VALID)) {
      try {
        ours.apply(document.getBytes(StandardCharsets.UTF_8)).toJsonBytes();
        Workload.MAPPER.writeValueAsBytes(jackson.readValue(document));
        bindable.add(document);
      } catch (IOException | ValidationException | LinkageError unreadable) {
        lastFailure = BenchmarkException.reason(unreadable);
      }
    }
    if (bindable.isEmpty() && !lastFailure.isEmpty()) {
      refusals.add("binding: no document can be read, the last for " + lastFailure);
    }
    subject.store(Sample.BINDABLE, bindable);
  }

  Subject subject() {
    return subject;
  }

  boolean ajvTakesPart() {
    return ajvTakesPart;
  }

  /** The peers that cannot handle the schema, each with its reason. */
  List<String> refusals() {
    return refusals;
  }

  /** How many documents Formwright accepts. */
  int accepted() {
    return accepted;
  }

  int rejected() {
    return rejected;
  }
}
