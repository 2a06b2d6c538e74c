package dev.formwright.processor.compiler.flow;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import dev.formwright.processor.compiler.catalog.Catalog;
import dev.formwright.processor.compiler.catalog.GeneratedType;
import dev.formwright.processor.compiler.legend.TypeLegend;
import dev.formwright.processor.compiler.verdict.BuildOptions;
import dev.formwright.processor.compiler.verdict.Sketch;
import dev.formwright.runtime.ValidationOptions;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What each method of a generated builder does. One that is not known here may do anything. */
final class BuilderCalls {
  private static final Set<String> READERS =
      Set.of("toJson", "toString", "formState", "computedValues");

  private final MethodFlow flow;
  private final Catalog catalog;
  private final ClassFlow.Listener listener;
  private int made;

  BuilderCalls(MethodFlow flow, Catalog catalog, ClassFlow.Listener listener) {
    this.flow = flow;
    this.catalog = catalog;
    this.listener = listener;
  }

  /**
   * The builder that a call makes, if it is {@code builder()}, {@code toBuilder()} or a
   * constructor.
   */
  @Nullable Knowledge start(ExecutableElement method, Knowledge receiver) {
    if (!method.getParameters().isEmpty()) {
      return null;
    }
    if (method.getKind() == ElementKind.CONSTRUCTOR) {
      GeneratedType type = catalog.builtBy(method.getEnclosingElement());
      return type == null ? null : make(type, BuilderEdits.initial(type), false);
    }
    boolean copies = method.getSimpleName().contentEquals("toBuilder");
    GeneratedType type =
        (copies || method.getSimpleName().contentEquals("builder")) && Catalog.isInGenerated(method)
            ? catalog.builtThrough(Mirrors.element(method.getReturnType()))
            : null;
    if (type == null) {
      return null;
    }
    Sketch.Fields copied =
        receiver.sketch() instanceof Sketch.Fields known ? known : Sketch.Fields.UNKNOWN;
    return make(type, copies ? copied : BuilderEdits.initial(type), false);
  }

  /**
   * The builder on which a method is called, if it is a builder's own. One that comes from
   * elsewhere is followed from here on.
   */
  Knowledge.@Nullable Handle receiverOf(
      ExecutableElement method, Knowledge receiver, @Nullable Element variable) {
    if (receiver instanceof Knowledge.Handle builder) {
      // The method may be declared by a stage or by a family.
      return Catalog.isInGenerated(method) ? builder : null;
    }
    GeneratedType type = catalog.builtBy(method.getEnclosingElement());
    if (type == null) {
      return null;
    }
    Knowledge.Handle foreign = make(type, Sketch.Fields.UNKNOWN, true);
    flow.assign(variable, foreign);
    return foreign;
  }

  Knowledge call(Knowledge.Handle builder, ExecutableElement method, MethodInvocationTree call) {
    GeneratedType type = flow.state().builder(builder).type();
    String name = method.getSimpleName().toString();
    Tree at = call.getMethodSelect();
    TypeLegend.Setter setter = type.legend().setters().get(name);
    if (setter != null && call.getArguments().size() == 1) {
      Sketch value =
          Mirrors.stored(
              argumentOfSetter(method, call.getArguments().get(0)), method, setter, catalog);
      return edit(builder, content -> content.with(setter.jsonName(), value, at));
    }
    List<Knowledge> arguments = flow.arguments(method, call.getArguments());
    BuildOptions options = optionsOf(method, arguments);
    if (name.equals("build")) {
      return build(builder, options);
    }
    UnaryOperator<Sketch.Fields> change = BuilderEdits.by(name, type, arguments, options, at);
    if (change != null) {
      return edit(builder, change);
    }
    return flow.outOfSight(READERS.contains(name) ? Knowledge.nothing() : builder, arguments);
  }

  /**
   * The options of a call that takes those or nothing. Null if it takes more, such as a live
   * schema.
   */
  private static @Nullable BuildOptions optionsOf(
      ExecutableElement method, List<Knowledge> arguments) {
    if (arguments.isEmpty()) {
      return BuildOptions.DEFAULTS;
    }
    if (arguments.size() > 1
        || !Mirrors.is(method.getParameters().get(0).asType(), ValidationOptions.class)) {
      return null;
    }
    return arguments.get(0) instanceof Knowledge.Options known
        ? known.options()
        : BuildOptions.UNKNOWN;
  }

  private Knowledge build(Knowledge.Handle builder, @Nullable BuildOptions options) {
    BuilderState content = flow.state().builder(builder);
    if (options != null && flow.isInEarnest()) {

      // A record that is never made should not be refused again where it is used.
      if (listener.refuses(
          new ClassFlow.Build(flow.getCurrentPath(), content.type(), content.paths(), options))) {
        return Knowledge.notNull();
      }
    }
    // Under other options, a record may leave out nulls and hidden values.
    return BuildOptions.DEFAULTS.equals(options)
        ? new Knowledge.Json(content.merged())
        : Knowledge.notNull();
  }

  private Sketch argumentOfSetter(ExecutableElement setter, ExpressionTree argument) {
    TypeMirror parameter = setter.getParameters().get(0).asType();
    if (Mirrors.is(parameter, Consumer.class)) {
      return filledBy(
          argument,
          catalog.builtBy(Mirrors.element(((DeclaredType) parameter).getTypeArguments().get(0))));
    }
    Knowledge value = flow.arguments(setter, List.of(argument)).get(0);
    if (catalog.builtBy(Mirrors.element(parameter)) != null) {
      return value instanceof Knowledge.Handle nested
          ? flow.state().builder(nested).merged()
          : Sketch.Fields.UNKNOWN;
    }
    return value.sketch();
  }

  /** What a consumer puts into a new builder of the type. */
  private Sketch filledBy(ExpressionTree consumer, @Nullable GeneratedType type) {
    if (type != null && consumer instanceof LambdaExpressionTree lambda) {
      Knowledge.Handle nested = make(type, BuilderEdits.initial(type), false);
      flow.assign(flow.trees.getElement(flow.pathTo(lambda.getParameters().get(0))), nested);
      flow.runInPlace(lambda.getBody());
      return flow.state().builder(nested).merged();
    }
    flow.outOfSight(flow.evaluate(consumer), List.of());
    return Sketch.Fields.UNKNOWN;
  }

  private Knowledge edit(Knowledge.Handle builder, UnaryOperator<Sketch.Fields> change) {
    flow.change(now -> now.put(builder, now.builder(builder).edited(change)));
    return builder;
  }

  private Knowledge.Handle make(GeneratedType type, Sketch.Fields content, boolean shared) {
    Knowledge.Handle builder = new Knowledge.Handle(made++);
    flow.change(now -> now.put(builder, new BuilderState(type, List.of(content), shared)));
    return builder;
  }
}
