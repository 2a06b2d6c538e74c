package dev.formwright.shrink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Holds the shrunk jar to its budget, and to the API of the debug jar. */
class SmallJarIT {
  private static final Path SMALL = Path.of(System.getProperty("jar.path") + ".jar");
  private static final Path DEBUG = Path.of(System.getProperty("jar.path") + "-debug.jar");

  @Test
  void isWithinItsBudget() throws IOException {
    assertThat(Files.size(SMALL)).isLessThan(400 * 1024);
  }

  @Test
  void everyClassPassesTheVerifierAndBearsReflection() throws Exception {
    try (URLClassLoader loader = loaderOf(SMALL)) {
      assertThat(classNames(SMALL))
          .hasSizeGreaterThan(200)
          .allSatisfy(
              name ->
                  assertThatNoException()
                      .isThrownBy(() -> describe(Class.forName(name, true, loader))));
    }
  }

  @Test
  void showsTheSameApiAsTheDebugJar() throws Exception {
    assertThat(api(SMALL))
        .anyMatch(line -> line.contains("Violation.pointer()"))
        .containsExactlyInAnyOrderElementsOf(api(DEBUG));
  }

  @Test
  void isTheSameModuleAsTheDebugJar() {
    assertThat(module(SMALL))
        .returns(module(DEBUG).toNameAndVersion(), ModuleDescriptor::toNameAndVersion)
        .returns(module(DEBUG).requires(), ModuleDescriptor::requires)
        .returns(module(DEBUG).exports(), ModuleDescriptor::exports)
        .returns(module(DEBUG).opens(), ModuleDescriptor::opens)
        .returns(module(DEBUG).uses(), ModuleDescriptor::uses);
  }

  @Test
  void itsModuleHoldsEveryClass() throws IOException {
    assertThat(classNames(SMALL))
        .map(name -> name.substring(0, name.lastIndexOf('.')))
        .isSubsetOf(module(SMALL).packages());
  }

  private static ModuleDescriptor module(Path jar) {
    return ModuleFinder.of(jar).find("dev.formwright.runtime").orElseThrow().descriptor();
  }

  private static List<String> api(Path jar) throws Exception {
    List<String> exported =
        module(jar).exports().stream().map(ModuleDescriptor.Exports::source).toList();
    List<String> lines = new ArrayList<>();
    try (URLClassLoader loader = loaderOf(jar)) {
      for (String name : classNames(jar)) {
        Class<?> type = loader.loadClass(name);
        if (exported.contains(type.getPackageName()) && isVisible(type)) {
          describe(type).forEach(line -> lines.add(name + ": " + line));
        }
      }
    }
    return lines;
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (!type.isMemberClass() || isVisible(type.getDeclaringClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static List<String> describe(Class<?> type) {
    List<String> lines = new ArrayList<>();
    lines.add(type.toGenericString() + annotations(type) + annotations(type.getPackage()));
    lines.add(type.getAnnotatedSuperclass() + Arrays.toString(type.getAnnotatedInterfaces()));
    lines.add(Arrays.toString(type.getRecordComponents()));
    lines.add(Arrays.toString(type.getEnumConstants()));
    if (Serializable.class.isAssignableFrom(type)) {
      ObjectStreamClass serial = ObjectStreamClass.lookup(type);
      lines.add(serial.getSerialVersionUID() + Arrays.toString(serial.getFields()));
    }
    Stream.of(type.getDeclaredClasses())
        .filter(SmallJarIT::isVisible)
        .forEach(inner -> lines.add(inner.getName()));
    for (Field field : type.getDeclaredFields()) {
      if (isVisible(field.getModifiers())) {
        lines.add(field.toGenericString() + field.getAnnotatedType() + annotations(field));
      }
    }
    Stream.concat(Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(
            member -> isVisible(member.getModifiers()) || annotations(member).contains("jackson"))
        .forEach(member -> lines.add(describe(member)));
    return lines;
  }

  private static String describe(Executable member) {
    return member.toGenericString()
        + member.getAnnotatedReturnType()
        + Arrays.toString(member.getAnnotatedParameterTypes())
        + annotations(member);
  }

  private static String annotations(AnnotatedElement element) {
    return Arrays.toString(element.getAnnotations());
  }

  private static List<String> classNames(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(".class") && !name.endsWith("-info.class"))
          .map(name -> name.substring(0, name.lastIndexOf('.')).replace('/', '.'))
          .toList();
    }
  }

  /** Takes Formwright's classes from the jar alone, and the libraries from this test. */
  private static URLClassLoader loaderOf(Path jar) throws IOException {
    ClassLoader libraries =
        new ClassLoader(SmallJarIT.class.getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith("dev.formwright.")) {
              throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
          }
        };
    return new URLClassLoader(new URL[] {jar.toUri().toURL()}, libraries);
  }
}
