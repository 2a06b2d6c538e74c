package dev.formwright.processor.compiler.flow;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.formwright.processor.compiler.verdict.Sketch;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Carries a {@link FlowState} through statements.
 *
 * <p>An {@code if} is followed exactly. Code that can be left or entered midway, which is a loop, a
 * {@code switch}, a label or a {@code try}, is taken to go on from any state that it passed
 * through. That needs no account of where each jump leads, and holds wherever an exception is
 * thrown.
 */
abstract class ControlFlow extends TreePathScanner<@Nullable Knowledge, @Nullable Void> {
  final Trees trees;
  private FlowState state = new FlowState();
  private Deque<FlowState> passedThrough = new ArrayDeque<>();
  private FlowState returned = unreachable();
  private int rehearsals;

  ControlFlow(Trees trees) {
    this.trees = trees;
  }

  FlowState state() {
    return state;
  }

  /** Changes the state, which the enclosing loops and the like then have passed through. */
  void change(Consumer<FlowState> change) {
    change.accept(state);
    passedThrough.forEach(seen -> seen.join(state, false));
  }

  /** Whether the state is final, and not that of a trial pass through a loop. */
  boolean isInEarnest() {
    return rehearsals == 0 && state.isReachable();
  }

  /** Runs a child of the current tree. If its value is a builder, the caller keeps track of it. */
  Knowledge evaluate(Tree tree) {
    return Objects.requireNonNullElse(super.scan(tree, null), Knowledge.nothing());
  }

  /**
   * Runs a child whose value goes where it is not followed, as all do unless a method says
   * otherwise.
   */
  @Override
  public @Nullable Knowledge scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree != null) {
      release(evaluate(tree));
    }
    return null;
  }

  void release(Knowledge value) {
    if (value instanceof Knowledge.Handle) {
      change(now -> now.share(value));
    }
  }

  TreePath pathTo(Tree child) {
    return new TreePath(getCurrentPath(), child);
  }

  /** Runs the one or the other, or both if the condition is not known. */
  Knowledge branch(Knowledge condition, Supplier<Knowledge> then, Supplier<Knowledge> otherwise) {
    if (condition.constant() instanceof Boolean holds) {
      return holds ? then.get() : otherwise.get();
    }
    FlowState before = state.copy();
    Knowledge first = then.get();
    FlowState afterFirst = state;
    state = before;
    Knowledge second = otherwise.get();
    afterFirst.join(state, true);
    state = afterFirst;
    Knowledge either = state.either(first, second);
    change(now -> {});
    return either;
  }

  Knowledge run(@Nullable Tree tree) {
    scan(tree, null);
    return Knowledge.nothing();
  }

  /** Runs the body of a lambda that is called here and now. */
  void runInPlace(Tree body) {
    FlowState outer = returned;
    returned = unreachable();
    evaluate(body);
    state.join(returned, true);
    returned = outer;
  }

  /** Runs code that is called at some other time, if ever, and leaves the state as it was. */
  void runApart(Runnable code) {
    FlowState before = state;
    Deque<FlowState> enclosing = passedThrough;
    FlowState outer = returned;
    state = before.copy();
    state.forgetShared();
    passedThrough = new ArrayDeque<>();
    returned = unreachable();
    code.run();
    state = before;
    passedThrough = enclosing;
    returned = outer;
  }

  @Override
  public @Nullable Knowledge visitExpressionStatement(
      ExpressionStatementTree tree, @Nullable Void unused) {
    evaluate(tree.getExpression());
    return null;
  }

  @Override
  public @Nullable Knowledge visitBlock(BlockTree tree, @Nullable Void unused) {
    super.visitBlock(tree, null);
    for (StatementTree statement : tree.getStatements()) {
      if (statement instanceof VariableTree) {
        state.undeclare(trees.getElement(pathTo(statement)));
      }
    }
    return null;
  }

  @Override
  public @Nullable Knowledge visitIf(IfTree tree, @Nullable Void unused) {
    return branch(
        evaluate(tree.getCondition()),
        () -> run(tree.getThenStatement()),
        () -> run(tree.getElseStatement()));
  }

  @Override
  public @Nullable Knowledge visitAssert(AssertTree tree, @Nullable Void unused) {
    state = anywhereIn(() -> super.visitAssert(tree, null));
    return null;
  }

  @Override
  public @Nullable Knowledge visitLabeledStatement(
      LabeledStatementTree tree, @Nullable Void unused) {
    state = anywhereIn(() -> run(tree.getStatement()));
    return null;
  }

  @Override
  public @Nullable Knowledge visitWhileLoop(WhileLoopTree tree, @Nullable Void unused) {
    return loop(tree.getCondition(), tree.getStatement(), List.of());
  }

  @Override
  public @Nullable Knowledge visitDoWhileLoop(DoWhileLoopTree tree, @Nullable Void unused) {
    return loop(null, tree.getStatement(), List.of(tree.getCondition()));
  }

  @Override
  public @Nullable Knowledge visitForLoop(ForLoopTree tree, @Nullable Void unused) {
    tree.getInitializer().forEach(this::run);
    return loop(tree.getCondition(), tree.getStatement(), tree.getUpdate());
  }

  @Override
  public @Nullable Knowledge visitEnhancedForLoop(EnhancedForLoopTree tree, @Nullable Void unused) {
    run(tree.getExpression());
    return loop(tree.getVariable(), tree.getStatement(), List.of());
  }

  private @Nullable Knowledge loop(@Nullable Tree before, Tree body, List<? extends Tree> after) {
    Runnable round =
        () -> {
          // An iterator is code of the application's.
          change(FlowState::forgetShared);
          Knowledge goesOn = before == null ? Knowledge.nothing() : evaluate(before);
          if (!Boolean.FALSE.equals(goesOn.constant())) {
            state = anywhereIn(() -> run(body));
            after.forEach(this::run);
          }
        };
    FlowState entry = state.copy();
    FlowState start;
    rehearsals++;
    do {
      start = state.copy();
      state = anywhereIn(round);
    } while (!state.agreesWith(start, entry));
    rehearsals--;
    if (isInEarnest()) {
      state = anywhereIn(round);
    }
    return null;
  }

  @Override
  public @Nullable Knowledge visitSwitch(SwitchTree tree, @Nullable Void unused) {
    return cases(tree.getExpression(), tree.getCases());
  }

  @Override
  public @Nullable Knowledge visitSwitchExpression(
      SwitchExpressionTree tree, @Nullable Void unused) {
    return cases(tree.getExpression(), tree.getCases());
  }

  private @Nullable Knowledge cases(Tree selector, List<? extends CaseTree> cases) {
    Knowledge value = evaluate(selector);
    release(value);
    // With a known selector most cases are never run, and might misuse what it was made from.
    int unsure = value.sketch() instanceof Sketch.Exact ? 1 : 0;
    rehearsals += unsure;
    FlowState entry = state.copy();
    state =
        anywhereIn(
            () -> {
              for (CaseTree each : cases) {
                state.join(entry, true);
                run(each);
                if (each.getCaseKind() == CaseTree.CaseKind.RULE) {
                  state.jumpAway();
                }
              }
            });
    rehearsals -= unsure;
    return null;
  }

  @Override
  public @Nullable Knowledge visitTry(TryTree tree, @Nullable Void unused) {
    FlowState anywhere = anywhereIn(() -> tryAndCatch(tree));
    if (tree.getFinallyBlock() != null) {
      state = anywhere;
      run(tree.getFinallyBlock());
      // A return that was on its way has seen the block too.
      if (returned.isReachable()) {
        returned.join(state, false);
      }
    }
    return null;
  }

  private void tryAndCatch(TryTree tree) {
    FlowState thrown =
        anywhereIn(
            () -> {
              tree.getResources().forEach(this::run);
              run(tree.getBlock());
              if (!tree.getResources().isEmpty()) {
                change(FlowState::forgetShared);
              }
            });
    thrown.forgetShared();
    FlowState completed = state;
    for (CatchTree each : tree.getCatches()) {
      state = thrown.copy();
      run(each);
      completed.join(state, true);
    }
    state = completed;
  }

  @Override
  public @Nullable Knowledge visitReturn(ReturnTree tree, @Nullable Void unused) {
    run(tree.getExpression());
    returned.join(state, true);
    return jump();
  }

  @Override
  public @Nullable Knowledge visitThrow(ThrowTree tree, @Nullable Void unused) {
    run(tree.getExpression());
    return jump();
  }

  @Override
  public @Nullable Knowledge visitYield(YieldTree tree, @Nullable Void unused) {
    run(tree.getValue());
    return jump();
  }

  @Override
  public @Nullable Knowledge visitBreak(BreakTree tree, @Nullable Void unused) {
    return jump();
  }

  @Override
  public @Nullable Knowledge visitContinue(ContinueTree tree, @Nullable Void unused) {
    return jump();
  }

  private @Nullable Knowledge jump() {
    state.jumpAway();
    return null;
  }

  /** Runs code, and gives a state that stands for all that it passed through. */
  private FlowState anywhereIn(Runnable code) {
    passedThrough.push(state.copy());
    code.run();
    return passedThrough.pop();
  }

  private static FlowState unreachable() {
    FlowState none = new FlowState();
    none.jumpAway();
    return none;
  }
}
