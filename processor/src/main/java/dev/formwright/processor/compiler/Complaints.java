package dev.formwright.processor.compiler;

import com.sun.source.tree.Tree;
import dev.formwright.processor.compiler.catalog.Catalog;
import dev.formwright.processor.compiler.catalog.Embedding;
import dev.formwright.processor.compiler.flow.ClassFlow;
import dev.formwright.processor.compiler.verdict.Defect;
import dev.formwright.processor.compiler.verdict.Refusal;
import dev.formwright.processor.compiler.verdict.Sketch;
import dev.formwright.runtime.check.Failure;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.internal.wording.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/** Puts refusals into words, and finds the call that is to blame for each. */
final class Complaints {
  private final Catalog catalog;
  private final Map<Embedding, Wording> wordings = new HashMap<>();

  record Complaint(Tree at, String text) {}

  Complaints(Catalog catalog) {
    this.catalog = catalog;
  }

  Complaint about(Refusal refusal, ClassFlow.Build build) {
    Embedding embedding = build.type().embedding();
    Wording wording =
        wordings.computeIfAbsent(embedding, same -> new Wording(List.of(same.model().root())));
    StringJoiner text = new StringJoiner("\nOr else, ");
    for (Defect defect : refusal.defects()) {
      JavaPlace place = JavaPlace.root(build.type(), catalog).below(defect.failure().path());
      text.add(new DefectWords(defect, place, wording).lines());
    }
    return new Complaint(blamedFor(refusal.defects().get(0).failure(), build), text.toString());
  }

  /** A nested record's {@code build()} only asks for the properties that are always required. */
  static List<Complaint> aboutIncomplete(ClassFlow.Build build) {
    List<Complaint> missing = new ArrayList<>();
    Sketch.Fields content = build.content();
    build
        .type()
        .legend()
        .setters()
        .forEach(
            (name, setter) -> {
              if (setter.required()
                  && content.get(setter.jsonName()).value() instanceof Sketch.Missing) {
                missing.add(
                    new Complaint(
                        build.method(),
                        name + " is required\n" + build.type().whereRequired(setter.jsonName())));
              }
            });
    return missing;
  }

  /** The innermost setter on the way to the value, or {@code build()} if the value is missing. */
  private static Tree blamedFor(Failure failure, ClassFlow.Build build) {
    Tree blamed = build.method();
    Sketch value = build.content();
    for (Object step : failure.path()) {
      if (value instanceof Sketch.Fields fields) {
        Sketch.Entry entry = fields.get(step.toString());
        blamed = Objects.requireNonNullElse(entry.setter(), blamed);
        value = entry.value();
      } else if (value instanceof Sketch.Elements elements && step instanceof Integer index) {
        value = elements.items().get(index);
      }
    }
    boolean required =
        failure.fault().keyword().equals(Fault.REQUIRED.keyword())
            || failure.fault() == Fault.DEPENDENT_REQUIRED;
    return required && value.blurred().mayBeMissing() ? build.method() : blamed;
  }
}
