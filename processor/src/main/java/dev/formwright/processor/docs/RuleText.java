package dev.formwright.processor.docs;

import dev.formwright.runtime.internal.rules.BuiltIn;
import dev.formwright.runtime.internal.rules.BuiltIn.Notation;
import dev.formwright.runtime.internal.rules.Term;
import dev.formwright.runtime.json.JsonValues;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** JsonLogic in the notation of arithmetic. */
final class RuleText implements Term.Visitor<String> {
  /** Which notations need brackets where the term stands. */
  private final Predicate<Notation> bracketed;

  private RuleText(Predicate<Notation> bracketed) {
    this.bracketed = bracketed;
  }

  /** Such as {@code bonus * 4 <= salary}. Plain text, not Markdown. */
  static String of(Term rule) {
    return rule.accept(new RuleText(notation -> false));
  }

  /** In brackets unless it binds more tightly than what it stands in. */
  private static String inside(Notation around, Term rule) {
    return rule.accept(new RuleText(notation -> notation.compareTo(around) <= 0));
  }

  /** What stands first needs no brackets for being equally strong: a - b + c. */
  private static String leading(Notation around, Term rule) {
    return rule.accept(new RuleText(notation -> notation.compareTo(around) < 0));
  }

  @Override
  public String literal(Term.Literal literal) {
    return JsonValues.display(literal.json());
  }

  @Override
  public String list(Term.ListOf list) {
    return "[" + joined(list.arguments()) + "]";
  }

  @Override
  public String variable(Term.Variable variable) {
    List<Term> arguments = variable.arguments();
    if (arguments.size() != 1 || !arguments.get(0).json().isTextual()) {
      return call(BuiltIn.VAR.symbol(), arguments);
    }
    return variable.path().isEmpty() ? "it" : variable.path();
  }

  @Override
  public String operation(Term.Operation operation) {
    BuiltIn operator = operation.operator();
    List<Term> arguments = operation.arguments();
    int count = arguments.size();
    boolean chain = count >= 2 && count <= operator.mostArguments();
    Notation notation =
        operator == BuiltIn.SUBTRACT && count == 1 ? Notation.PREFIX : operator.notation();
    String text =
        switch (notation) {
          case CHOICE -> chain ? choice(arguments) : null;
          case DISJUNCTION, CONJUNCTION, COMPARISON, SUM, PRODUCT ->
              chain ? infix(operator, arguments) : null;
          case PREFIX ->
              count == 1 ? operator.symbol() + inside(Notation.PRODUCT, arguments.get(0)) : null;
          case CALL -> null;
        };
    if (text == null) {
      return call(operator.symbol(), arguments);
    }
    return bracketed.test(notation) ? "(" + text + ")" : text;
  }

  @Override
  public String custom(Term.Custom custom) {
    return call(custom.name(), custom.arguments());
  }

  private static String infix(BuiltIn operator, List<Term> arguments) {
    Notation own = operator.notation();
    StringJoiner text = new StringJoiner(" " + operator.symbol() + " ");
    Term first = arguments.get(0);
    text.add(own == Notation.COMPARISON ? inside(own, first) : leading(own, first));
    arguments.stream().skip(1).forEach(next -> text.add(inside(own, next)));
    return text.toString();
  }

  private static String choice(List<Term> arguments) {
    StringJoiner text = new StringJoiner(" else ");
    for (int i = 0; i < arguments.size(); i += 2) {
      text.add(
          i + 1 < arguments.size()
              ? "if "
                  + of(arguments.get(i))
                  + " then "
                  + inside(Notation.DISJUNCTION, arguments.get(i + 1))
              : of(arguments.get(i)));
    }
    return text.toString();
  }

  private static String call(String operator, List<Term> arguments) {
    return operator + "(" + joined(arguments) + ")";
  }

  private static String joined(List<Term> terms) {
    return terms.stream().map(RuleText::of).collect(Collectors.joining(", "));
  }
}
