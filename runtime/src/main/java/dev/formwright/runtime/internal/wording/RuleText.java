package dev.formwright.runtime.internal.wording;

import dev.formwright.runtime.internal.rules.BuiltIn;
import dev.formwright.runtime.internal.rules.BuiltIn.Notation;
import dev.formwright.runtime.internal.rules.Term;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.json.Numbers;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** JsonLogic in the notation of arithmetic. */
public final class RuleText implements Term.Visitor<String> {
  /** Which notations need brackets where the term stands. */
  private final Predicate<Notation> bracketed;

  /** What to call the variable at each dot path. */
  private final UnaryOperator<String> names;

  private RuleText(UnaryOperator<String> names, Predicate<Notation> bracketed) {
    this.names = names;
    this.bracketed = bracketed;
  }

  /** Such as {@code bonus * 4 <= salary}. Plain text, not Markdown. */
  public static String of(Term rule) {
    return of(rule, path -> path);
  }

  static String of(Term rule, UnaryOperator<String> names) {
    return rule.accept(new RuleText(names, notation -> false));
  }

  private String whole(Term rule) {
    return rule.accept(new RuleText(names, notation -> false));
  }

  /** In brackets unless it binds more tightly than what it stands in. */
  private String inside(Notation around, Term rule) {
    return rule.accept(new RuleText(names, notation -> notation.compareTo(around) <= 0));
  }

  /** What stands first needs no brackets for being equally strong: a - b + c. */
  private String leading(Notation around, Term rule) {
    return rule.accept(new RuleText(names, notation -> notation.compareTo(around) < 0));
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
    if (arguments.isEmpty() || arguments.size() > 2 || !arguments.get(0).json().isTextual()) {
      return call(BuiltIn.VAR.symbol(), arguments);
    }
    String name = variable.path().isEmpty() ? "it" : names.apply(variable.path());
    return arguments.size() == 1
        ? name
        : "(" + name + " ?? " + inside(Notation.PRODUCT, arguments.get(1)) + ")";
  }

  @Override
  public String operation(Term.Operation operation) {
    BuiltIn operator = operation.operator();
    List<Term> arguments = operation.arguments();
    int count = arguments.size();
    if (isTruncation(operation)) {
      return "trunc(" + whole(arguments.get(0)) + ")";
    }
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
      StringJoiner call = new StringJoiner(", ", operator.symbol() + "(", ")");
      for (int i = 0; i < count; i++) {
        call.add(operation.runsOnItems(i) ? of(arguments.get(i)) : whole(arguments.get(i)));
      }
      return call.toString();
    }
    return bracketed.test(notation) ? "(" + text + ")" : text;
  }

  @Override
  public String custom(Term.Custom custom) {
    return call(custom.name(), custom.arguments());
  }

  /** JsonLogic cannot round, so forms write {@code x - x % 1}. */
  private static boolean isTruncation(Term.Operation operation) {
    List<Term> sides = operation.arguments();
    if (!operation.applies(BuiltIn.SUBTRACT)
        || sides.size() != 2
        || !sides.get(1).applies(BuiltIn.REMAINDER)) {
      return false;
    }
    List<Term> remainder = sides.get(1).arguments();
    return remainder.size() == 2
        && remainder.get(0).json().equals(sides.get(0).json())
        && Numbers.isEqual(remainder.get(1).json(), 1);
  }

  private String infix(BuiltIn operator, List<Term> arguments) {
    Notation own = operator.notation();
    StringJoiner text = new StringJoiner(" " + operator.symbol() + " ");
    Term first = arguments.get(0);
    text.add(own == Notation.COMPARISON ? inside(own, first) : leading(own, first));
    arguments.stream().skip(1).forEach(next -> text.add(inside(own, next)));
    return text.toString();
  }

  private String choice(List<Term> arguments) {
    StringJoiner text = new StringJoiner(" else ");
    for (int i = 0; i < arguments.size(); i += 2) {
      text.add(
          i + 1 < arguments.size()
              ? "if "
                  + whole(arguments.get(i))
                  + " then "
                  + inside(Notation.DISJUNCTION, arguments.get(i + 1))
              : whole(arguments.get(i)));
    }
    return text.toString();
  }

  private String call(String operator, List<Term> arguments) {
    return operator + "(" + joined(arguments) + ")";
  }

  private String joined(List<Term> terms) {
    return terms.stream().map(this::whole).collect(Collectors.joining(", "));
  }
}
