package dev.formwright.runtime.internal.loading.link;

import dev.formwright.runtime.internal.model.Reachability;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Notes which piece of work uses which. Each is done once for all roots, and this tells afterwards
 * which roots an error or a file belongs to.
 */
public final class Ledger {
  private final List<Task> roots = new ArrayList<>();
  private final Set<Task> failed = new HashSet<>();
  private Task current = new Task();
  private @Nullable Reachability<Task> reachability;

  /** The work on one file, node or set of rules. Compared by identity. */
  public static final class Task {
    private final List<Task> uses = new ArrayList<>(2);
  }

  /** Turns to the next root. Roots are known by their position in this order. */
  public void startRoot() {
    current = new Task();
    roots.add(current);
  }

  /** Turns to work that belongs to no root, unless it is done {@link #within} a task. */
  public void endRoots() {
    current = new Task();
  }

  public Task current() {
    return current;
  }

  /** Notes that the work in hand depends on the task. */
  public Task use(Task task) {
    current.uses.add(task);
    return task;
  }

  /** Does work on behalf of a task. */
  public void within(Task task, Runnable work) {
    resultOf(
        task,
        () -> {
          work.run();
          return task;
        });
  }

  /** Does work as a new task, on which the work in hand depends. */
  public <T> T apart(Supplier<T> work) {
    return resultOf(use(new Task()), work);
  }

  private <T> T resultOf(Task task, Supplier<T> work) {
    Task outer = current;
    current = task;
    try {
      return work.get();
    } finally {
      current = outer;
    }
  }

  /** Notes an error in the work in hand. */
  public void fail() {
    failed.add(current);
  }

  /** The roots that depend on any of the tasks. To be asked once all nodes exist. */
  public BitSet rootsOf(Collection<Task> tasks) {
    if (roots.size() == 1 || tasks.isEmpty()) {
      BitSet only = new BitSet();
      only.set(0, !tasks.isEmpty());
      return only;
    }
    if (reachability == null) {
      reachability = new Reachability<>(roots, task -> task.uses);
    }
    return reachability.rootsOf(tasks);
  }

  public BitSet rootsOf(Task task) {
    return rootsOf(List.of(task));
  }

  /** The roots that depend on work with an error. */
  public BitSet failedRoots() {
    return rootsOf(failed);
  }
}
