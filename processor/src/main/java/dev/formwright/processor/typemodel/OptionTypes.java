package dev.formwright.processor.typemodel;

import dev.formwright.processor.typemodel.outline.Kinds;
import dev.formwright.processor.typemodel.outline.Outline;
import dev.formwright.runtime.internal.model.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Works out the constants for a list of values. */
final class OptionTypes {
  // One method of at most 64 KB makes all constants. Below are the bytes that each takes in it.
  private static final int ROOM = 64_000;
  private static final int CONSTANT = 19;
  private static final int TITLE = 3;
  private static final int CONVERSION = 18;
  private static final int TOLERANT_CONSTANT = 22;
  private static final int TOLERANT_TITLE = 8;

  private final Typing typing;
  private final Subject subject;

  OptionTypes(Typing typing, Subject subject) {
    this.typing = typing;
    this.subject = subject;
  }

  /** Whether constants are the best type for an outline. */
  static boolean suit(Outline outline) {
    return !outline.values().listed().isEmpty() && areCalledFor(outline) && fit(outline);
  }

  static void reportIfTooMany(Typing typing, Subject subject) {
    if (areCalledFor(subject.outline().flat())) {
      typing.note(
          "too-many-options",
          subject.location(),
          "These options have no constants, because a Java enum cannot hold so many.");
    }
  }

  private static boolean areCalledFor(Outline outline) {
    Kinds typed = outline.typed().withoutNull();
    int count = options(outline).size();
    if (!outline.values().closed()) {
      return typed.equals(Kinds.STRING) && count > 0 && outline.values().hasTitles();
    }
    return typed.equals(Kinds.STRING) ? count > 0 : count > 1 && !typed.equals(Kinds.BOOLEAN);
  }

  private static boolean fit(Outline outline) {
    List<Option> options = options(outline);
    boolean strings = outline.typed().withoutNull().equals(Kinds.STRING);
    int each =
        CONSTANT
            + (outline.values().hasTitles() ? TITLE : 0)
            + (strings && outline.values().closed() ? 0 : CONVERSION);
    return options.size() * each <= ROOM;
  }

  private static List<Option> options(Outline outline) {
    return outline.values().within(outline.typed().withoutNull());
  }

  private static JavaType.Plain valueType(Outline outline) {
    Kinds typed = outline.typed().withoutNull();
    if (typed.isWithin(Kinds.NUMBER)) {
      boolean small = typed.equals(Kinds.INTEGER) && !outline.values().pastLong();
      return small ? JavaType.Plain.LONG : JavaType.Plain.DECIMAL;
    }
    return typed.equals(Kinds.STRING) ? JavaType.Plain.STRING : JavaType.Plain.JSON;
  }

  TypeBody body() {
    Outline outline = subject.outline().flat();
    JavaType.Plain type = valueType(outline);
    List<Option> options = options(outline);
    Map<String, String> names = typing.memberNames.ofOptions(subject, options);
    List<TypeBody.Constant> constants = new ArrayList<>();
    for (Option option : options) {
      String key = MemberNames.key(subject, option);
      constants.add(
          new TypeBody.Constant(
              key, Objects.requireNonNull(names.get(key)), option.value(), Remarks.of(option)));
    }
    boolean wanted = type == JavaType.Plain.STRING && typing.openOptions.include(subject);
    boolean closed = outline.values().closed();
    boolean growing = wanted && closed && options.size() * (CONSTANT + TITLE + CONVERSION) <= ROOM;
    if (wanted && closed && !growing) {
      typing.note(
          "too-many-options",
          subject.location(),
          "These options stay closed, because an open type cannot hold so many.");
    }
    return new TypeBody.Options(
        type,
        List.copyOf(constants),
        growing || !closed,
        growing,
        subject.isTolerant() && fitTolerantType(outline),
        typing.secrets.isSecret(subject));
  }

  private boolean fitTolerantType(Outline outline) {
    JavaType.Plain type = valueType(outline);
    int each =
        TOLERANT_CONSTANT
            + (outline.values().hasTitles() || type == JavaType.Plain.JSON ? TOLERANT_TITLE : 0)
            + (type == JavaType.Plain.STRING || type == JavaType.Plain.LONG ? 0 : CONVERSION);
    boolean fit = options(outline).size() * each <= ROOM;
    if (!fit && outline.values().closed()) {
      typing.note(
          "too-many-options",
          subject.location(),
          "These options have no place for an unknown value, because a tolerant type cannot hold so many.");
    }
    return fit;
  }
}
