package dev.formwright.runtime.regex;

/** The readings of a pattern's source. */
enum PatternSyntax {
  /** As with the {@code u} flag. */
  UNICODE,
  /** As with no flag: Annex B of ECMA-262, over UTF-16 units. */
  LEGACY,
  /** Annex B, but a backslash may not precede a letter that means nothing there. */
  LEGACY_WITHOUT_UNKNOWN_LETTERS
}
