package dev.formwright.processor.typemodel;

import com.palantir.javapoet.ClassName;
import java.util.List;

/**
 * One generated type.
 *
 * @param key identifies it from build to build: its document, then {@code #} and the properties and
 *     definitions that lead to it
 * @param document the schema file that it comes from, or what stands in for one in a family
 * @param interfaces the keys of the unions that it is a case of, and of its families
 * @param nested the keys of the types that are declared in it
 */
public record Declaration(
    String key,
    String document,
    ClassName name,
    TypeBody body,
    Notes notes,
    List<String> interfaces,
    List<String> nested) {}
