package dev.formwright.runtime.internal.wording;

/**
 * What one keyword asks of a value, such as to be at most 40.
 *
 * @param opposite the object that says the reverse with the same verb, or nothing
 */
public record Assertion(Verb verb, Phrase object, Phrase opposite) {
  /** A verb in the forms that sentences need. */
  public enum Verb {
    BE("be", "is", "is not", false),
    /** For an object that can stand alone, such as "at most 40". */
    LIE("be", "is", "is not", true),
    /** Likewise, such as "at most 40 characters". */
    MEASURE("have", "has", "does not have", true),
    HAVE("have", "has", "does not have", false),
    EQUAL("equal", "equals", "does not equal", false),
    MATCH("match", "matches", "does not match", false),
    FIT("fit", "fits", "does not fit", false),
    SATISFY("satisfy", "satisfies", "does not satisfy", false);

    private final String infinitive;
    private final String present;
    private final String denied;
    private final boolean dispensable;

    Verb(String infinitive, String present, String denied, boolean dispensable) {
      this.infinitive = infinitive;
      this.present = present;
      this.denied = denied;
      this.dispensable = dispensable;
    }
  }

  Assertion(Verb verb, Phrase object) {
    this(verb, object, Phrase.NONE);
  }

  /** Such as "must be at most 40". */
  public Phrase demanded() {
    return object.between("must " + verb.infinitive + " ", "");
  }

  /** Such as "at most 40", or else as demanded. */
  public Phrase brief() {
    return verb.dispensable ? object : demanded();
  }

  /** Such as "is at most 40". */
  Phrase stated() {
    return object.between(verb.present + " ", "");
  }

  /** Such as "is more than 40". */
  Phrase denied() {
    return opposite.isEmpty()
        ? object.between(verb.denied + " ", "")
        : opposite.between(verb.present + " ", "");
  }
}
