package dev.formwright.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.processor.pipeline.Generation;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.Validator;
import dev.formwright.runtime.problem.Problem;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One schema in both engines: generated and compiled, and loaded at run time. */
public final class Engines {
  private final CaseGroup group;
  private final String packageName;
  private List<Problem> problems = List.of();
  private List<SourceFile> sources = List.of();
  private RuntimeException crash;
  private List<String> complaints = List.of();
  private InMemoryCompiler classes;

  private Engines(CaseGroup group, String packageName) {
    this.group = group;
    this.packageName = packageName;
  }

  /** Fails unless the group builds. */
  public static Engines of(CaseGroup group) {
    Engines engines = build(List.of(group)).get(0);
    engines.assertBuilt();
    return engines;
  }

  /** Generates all groups, each into a package of its own, and compiles them in one go. */
  public static List<Engines> build(List<CaseGroup> groups) {
    List<Engines> all = new ArrayList<>();
    for (CaseGroup group : groups) {
      Engines engines = new Engines(group, "generated.g" + all.size());
      engines.generate();
      all.add(engines);
    }
    // Java writes no classes after an error, so what is sound is compiled again without the rest.
    List<Engines> sound = new ArrayList<>(all);
    boolean complained = true;
    while (complained) {
      InMemoryCompiler compiled =
          InMemoryCompiler.compile(sound.stream().flatMap(each -> each.sources.stream()).toList());
      sound.forEach(each -> each.take(compiled));
      complained = sound.removeIf(each -> !each.complaints.isEmpty());
    }
    return all;
  }

  private void generate() {
    try {
      Generation generation =
          new InMemoryProject(
                  List.of(group.file()), Map.of(group.file(), group.schema()), group.options())
              .generate(packageName);
      sources = generation.sources();
      problems = generation.problems();
    } catch (RuntimeException failure) {
      crash = failure;
    }
  }

  private void take(InMemoryCompiler compiled) {
    classes = compiled;
    complaints =
        compiled.complaints().entrySet().stream()
            .filter(entry -> isOwn(entry.getKey()))
            .flatMap(entry -> entry.getValue().stream())
            .toList();
  }

  private boolean isOwn(String name) {
    return (name + ".").startsWith(packageName + ".");
  }

  /** Fails unless the schema generated and compiled without a warning, into distinct files. */
  public void assertBuilt() {
    if (crash != null) {
      throw crash;
    }
    assertThat(problems).noneMatch(Problem::isError);
    assertThat(complaints).as(group.description()).isEmpty();
    assertThat(
            classes.classNames().stream()
                .filter(this::isOwn)
                .map(name -> name.toLowerCase(Locale.ROOT)))
        .doesNotHaveDuplicates();
  }

  public CaseGroup group() {
    return group;
  }

  public List<Problem> problems() {
    return problems;
  }

  public List<SourceFile> sources() {
    return sources;
  }

  public Schema evaluated() {
    return Schema.parse(group.file(), Map.of(group.file(), group.schema()), group.options());
  }

  public Validator generated() throws ReflectiveOperationException {
    return (Validator)
        classes.loadClass(packageName + ".SubjectValidator").getField("INSTANCE").get(null);
  }

  /** The methods of the validator and its further parts, by name. */
  Map<String, Method> validatorMethods() throws ClassNotFoundException {
    Map<String, Method> methods = new HashMap<>();
    for (String name : classes.classNames()) {
      if (name.startsWith(packageName + ".SubjectValidator")) {
        for (Method method : classes.loadClass(name).getDeclaredMethods()) {
          method.setAccessible(true);
          methods.put(method.getName(), method);
        }
      }
    }
    return methods;
  }

  public Class<?> rootType() throws ClassNotFoundException {
    return classes.loadClass(packageName + ".Subject");
  }

  /** Reads the payload into the root record. */
  public Object fromJson(JsonNode payload) throws ReflectiveOperationException {
    try {
      return rootType()
          .getMethod("fromJson", JsonNode.class, ValidationOptions.class)
          .invoke(null, payload, group.validation());
    } catch (InvocationTargetException thrown) {
      if (thrown.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw thrown;
    }
  }
}
