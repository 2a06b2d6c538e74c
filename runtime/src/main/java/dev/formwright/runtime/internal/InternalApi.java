package dev.formwright.runtime.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks what is public only so that generated code, or another package of Formwright, can reach it.
 * Applications should not call it, and the Javadoc leaves it out.
 *
 * <p>Write it before any other annotation, since the Javadoc build turns it into a comment. A
 * marked package is also listed under {@code excludePackageNames} in the parent POM.
 */
@Retention(RetentionPolicy.CLASS)
@Target({
  ElementType.PACKAGE,
  ElementType.TYPE,
  ElementType.CONSTRUCTOR,
  ElementType.METHOD,
  ElementType.FIELD
})
public @interface InternalApi {}
