package dev.formwright.processor.docs;

import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a page says of one field. */
final class Row {
  /** How one field bears on another. The strongest comes first. */
  enum Effect {
    COMPUTES,
    SHOWS,
    REQUIRES,
    LIMITS
  }

  final String path;
  final List<SchemaNode> nodes = new ArrayList<>();
  final Set<String> facts = new LinkedHashSet<>();

  /** By the dot path of the other field. */
  final Map<String, Set<Effect>> influences = new LinkedHashMap<>();

  String title = "";

  Row(String path) {
    this.path = path;
  }

  /** Notes that the fields at these dot paths bear on this one. */
  void note(Collection<String> sources, Effect effect) {
    sources.forEach(
        source ->
            influences.computeIfAbsent(source, unused -> EnumSet.noneOf(Effect.class)).add(effect));
  }
}
