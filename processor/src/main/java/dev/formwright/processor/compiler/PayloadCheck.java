package dev.formwright.processor.compiler;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.formwright.processor.compiler.catalog.Catalog;
import dev.formwright.processor.compiler.flow.ClassFlow;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Judges each call of {@code build()} in a compilation, and reports those that surely throw. */
final class PayloadCheck {
  private static final String SUPPRESSION = "formwright";

  private final Trees trees;
  private final Catalog catalog;
  private final Diagnostic.Kind severity;
  private final Complaints complaints;
  private final Set<String> notes = new HashSet<>();

  PayloadCheck(Trees trees, Catalog catalog, Diagnostic.Kind severity) {
    this.trees = trees;
    this.catalog = catalog;
    this.severity = severity;
    this.complaints = new Complaints(catalog);
  }

  void check(TypeElement type) {
    TreePath path = Catalog.isInGenerated(type) ? null : trees.getPath(type);
    if (path == null) {
      return;
    }
    ClassFlow flow = new ClassFlow(path, trees, catalog);
    // One bad setter may reach several calls of build().
    Set<Complaints.Complaint> found = new LinkedHashSet<>();
    for (TreePath member : flow.membersThatBuild()) {
      try {
        flow.follow(member, build -> refuses(build, found));
      } catch (RuntimeException | StackOverflowError cause) {
        // Code that compiles without the plugin must compile with it.
        String reason =
            cause instanceof IllegalStateException ? cause.getMessage() : cause.toString();
        String note = "Formwright cannot check the payloads here. " + reason;
        if (notes.add(note)) {
          trees.printMessage(
              Diagnostic.Kind.NOTE, note, member.getLeaf(), path.getCompilationUnit());
        }
      }
    }
    found.forEach(
        each ->
            trees.printMessage(
                severity,
                "[invalid-payload] " + each.text(),
                each.at(),
                path.getCompilationUnit()));
  }

  private boolean refuses(ClassFlow.Build build, Set<Complaints.Complaint> found) {
    List<Complaints.Complaint> own =
        build.type().isPayload()
            ? build.type().embedding().refuter().refusals(build.paths(), build.options()).stream()
                .map(refusal -> complaints.about(refusal, build))
                .toList()
            : Complaints.aboutIncomplete(build);
    if (!own.isEmpty() && !isSuppressed(build.call())) {
      found.addAll(own);
    }
    return !own.isEmpty();
  }

  private boolean isSuppressed(TreePath call) {
    for (TreePath at = call; at != null; at = at.getParentPath()) {
      Tree tree = at.getLeaf();
      Element declared =
          tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree
              ? trees.getElement(at)
              : null;
      SuppressWarnings suppressed =
          declared == null ? null : declared.getAnnotation(SuppressWarnings.class);
      if (suppressed != null && List.of(suppressed.value()).contains(SUPPRESSION)) {
        return true;
      }
    }
    return false;
  }
}
