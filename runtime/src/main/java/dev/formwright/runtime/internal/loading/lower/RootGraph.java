package dev.formwright.runtime.internal.loading.lower;

import dev.formwright.runtime.internal.model.Reachability;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The finished nodes as validation walks them, for the passes whose result depends on the root. */
final class RootGraph {
  private final List<SchemaNode> all;
  private final List<SchemaNode> sound;
  private final BitSet leftOut;
  private @Nullable Reachability<SchemaNode> reachability;

  RootGraph(List<SchemaNode> roots, BitSet leftOut) {
    this.all = roots;
    this.leftOut = leftOut;
    this.sound =
        IntStream.range(0, roots.size()).filter(i -> !leftOut.get(i)).mapToObj(roots::get).toList();
  }

  List<SchemaNode> roots() {
    return sound;
  }

  SchemaNode root(int position) {
    return all.get(position);
  }

  /** The positions of the roots that lead to any of the nodes. */
  BitSet rootsOf(Collection<SchemaNode> nodes) {
    if (reachability == null) {
      reachability = new Reachability<>(all, SchemaNode::children);
    }
    BitSet leading = reachability.rootsOf(nodes);
    leading.andNot(leftOut);
    return leading;
  }
}
