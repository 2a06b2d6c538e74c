package dev.formwright.runtime.internal.parsing;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.formwright.runtime.json.Pointers;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.problem.Location;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a JSON file that may have comments and trailing commas. */
final class JsonSource {
  private static final JsonFactory FACTORY =
      JsonTokens.unlimitedFactory()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private final JsonParser parser;
  private final Cursor cursor;
  private final Placement placement;

  private JsonSource(JsonParser parser, Cursor cursor, Placement placement) {
    this.parser = parser;
    this.cursor = cursor;
    this.placement = placement;
  }

  /** The file's value, or null if it has none. */
  static @Nullable Located read(char[] text, Placement placement) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      try {
        if (parser.nextToken() == null) {
          return null;
        }
        JsonSource source = new JsonSource(parser, new Cursor(text), placement);
        Located root = source.value(source.here(""), 1);
        JsonSyntax.requireEnd(parser, text);
        return root;
      } catch (IOException failure) {
        throw JsonSyntax.explain(failure, parser, text);
      }
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
  }

  private Located value(Location location, int depth) throws IOException {
    JsonToken token = parser.currentToken();
    if (!token.isStructStart()) {
      return Located.of(JsonTokens.scalar(token, parser, placement.limits), location);
    }
    placement.limits.check(Limit.NESTING, depth);
    if (token == JsonToken.START_ARRAY) {
      List<Located> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(here(location.pointer() + '/' + items.size()), depth + 1));
      }
      return Located.array(items, location);
    }
    Map<String, Located> members = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      Location member = here(Pointers.append(location.pointer(), name));
      parser.nextToken();
      placement.put(members, name, value(member, depth + 1));
    }
    return Located.object(members, location);
  }

  private Location here(String pointer) {
    cursor.moveTo(parser.currentTokenLocation().getCharOffset());
    return placement.place(cursor.line, cursor.column, pointer);
  }
}
