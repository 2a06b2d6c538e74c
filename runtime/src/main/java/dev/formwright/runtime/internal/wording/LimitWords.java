package dev.formwright.runtime.internal.wording;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.KeywordVisitor;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.ScopedRule;
import dev.formwright.runtime.internal.wording.Assertion.Verb;
import dev.formwright.runtime.json.JsonType;
import java.util.List;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * What each keyword asks of its own value. One that asks nothing, or speaks of members, items or
 * other schemas, gives nothing.
 *
 * @param field the value, if it is known
 */
public record LimitWords(RuleWords rules, @Nullable FieldRef field)
    implements KeywordVisitor<Optional<Assertion>> {
  /** For a value whose schemas are not at hand. */
  public static final LimitWords OF_ANY_FIELD =
      new LimitWords(new RuleWords(scope -> FieldRef.at(List.of())), null);

  private static final int MOST_LISTED = 12;

  public Optional<Assertion> of(Keyword keyword) {
    return keyword.accept(this);
  }

  /** A limit whose value is written, or is what a rule gives. */
  public Assertion of(Constraint constraint, Operand limit) {
    if (limit instanceof Operand.Constant constant) {
      return of(constraint, constant.value());
    }
    Phrase computed = rules.of(limit);
    return constraint == Constraint.CONST
        ? new Assertion(Verb.EQUAL, computed)
        : limited(constraint, computed, "s");
  }

  public Assertion of(Constraint constraint, JsonNode limit) {
    if (constraint == Constraint.ENUM) {
      return among(StreamSupport.stream(limit.spliterator(), false).toList());
    }
    Phrase words;
    if (constraint == Constraint.CONST || constraint.subject() == JsonType.NUMBER) {
      Phrase amount = field == null ? Phrase.NONE : Money.amount(field, limit);
      words = amount.isEmpty() ? Phrase.value(field, limit) : amount;
    } else if (constraint == Constraint.MIN_DATE || constraint == Constraint.MAX_DATE) {
      words = Phrase.text(limit.asText());
    } else {
      words = limit.isTextual() ? Phrase.code(limit.textValue()) : Phrase.value(null, limit);
    }
    return limited(constraint, words, limit.asDouble() == 1 ? "" : "s");
  }

  public Assertion among(List<JsonNode> values) {
    List<Phrase> listed = values.stream().map(value -> Phrase.value(field, value)).toList();
    return new Assertion(
        Verb.BE,
        listed.isEmpty() || listed.size() > MOST_LISTED
            ? Phrase.of("one of " + listed.size() + " options")
            : Phrase.list("or", listed));
  }

  public Assertion passing(ScopedRule rule) {
    return new Assertion(Verb.SATISFY, rules.of(rule));
  }

  private static Assertion limited(Constraint constraint, Phrase limit, String plural) {
    String properties = plural.isEmpty() ? " property" : " properties";
    return switch (constraint) {
      case MINIMUM -> ordered("at least ", "less than ", limit);
      case MAXIMUM -> ordered("at most ", "more than ", limit);
      case EXCLUSIVE_MINIMUM -> ordered("more than ", "at most ", limit);
      case EXCLUSIVE_MAXIMUM -> ordered("less than ", "at least ", limit);
      case MIN_DATE -> ordered("on or after ", "before ", limit);
      case MAX_DATE -> ordered("on or before ", "after ", limit);
      case MULTIPLE_OF -> new Assertion(Verb.LIE, limit.between("a multiple of ", ""));
      case MIN_LENGTH, MIN_GRAPHEMES, MIN_TRIMMED_LENGTH ->
          counted(true, limit, " character" + plural);
      case MAX_LENGTH, MAX_GRAPHEMES, MAX_TRIMMED_LENGTH ->
          counted(false, limit, " character" + plural);
      case MIN_ITEMS -> counted(true, limit, " item" + plural);
      case MAX_ITEMS -> counted(false, limit, " item" + plural);
      case MIN_PROPERTIES -> counted(true, limit, properties);
      case MAX_PROPERTIES -> counted(false, limit, properties);
      case FILE_STRUCTURE -> new Assertion(Verb.LIE, Phrase.of("a list of files"));
      case MAX_FILE_SIZE -> new Assertion(Verb.MEASURE, limit.between("no file over ", " KiB"));
      case ACCEPT -> new Assertion(Verb.MEASURE, limit.between("only files of the kinds ", ""));
      case CONST -> new Assertion(Verb.BE, limit);
      case ENUM -> new Assertion(Verb.BE, limit.between("one of ", ""));
      case PATTERN -> new Assertion(Verb.MATCH, limit);
      case FORMAT, OWN_FORMAT -> new Assertion(Verb.HAVE, limit.between("the format ", ""));
    };
  }

  private static Assertion ordered(String within, String past, Phrase limit) {
    return new Assertion(Verb.LIE, limit.between(within, ""), limit.between(past, ""));
  }

  private static Assertion counted(boolean lower, Phrase limit, String unit) {
    return new Assertion(
        Verb.MEASURE,
        limit.between(lower ? "at least " : "at most ", unit),
        limit.between(lower ? "fewer than " : "more than ", unit));
  }

  @Override
  public Optional<Assertion> visit(Keyword.Anything anything) {
    return Optional.empty();
  }

  @Override
  public Optional<Assertion> visit(Keyword.Forbidden forbidden) {
    return Optional.empty();
  }

  @Override
  public Optional<Assertion> visit(Keyword.Type type) {
    List<Phrase> names =
        type.types().stream().map(JsonType::keyword).sorted().map(Phrase::of).toList();
    return Optional.of(new Assertion(Verb.BE, Phrase.list("or", names).between("of type ", "")));
  }

  @Override
  public Optional<Assertion> visit(Keyword.Required required) {
    return Optional.empty();
  }

  @Override
  public Optional<Assertion> visit(Keyword.OneWay oneWay) {
    return Optional.empty();
  }

  @Override
  public Optional<Assertion> visit(Keyword.Const constant) {
    return Optional.of(of(Constraint.CONST, constant.value()));
  }

  @Override
  public Optional<Assertion> visit(Keyword.Options options) {
    return Optional.of(among(options.lists().get(0).value().stream().map(Option::value).toList()));
  }

  @Override
  public Optional<Assertion> visit(Keyword.Bound bound) {
    return Optional.of(of(bound.constraint(), bound.limit()));
  }

  @Override
  public Optional<Assertion> visit(Keyword.Pattern pattern) {
    return Optional.of(of(Constraint.PATTERN, TextNode.valueOf(pattern.pattern().source())));
  }

  @Override
  public Optional<Assertion> visit(Keyword.Formatted formatted) {
    return Optional.of(of(Constraint.FORMAT, TextNode.valueOf(formatted.format().keyword())));
  }

  @Override
  public Optional<Assertion> visit(Keyword.UniqueItems unique) {
    return Optional.of(new Assertion(Verb.MEASURE, Phrase.of("no item twice")));
  }

  @Override
  public Optional<Assertion> visit(Keyword.Members members) {
    return Optional.empty();
  }

  @Override
  public Optional<Assertion> visit(Keyword.PropertyNames names) {
    return Optional.empty();
  }

  @Override
  public Optional<Assertion> visit(Keyword.Items items) {
    return Optional.empty();
  }

  @Override
  public Optional<Assertion> visit(Keyword.Contains contains) {
    return Optional.empty();
  }

  @Override
  public Optional<Assertion> visit(Keyword.Ref ref) {
    return Optional.empty();
  }

  @Override
  public Optional<Assertion> visit(Keyword.Also also) {
    return Optional.empty();
  }

  @Override
  public Optional<Assertion> visit(Keyword.Not not) {
    return Optional.empty();
  }

  @Override
  public Optional<Assertion> visit(Keyword.Union union) {
    return Optional.empty();
  }

  @Override
  public Optional<Assertion> visit(Keyword.Unevaluated rest) {
    return Optional.empty();
  }

  @Override
  public Optional<Assertion> visit(Keyword.Rules rules) {
    List<Phrase> each =
        rules.validations().stream().map(one -> passing(one.rule()).object()).toList();
    return Optional.of(new Assertion(Verb.SATISFY, Phrase.list("and", each)));
  }

  @Override
  public Optional<Assertion> visit(Keyword.RuleGives question) {
    return Optional.empty();
  }
}
