package dev.formwright.shrink;

import static proguard.classfile.util.ClassUtil.externalClassName;
import static proguard.classfile.util.ClassUtil.externalPackageName;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import proguard.classfile.AccessConstants;
import proguard.classfile.ProgramClass;
import proguard.classfile.attribute.Attribute;
import proguard.classfile.attribute.InnerClassesAttribute;
import proguard.classfile.attribute.InnerClassesInfo;
import proguard.classfile.editor.AttributesEditor;
import proguard.classfile.editor.ConstantPoolShrinker;
import proguard.classfile.editor.ConstantPoolSorter;
import proguard.classfile.editor.NamedAttributeDeleter;
import proguard.classfile.io.ProgramClassReader;
import proguard.classfile.io.ProgramClassWriter;
import proguard.classfile.visitor.MemberAccessFilter;
import proguard.classfile.visitor.MemberVisitor;

/**
 * Drops what only compilers and reflection read, from the classes and members that neither meets.
 * ProGuard itself keeps an attribute either everywhere or nowhere.
 *
 * @param originalFiles the names in the jar before ProGuard ran
 */
record Metadata(Set<String> originalFiles, Set<String> exportedPackages) {
  private static final List<String> OF_CLASSES =
      List.of(
          Attribute.SIGNATURE,
          Attribute.RECORD,
          Attribute.PERMITTED_SUBCLASSES,
          Attribute.INNER_CLASSES,
          Attribute.ENCLOSING_METHOD,
          Attribute.RUNTIME_VISIBLE_ANNOTATIONS,
          Attribute.RUNTIME_VISIBLE_TYPE_ANNOTATIONS);
  private static final List<String> OF_MEMBERS =
      List.of(
          Attribute.SIGNATURE,
          Attribute.EXCEPTIONS,
          Attribute.METHOD_PARAMETERS,
          Attribute.RUNTIME_VISIBLE_TYPE_ANNOTATIONS);
  private static final int VISIBLE = AccessConstants.PUBLIC | AccessConstants.PROTECTED;

  byte[] strip(byte[] classFile) {
    ProgramClass type = new ProgramClass();
    type.accept(new ProgramClassReader(new DataInputStream(new ByteArrayInputStream(classFile))));

    AttributesEditor attributes = new AttributesEditor(type, false);
    if (isRenamed(type.getName())) {
      OF_CLASSES.forEach(attributes::deleteAttribute);
      stripMembers(type, 0);
    } else {
      trimInnerClasses(type, attributes);
      stripMembers(type, VISIBLE);
    }
    if (!exportedPackages.contains(externalPackageName(externalClassName(type.getName())))) {
      // The processor is compiled against some of these, and takes a record for a plain class.
      attributes.deleteAttribute(Attribute.RECORD);
      type.methodsAccept(new NamedAttributeDeleter(Attribute.METHOD_PARAMETERS));
    }
    // ProGuard leaves the module's list of packages stale. Without one, the JVM looks for itself.
    attributes.deleteAttribute(Attribute.MODULE_PACKAGES);

    type.accept(new ConstantPoolShrinker());
    type.accept(new ConstantPoolSorter());
    ByteArrayOutputStream stripped = new ByteArrayOutputStream();
    type.accept(new ProgramClassWriter(new DataOutputStream(stripped)));
    return stripped.toByteArray();
  }

  private static void stripMembers(ProgramClass type, int sparedAccess) {
    for (String attribute : OF_MEMBERS) {
      MemberVisitor deleter =
          new MemberAccessFilter(0, sparedAccess, new NamedAttributeDeleter(attribute));
      type.fieldsAccept(deleter);
      type.methodsAccept(deleter);
    }
  }

  /** Reflection throws when a class lists an inner class that does not list it in turn. */
  private void trimInnerClasses(ProgramClass type, AttributesEditor attributes) {
    if (attributes.findAttribute(Attribute.INNER_CLASSES) instanceof InnerClassesAttribute inner) {
      inner.classes =
          Arrays.stream(inner.classes, 0, inner.u2classesCount)
              .filter(info -> isWorthListing(type.getClassName(info.u2innerClassIndex)))
              .toArray(InnerClassesInfo[]::new);
      inner.u2classesCount = inner.classes.length;
      if (inner.u2classesCount == 0) {
        attributes.deleteAttribute(Attribute.INNER_CLASSES);
      }
    }
  }

  /** Every lambda and record mentions the lookup, but no signature does. */
  private boolean isWorthListing(String innerClass) {
    return !isRenamed(innerClass) && !innerClass.equals("java/lang/invoke/MethodHandles$Lookup");
  }

  private boolean isRenamed(String className) {
    return className.startsWith("dev/formwright/") && !originalFiles.contains(className + ".class");
  }
}
