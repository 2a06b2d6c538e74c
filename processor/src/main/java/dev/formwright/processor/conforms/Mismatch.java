package dev.formwright.processor.conforms;

import dev.formwright.runtime.problem.Problem;
import javax.lang.model.element.Element;

/** A problem, located in the schema, and the Java element that it is about. */
public record Mismatch(Element element, Problem problem) {}
