package dev.formwright.processor.codegen.validators;

import com.palantir.javapoet.CodeBlock;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.plan.Plan;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The methods of one validator. Gives each node its method when it is first called, and writes the
 * calls.
 */
final class NodeMethods {
  final Plan plan;
  final Locals locals;
  final RuleMethods rules = new RuleMethods(this);

  private final Parts parts;
  private final InternalNames identifiers;
  private final String rootFile;
  private final ValidatorCluster cluster;
  private final Map<SchemaNode, MethodName> names = new HashMap<>();

  /** Starts the methods of these nodes. Where other validators call them, they name every file. */
  NodeMethods(
      ValidatorCluster cluster, ValidatorEmitter host, List<SchemaNode> nodes, boolean shared) {
    this.cluster = cluster;
    this.plan = cluster.plan;
    this.parts = host.parts;
    this.identifiers = host.identifiers;
    this.locals = new Locals(plan, nodes, identifiers);
    // All that share the checks of an OpenAPI document have it as their root's file.
    this.rootFile =
        host.unit == null || (shared && host.unit.part() == null) ? "" : host.unit.file();
  }

  boolean reports(SchemaNode node) {
    return cluster.reports(node);
  }

  boolean reportsCases(Keyword.Union union) {
    return cluster.reportsCases(union);
  }

  CodeBlock where(Location location) {
    return JavaText.literal(Plan.schemaLocation(location, rootFile));
  }

  /** The reason for a failure as a literal, or null if there is none to give. */
  @Nullable CodeBlock reason(Location location, @Nullable Keyword keyword) {
    String reason = cluster.reasons.at(location, keyword);
    return reason == null ? null : JavaText.literal(reason);
  }

  MethodName reserve(String name, int weight) {
    return new MethodName(parts.reserve(weight), identifiers.unique(name, ""));
  }

  int nextRememberedId() {
    return cluster.nextRememberedId();
  }

  /** Whether a value is valid against the node, with no failure noted. */
  Logic test(SchemaNode node, CodeBlock value, MethodBody caller) {
    SchemaNode target = behindReferences(node);
    Logic inline = InlineTests.of(target, value, caller);
    return inline != null ? inline : invoke(target, value, caller.quietContext(), caller);
  }

  /** Checks a value against the node, and gives whether to go on. */
  Logic call(SchemaNode node, CodeBlock value, CodeBlock context, MethodBody caller) {
    if (caller.quiet) {
      return test(node, value, caller);
    }
    SchemaNode target = behindReferences(node);
    if (Nodes.allowsAnything(target)) {
      return Logic.TRUE;
    }
    Guarded<Keyword> only = InlineTests.onlyKeyword(target);
    if (only != null
        && only.value() instanceof Keyword.Type type
        && target.clauses().get(0).message().isEmpty()) {
      Rejection rejection = new Rejection(target.clauses().get(0), only.location(), caller);
      return ValueChecks.hasType(value, type.types()).or(rejection.ofType(type, context).not());
    }
    return invoke(target, value, context, caller);
  }

  /** The node's checks as a {@code Check}. A lambda may capture variables of the caller. */
  CodeBlock reference(SchemaNode node, MethodBody caller) {
    SchemaNode target = behindReferences(node);
    if (locals.parametersOf(target).isEmpty() && !Nodes.allowsAnything(target)) {
      return cluster.methodsFor(target, this).nameOf(target).reference(caller.name.part());
    }
    return CodeBlock.of(
        "(same, inner) ->$W$L",
        call(target, CodeBlock.of("same"), CodeBlock.of("inner"), caller).code());
  }

  private MethodName nameOf(SchemaNode node) {
    MethodName method = names.get(node);
    if (method == null) {
      method =
          new MethodName(
              parts.reserve(NodeMethod.weightOf(node)),
              identifiers.method(reports(node) ? "check" : "matches", node));
      names.put(node, method);
      cluster.writeLater(new NodeMethod(this, node, method));
    }
    return method;
  }

  private Logic invoke(SchemaNode node, CodeBlock value, CodeBlock context, MethodBody caller) {
    MethodName method = cluster.methodsFor(node, this).nameOf(node);
    List<CodeBlock> arguments = new ArrayList<>(List.of(value, context));
    locals
        .parametersOf(node)
        .keySet()
        .forEach(variable -> arguments.add(CodeBlock.of("$L", caller.use(variable))));
    return Logic.longCall(
        "$L($L)", method.from(caller.name.part()), CodeBlock.join(arguments, ",$W"));
  }

  /** Skips nodes that only refer to another, unless they count or remember something. */
  private SchemaNode behindReferences(SchemaNode node) {
    SchemaNode at = node;
    Guarded<Keyword> only = InlineTests.onlyKeyword(at);
    while (only != null
        && (only.value() instanceof Keyword.Ref || only.value() instanceof Keyword.Also)
        && !plan.isRemembered(at)
        && (at.scope() == null || plan.needs(only.value().children().get(0)).scopes().isEmpty())) {
      at = only.value().children().get(0);
      only = InlineTests.onlyKeyword(at);
    }
    return at;
  }
}
