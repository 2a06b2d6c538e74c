package dev.formwright.runtime.internal.wording;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.json.JsonValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One way in which payloads differ, as far as some questions can tell: the value of a field, or the
 * answer to one other question. A set of its states is a bit mask.
 */
final class Dimension {
  static final int MOST_STATES = 30;
  private static final int MOST_SPELT_OUT = 3;

  final FieldRef field;
  private final Question.@Nullable Is other;
  private final List<State> states = new ArrayList<>();

  /**
   * Payloads that no question tells apart.
   *
   * @param yes the questions that they answer with yes
   * @param values what the field then is; empty if it is absent, or not known to be one of a few
   */
  private record State(Set<Question> yes, List<JsonNode> values, boolean absent) {}

  /** The questions are all about one field's presence and values, or are a single other one. */
  Dimension(List<Question> questions) {
    this.field = questions.get(0).field();
    this.other = questions.get(0) instanceof Question.Is is ? is : null;
    if (other != null) {
      states.add(new State(Set.of(other), List.of(), false));
      states.add(new State(Set.of(), List.of(), false));
    } else {
      addValues(questions);
    }
    if (!field.isAlwaysGiven()) {
      states.add(new State(Set.of(), List.of(), true));
    }
  }

  private void addValues(List<Question> questions) {
    List<JsonNode> possible = field.possibleValues();
    Map<String, JsonNode> values = new LinkedHashMap<>();
    Objects.requireNonNullElse(possible, List.<JsonNode>of())
        .forEach(value -> values.put(JsonValues.canonical(value), value));
    for (Question question : questions) {
      if (question instanceof Question.IsAmong among) {
        among
            .values()
            .forEach(
                (key, value) -> {
                  if (field.admitsTypeOf(value)) {
                    values.putIfAbsent(key, value);
                  }
                });
      }
    }
    Map<Set<Question>, List<JsonNode>> alike = new LinkedHashMap<>();
    values.forEach(
        (key, value) ->
            alike.computeIfAbsent(answers(questions, key), unused -> new ArrayList<>()).add(value));
    if (possible == null) {
      alike.put(answers(questions, ""), List.of());
    }
    alike.forEach((yes, same) -> states.add(new State(yes, same, false)));
  }

  private static Set<Question> answers(List<Question> questions, String value) {
    return questions.stream()
        .filter(
            each -> !(each instanceof Question.IsAmong among) || among.values().containsKey(value))
        .collect(Collectors.toSet());
  }

  int size() {
    return states.size();
  }

  int allStates() {
    return (1 << size()) - 1;
  }

  boolean isAbsent(int state) {
    return states.get(state).absent;
  }

  boolean answers(Question question, int state) {
    return states.get(state).yes.contains(question);
  }

  /** Says that the payload is in one of the states. */
  Phrase describe(int mask) {
    List<State> in = select(mask);
    List<State> out = select(~mask);
    boolean absent = in.stream().anyMatch(State::absent);
    boolean mustBeGiven = out.stream().anyMatch(State::absent);
    Phrase name = Phrase.field(field);
    if (in.size() == 1 && absent) {
      return name.between("", " is absent");
    }
    if (out.size() == 1 && mustBeGiven) {
      return name.between("", " is given");
    }
    if (other != null) {
      Phrase answer = (mask & 1) != 0 ? other.yes() : other.no();
      if (absent) {
        return name.then(" is absent or ", answer);
      }
      return other.named() ? name.then(" ", answer) : answer;
    }
    List<JsonNode> values = valuesOf(in);
    List<JsonNode> excluded = valuesOf(out);
    boolean shorterDenied =
        !excluded.isEmpty()
            && excluded.size() < values.size() + (absent ? 1 : 0)
            && (absent || values.size() > MOST_SPELT_OUT);
    if (!isListed(in) || (isListed(out) && shorterDenied)) {
      return name.then(mustBeGiven ? " is given and is not " : " is not ", listing(excluded));
    }
    return name.then(" is ", listing(values)).between("", absent ? " or absent" : "");
  }

  /** A rough measure of how hard the description is to read. */
  int cost(int mask) {
    List<State> in = select(mask);
    return in.stream().anyMatch(State::absent) || (other == null && !isListed(in)) ? 3 : 2;
  }

  private Phrase listing(List<JsonNode> values) {
    return new LimitWords(LimitWords.OF_ANY_FIELD.rules(), field).among(values).object();
  }

  private static boolean isListed(List<State> states) {
    return states.stream().allMatch(state -> state.absent || !state.values.isEmpty());
  }

  private static List<JsonNode> valuesOf(List<State> states) {
    return states.stream().flatMap(state -> state.values.stream()).toList();
  }

  private List<State> select(int mask) {
    return IntStream.range(0, size())
        .filter(i -> (mask >> i & 1) != 0)
        .mapToObj(states::get)
        .toList();
  }
}
