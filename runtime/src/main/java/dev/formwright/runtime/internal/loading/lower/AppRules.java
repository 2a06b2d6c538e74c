package dev.formwright.runtime.internal.loading.lower;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Emptiness;
import dev.formwright.runtime.config.FormProfile;

/**
 * What Remote's apps refuse beyond the library. They pick a version of it by a mark in the form.
 */
enum AppRules {
  NONE(Emptiness.BLANK),
  VERSION_1(Emptiness.NULL),
  VERSION_0(Emptiness.WHITE_SPACE);

  /** What fails {@code required}, checkboxes aside. */
  final Emptiness emptiness;

  AppRules(Emptiness emptiness) {
    this.emptiness = emptiness;
  }

  static AppRules of(FormProfile profile, JsonNode root) {
    if (profile == FormProfile.LIBRARY) {
      return NONE;
    }
    return "1".equals(root.path("x-rmt-meta").path("jsfVersion").textValue())
        ? VERSION_1
        : VERSION_0;
  }
}
