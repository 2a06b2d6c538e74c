package dev.formwright.runtime.internal.wording;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.Numbers;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A form's money fields, which hold hundredths of their currency. */
final class Money {
  private static final int MOST_DIGITS = 30;

  private Money() {}

  /** Such as "in cents of EUR"; nothing for any other field. */
  static Phrase unit(FieldRef field) {
    if (!presented(field, "inputType").equals("money")) {
      return Phrase.NONE;
    }
    return Phrase.of("in cents").then(" of ", currency(field));
  }

  /** Such as "12,180.00 EUR"; nothing unless it is an amount of a known currency. */
  static Phrase amount(FieldRef field, JsonNode cents) {
    if (unit(field).isEmpty() || currency(field).isEmpty() || !Numbers.isInteger(cents)) {
      return Phrase.NONE;
    }
    BigDecimal exact = Numbers.decimal(cents);
    return exact.precision() - exact.scale() > MOST_DIGITS
        ? Phrase.NONE
        : currency(field).between(String.format(Locale.ROOT, "%,.2f ", exact.movePointLeft(2)), "");
  }

  private static Phrase currency(FieldRef field) {
    String code = presented(field, "currency");
    return code.isBlank() ? Phrase.NONE : Phrase.text(code);
  }

  /** Empty unless the attribute is the same in all branches. */
  private static String presented(FieldRef field, String attribute) {
    Set<String> values = new HashSet<>();
    for (SchemaNode node : field.schemas()) {
      node.annotations()
          .chain("x-jsf-presentation", attribute)
          .forEach(link -> values.add(link.value().asText("")));
      if (node.annotations().computed().containsKey(List.of("x-jsf-presentation", attribute))) {
        return "";
      }
    }
    return values.size() == 1 ? values.iterator().next() : "";
  }
}
