package dev.formwright.processor.typemodel;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.formwright.processor.input.WorkflowUnit;
import dev.formwright.processor.typemodel.naming.JavaNames;
import dev.formwright.processor.typemodel.naming.NameScope;
import dev.formwright.processor.typemodel.naming.Reserved;
import dev.formwright.runtime.workflow.Definition;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** The Java names in the machine of one workflow file. */
public final class MachineNames {
  public static final List<String> NESTED_TYPES =
      List.of("State", "Event", "Role", "Guards", "Hooks");

  public final ClassName machine;
  public final Group states;
  public final Group events;
  public final Group roles;
  public final Group guards;
  public final Group hooks;
  public final Map<String, String> idConstants;
  public final Map<String, String> definitionMethods;

  /**
   * A nested type.
   *
   * @param members its constants or methods by their written names, in the order of first mention
   */
  public record Group(ClassName type, Map<String, String> members) {
    public CodeBlock constant(String written) {
      return CodeBlock.of("$T.$L", type, Objects.requireNonNull(members.get(written)));
    }
  }

  public MachineNames(WorkflowUnit unit, String packageName) {
    machine = ClassName.get(packageName, simpleName(unit));
    states = group("State", unit.states(), JavaNames::constant);
    events = group("Event", unit.events(), JavaNames::constant);
    roles = group("Role", unit.roles(), JavaNames::constant);
    guards = group("Guards", unit.guards(), JavaNames::member);
    hooks = group("Hooks", unit.hooks(), JavaNames::member);
    List<String> ids = unit.workflows().stream().map(Definition::id).toList();
    idConstants = share(ids, id -> JavaNames.constant("workflow " + id));
    definitionMethods = share(ids, id -> JavaNames.member("workflow " + id));
  }

  /** Whether a machine's class can have this name, which none of its nested types may share. */
  public static boolean suitsAMachine(String name) {
    return JavaNames.isTypeName(name) && !NESTED_TYPES.contains(name);
  }

  private static String simpleName(WorkflowUnit unit) {
    String name = unit.settings().typeOptions().rootName();
    if (suitsAMachine(name)) {
      return name;
    }
    String stem = WorkflowUnit.ENDING.matcher(unit.file()).replaceFirst("");
    return JavaNames.suffixed(
        JavaNames.type(stem.substring(stem.lastIndexOf('/') + 1)), "Workflow");
  }

  private Group group(String type, Collection<String> written, UnaryOperator<String> naming) {
    return new Group(machine.nestedClass(type), share(written, naming));
  }

  private static Map<String, String> share(
      Collection<String> written, UnaryOperator<String> naming) {
    List<NameScope.Claim> claims =
        written.stream()
            .map(name -> new NameScope.Claim("#" + name, 0, List.of(naming.apply(name))))
            .toList();
    Map<String, String> settled = NameScope.ofMembers(Reserved.MEMBERS).settle(claims);
    Map<String, String> names = new LinkedHashMap<>();
    written.forEach(name -> names.put(name, Objects.requireNonNull(settled.get("#" + name))));
    return names;
  }
}
