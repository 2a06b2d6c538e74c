package dev.formwright.processor.compiler.flow;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Works out what is known of each expression in a method, a field's initializer or a block. */
final class MethodFlow extends ControlFlow {
  private final ClassFlow owner;
  private final BuilderCalls builders;

  MethodFlow(ClassFlow owner, ClassFlow.Listener listener) {
    super(owner.trees());
    this.owner = owner;
    this.builders = new BuilderCalls(this, owner.catalog(), listener);
  }

  Knowledge start(TreePath code) {
    return Objects.requireNonNullElse(scan(code, null), Knowledge.nothing());
  }

  @Override
  public @Nullable Knowledge visitLiteral(LiteralTree tree, @Nullable Void unused) {
    return tree.getValue() == null ? Knowledge.ofNull() : new Knowledge.Constant(tree.getValue());
  }

  @Override
  public @Nullable Knowledge visitParenthesized(ParenthesizedTree tree, @Nullable Void unused) {
    return evaluate(tree.getExpression());
  }

  @Override
  public @Nullable Knowledge visitTypeCast(TypeCastTree tree, @Nullable Void unused) {
    return Constants.converted(evaluate(tree.getExpression()), ownType());
  }

  @Override
  public @Nullable Knowledge visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
    return variable();
  }

  @Override
  public @Nullable Knowledge visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
    run(tree.getExpression());
    return variable();
  }

  private Knowledge variable() {
    if (!(trees.getElement(getCurrentPath()) instanceof VariableElement variable)) {
      return Knowledge.nothing();
    }
    Object constant = variable.getConstantValue();
    if (constant != null) {
      return new Knowledge.Constant(constant);
    }
    return Constants.converted(
        variable.getKind().isField() ? owner.field(variable) : state().local(variable),
        variable.asType());
  }

  @Override
  public @Nullable Knowledge visitVariable(VariableTree tree, @Nullable Void unused) {
    Tree.Kind around = getCurrentPath().getParentPath().getLeaf().getKind();
    Knowledge value =
        tree.getInitializer() != null
            ? evaluate(tree.getInitializer())
            : around == Tree.Kind.BLOCK ? new Knowledge.Unassigned() : Knowledge.nothing();
    assign(trees.getElement(getCurrentPath()), value);
    return null;
  }

  @Override
  public @Nullable Knowledge visitAssignment(AssignmentTree tree, @Nullable Void unused) {
    Element local = localAt(tree.getVariable());
    if (local == null) {
      run(tree.getVariable());
    }
    return assign(local, evaluate(tree.getExpression()));
  }

  @Override
  public @Nullable Knowledge visitCompoundAssignment(
      CompoundAssignmentTree tree, @Nullable Void unused) {
    super.visitCompoundAssignment(tree, null);
    change(FlowState::forgetShared);
    return assign(localAt(tree.getVariable()), Knowledge.notNull());
  }

  /** Gives a local variable its value. What is stored anywhere else is no longer followed. */
  Knowledge assign(@Nullable Element variable, Knowledge value) {
    if (variable == null || variable.getKind().isField()) {
      release(value);
      return Knowledge.nothing();
    }
    Knowledge stored =
        value instanceof Knowledge.Unassigned
            ? value
            : Constants.converted(value, variable.asType());
    change(now -> now.assign(variable, stored));
    return stored;
  }

  /** The local variable that a child of the current tree names, if it does. */
  @Nullable Element localAt(ExpressionTree tree) {
    if (tree instanceof ParenthesizedTree inner) {
      return localAt(inner.getExpression());
    }
    return tree instanceof IdentifierTree
            && trees.getElement(pathTo(tree)) instanceof VariableElement variable
            && !variable.getKind().isField()
        ? variable
        : null;
  }

  @Override
  public @Nullable Knowledge visitUnary(UnaryTree tree, @Nullable Void unused) {
    Knowledge operand = evaluate(tree.getExpression());
    return switch (tree.getKind()) {
      case PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT ->
          assign(localAt(tree.getExpression()), Knowledge.notNull());
      default -> Constants.converted(Folding.unary(tree.getKind(), operand), ownType());
    };
  }

  @Override
  public @Nullable Knowledge visitBinary(BinaryTree tree, @Nullable Void unused) {
    Knowledge left = evaluate(tree.getLeftOperand());
    Supplier<Knowledge> right = () -> evaluate(tree.getRightOperand());
    if (tree.getKind() == Tree.Kind.CONDITIONAL_AND) {
      return branch(left, right, () -> new Knowledge.Constant(false));
    }
    if (tree.getKind() == Tree.Kind.CONDITIONAL_OR) {
      return branch(left, () -> new Knowledge.Constant(true), right);
    }
    Knowledge second = right.get();
    if (tree.getKind() == Tree.Kind.EQUAL_TO || tree.getKind() == Tree.Kind.NOT_EQUAL_TO) {
      TypeMirror type = trees.getTypeMirror(pathTo(tree.getLeftOperand()));
      Boolean same = Folding.areSame(left, second, type);
      return same == null
          ? Knowledge.notNull()
          : new Knowledge.Constant(same == (tree.getKind() == Tree.Kind.EQUAL_TO));
    }
    Knowledge result = Constants.converted(Folding.binary(tree.getKind(), left, second), ownType());
    if (result.constant() == null && !ownType().getKind().isPrimitive()) {
      // Joining strings calls toString().
      change(FlowState::forgetShared);
    }
    return result;
  }

  @Override
  public @Nullable Knowledge visitConditionalExpression(
      ConditionalExpressionTree tree, @Nullable Void unused) {
    TypeMirror type = ownType();
    return branch(
        evaluate(tree.getCondition()),
        () -> Constants.converted(evaluate(tree.getTrueExpression()), type),
        () -> Constants.converted(evaluate(tree.getFalseExpression()), type));
  }

  @Override
  public @Nullable Knowledge visitMethodInvocation(
      MethodInvocationTree tree, @Nullable Void unused) {
    ExpressionTree target =
        tree.getMethodSelect() instanceof MemberSelectTree select ? select.getExpression() : null;
    Knowledge receiver = target == null ? Knowledge.nothing() : evaluate(target);
    if (!(trees.getElement(pathTo(tree.getMethodSelect())) instanceof ExecutableElement method)) {
      return outOfSight(receiver, tree.getArguments().stream().map(this::evaluate).toList());
    }
    Knowledge.Handle builder =
        target == null ? null : builders.receiverOf(method, receiver, localAt(target));
    return builder != null
        ? builders.call(builder, method, tree)
        : call(method, receiver, tree.getArguments());
  }

  @Override
  public @Nullable Knowledge visitNewClass(NewClassTree tree, @Nullable Void unused) {
    run(tree.getEnclosingExpression());
    if (tree.getClassBody() == null
        && trees.getElement(getCurrentPath()) instanceof ExecutableElement constructor) {
      return call(constructor, Knowledge.nothing(), tree.getArguments());
    }
    run(tree.getClassBody());
    outOfSight(Knowledge.nothing(), tree.getArguments().stream().map(this::evaluate).toList());
    return Knowledge.notNull();
  }

  private Knowledge call(
      ExecutableElement method, Knowledge receiver, List<? extends ExpressionTree> trees) {
    List<Knowledge> arguments = arguments(method, trees);
    release(receiver);
    arguments.forEach(this::release);
    Knowledge result = builders.start(method, receiver);
    if (result == null && !passesArray(method, trees)) {
      result = KnownCalls.resultOf(method, receiver, arguments, owner.catalog());
    }
    if (result != null) {
      return result;
    }
    outOfSight(receiver, arguments);
    return KnownCalls.neverGivesNull(method)
        ? Knowledge.notNull()
        : Constants.converted(Knowledge.nothing(), ownType());
  }

  /** Runs the arguments of a call, and converts each to the type of its parameter. */
  List<Knowledge> arguments(ExecutableElement method, List<? extends ExpressionTree> trees) {
    List<Knowledge> values = new ArrayList<>();
    for (ExpressionTree each : trees) {
      int index = Math.min(values.size(), method.getParameters().size() - 1);
      Knowledge value = evaluate(each);
      values.add(
          index < 0
              ? value
              : Constants.converted(value, method.getParameters().get(index).asType()));
    }
    return values;
  }

  private boolean passesArray(ExecutableElement method, List<? extends ExpressionTree> arguments) {
    TypeMirror last =
        method.isVarArgs() && !arguments.isEmpty()
            ? trees.getTypeMirror(pathTo(arguments.get(arguments.size() - 1)))
            : null;
    return last != null && last.getKind() == TypeKind.ARRAY;
  }

  /** A call of which nothing is known. It may keep, and change, any builder that it is given. */
  Knowledge outOfSight(Knowledge receiver, List<Knowledge> arguments) {
    release(receiver);
    arguments.forEach(this::release);
    change(FlowState::forgetShared);
    return Knowledge.nothing();
  }

  @Override
  public @Nullable Knowledge visitLambdaExpression(
      LambdaExpressionTree tree, @Nullable Void unused) {
    releaseCaptured(tree);
    runApart(() -> super.visitLambdaExpression(tree, null));
    return Knowledge.notNull();
  }

  /** The members of a local or anonymous class are followed on their own. */
  @Override
  public @Nullable Knowledge visitClass(ClassTree tree, @Nullable Void unused) {
    releaseCaptured(tree);
    return null;
  }

  private void releaseCaptured(Tree code) {
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void unused) {
        Element local = localAt(name);
        if (local != null) {
          release(state().local(local));
        }
        return null;
      }
    }.scan(code, null);
  }

  private TypeMirror ownType() {
    return trees.getTypeMirror(getCurrentPath());
  }
}
