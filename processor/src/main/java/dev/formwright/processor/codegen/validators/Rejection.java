package dev.formwright.processor.codegen.validators;

import com.palantir.javapoet.CodeBlock;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.check.Messages;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the call that notes a keyword's failure. The call gives whether to stop. */
record Rejection(Clause clause, Location location, MethodBody body) {

  Rejection at(Location other) {
    return new Rejection(clause, other, body);
  }

  Rejection in(MethodBody other) {
    return new Rejection(clause, location, other);
  }

  Logic of(Fault fault) {
    return of(MethodBody.CONTEXT, fault);
  }

  Logic of(CodeBlock context, Fault fault) {
    return of(context, constant(fault), null);
  }

  Logic of(Fault fault, String argument) {
    return of(
        MethodBody.CONTEXT,
        constant(fault),
        fault.template().contains("{0}") ? JavaText.literal(argument) : null);
  }

  Logic quotingValue(Fault fault) {
    return quotingValue(MethodBody.CONTEXT, fault);
  }

  Logic quotingValue(CodeBlock context, Fault fault) {
    return of(context, constant(fault), fault.template().contains("{0}") ? MethodBody.VALUE : null);
  }

  Logic ofType(Keyword.Type type, CodeBlock context) {
    return of(context, constant(Fault.TYPE), JavaText.literal(Messages.typeNames(type.types())));
  }

  Logic of(CodeBlock context, CodeBlock fault, @Nullable CodeBlock argument) {
    return body.quiet
        ? Logic.TRUE
        : of(
            context,
            fault,
            argument,
            clause.message().isEmpty() ? null : Operands.message(clause, body));
  }

  Logic of(
      CodeBlock context,
      CodeBlock fault,
      @Nullable CodeBlock argument,
      @Nullable CodeBlock message) {
    List<CodeBlock> arguments = new ArrayList<>(List.of(fault, body.methods.where(location)));
    if (argument != null || message != null) {
      arguments.add(argument == null ? CodeBlock.of("\"\"") : argument);
    }
    if (message != null) {
      arguments.add(message);
    }
    CodeBlock reason =
        body.methods.reason(
            location, clause.chain().isEmpty() ? null : clause.chain().get(0).value());
    return Logic.longCall(
        "$L.reject($L)",
        reason == null ? context : CodeBlock.of("$L$Z.because($L)$Z", context, reason),
        CodeBlock.join(arguments, ",$W"));
  }

  static CodeBlock constant(Fault fault) {
    return CodeBlock.of("$T.$L", Fault.class, fault.name());
  }
}
