package dev.formwright.processor.lint;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.model.Annotations;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds option lists of a form that offer something else than they seem to. */
final class OptionTraps {
  private OptionTraps() {}

  static void check(SchemaNode node, Problems problems) {
    checkBranches(listsOf(node), problems);
    checkBranches(presentedListsOf(node), problems);
    Nodes.properties(node).forEach(property -> checkOnlyNull(property, problems));
  }

  private static List<Guarded<List<Option>>> listsOf(SchemaNode node) {
    return node.keywords(Keyword.Options.class).stream()
        .flatMap(link -> link.value().lists().stream())
        .toList();
  }

  private static List<Guarded<List<Option>>> presentedListsOf(SchemaNode node) {
    List<Guarded<List<Option>>> lists = new ArrayList<>();
    for (Guarded<JsonNode> written : node.annotations().chain("x-jsf-presentation", "options")) {
      List<Option> options = new ArrayList<>();
      for (JsonNode entry : written.value()) {
        JsonNode value =
            entry.isObject() ? entry.path(entry.has("value") ? "value" : "const") : entry;
        options.add(new Option(value, Annotations.NONE, written.location()));
      }
      lists.add(written.withValue(options));
    }
    return lists;
  }

  private static void checkBranches(List<Guarded<List<Option>>> lists, Problems problems) {
    for (Guarded<List<Option>> branch : lists) {
      for (Guarded<List<Option>> earlier : lists) {
        boolean around =
            branch.guard().implies(earlier.guard()) && !earlier.guard().implies(branch.guard());
        if (around && !earlier.value().isEmpty() && reportsLacking(branch, earlier, problems)) {
          break;
        }
      }
    }
  }

  private static boolean reportsLacking(
      Guarded<List<Option>> branch, Guarded<List<Option>> earlier, Problems problems) {
    Set<String> known = Option.keysOf(earlier.value());
    List<Option> lacking =
        branch.value().stream()
            .filter(option -> !known.contains(JsonValues.canonical(option.value())))
            .toList();
    if (lacking.isEmpty()) {
      return false;
    }
    String message =
        "This branch offers %s%s, which the list at %s lacks."
            .formatted(
                JsonValues.display(lacking.get(0).value()),
                lacking.size() == 1 ? "" : " and " + (lacking.size() - 1) + " more",
                earlier.location());
    String hint =
        lacking.size() == branch.value().size()
            ? "The two lists have nothing in common, so a standard validator refuses every value here."
            : "A branch only narrows a list, so nobody can pick such an option. Add it to the earlier list.";
    problems.add(
        Problem.warning("unlisted-option", lacking.get(0).location(), message).withHint(hint));
    return true;
  }

  private static void checkOnlyNull(Keyword.Property field, Problems problems) {
    List<Guarded<List<Option>>> lists = listsOf(field.schema());
    List<Option> options = lists.stream().flatMap(list -> list.value().stream()).toList();
    Annotations about = field.schema().annotations();
    // A condition that asks for null has neither.
    boolean shown =
        !about.chain("x-jsf-presentation").isEmpty()
            || !about.chain("title").isEmpty()
            || options.stream().anyMatch(option -> !option.annotations().chain("title").isEmpty());
    if (shown
        && !options.isEmpty()
        && options.stream().allMatch(option -> option.value().isNull())) {
      String message =
          "The only option of \"%s\" is null, so the field can hold no other value."
              .formatted(field.name());
      problems.add(
          Problem.warning("only-null-option", lists.get(0).location(), message)
              .withHint(
                  "Fetch the form for an account that has these options, or write \"oneOf\": [] to take any value of the field's type."));
    }
  }
}
