package dev.formwright.processor.conforms;

import dev.formwright.runtime.binding.JsonWritable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * The compiler's view of the code.
 *
 * @param compiled the names of the top-level types that this run has source for
 */
public record CompilerView(ProcessingEnvironment environment, Set<String> compiled) {
  Types types() {
    return environment.getTypeUtils();
  }

  /** Whether an error on this element has a line. */
  boolean isInSource(Element element) {
    Element outer = element.getEnclosingElement();
    if (outer == null || outer instanceof PackageElement) {
      return compiled.contains(element.toString());
    }
    return isInSource(outer);
  }

  /** A type and its supertypes outside the JDK, each before those that it extends. */
  List<TypeElement> lineage(TypeElement type) {
    List<TypeElement> lineage = new ArrayList<>(List.of(type));
    for (int i = 0; i < lineage.size(); i++) {
      for (TypeMirror parent : types().directSupertypes(lineage.get(i).asType())) {
        if (types().asElement(parent) instanceof TypeElement next
            && !isOfJdk(next)
            && !lineage.contains(next)) {
          lineage.add(next);
        }
      }
    }
    return lineage;
  }

  /** The annotations of a type, with those that Jackson lets it inherit. */
  Marks marksOf(TypeElement type) {
    return Marks.on(lineage(type));
  }

  boolean isGenerated(TypeElement type) {
    return argumentsAs(type.asType(), JsonWritable.class.getName()) != null;
  }

  /** The member with {@code @JsonValue}, or the one that has its role in a generated enum. */
  Optional<? extends Element> jsonValueOf(TypeElement type) {
    boolean generated = isGenerated(type);
    return lineage(type).stream()
        .flatMap(each -> each.getEnclosedElements().stream())
        .filter(
            member ->
                member.getKind() == ElementKind.FIELD || member.getKind() == ElementKind.METHOD)
        .filter(
            member ->
                generated
                    ? member.getSimpleName().contentEquals("value")
                    : Marks.on(member).has("JsonValue"))
        .findFirst();
  }

  /** The arguments with which a type implements a generic one, or null if it does not. */
  @Nullable List<TypeMirror> argumentsAs(TypeMirror type, String generic) {
    if (type instanceof DeclaredType declared && declared.asElement().toString().equals(generic)) {
      return List.copyOf(declared.getTypeArguments());
    }
    for (TypeMirror parent : types().directSupertypes(type)) {
      List<TypeMirror> arguments =
          parent.getKind() == TypeKind.DECLARED ? argumentsAs(parent, generic) : null;
      if (arguments != null) {
        // The arguments of a supertype have lost their annotations.
        return type instanceof DeclaredType declared
                && isOfJdk((TypeElement) declared.asElement())
                && declared.getTypeArguments().size() == arguments.size()
            ? List.copyOf(declared.getTypeArguments())
            : arguments;
      }
    }
    return null;
  }

  /** The type of the value that a field, parameter, getter or setter carries within an owner. */
  TypeMirror valueType(DeclaredType owner, Element member) {
    if (member.getEnclosingElement() instanceof ExecutableElement creator) {
      ExecutableType signature = (ExecutableType) types().asMemberOf(owner, creator);
      return signature.getParameterTypes().get(creator.getParameters().indexOf(member));
    }
    return carried(types().asMemberOf(owner, member));
  }

  static TypeMirror carried(TypeMirror member) {
    if (member instanceof ExecutableType method) {
      return method.getParameterTypes().isEmpty()
          ? method.getReturnType()
          : method.getParameterTypes().get(0);
    }
    return member;
  }

  static boolean isOfJdk(TypeElement type) {
    return type.getQualifiedName().toString().matches("javax?\\..*");
  }

  /** A type as it is usually written: without packages and annotations. */
  static String describe(TypeMirror type) {
    return type.toString().replaceAll("@\\S+ ", "").replaceAll("\\b(?:[a-z_][\\w$]*\\.)+", "");
  }
}
