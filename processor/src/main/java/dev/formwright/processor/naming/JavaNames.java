package dev.formwright.processor.naming;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import javax.lang.model.SourceVersion;

/** Makes one legal Java name from one text, knowing nothing of other names. */
public final class JavaNames {
  private static final int LONGEST_TYPE = 48;
  private static final int LONGEST_MEMBER = 100;
  private static final int WORDS_OF_A_SENTENCE = 4;
  private static final Pattern UUID =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private JavaNames() {}

  /** In ASCII, since the name of a type becomes that of a file. */
  public static String type(String text) {
    String name =
        Words.of(text, "").stream()
            .map(word -> capitalized(Words.ascii(word)))
            .collect(Collectors.joining());
    return shortened(startsWell(name) ? name : "Type" + name, LONGEST_TYPE);
  }

  /** The name of a type with a word added. */
  public static String suffixed(String type, String word) {
    return shortened(type + word, LONGEST_TYPE);
  }

  public static boolean isTypeName(String name) {
    return name.length() <= LONGEST_TYPE && name.matches("[A-Z]\\w*");
  }

  public static String member(String text) {
    return member(Words.of(text, ""));
  }

  /** A second choice, which tells {@code $id} from {@code id}. */
  public static String memberWithSymbols(String text) {
    return member(Words.withAllSymbols(text));
  }

  public static String constant(String text) {
    boolean negative =
        text.length() > 1 && text.charAt(0) == '-' && Character.isDigit(text.charAt(1));
    boolean trailing = text.length() == 2 && text.charAt(1) == '-';
    String name =
        String.join(
                "_",
                Words.of(
                    negative ? "minus " + text : trailing ? text + " minus" : text, "+#*<=>!%"))
            .toUpperCase(Locale.ROOT);
    return shortened(startsWell(name) ? name : "VALUE_" + name, LONGEST_MEMBER);
  }

  /** One segment of a package's name. */
  public static String packageSegment(String folder) {
    String name =
        folder.matches("[A-Za-z_][A-Za-z0-9_]*")
            ? folder
            : Words.of(folder, "").stream().map(Words::ascii).collect(Collectors.joining());
    name = name.toLowerCase(Locale.ROOT);
    name = name.isEmpty() || Character.isDigit(name.charAt(0)) ? "_" + name : name;
    return isLegal(name) ? name : name + "_";
  }

  /** The text to name a property by: its title where its name is a UUID. */
  public static String label(String name, String title) {
    return UUID.matcher(name).matches() && !title.isBlank() ? title : name;
  }

  /** The text to name an option by: its title where its value is a UUID or a sentence. */
  public static String optionLabel(String value, String title) {
    boolean sentence = value.strip().split("\\s+", -1).length >= WORDS_OF_A_SENTENCE;
    return sentence && !title.isBlank() ? title : label(value, title);
  }

  /** The name, made particular to a key by a few digits that depend on nothing else. */
  public static String marked(String name, String key) {
    CRC32 digest = new CRC32();
    digest.update(key.getBytes(StandardCharsets.UTF_8));
    return name + "_" + Long.toHexString(0x1000000 | (digest.getValue() & 0xffffff)).substring(1);
  }

  /** Whether this is an identifier that is no keyword and that any file can hold. */
  public static boolean isLegal(String name) {
    return SourceVersion.isIdentifier(name)
        && !SourceVersion.isKeyword(name)
        && name.length() <= 2 * LONGEST_MEMBER
        && name.codePoints()
            .noneMatch(each -> each == '$' || Character.isIdentifierIgnorable(each));
  }

  private static String member(List<String> words) {
    String name =
        words.get(0).toLowerCase(Locale.ROOT)
            + words.stream().skip(1).map(JavaNames::capitalized).collect(Collectors.joining());
    name = shortened(startsWell(name) ? name : "_" + name, LONGEST_MEMBER);
    return SourceVersion.isKeyword(name) ? name + "_" : name;
  }

  private static String capitalized(String word) {
    if (word.isEmpty()) {
      return word;
    }
    int second = word.offsetByCodePoints(0, 1);
    String rest = word.substring(second);
    boolean shouted = rest.equals(rest.toUpperCase(Locale.ROOT));
    return word.substring(0, second).toUpperCase(Locale.ROOT)
        + (shouted ? rest.toLowerCase(Locale.ROOT) : rest);
  }

  private static boolean startsWell(String name) {
    return !name.isEmpty() && Character.isLetter(name.codePointAt(0));
  }

  private static String shortened(String name, int longest) {
    return name.codePointCount(0, name.length()) <= longest
        ? name
        : marked(name.substring(0, name.offsetByCodePoints(0, longest - 7)), name);
  }
}
