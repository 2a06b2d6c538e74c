package dev.formwright.processor.compiler.verdict;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A reason why a payload is surely refused.
 *
 * @param defects one or more. Which of them the payload has may depend on what is not known.
 */
public record Refusal(List<Defect> defects) {
  /** What holds across cases that together cover all there is. Nothing, if one of them may pass. */
  static <T> List<Refusal> inEach(Collection<T> cases, Function<T, List<Refusal>> refusalsOf) {
    Map<List<Object>, Refusal> common = null;
    Map<List<Object>, Defect> firsts = new LinkedHashMap<>();
    for (T each : cases) {
      List<Refusal> refusals = refusalsOf.apply(each);
      if (refusals.isEmpty()) {
        return List.of();
      }
      Map<List<Object>, Refusal> own = new LinkedHashMap<>();
      refusals.forEach(refusal -> own.putIfAbsent(refusal.key(), refusal));
      if (common == null) {
        common = own;
      }
      common.keySet().retainAll(own.keySet());
      refusals.get(0).defects.forEach(defect -> firsts.putIfAbsent(defect.key(), defect));
    }
    if (common == null) {
      return List.of();
    }
    return common.isEmpty()
        ? List.of(new Refusal(List.copyOf(firsts.values())))
        : List.copyOf(common.values());
  }

  private List<Object> key() {
    return defects.stream().<Object>map(Defect::key).toList();
  }
}
