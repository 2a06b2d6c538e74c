package dev.formwright.processor.compiler.flow;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.formwright.processor.compiler.catalog.Catalog;
import dev.formwright.processor.compiler.catalog.GeneratedType;
import dev.formwright.processor.compiler.verdict.BuildOptions;
import dev.formwright.processor.compiler.verdict.Sketch;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Finds each call of a generated {@code build()} in a top-level class, and what the builder then
 * holds.
 */
public final class ClassFlow {
  private final Trees trees;
  private final Catalog catalog;
  private final Map<Element, TreePath> initializers = new HashMap<>();
  private final Map<Element, Knowledge> fields = new HashMap<>();
  private final Set<TreePath> membersThatBuild = new LinkedHashSet<>();

  /**
   * One call of {@code build()}.
   *
   * @param paths what the builder holds, for each way in which the code can get there
   */
  public record Build(
      TreePath call, GeneratedType type, List<Sketch.Fields> paths, BuildOptions options) {
    /** What the builder holds on all paths. */
    public Sketch.Fields content() {
      return paths.stream().reduce(Sketch.Fields::orFields).orElseThrow();
    }

    /** The name {@code build} in the call. */
    public Tree method() {
      return ((MethodInvocationTree) call.getLeaf()).getMethodSelect();
    }
  }

  /** Judges calls. */
  public interface Listener {
    /** Whether the call surely throws. */
    boolean refuses(Build build);
  }

  /** Surveys a class that javac has attributed, and not yet rewritten. */
  public ClassFlow(TreePath type, Trees trees, Catalog catalog) {
    this.trees = trees;
    this.catalog = catalog;
    new Survey().scan(type, null);
  }

  /** The methods, fields and blocks that are worth following. */
  public Set<TreePath> membersThatBuild() {
    return membersThatBuild;
  }

  public void follow(TreePath member, Listener listener) {
    new MethodFlow(this, listener).start(member);
  }

  Trees trees() {
    return trees;
  }

  Catalog catalog() {
    return catalog;
  }

  /**
   * What a field holds. Only this class's initializers can be read; javac may have dropped others.
   */
  Knowledge field(VariableElement field) {
    Knowledge known = fields.get(field);
    if (known == null) {
      // An initializer may come back to its own field.
      fields.put(field, Knowledge.nothing());
      TreePath initializer = initializers.get(field);
      known =
          initializer == null
              ? KnownCalls.valueOf(field, catalog)
              : new MethodFlow(this, build -> false).start(initializer);
      known = known instanceof Knowledge.Handle ? Knowledge.nothing() : known;
      fields.put(field, known);
    }
    return known;
  }

  private final class Survey extends TreePathScanner<@Nullable Void, @Nullable Void> {
    @Override
    public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
      Element variable = tree.getInitializer() == null ? null : trees.getElement(getCurrentPath());
      if (variable != null
          && variable.getKind() == ElementKind.FIELD
          && variable.getModifiers().contains(Modifier.FINAL)) {
        initializers.put(variable, new TreePath(getCurrentPath(), tree.getInitializer()));
      }
      return super.visitVariable(tree, null);
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Void unused) {
      if (tree.getMethodSelect() instanceof MemberSelectTree select
          && select.getIdentifier().contentEquals("build")) {
        TreePath member = getCurrentPath();
        while (!(member.getParentPath().getLeaf() instanceof ClassTree)) {
          member = member.getParentPath();
        }
        Element method = trees.getElement(new TreePath(getCurrentPath(), select));
        if (method != null && Catalog.isInGenerated(method)) {
          membersThatBuild.add(member);
        }
      }
      return super.visitMethodInvocation(tree, null);
    }
  }
}
