package dev.formwright.processor.codegen.validators;

import com.fasterxml.jackson.databind.JsonNode;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.plan.Plan;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Writes {@code properties} and its kin as a few look-ups, or one pass with a switch on the name.
 */
record MemberChecks(Keyword.Members members, Rejection rejection) {
  static final CodeBlock MEMBER = CodeBlock.of("member");

  private static final int MOST_CASES_IN_PLACE = 10;

  static int weightOf(Keyword.Members members) {
    return 2
        + Math.min(members.properties().size(), MOST_CASES_IN_PLACE)
        + 2 * MethodBody.weightOf(members.patterns())
        + MethodBody.weightOf(members.additional());
  }

  /**
   * A loop with the variables {@code name} and {@code member}, as far as the statements use them.
   */
  static CodeBlock eachMember(
      MethodBody body, String iterator, Function<MethodBody, CodeBlock> write) {
    CodeBlock statements =
        write.apply(
            body.with("name", ClassName.get(String.class))
                .with("member", ClassName.get(JsonNode.class)));
    if (statements.isEmpty()) {
      return statements;
    }
    Set<String> mentioned = Statement.identifiersIn(statements);
    CodeBlock.Builder code = CodeBlock.builder();
    if (mentioned.contains("name")) {
      code.addStatement("$T name = entry.getKey()", String.class);
    }
    if (mentioned.contains("member")) {
      code.addStatement("$T member = entry.getValue()", JsonNode.class);
    }
    if (code.isEmpty()) {
      return Statement.when(CodeBlock.of("!value.isEmpty()"), statements);
    }
    // Counted, since the JIT reaches a hasNext() too late to inline it, and then allocates.
    CodeBlock next =
        CodeBlock.of("var entry = $L.next();\n$L", iterator, code.add(statements).build());
    return CodeBlock.builder()
        .addStatement("var $L = value.properties().iterator()", iterator)
        .add(Statement.loop("for (int left = value.size(); left > 0; left--)", next))
        .build();
  }

  /** Whether to go on after a member or item that nothing else speaks of. */
  static Logic leftover(
      SchemaNode schema,
      CodeBlock value,
      CodeBlock context,
      Fault whenClosed,
      Rejection rejection) {
    MethodBody body = rejection.body();
    return Nodes.allowsNothing(schema)
        ? rejection.at(schema.location()).of(context, whenClosed).not()
        : body.methods.call(schema, value, context, body);
  }

  CodeBlock write(MethodBody body) {
    if (Plan.usesLookups(members)) {
      return lookups(body);
    }
    if (members.properties().size() <= MOST_CASES_IN_PLACE) {
      return eachMember(body, "members", this::pass);
    }
    // Late in a long method the JIT has stopped inlining, and the loop would allocate its iterator.
    CodeBlock call =
        body.hoist(
            TypeName.BOOLEAN,
            "Members",
            inner ->
                CodeBlock.builder()
                    .add(eachMember(inner, "members", this::pass))
                    .add(Statement.returning(true))
                    .build());
    return Logic.longCall("$L", call).not().stop();
  }

  private CodeBlock lookups(MethodBody body) {
    CodeBlock.Builder code = CodeBlock.builder();
    boolean declared = false;
    for (Keyword.Property property : members.properties()) {
      CodeBlock name = JavaText.literal(property.name());
      Logic goOn = check(property.schema(), name, body);
      if (!goOn.isTrue()) {
        code.add(declared ? CodeBlock.of("") : CodeBlock.of("$T ", JsonNode.class))
            .addStatement("field = value.get($L)", name);
        declared = true;
        code.add(
            Logic.compare(CodeBlock.of("field"), "!=", "null")
                .and(body.methods.locals.anyHolds(property.declared(), body))
                .and(goOn.not())
                .stop());
      }
    }
    return code.build();
  }

  private CodeBlock pass(MethodBody body) {
    CodeBlock.Builder code = CodeBlock.builder();
    code.add(
        body.any(
                members.patterns(),
                (inner, each) ->
                    matches(each, inner).and(check(each.schema(), "name", inner).not()))
            .stop());
    if (members.properties().isEmpty()) {
      return code.add(additional(body).not().stop()).build();
    }
    NameSwitch dispatch =
        new NameSwitch(this::property, inner -> additional(inner).code(), weightOf(members));
    return code.add("boolean goOn = $L;\n", dispatch.write(members.properties(), body))
        .add(Statement.stopIf(CodeBlock.of("!goOn")))
        .build();
  }

  private CodeBlock property(Keyword.Property property, MethodBody body) {
    Logic declared = body.methods.locals.anyHolds(property.declared(), body);
    Logic check = check(property.schema(), "name", body);
    if (declared.isTrue()) {
      return check.code();
    }
    Logic otherwise = additional(body);
    return otherwise.isTrue() || check.isTrue()
        ? declared.not().and(otherwise).or(declared.and(check)).code()
        : CodeBlock.of("$L$W? $L$W: $L", declared.grouped(), check.grouped(), otherwise.grouped());
  }

  private Logic matches(Keyword.PatternProperty each, MethodBody body) {
    return body.methods
        .locals
        .anyHolds(each.declared(), body)
        .and(ValueChecks.finds(each.pattern(), body.use("name"), body));
  }

  private Logic check(SchemaNode schema, Object name, MethodBody body) {
    CodeBlock member =
        Plan.usesLookups(members) ? CodeBlock.of("field") : CodeBlock.of("$L", body.use("member"));
    body.use("name");
    return absent(member).or(body.methods.call(schema, member, body.at(name), body));
  }

  private Logic absent(CodeBlock member) {
    return members.form() ? Logic.term("context.isAbsent($L)", member) : Logic.FALSE;
  }

  private Logic additional(MethodBody body) {
    List<Guarded<SchemaNode>> chain = members.additional();
    if (chain.stream().allMatch(link -> Nodes.allowsAnything(link.value()))) {
      return Logic.TRUE;
    }
    Logic patterned = body.any(members.patterns(), (inner, each) -> matches(each, inner));
    if (chain.size() == 1) {
      return patterned
          .or(body.methods.locals.holds(chain.get(0).guard(), body).not())
          .or(additional(chain.get(0).value(), body));
    }
    return patterned.or(
        Logic.term(
                "$L",
                Operands.choose(
                    TypeName.BOOLEAN,
                    chain,
                    body,
                    (inner, link) -> additional(link.value(), inner).not().code()))
            .not());
  }

  private Logic additional(SchemaNode schema, MethodBody body) {
    body.use("member");
    Logic goOn =
        leftover(
            schema,
            MEMBER,
            body.at(body.use("name")),
            Fault.ADDITIONAL_PROPERTIES,
            rejection.in(body));
    return Nodes.allowsNothing(schema) ? goOn : absent(MEMBER).or(goOn);
  }
}
