package dev.formwright.runtime.regex;

import dev.formwright.runtime.regex.ProgramBuilder.Fragment;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses a pattern's structure. Open groups are kept on the heap, so any nesting is safe. */
final class PatternParser {
  /** Far above real patterns, and keeps the graph to some tens of megabytes. */
  private static final int MAX_LENGTH = 250_000;

  /** A group whose closing parenthesis is still to come, or the whole pattern. */
  private static final class OpenGroup {
    final List<Fragment> alternatives = new ArrayList<>();
    @Nullable Fragment sequence;
    int position;
    int firstId;
    int firstGroup;
    boolean captures;
    boolean looks;
    boolean negated;
    boolean backward;
  }

  private final PatternReader reader;
  private final ProgramBuilder builder;
  private final List<OpenGroup> enclosing = new ArrayList<>();
  private final Map<String, Integer> groupsByName = new HashMap<>();
  private final BitSet referredGroups = new BitSet();
  private final int groupCount;
  private OpenGroup current = new OpenGroup();
  private int groupsSeen;

  private PatternParser(String source, PatternSyntax syntax) {
    reader = new PatternReader(source, syntax);
    groupCount = source.indexOf('(') < 0 ? 0 : surveyGroups();
    builder = new ProgramBuilder(referredGroups);
  }

  static Program parse(String source, PatternSyntax syntax) {
    return new PatternParser(source, syntax).pattern();
  }

  /** Counts the groups and resolves references first, since one may come before its group. */
  private int surveyGroups() {
    int count = 0;
    boolean inClass = false;
    List<Integer> escapes = new ArrayList<>();
    while (reader.peek() >= 0) {
      int c = reader.source.charAt(reader.position++);
      if (c == '\\') {
        int escaped = reader.peek();
        if (!inClass && (escaped == 'k' || (escaped >= '1' && escaped <= '9'))) {
          escapes.add(reader.position);
        }
        reader.position++;
      } else if (c == '[' || c == ']') {
        inClass = c == '[';
      } else if (c == '(' && !inClass) {
        if (!reader.take('?')) {
          count++;
        } else if (reader.take('<') && reader.peek() != '=' && reader.peek() != '!') {
          int start = reader.position;
          String name = reader.groupName();
          if (groupsByName.put(name, count++) != null) {
            throw reader.error("Two groups are named \"" + name + "\"", start);
          }
        }
      }
    }
    reader.hasNamedGroups = !groupsByName.isEmpty();
    for (int escape : escapes) {
      reader.position = escape;
      int group = referredGroup(escape - 1, count);
      if (group >= 0) {
        referredGroups.set(group);
      }
    }
    reader.position = 0;
    return count;
  }

  private Program pattern() {
    if (reader.source.length() > MAX_LENGTH) {
      throw reader.error("The pattern is longer than " + MAX_LENGTH + " characters", -1);
    }
    while (reader.peek() >= 0) {
      term();
    }
    if (!enclosing.isEmpty()) {
      throw reader.error("The group has no closing )", current.position);
    }
    return builder.finish(disjunction(), reader.unicode);
  }

  private void term() {
    int start = reader.position;
    if (reader.take('|')) {
      endAlternative();
    } else if (reader.take('(')) {
      openGroup(start);
    } else if (reader.take(')')) {
      closeGroup(start);
    } else if (reader.take('^')) {
      append(builder.zeroWidth(Instruction.START, false));
    } else if (reader.take('$')) {
      append(builder.zeroWidth(Instruction.END, false));
    } else if (reader.peek() == '\\' && (reader.take("\\b") || reader.take("\\B"))) {
      append(builder.zeroWidth(Instruction.WORD_BOUNDARY, reader.source.charAt(start + 1) == 'B'));
    } else {
      int firstId = builder.nextId();
      append(quantified(atom(start), firstId, groupsSeen));
    }
  }

  private Fragment atom(int start) {
    int c = reader.peek();
    if (quantifier() != null) {
      throw reader.error("The quantifier " + (char) c + " has nothing to repeat", start);
    }
    if (reader.strict && (c == '{' || c == '}' || c == ']')) {
      throw reader.error("A literal " + (char) c + " must be escaped", start);
    }
    int group = reader.take('\\') ? referredGroup(start, groupCount) : -1;
    if (group >= 0) {
      return builder.backReference(group, current.backward);
    }
    reader.position = start;
    return builder.characters(reader.characters(), current.backward);
  }

  /** The index of the group that the escape refers back to, or -1 if it is another escape. */
  private int referredGroup(int start, int groups) {
    if (reader.hasNamedGroups && reader.take("k<")) {
      String name = reader.groupName();
      Integer group = groupsByName.get(name);
      if (group == null) {
        throw reader.error("No group is named \"" + name + "\"", start);
      }
      return group;
    }
    int number = reader.peek() == '0' ? -1 : reader.decimal();
    return (number > 0 && number <= groups) ? number - 1 : -1;
  }

  private void openGroup(int start) {
    OpenGroup group = new OpenGroup();
    group.position = start;
    group.firstId = builder.nextId();
    group.firstGroup = groupsSeen;
    group.backward = current.backward;
    if (!reader.take('?')) {
      group.captures = true;
    } else if (!reader.take(':')) {
      boolean angle = reader.take('<');
      group.negated = reader.take('!');
      if (group.negated || reader.take('=')) {
        group.looks = true;
        group.backward = angle;
      } else if (angle) {
        reader.groupName();
        group.captures = true;
      } else {
        throw reader.error(
            "\"(?\" must be followed by \":\", \"=\", \"!\", \"<=\", \"<!\" or \"<name>\"; inline flags are not supported",
            start);
      }
    }
    groupsSeen += group.captures ? 1 : 0;
    enclosing.add(current);
    current = group;
  }

  private void closeGroup(int start) {
    if (enclosing.isEmpty()) {
      throw reader.error("The ) closes no group", start);
    }
    OpenGroup group = current;
    Fragment body = disjunction();
    current = enclosing.remove(enclosing.size() - 1);
    if (group.captures) {
      body = builder.group(body, group.firstGroup);
    } else if (group.looks) {
      body = builder.look(body, group.firstId, group.negated);
    }
    boolean repeatable = !group.looks || !(group.backward || reader.strict);
    append(repeatable ? quantified(body, group.firstId, group.firstGroup) : body);
  }

  private Fragment quantified(Fragment atom, int firstId, int firstGroup) {
    int[] bounds = quantifier();
    return bounds == null
        ? atom
        : builder.repeat(
            atom, bounds[0], bounds[1], reader.take('?'), firstId, firstGroup, groupsSeen);
  }

  /** Reads the least and greatest count, if a quantifier is next. */
  private int @Nullable [] quantifier() {
    int start = reader.position;
    int c = reader.peek();
    if (c == '*' || c == '+' || c == '?') {
      reader.position++;
      return new int[] {c == '+' ? 1 : 0, c == '?' ? 1 : Instruction.UNBOUNDED};
    }
    if (reader.take('{')) {
      int min = reader.decimal();
      int max = reader.take(',') ? reader.decimal() : min;
      if (min >= 0 && reader.take('}')) {
        if (max >= 0 && max < min) {
          throw reader.error("The quantifier's minimum is above its maximum", start);
        }
        return new int[] {min, max < 0 ? Instruction.UNBOUNDED : max};
      }
      reader.position = start;
    }
    return null;
  }

  private void append(Fragment term) {
    Fragment before = current.sequence;
    if (before == null) {
      current.sequence = term;
    } else {
      current.sequence =
          current.backward ? builder.sequence(term, before) : builder.sequence(before, term);
    }
  }

  private void endAlternative() {
    Fragment sequence = current.sequence;
    current.alternatives.add(
        sequence != null ? sequence : builder.zeroWidth(Instruction.EMPTY, false));
    current.sequence = null;
  }

  private Fragment disjunction() {
    endAlternative();
    int index = current.alternatives.size() - 1;
    Fragment rest = current.alternatives.get(index);
    while (--index >= 0) {
      rest = builder.either(current.alternatives.get(index), rest);
    }
    return rest;
  }
}
