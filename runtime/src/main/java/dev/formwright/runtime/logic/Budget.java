package dev.formwright.runtime.logic;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.internal.rules.Term;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.limit.Limits;

/** Counts the work of one run, ahead of doing it, against {@link Limit#RULE_STEPS}. */
final class Budget {
  /** Looking at a character takes no memory and far less time than an operation. */
  private static final int SCANNED_PER_STEP = 16;

  /** Stands in for the length of a number, boolean or object as text. */
  private static final int SHORT_TEXT = 8;

  private final Limits limits;
  private long left;

  Budget(Limits limits) {
    this.limits = limits;
    this.left = limits.get(Limit.RULE_STEPS);
  }

  void spend(long steps) {
    left -= steps;
    if (left < 0) {
      throw new LimitExceededException(Limit.RULE_STEPS, limits.get(Limit.RULE_STEPS));
    }
  }

  /** Pays for going into a container, which a rule can nest deeper than any payload. */
  void enter(int depth, long steps) {
    int deepest = Math.min(limits.get(Limit.NESTING), Term.DEEPEST);
    if (depth > deepest) {
      throw new LimitExceededException(Limit.NESTING, deepest);
    }
    spend(steps);
  }

  /** Pays for reading a string, or the digits of a long number. */
  void scan(JsonNode value) {
    if (value instanceof TextNode) {
      spend(value.textValue().length() / SCANNED_PER_STEP);
    } else if (value instanceof DecimalNode) {
      spend(value.decimalValue().precision() / SCANNED_PER_STEP);
    }
  }

  /** Pays for reading a value as a number or as text, for which a list is first joined. */
  void coerce(JsonNode value) {
    if (value instanceof ArrayNode) {
      write(value, 1);
    } else {
      scan(value);
    }
  }

  /** Pays for each character of a value's text. */
  void write(JsonNode value, int depth) {
    if (value.isArray()) {
      enter(depth, value.size());
      for (JsonNode item : value) {
        write(item, depth + 1);
      }
    } else if (value.isTextual()) {
      spend(value.textValue().length());
    } else {
      scan(value);
      spend(SHORT_TEXT);
    }
  }
}
