package dev.formwright.runtime.internal.parsing;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BigIntegerNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.limit.Limits;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;

/** What the readers share: the settings of Jackson's parser, and exact scalars. */
final class JsonTokens {
  static final int DIGITS_OF_ANY_LONG = 18;

  private JsonTokens() {}

  /** Leaves every limit to {@link Limits}, and must therefore keep no names between documents. */
  static JsonFactoryBuilder unlimitedFactory() {
    return new JsonFactoryBuilder()
        .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
        .streamReadConstraints(
            StreamReadConstraints.builder()
                .maxNestingDepth(Integer.MAX_VALUE)
                .maxNumberLength(Integer.MAX_VALUE)
                .maxStringLength(Integer.MAX_VALUE)
                .maxNameLength(Integer.MAX_VALUE)
                .build());
  }

  static JsonNode scalar(JsonToken token, JsonParser parser, Limits limits) throws IOException {
    if (token == JsonToken.VALUE_STRING) {
      return TextNode.valueOf(parser.getText());
    }
    if (!token.isNumeric()) {
      return token.isBoolean()
          ? BooleanNode.valueOf(token == JsonToken.VALUE_TRUE)
          : NullNode.getInstance();
    }
    int length = parser.getTextLength();
    limits.check(Limit.NUMBER_LENGTH, length);
    if (token == JsonToken.VALUE_NUMBER_FLOAT) {
      return decimal(parser.getTextCharacters(), parser.getTextOffset(), length, limits);
    }
    return length <= DIGITS_OF_ANY_LONG
        ? integer(parser.getLongValue())
        : integer(new BigInteger(parser.getText()));
  }

  static JsonNode integer(BigInteger value) {
    return value.bitLength() < Long.SIZE ? integer(value.longValue()) : new BigIntegerNode(value);
  }

  static JsonNode integer(long value) {
    return value == (int) value ? IntNode.valueOf((int) value) : LongNode.valueOf(value);
  }

  /** The value of a well-formed decimal number. */
  static JsonNode decimal(char[] text, int start, int length, Limits limits) {
    BigDecimal value;
    try {
      value = new BigDecimal(text, start, length);
    } catch (NumberFormatException exponentPastInt) {
      throw new LimitExceededException(Limit.NUMBER_EXPONENT, limits.get(Limit.NUMBER_EXPONENT));
    }
    limits.check(Limit.NUMBER_EXPONENT, Math.abs(value.precision() - 1L - value.scale()));
    return new DecimalNode(value);
  }
}
