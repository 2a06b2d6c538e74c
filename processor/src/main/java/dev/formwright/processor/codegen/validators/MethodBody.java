package dev.formwright.processor.codegen.validators;

import com.fasterxml.jackson.databind.JsonNode;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.json.JsonType;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** A method being written: its variables, and ways to move code out before it grows too large. */
final class MethodBody {
  static final CodeBlock VALUE = CodeBlock.of("value");
  static final CodeBlock CONTEXT = CodeBlock.of("context");

  /** Keeps a method under the 8,000 bytes past which HotSpot does not compile it. */
  static final int BUDGET = 120;

  private static final int LONGEST_EXPRESSION = 50;

  final NodeMethods methods;
  final MethodName name;

  /** What the checked value is about, for the names of constants. */
  final String subject;

  /** Whether only quiet contexts get here, so that failures need no description. */
  final boolean quiet;

  /** The types that the value can have at this point. */
  final Set<JsonType> types;

  private final Map<String, TypeName> parameters;
  private final Map<String, TypeName> locals;
  private final Set<String> used;

  MethodBody(
      NodeMethods methods,
      MethodName name,
      String subject,
      boolean quiet,
      Map<String, TypeName> parameters) {
    this(
        methods,
        name,
        subject,
        quiet,
        EnumSet.allOf(JsonType.class),
        parameters,
        Map.of(),
        new HashSet<>());
  }

  private MethodBody(
      NodeMethods methods,
      MethodName name,
      String subject,
      boolean quiet,
      Set<JsonType> types,
      Map<String, TypeName> parameters,
      Map<String, TypeName> locals,
      Set<String> used) {
    this.methods = methods;
    this.name = name;
    this.subject = subject;
    this.quiet = quiet;
    this.types = types;
    this.parameters = parameters;
    this.locals = locals;
    this.used = used;
  }

  static Map<String, TypeName> valueAndContext(String contextName) {
    Map<String, TypeName> parameters = new LinkedHashMap<>();
    parameters.put("value", ClassName.get(JsonNode.class));
    parameters.put(contextName, ClassName.get(Context.class));
    return parameters;
  }

  static MethodBody entry(NodeMethods methods, MethodName name) {
    return new MethodBody(methods, name, "root", false, valueAndContext("context"));
  }

  /** The same method, after one more local variable. */
  MethodBody with(String variable, TypeName type) {
    Map<String, TypeName> more = new LinkedHashMap<>(locals);
    more.put(variable, type);
    return new MethodBody(methods, name, subject, quiet, types, parameters, more, used);
  }

  /** The same method, where the value is known to have one of the types. */
  MethodBody knowing(Collection<JsonType> known) {
    return new MethodBody(
        methods, name, subject, quiet, EnumSet.copyOf(known), parameters, locals, used);
  }

  /** Names a variable, and notes that it has to be declared. */
  String use(String variable) {
    used.add(variable);
    return variable;
  }

  boolean uses(String variable) {
    return used.contains(variable);
  }

  CodeBlock quietContext() {
    return quiet ? CONTEXT : CodeBlock.of("context.quiet()");
  }

  /** The context of a member or item. */
  CodeBlock at(Object step) {
    return quiet ? CONTEXT : CodeBlock.of("context.at($L)", step);
  }

  /** Whether the value has the type, as far as that is still open. */
  Logic is(JsonType type) {
    long possible =
        types.stream()
            .filter(each -> each == type || (type == JsonType.NUMBER && each == JsonType.INTEGER))
            .count();
    if (possible == 0 || possible == types.size()) {
      return possible == 0 ? Logic.FALSE : Logic.TRUE;
    }
    return type == JsonType.NUMBER
        ? Logic.term("value.isNumber()")
        : ValueChecks.hasType(VALUE, type);
  }

  CodeBlock constant(Class<?> type, String suffix, CodeBlock value) {
    return name.part().constant(type, subject, suffix, value);
  }

  MethodSpec.Builder declare(TypeName returnType, CodeBlock code) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name.name()).addModifiers(Modifier.STATIC).returns(returnType);
    parameters.forEach((variable, type) -> method.addParameter(type, variable));
    return method.addCode(code);
  }

  /** Moves code to a method of its own that sees the same variables, and gives the call. */
  CodeBlock hoist(TypeName returnType, String suffix, Function<MethodBody, CodeBlock> code) {
    return hoist(returnType, suffix, 2 * BUDGET, code);
  }

  /** The same for code whose weight is known. */
  CodeBlock hoist(
      TypeName returnType, String suffix, int weight, Function<MethodBody, CodeBlock> code) {
    Map<String, TypeName> visible = new LinkedHashMap<>(parameters);
    visible.putAll(locals);
    MethodName callee =
        methods.reserve(
            name.name().replaceFirst("(Part|Cases|Choice|Members)[0-9]*$", "") + suffix, weight);
    MethodBody inner =
        new MethodBody(
            methods,
            callee,
            subject,
            quiet,
            types,
            visible,
            Map.of(),
            new HashSet<>(Set.of("value", "context")));
    CodeBlock written = code.apply(inner);
    visible.keySet().retainAll(inner.used);
    callee.part().add(inner.declare(returnType, written).build());
    used.addAll(visible.keySet());
    return CodeBlock.of(
        "$L($L)",
        callee.from(name.part()),
        CodeBlock.join(
            visible.keySet().stream().map(variable -> CodeBlock.of("$L", variable)).toList(),
            ",$W"));
  }

  /** The statements and a last return, continued in further methods where they are too many. */
  CodeBlock sequence(
      TypeName returnType, List<Statement> statements, Function<MethodBody, CodeBlock> result) {
    CodeBlock.Builder code = CodeBlock.builder();
    int weight = 0;
    for (int i = 0; i < statements.size(); i++) {
      weight += statements.get(i).weight();
      if (i > 0 && weight > BUDGET) {
        List<Statement> rest = statements.subList(i, statements.size());
        return code.add(
                Statement.returning(
                    hoist(returnType, "Part", next -> next.sequence(returnType, rest, result))))
            .build();
      }
      code.add(statements.get(i).code().apply(this));
    }
    return code.add(Statement.returning(result.apply(this))).build();
  }

  /** Whether any of the tests holds, however many there are. */
  <T> Logic any(List<T> items, BiFunction<MethodBody, T, Logic> test) {
    if (items.size() <= LONGEST_EXPRESSION) {
      return Logic.any(items.stream().map(item -> test.apply(this, item)).toList());
    }
    return Logic.any(
        groups(items).stream()
            .map(
                group ->
                    Logic.term(
                        "$L",
                        hoist(
                            TypeName.BOOLEAN,
                            "Cases",
                            inner -> Statement.returning(inner.any(group, test).code()))))
            .toList());
  }

  /** How many of the tests hold, however many there are. */
  <T> CodeBlock count(List<T> items, BiFunction<MethodBody, T, Logic> test) {
    List<CodeBlock> terms =
        items.size() <= LONGEST_EXPRESSION
            ? items.stream()
                .map(item -> CodeBlock.of("($L ? 1 : 0)", test.apply(this, item).grouped()))
                .toList()
            : groups(items).stream()
                .map(
                    group ->
                        hoist(
                            TypeName.INT,
                            "Cases",
                            inner -> Statement.returning(inner.count(group, test))))
                .toList();
    return terms.isEmpty() ? CodeBlock.of("0") : CodeBlock.join(terms, "$W+ ");
  }

  /** The weight of {@link #any} or {@link #count} in the method that asks. */
  static int weightOf(List<?> items) {
    return Math.min(items.size(), LONGEST_EXPRESSION);
  }

  private static <T> List<List<T>> groups(List<T> items) {
    int size = Math.max(LONGEST_EXPRESSION, items.size() / LONGEST_EXPRESSION + 1);
    return IntStream.iterate(0, start -> start < items.size(), start -> start + size)
        .mapToObj(start -> items.subList(start, Math.min(items.size(), start + size)))
        .toList();
  }
}
