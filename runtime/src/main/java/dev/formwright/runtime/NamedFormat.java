package dev.formwright.runtime;

/**
 * A format that {@link java.util.ServiceLoader} finds: list its class in {@code
 * META-INF/services/dev.formwright.runtime.NamedFormat}. Formats given to {@code withFormat} come
 * first. It may be called from many threads at once.
 */
public interface NamedFormat {
  /** The name that schemas give in {@code format}. */
  String name();

  /** Whether the text has this format. */
  boolean matches(String text);
}
