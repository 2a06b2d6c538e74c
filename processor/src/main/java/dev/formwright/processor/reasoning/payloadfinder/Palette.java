package dev.formwright.processor.reasoning.payloadfinder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.processor.reasoning.claims.Trait;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.format.Format;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.json.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers the values worth trying at one address: options, and both sides of every limit. */
final class Palette {
  private static final int LONGEST = 200_000;
  private static final int MOST_STRETCHED = 8;
  private static final List<BigDecimal> OFFSETS =
      Stream.of("0", "1", "-1", "0.01", "-0.01").map(BigDecimal::new).toList();

  private final Set<JsonNode> values = new LinkedHashSet<>();
  private final Set<JsonType> types = EnumSet.noneOf(JsonType.class);
  private final Set<BigDecimal> marks = new TreeSet<>();
  private final Set<BigDecimal> steps = new TreeSet<>(List.of(BigDecimal.ONE));
  private final Set<String> texts = new LinkedHashSet<>();
  private final Set<Integer> lengths = new TreeSet<>();
  private final Set<String> extensions = new LinkedHashSet<>();
  private final Set<Long> fileSizes = new TreeSet<>();

  void add(Trait trait, Function<String, List<String>> matches) {
    if (trait instanceof Trait.OfType type) {
      types.add(type.type());
    } else if (trait instanceof Trait.Among among) {
      values.addAll(among.values().values());
    } else if (trait instanceof Trait.Matches text) {
      texts.addAll(matches.apply(text.pattern().source()));
    } else if (trait instanceof Trait.Formatted text) {
      texts.addAll(Texts.of(text.format()));
    } else if (trait instanceof Trait.Within within) {
      addLimit(within.constraint(), within.limit(), matches);
    }
  }

  private void addLimit(
      Constraint constraint, JsonNode limit, Function<String, List<String>> matches) {
    if (limit.isNumber() && !Numbers.isNumber(limit)) {
      return;
    }
    switch (constraint) {
      case MULTIPLE_OF -> steps.add(Numbers.decimal(limit));
      case MIN_LENGTH,
          MAX_LENGTH,
          MIN_GRAPHEMES,
          MAX_GRAPHEMES,
          MIN_TRIMMED_LENGTH,
          MAX_TRIMMED_LENGTH ->
          addLength(constraint.count(limit));
      case MIN_ITEMS, MAX_ITEMS, MIN_PROPERTIES, MAX_PROPERTIES -> {}
      case FILE_STRUCTURE -> fileSizes.add(1L);
      case MAX_FILE_SIZE -> fileSizes.add((long) (limit.doubleValue() * 1024) + 1);
      case ACCEPT -> Stream.of(limit.asText().split(",", -1)).forEach(this::addExtension);
      case ENUM -> limit.forEach(values::add);
      case PATTERN -> texts.addAll(matches.apply(limit.asText()));
      case FORMAT, OWN_FORMAT ->
          Stream.ofNullable(Format.named(limit.asText())).map(Texts::of).forEach(texts::addAll);
      default -> addAround(limit);
    }
  }

  private void addExtension(String written) {
    extensions.add(written.strip().replaceFirst("^\\.", ""));
  }

  private void addLength(int limit) {
    IntStream.of(limit - 1, limit, limit + 1)
        .filter(length -> length >= 0 && length <= LONGEST)
        .forEach(lengths::add);
  }

  /** A value and its neighbours. */
  void addAround(JsonNode value) {
    BigDecimal position = Scale.position(value);
    if (position == null) {
      if (!value.isNumber() && !value.isMissingNode()) {
        values.add(value);
      }
      if (value.isTextual() && Format.DATE_TIME.matches(value.textValue())) {
        addAround(TextNode.valueOf(value.textValue().substring(0, "yyyy-MM-dd".length())));
      }
    } else if (value.isNumber()) {
      marks.add(position);
    } else {
      for (BigDecimal offset : OFFSETS.subList(0, 3)) {
        JsonNode day = Scale.date(position.add(offset));
        values.add(day);
        values.add(TextNode.valueOf(day.textValue() + "T00:00:00Z"));
      }
    }
  }

  /** The values; those of a type that the schema names for the address, if it names any, first. */
  List<JsonNode> values(Random random) {
    Set<JsonNode> all = new LinkedHashSet<>(values);
    addNumbers(all, random);
    addTexts(all, random);
    addFiles(all);
    JsonNodeFactory json = JsonNodeFactory.instance;
    all.addAll(
        List.of(
            BooleanNode.TRUE,
            BooleanNode.FALSE,
            json.objectNode(),
            json.arrayNode(),
            json.nullNode()));
    List<JsonNode> ordered = new ArrayList<>(all);
    Collections.shuffle(ordered, random);
    return ordered.stream()
        .collect(Collectors.groupingBy(this::rank, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private int rank(JsonNode value) {
    boolean typed = types.isEmpty() || types.stream().anyMatch(type -> type.matches(value));
    boolean named = values.contains(value) || texts.contains(value.asText());
    return (typed ? 0 : 2) + (named ? 0 : 1);
  }

  private void addNumbers(Set<JsonNode> all, Random random) {
    Set<BigDecimal> points = new TreeSet<>(marks);
    BigDecimal last = null;
    for (BigDecimal mark : marks) {
      OFFSETS.forEach(offset -> points.add(mark.add(offset)));
      if (last != null) {
        points.add(last.add(mark).multiply(new BigDecimal("0.5")));
      }
      last = mark;
    }
    Stream.of("0", "1", "-1", "0.5", Integer.toString(2 + random.nextInt(98)))
        .forEach(text -> points.add(new BigDecimal(text)));
    for (BigDecimal point : points) {
      all.add(Scale.number(point));
      for (BigDecimal step : steps) {
        BigDecimal below =
            step.compareTo(BigDecimal.ONE) == 0
                ? point.setScale(0, RoundingMode.FLOOR)
                : point.divide(step, 0, RoundingMode.FLOOR).multiply(step);
        all.add(Scale.number(below));
        all.add(Scale.number(below.add(step)));
        all.add(Scale.number(below.subtract(step)));
      }
    }
  }

  private void addTexts(Set<JsonNode> all, Random random) {
    List<String> bases = new ArrayList<>(texts);
    Collections.shuffle(bases, random);
    bases.add(0, "text");
    for (String base : bases.subList(0, Math.min(MOST_STRETCHED, bases.size()))) {
      lengths.forEach(length -> all.addAll(resized(base, length)));
    }
    bases.addAll(List.of("", "A 1", "text" + random.nextInt(100)));
    bases.forEach(text -> all.add(TextNode.valueOf(text)));
  }

  /** Cut off, or with its first or last character repeated. */
  private static List<JsonNode> resized(String text, int length) {
    int missing = length - text.length();
    if (missing <= 0 || text.isEmpty()) {
      return List.of(TextNode.valueOf(text.substring(0, Math.min(length, text.length()))));
    }
    return List.of(
        TextNode.valueOf(text + text.substring(text.length() - 1).repeat(missing)),
        TextNode.valueOf(text.substring(0, 1).repeat(missing) + text));
  }

  private void addFiles(Set<JsonNode> all) {
    for (long size : fileSizes) {
      for (String extension : Stream.concat(extensions.stream(), Stream.of("other")).toList()) {
        ArrayNode files = JsonNodeFactory.instance.arrayNode();
        files
            .addObject()
            .put("name", "file." + extension)
            .set("size", Scale.number(BigDecimal.valueOf(size)));
        all.add(files);
      }
    }
  }
}
