package dev.formwright.maven;

import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Finds misspelt parameter names, which Maven 3.8 drops without a word. */
final class UnknownParameters {
  private UnknownParameters() {}

  /** A warning for each configured name that no goal of this plugin has. */
  static List<String> in(MojoExecution execution) {
    Set<String> known = new HashSet<>();
    for (MojoDescriptor goal : execution.getMojoDescriptor().getPluginDescriptor().getMojos()) {
      known.addAll(goal.getParameterMap().keySet());
    }
    Object configuration = execution.getPlugin().getConfiguration();
    for (PluginExecution declared : execution.getPlugin().getExecutions()) {
      if (declared.getId().equals(execution.getExecutionId())) {
        configuration = declared.getConfiguration();
      }
    }
    List<String> warnings = new ArrayList<>();
    if (configuration instanceof Xpp3Dom elements) {
      for (Xpp3Dom element : elements.getChildren()) {
        if (!known.contains(element.getName())) {
          String hint = NearMiss.hint(element.getName(), known);
          warnings.add(
              "There is no parameter \""
                  + element.getName()
                  + "\". "
                  + (hint == null ? "mvn formwright:help -Ddetail lists them." : hint));
        }
      }
    }
    return warnings;
  }
}
