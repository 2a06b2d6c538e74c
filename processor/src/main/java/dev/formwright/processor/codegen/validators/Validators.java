package dev.formwright.processor.codegen.validators;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.plan.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The validator classes of a build. Those whose schemas overlap call each other's methods. */
public final class Validators {
  private final List<ValidatorEmitter> emitters = new ArrayList<>();
  private final Plan planOfCases;

  public Validators(TypeModel types) {
    List<SchemaNode> cases = new ArrayList<>();
    for (Declaration type : types.declarations()) {
      if (type.body() instanceof TypeBody.Union union) {
        union.cases().stream()
            .filter(each -> !each.decidedByKind())
            .forEach(each -> cases.addAll(each.schemas()));
      }
    }
    this.planOfCases = new Plan(cases);
  }

  /** Adds the validator of a unit or, without one, a class that only tells the cases of unions. */
  public ValidatorEmitter add(ClassName name, @Nullable SchemaUnit unit) {
    ValidatorEmitter emitter = new ValidatorEmitter(name, unit);
    emitters.add(emitter);
    return emitter;
  }

  /** Whether a value can be tested against a union's case without the values around it. */
  public boolean canMatch(SchemaNode node) {
    return planOfCases.needs(node).isEmpty();
  }

  /** The classes of each emitter that has any. To be called once all cases have been asked for. */
  public Map<ValidatorEmitter, List<TypeSpec>> emit() {
    Map<ValidatorEmitter, List<TypeSpec>> classes = new HashMap<>();
    Map<List<Object>, List<ValidatorEmitter>> circles =
        emitters.stream()
            .filter(each -> !each.entries().isEmpty())
            .collect(Collectors.groupingBy(Validators::circleOf));
    for (List<ValidatorEmitter> circle : circles.values()) {
      Homes homes = new Homes(circle);
      for (List<ValidatorEmitter> cluster :
          Graphs.clusters(circle, ValidatorEmitter::entries, homes::neighboursOf)) {
        classes.putAll(new ValidatorCluster(cluster).emit(homes));
      }
    }
    return classes;
  }

  /**
   * Only classes of one circle call each other. A named package cannot see the unnamed one. And
   * runs that refer to the same file each write its classes, which must not depend on their roots.
   */
  private static List<Object> circleOf(ValidatorEmitter emitter) {
    SchemaUnit unit = emitter.unit;
    // The parts of a file are lowered apart from all else.
    String whole = unit == null || unit.id().equals(unit.file()) ? "" : unit.file();
    return List.of(emitter.className.packageName().isEmpty(), unit == null, whole);
  }
}
