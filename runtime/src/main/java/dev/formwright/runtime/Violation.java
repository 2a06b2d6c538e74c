package dev.formwright.runtime;

import dev.formwright.runtime.check.Failure;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One way in which a payload fails its schema. */
public final class Violation implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int MOST_CAUSES_SHOWN = 10;

  private final Failure failure;

  Violation(Failure failure) {
    this.failure = failure;
  }

  /** The JSON Pointer to the value; for a missing property, to where it should be. */
  public String pointer() {
    return failure.pointer();
  }

  /** The keyword that failed, such as {@code required} or {@code minimum}. */
  public String keyword() {
    return failure.fault().keyword();
  }

  /** The text that a form shows beside the field. */
  public String message() {
    return failure.message();
  }

  /**
   * Why the keyword applies, for a developer: the condition that hides or requires the field, the
   * rule that computes it, or what an id stands for. Null where the message says it all. The
   * wording may change between releases.
   */
  public @Nullable String reason() {
    return failure.reason();
  }

  /**
   * For a failed {@code anyOf} or {@code oneOf}, the violations of the case that the value comes
   * closest to: by its tag, then by its JSON type, then by its properties. They may have causes of
   * their own. Empty for other keywords, and where a {@code oneOf} matches several cases.
   */
  public List<Violation> causes() {
    return failure.causes().stream().map(Violation::new).toList();
  }

  /** The message as the bundle words it, or {@link #message()} if the bundle lacks its key. */
  public String message(ResourceBundle bundle) {
    return failure.message(Objects.requireNonNull(bundle, "bundle"));
  }

  /**
   * The message from the application's bundle of this name. The JVM's default locale has no say.
   */
  public String message(String bundleName, Locale locale) {
    ResourceBundle bundle = bundle(bundleName, locale);
    return bundle == null ? message() : message(bundle);
  }

  static @Nullable ResourceBundle bundle(String bundleName, Locale locale) {
    Objects.requireNonNull(bundleName, "bundleName");
    Objects.requireNonNull(locale, "locale");
    ClassLoader loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), ClassLoader.getSystemClassLoader());
    // A Control could turn off the fallback to the default locale, but named modules may use none.
    for (Locale wanted : List.of(locale, Locale.ROOT)) {
      try {
        ResourceBundle bundle = ResourceBundle.getBundle(bundleName, wanted, loader);
        if (ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_DEFAULT)
            .getCandidateLocales(bundleName, wanted)
            .contains(bundle.getLocale())) {
          return bundle;
        }
      } catch (MissingResourceException untranslated) {
        return null;
      }
    }
    return null;
  }

  /**
   * Where the keyword is written: {@code #/allOf/0/then/required/1}, with the file's name in front
   * if it is not the root schema's.
   */
  public String schemaLocation() {
    return failure.schemaLocation();
  }

  Failure failure() {
    return failure;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Violation violation
        && headline().equals(violation.headline())
        && keyword().equals(violation.keyword())
        && schemaLocation().equals(violation.schemaLocation());
  }

  @Override
  public int hashCode() {
    return headline().hashCode();
  }

  /** The pointer and the message, and in parentheses the innermost causes. */
  @Override
  public String toString() {
    List<String> causes = shownCauses(Violation::headline);
    return causes.isEmpty() ? headline() : headline() + " (" + String.join("; ", causes) + ")";
  }

  /** The headline, with the reason and the innermost causes on indented lines below it. */
  String explanation() {
    List<String> lines = new ArrayList<>(List.of(headline()));
    if (reason() != null) {
      lines.add(reason());
    }
    lines.addAll(shownCauses(Violation::explanation));
    return String.join("\n", lines).replace("\n", "\n  ");
  }

  private List<String> shownCauses(Function<Violation, String> wording) {
    List<Failure> causes = Failure.innermost(failure.causes(), union -> true);
    List<String> shown = new ArrayList<>();
    causes.stream().limit(MOST_CAUSES_SHOWN).map(Violation::new).map(wording).forEach(shown::add);
    if (causes.size() > shown.size()) {
      shown.add("and " + (causes.size() - shown.size()) + " more");
    }
    return shown;
  }

  private String headline() {
    return failure.path().isEmpty() ? message() : pointer() + ": " + message();
  }
}
