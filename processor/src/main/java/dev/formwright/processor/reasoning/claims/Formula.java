package dev.formwright.processor.reasoning.claims;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.check.Messages;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.ScopedRule;
import dev.formwright.runtime.internal.rules.BuiltIn;
import dev.formwright.runtime.internal.rules.RuleVariables;
import dev.formwright.runtime.internal.rules.Term;
import dev.formwright.runtime.json.Numbers;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.logic.Environment;
import dev.formwright.runtime.logic.Js;
import dev.formwright.runtime.logic.Rule;
import dev.formwright.runtime.problem.RuleException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A rule, or a text with rules in it, and the object that it runs against. */
public final class Formula {
  private final Address scope;
  private final List<Piece> pieces;
  private final boolean template;
  private final List<Address> variables = new ArrayList<>();
  private final String key;
  private @Nullable List<Rule> operands;

  /** A rule or a stretch of text. Beside a rule, the text stands in where that has no result. */
  private record Piece(String text, @Nullable Rule rule) {}

  private Formula(Address scope, List<Piece> pieces, boolean template) {
    this.scope = scope;
    this.pieces = pieces;
    this.template = template;
    StringBuilder text = new StringBuilder(scope + (template ? " template" : " rule"));
    for (Piece piece : pieces) {
      text.append(' ').append(TextNode.valueOf(piece.text));
      if (piece.rule != null) {
        text.append(RuleShapes.meaning(piece.rule.tree()));
      }
    }
    this.key = text.toString();
    rules().forEach(rule -> RuleVariables.of(rule).forEach(name -> variables.add(find(name))));
  }

  public static Formula of(Address scope, JsonNode rule) {
    return new Formula(scope, List.of(new Piece("", Rule.unnamed(rule))), false);
  }

  public static Formula of(Address scope, Operand.Template text) {
    List<Piece> pieces = new ArrayList<>();
    for (Operand.Part part : text.parts()) {
      ScopedRule rule = part.rule();
      pieces.add(new Piece(part.text(), rule == null ? null : rule.rule()));
    }
    return new Formula(scope, pieces, true);
  }

  /** That a rule gives a value, with the rule's own "and", "or" and "not" taken apart. */
  public static Claim gives(Address scope, JsonNode rule, JsonNode expected) {
    if (!expected.isBoolean() || !RuleShapes.isBoolean(Term.parse(rule))) {
      return atom(of(scope, rule), expected);
    }
    Claim isTrue = isTrue(scope, Term.parse(rule));
    return expected.booleanValue() ? isTrue : isTrue.not();
  }

  private static Claim isTrue(Address scope, Term rule) {
    List<Term> arguments = rule.arguments();
    if (rule.applies(BuiltIn.AND) || rule.applies(BuiltIn.OR)) {
      List<Claim> parts = arguments.stream().map(each -> isTrue(scope, each)).toList();
      return rule.applies(BuiltIn.AND) ? Claim.all(parts) : Claim.any(parts);
    }
    if (rule.applies(BuiltIn.NOT)
        && arguments.size() == 1
        && RuleShapes.isBoolean(arguments.get(0))) {
      return isTrue(scope, arguments.get(0)).not();
    }
    return atom(of(scope, rule.json()), BooleanNode.TRUE);
  }

  private static Claim atom(Formula formula, JsonNode expected) {
    JsonNode constant = formula.constant();
    return constant == null
        ? Claim.of(new Atom.Gives(formula, expected))
        : Claim.when(Js.strictlyEqual(constant, expected));
  }

  private Address find(String variable) {
    Address at = scope;
    for (String step : variable.isEmpty() ? new String[0] : variable.split("\\.", -1)) {
      if (step.equals("length") && !at.equals(scope)) {
        break;
      }
      at = step.matches("\\d") ? at.item(Integer.parseInt(step)) : at.member(step);
    }
    return at;
  }

  private List<Term> rules() {
    return pieces.stream().flatMap(piece -> Stream.ofNullable(piece.rule)).map(Rule::tree).toList();
  }

  public Address scope() {
    return scope;
  }

  public List<Address> variables() {
    return variables;
  }

  public String key() {
    return key;
  }

  /** The result, if it is a JSON value that does not depend on the payload. */
  public @Nullable JsonNode constant() {
    if (!rules().stream().allMatch(RuleShapes::isConstant)) {
      return null;
    }
    try {
      JsonNode result = apply(NullNode.getInstance(), Environment.defaults());
      return result.isNumber() && !Numbers.isNumber(result) ? null : result;
    } catch (RuleException | LimitExceededException leftToTheValidator) {
      return null;
    }
  }

  public JsonNode apply(JsonNode scopeValue, Environment environment) {
    StringBuilder text = new StringBuilder();
    for (Piece piece : pieces) {
      if (piece.rule == null) {
        text.append(piece.text);
      } else if (template) {
        text.append(Messages.fill(piece.rule.applyToForm(scopeValue, environment), piece.text));
      } else {
        return piece.rule.applyToForm(scopeValue, environment);
      }
    }
    return TextNode.valueOf(text.toString());
  }

  /** The parts of the rules, whose results are the values at which the outcome may turn. */
  public List<Rule> operands() {
    if (operands == null) {
      operands =
          rules().stream()
              .flatMap(RuleVariables::parts)
              .map(Term::json)
              .distinct()
              .map(Rule::unnamed)
              .toList();
    }
    return operands;
  }
}
