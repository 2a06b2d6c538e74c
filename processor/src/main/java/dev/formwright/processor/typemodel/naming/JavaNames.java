package dev.formwright.processor.typemodel.naming;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import javax.lang.model.SourceVersion;

/** Makes one legal Java name from one text, knowing nothing of other names. */
public final class JavaNames {
  private static final int LONGEST_TYPE = 48;
  private static final int LONGEST_TOP_LEVEL_TYPE = 90;
  private static final int LONGEST_MEMBER = 100;
  private static final int WORDS_OF_A_SENTENCE = 4;
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final Pattern UUID =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private JavaNames() {}

  /** In ASCII, since the name of a type becomes that of a file. */
  public static String type(String text) {
    return shortened(wholeType(text), LONGEST_TYPE);
  }

  /**
   * For a type that is nested in none, and so may be longer. A name that suits Java stays as it is
   * spelt.
   */
  public static String topLevelType(String text, String suffix) {
    String name = text.matches("[A-Z][A-Za-z0-9]*") ? text : wholeType(text);
    return shortened(name, LONGEST_TOP_LEVEL_TYPE) + suffix;
  }

  private static String wholeType(String text) {
    StringBuilder words = new StringBuilder();
    for (String word : Words.of(text, "")) {
      words.append(capitalized(Words.ascii(word)));
    }
    String name = words.toString();
    return startsWell(name) ? name : "Type" + name;
  }

  /** The name of a type with a word added. */
  public static String suffixed(String type, String word) {
    return shortened(type + word, LONGEST_TYPE);
  }

  /** The name of a member with a word put before it. */
  public static String prefixed(String word, String member) {
    return word + Character.toUpperCase(member.charAt(0)) + member.substring(1);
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
    String name =
        String.join("_", Words.of(withMinusSpelt(text), "+#*<=>!%")).toUpperCase(Locale.ROOT);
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
    return !title.isBlank() && UUID.matcher(name).matches() ? title : name;
  }

  /** The text to name an option by: its title where its value is a UUID or a sentence. */
  public static String optionLabel(String value, String title) {
    return !title.isBlank() && isSentence(value) ? title : label(value, title);
  }

  /** Whether a text says little to a reader: it has a UUID in it, or no letter. */
  public static boolean isOpaque(String text) {
    return UUID.matcher(text).find() || text.codePoints().noneMatch(Character::isLetter);
  }

  /** The name, made particular to a key by a few digits that depend on nothing else. */
  public static String marked(String name, String key) {
    CRC32 digest = new CRC32();
    digest.update(key.getBytes(StandardCharsets.UTF_8));
    return name + "_" + Long.toHexString(0x1000000 | (digest.getValue() & 0xffffff)).substring(1);
  }

  /** The name, with as many underscores after it as it takes to differ from others. */
  public static String clearOf(Set<String> taken, String name) {
    return taken.contains(name) ? clearOf(taken, name + "_") : name;
  }

  /** Whether this is an identifier that is no keyword and that any file can hold. */
  public static boolean isLegal(String name) {
    for (int at = 0; at < name.length(); at++) {
      if (name.charAt(at) == '$' || Character.isIdentifierIgnorable(name.codePointAt(at))) {
        return false;
      }
    }
    return name.length() <= 2 * LONGEST_MEMBER
        && SourceVersion.isIdentifier(name)
        && !SourceVersion.isKeyword(name);
  }

  /** A hyphen is a minus in {@code -1} and {@code A-}, and elsewhere only parts words. */
  private static String withMinusSpelt(String text) {
    if (text.length() > 1 && text.charAt(0) == '-' && Character.isDigit(text.charAt(1))) {
      return "minus " + text;
    }
    return text.length() == 2 && text.charAt(1) == '-' ? text + " minus" : text;
  }

  public static boolean isSentence(String text) {
    return SPACE.split(text.strip(), WORDS_OF_A_SENTENCE).length == WORDS_OF_A_SENTENCE;
  }

  private static String member(List<String> words) {
    StringBuilder joined = new StringBuilder(words.get(0).toLowerCase(Locale.ROOT));
    for (String word : words.subList(1, words.size())) {
      joined.append(capitalized(word));
    }
    String bare = joined.toString();
    String name = shortened(startsWell(bare) ? bare : "_" + bare, LONGEST_MEMBER);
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
