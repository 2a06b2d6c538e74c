package dev.formwright.runtime.internal.loading.link;

import dev.formwright.runtime.config.Draft;
import dev.formwright.runtime.internal.parsing.Located;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A written schema together with all that decides how it is read. */
public final class Subschema {
  private final Located json;
  private final Resource resource;
  private final Map<String, Located> dynamicScope;
  private final boolean form;

  Subschema(Located json, Resource resource, Map<String, Located> dynamicScope, boolean form) {
    this.json = json;
    this.resource = resource;
    this.dynamicScope = dynamicScope;
    this.form = form;
  }

  public Located json() {
    return json;
  }

  /** Whether it is read in the form dialect. */
  public boolean form() {
    return form;
  }

  public Draft draft() {
    return resource.vocabulary.draft();
  }

  /** Whether its metaschema demands that formats are checked, whatever the options say. */
  public boolean assertsFormats() {
    return resource.vocabulary.assertsFormats();
  }

  /** The value of a keyword, if it is there, has a meaning here and is of the right shape. */
  public @Nullable Located get(String keyword) {
    Located value = json.get(keyword);
    if (value == null) {
      return null;
    }

    Shape shape =
        resource
            .vocabulary
            .shapes()
            .getOrDefault(keyword, form ? Vocabulary.FORM.get(keyword) : null);
    return shape != null && !isHiddenByRef(keyword) && shape.fits(value.value()) ? value : null;
  }

  boolean isHiddenByRef(String keyword) {
    return !form
        && resource.vocabulary.refHidesSiblings()
        && json.has("$ref")
        && !keyword.equals("$ref");
  }

  /** The dynamic anchors that another resource has taken over, as text. */
  public String variant() {
    StringJoiner text = new StringJoiner(" ");
    dynamicScope.forEach(
        (name, target) -> {
          if (!target.equals(resource.dynamicAnchors.get(name))) {
            text.add(name + "=" + target.location().file() + "#" + target.location().pointer());
          }
        });
    return text.toString();
  }

  Resource resource() {
    return resource;
  }

  Map<String, Located> dynamicScope() {
    return dynamicScope;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Subschema that
        && json.equals(that.json)
        && form == that.form
        && dynamicScope.equals(that.dynamicScope);
  }

  @Override
  public int hashCode() {
    return json.hashCode();
  }
}
