package dev.formwright.runtime.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a keyword holds.
 *
 * @param inPlace whether its schemas apply to the very value that it applies to
 * @param guards those that it tests itself, apart from the guard of its own link
 */
public record KeywordParts(
    List<SchemaNode> schemas, boolean inPlace, List<Guard> guards, List<ScopedRule> rules) {
  private static final KeywordParts NONE = new KeywordParts(List.of(), false, List.of(), List.of());
  private static final Finder FINDER = new Finder();

  static KeywordParts of(Keyword keyword) {
    return keyword.accept(FINDER);
  }

  private static KeywordParts sameValue(List<SchemaNode> schemas) {
    return new KeywordParts(schemas, true, List.of(), List.of());
  }

  private static KeywordParts inside(List<SchemaNode> schemas, List<Guard> guards) {
    return new KeywordParts(schemas, false, guards, List.of());
  }

  private static KeywordParts running(List<ScopedRule> rules) {
    return new KeywordParts(List.of(), false, List.of(), rules);
  }

  private static final class Finder implements StructureVisitor<KeywordParts> {
    @Override
    public KeywordParts visitPlain(Keyword keyword) {
      return NONE;
    }

    @Override
    public KeywordParts visit(Keyword.Options options) {
      return inside(List.of(), Guarded.guards(options.lists()));
    }

    @Override
    public KeywordParts visit(Keyword.Members members) {
      List<SchemaNode> schemas = new ArrayList<>();
      List<Guard> guards = new ArrayList<>();
      for (Keyword.Property property : members.properties()) {
        schemas.add(property.schema());
        guards.addAll(property.declared());
      }
      for (Keyword.PatternProperty pattern : members.patterns()) {
        schemas.add(pattern.schema());
        guards.addAll(pattern.declared());
      }
      for (Guarded<SchemaNode> link : members.additional()) {
        schemas.add(link.value());
        guards.add(link.guard());
      }
      return inside(schemas, guards);
    }

    @Override
    public KeywordParts visit(Keyword.PropertyNames names) {
      return inside(List.of(names.schema()), List.of());
    }

    @Override
    public KeywordParts visit(Keyword.Items items) {
      return inside(
          Stream.concat(items.prefix().stream(), Stream.ofNullable(items.rest())).toList(),
          List.of());
    }

    @Override
    public KeywordParts visit(Keyword.Contains contains) {
      return inside(List.of(contains.schema()), List.of());
    }

    @Override
    public KeywordParts visit(Keyword.Ref ref) {
      return sameValue(List.of(ref.target()));
    }

    @Override
    public KeywordParts visit(Keyword.Also also) {
      return sameValue(List.of(also.schema()));
    }

    @Override
    public KeywordParts visit(Keyword.Not not) {
      return sameValue(List.of(not.schema()));
    }

    @Override
    public KeywordParts visit(Keyword.Union union) {
      return sameValue(union.cases());
    }

    @Override
    public KeywordParts visit(Keyword.Unevaluated rest) {
      List<SchemaNode> schemas = new ArrayList<>(List.of(rest.schema()));
      rest.evaluated().forEach(entry -> schemas.addAll(entry.value().matching()));
      return inside(schemas, Guarded.guards(rest.evaluated()));
    }

    @Override
    public KeywordParts visit(Keyword.Rules rules) {
      return running(rules.validations().stream().map(Scope.Validation::rule).toList());
    }

    @Override
    public KeywordParts visit(Keyword.RuleGives question) {
      return running(List.of(question.rule()));
    }
  }
}
