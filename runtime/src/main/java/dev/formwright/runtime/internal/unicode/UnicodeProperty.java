package dev.formwright.runtime.internal.unicode;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.lang.Character.UnicodeScript;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The code points that have a Unicode property. General categories and scripts are the JDK's. The
 * rest come from a table whose lines are {@code names;category mask;added;removed}, with ranges
 * written as the distances between their edges, in base 36.
 */
public final class UnicodeProperty {
  /** Indexed by {@link Character#getType(int)}, which never gives 17. */
  private static final String CATEGORIES =
      """
      Cn,Unassigned Lu,Uppercase_Letter Ll,Lowercase_Letter Lt,Titlecase_Letter Lm,Modifier_Letter \
      Lo,Other_Letter Mn,Nonspacing_Mark Me,Enclosing_Mark Mc,Spacing_Mark Nd,Decimal_Number,digit \
      Nl,Letter_Number No,Other_Number Zs,Space_Separator Zl,Line_Separator Zp,Paragraph_Separator \
      Cc,Control,cntrl Cf,Format - Co,Private_Use Cs,Surrogate Pd,Dash_Punctuation \
      Ps,Open_Punctuation Pe,Close_Punctuation Pc,Connector_Punctuation Po,Other_Punctuation \
      Sm,Math_Symbol Sc,Currency_Symbol Sk,Modifier_Symbol So,Other_Symbol Pi,Initial_Punctuation \
      Pf,Final_Punctuation\
      """;

  private static final int[] NONE = {};

  private final int categories;
  private final @Nullable UnicodeScript script;
  private final int[] added;
  private final int[] removed;

  private UnicodeProperty(
      int categories, @Nullable UnicodeScript script, int[] added, int[] removed) {
    this.categories = categories;
    this.script = script;
    this.added = added;
    this.removed = removed;
  }

  /** A binary property such as {@code Emoji}, or a break class such as {@code GCB=Extend}. */
  public static UnicodeProperty of(String name) {
    return Objects.requireNonNull(listed(name, null), name);
  }

  /** The property that <code>\p{expression}</code> names, if any. */
  public static @Nullable UnicodeProperty named(String expression) {
    int equals = expression.indexOf('=');
    String value = expression.substring(equals + 1);
    if (equals < 0) {
      UnicodeProperty category = category(value);
      return category != null ? category : listed(value, null);
    }
    return switch (expression.substring(0, equals)) {
      case "General_Category", "gc" -> category(value);
      case "Script", "sc" -> script(value, false);
      case "Script_Extensions", "scx" -> script(value, true);
      default -> null;
    };
  }

  public boolean contains(int codePoint) {
    boolean inBase =
        script != null
            ? UnicodeScript.of(codePoint) == script
            : (categories >> Character.getType(codePoint) & 1) != 0;
    return inBase ? !within(removed, codePoint) : within(added, codePoint);
  }

  private static boolean within(int[] edges, int codePoint) {
    int found = Arrays.binarySearch(edges, codePoint);
    return ((found >= 0 ? found + 1 : ~found) & 1) != 0;
  }

  private static @Nullable UnicodeProperty category(String name) {
    String prefixes =
        switch (name) {
          case "L", "Letter" -> "L";
          case "LC", "Cased_Letter" -> "Lu Ll Lt";
          case "M", "Mark", "Combining_Mark" -> "M";
          case "N", "Number" -> "N";
          case "P", "Punctuation", "punct" -> "P";
          case "S", "Symbol" -> "S";
          case "Z", "Separator" -> "Z";
          case "C", "Other" -> "C";
          default -> "";
        };
    int mask = 0;
    String[] types = CATEGORIES.split(" ", -1);
    for (int type = 0; type < types.length; type++) {
      List<String> names = Arrays.asList(types[type].split(",", -1));
      String code = names.get(0);
      if (code.length() == 2
          && (names.contains(name)
              || prefixes.contains(code)
              || prefixes.equals(code.substring(0, 1)))) {
        mask |= 1 << type;
      }
    }
    return mask == 0 ? null : new UnicodeProperty(mask, null, NONE, NONE);
  }

  private static @Nullable UnicodeProperty script(String name, boolean withExtensions) {
    UnicodeScript script;
    try {
      script =
          switch (name) {
            case "Qaac" -> UnicodeScript.COPTIC;
            case "Qaai" -> UnicodeScript.INHERITED;
            default -> UnicodeScript.forName(name);
          };
    } catch (IllegalArgumentException unknown) {
      return null;
    }
    UnicodeProperty extended = withExtensions ? listed("scx=" + script.name(), script) : null;
    return extended != null ? extended : new UnicodeProperty(0, script, NONE, NONE);
  }

  private static @Nullable UnicodeProperty listed(String name, @Nullable UnicodeScript script) {
    String line = Table.LINES.get(name);
    if (line == null) {
      return null;
    }
    String[] fields = line.split(";", -1);
    return new UnicodeProperty(
        Integer.parseInt(fields[1], 36), script, edges(fields[2]), edges(fields[3]));
  }

  private static int[] edges(String distances) {
    if (distances.isEmpty()) {
      return NONE;
    }
    String[] parts = distances.split(" ", -1);
    int[] edges = new int[parts.length];
    int edge = 0;
    for (int i = 0; i < parts.length; i++) {
      edge += Integer.parseInt(parts[i], 36);
      edges[i] = edge;
    }
    return edges;
  }

  /** Read on first use, which most applications never reach. */
  private static final class Table {
    static final Map<String, String> LINES = read("unicode-properties.txt");

    private static Map<String, String> read(String resource) {
      Map<String, String> lines = new HashMap<>();
      InputStream stream =
          Objects.requireNonNull(Table.class.getResourceAsStream(resource), resource);
      try (var reader = new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8))) {
        for (String line = reader.readLine(); line != null; line = reader.readLine()) {
          if (!line.startsWith("#")) {
            for (String name : line.substring(0, line.indexOf(';')).split(",", -1)) {
              lines.put(name, line);
            }
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return lines;
    }
  }
}
