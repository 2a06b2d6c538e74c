package dev.formwright.samples;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.processor.reasoning.claims.Claim;
import java.util.Locale;

/**
 * What a caller asks of one field.
 *
 * @param value for {@link Kind#VALUE}
 */
record Wish(String pointer, Kind kind, JsonNode value) {
  enum Kind {
    PRESENT,
    ABSENT,
    VALUE,
    LOWEST,
    HIGHEST
  }

  Wish {
    if (!pointer.isEmpty() && !pointer.startsWith("/")) {
      throw new IllegalArgumentException(
          "\"" + pointer + "\" is no JSON Pointer. Start it with a slash, as in /address/city.");
    }
  }

  Claim claim(Address at) {
    return switch (kind) {
      case ABSENT -> Claim.present(at).not();
      case VALUE -> Claim.equal(at, value);
      default -> Claim.present(at).and(Claim.equal(at, NullNode.getInstance()).not());
    };
  }

  boolean isLimit() {
    return kind == Kind.LOWEST || kind == Kind.HIGHEST;
  }

  @Override
  public String toString() {
    return pointer
        + " "
        + (kind == Kind.VALUE ? "= " + value : kind.name().toLowerCase(Locale.ROOT));
  }
}
