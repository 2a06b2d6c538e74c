package dev.formwright.runtime.internal.loading.link;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.config.Draft;
import dev.formwright.runtime.internal.model.Annotations;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.json.Numbers;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Puts the keywords of one OpenAPI schema into the words of JSON Schema. Its subschemas stay as
 * they are written, and all keeps its location.
 */
final class Respelling {
  private static final List<String> COMPOSITIONS = List.of("allOf", "anyOf", "oneOf");
  private static final List<String> QUESTIONS = List.of("if", "then", "else", "not");
  private static final List<String> MAY_REFUSE_NULL =
      List.of(
          "$ref", "$dynamicRef", "allOf", "anyOf", "oneOf", "not", "if", "const", "discriminator");
  private static final Set<String> TAKING_NULL = Set.of("const", "default");
  private static final List<String> WORDING = List.of("title", "description");
  private static final Set<String> ABOUT_THE_USE =
      Set.of("title", "description", "default", "deprecated", "readOnly", "writeOnly");

  /** What the schemas around one say of its value. */
  enum Surrounding {
    NONE,
    /** They give its type, which may be wider than an object. */
    TYPED,
    /** It is part of a condition or branch, and so declares nothing. */
    CONDITIONAL
  }

  private final Located schema;
  private final Draft draft;
  private final @Nullable Located document;
  private final BiConsumer<String, Located> onOtherVersion;
  private final Map<String, Located> members;
  private Surrounding surrounding = Surrounding.NONE;

  /** The document is null for a schema in a file of its own. */
  Respelling(
      Located schema,
      Draft draft,
      @Nullable Located document,
      BiConsumer<String, Located> onOtherVersion) {
    this.schema = schema;
    this.draft = draft;
    this.document = document;
    this.onOtherVersion = onOtherVersion;
    this.members = new LinkedHashMap<>(schema.members());
  }

  /** The schema with all readings but those that {@link #orNull} adds. */
  Located keywords(Surrounding around, boolean assertFormats) {
    surrounding = around;
    // Serializers write null for a keyword that has no value, and YAML makes a number of a title
    // such as 404.
    members
        .entrySet()
        .removeIf(each -> each.getValue().value().isNull() && !TAKING_NULL.contains(each.getKey()));
    WORDING.stream().filter(keyword -> !value(keyword).isTextual()).forEach(members::remove);
    readType();
    readRequired();
    if (draft != Draft.DRAFT_4) {
      readExclusive("exclusiveMinimum", "minimum");
      readExclusive("exclusiveMaximum", "maximum");
    }
    if (draft == Draft.DRAFT_2020_12) {
      readTuple();
      readRecursion();
    }
    Located format = members.get("format");
    if (assertFormats
        && format != null
        && format.value().asText().equals("int32")
        && !value("type").asText().equals("string")) {
      narrow("minimum", Integer.MIN_VALUE, format);
      narrow("maximum", Integer.MAX_VALUE, format);
      put(Annotations.INT32, BooleanNode.TRUE, format);
    }
    if (isNullable() && !needsUnionForNull()) {
      append("type", TextNode.valueOf("null"));
      append("enum", NullNode.getInstance());
    }
    // A case that orNull makes must not be the very schema that it is made from.
    return members.equals(schema.members()) && !isNullable()
        ? schema
        : Located.object(members, schema.location());
  }

  /**
   * Where other schemas could refuse the {@code null} that this one allows, it becomes a case of
   * its own.
   */
  Located orNull(Located plain) {
    if (!isNullable() || !needsUnionForNull()) {
      return plain;
    }
    Location at =
        Objects.requireNonNull(schema.get(schema.has("nullable") ? "nullable" : "x-nullable"))
            .location();
    Located onlyNull = Located.of(JsonNodeFactory.instance.objectNode().put("type", "null"), at);
    Map<String, Located> outer = new LinkedHashMap<>(members);
    outer.keySet().retainAll(ABOUT_THE_USE);
    outer.put("anyOf", Located.array(List.of(plain, onlyNull), at));
    return Located.object(outer, schema.location());
  }

  void tellSubschemas(BiConsumer<Located, Surrounding> tell) {
    Surrounding inPlace =
        surrounding == Surrounding.NONE && members.containsKey("type")
            ? Surrounding.TYPED
            : surrounding;
    COMPOSITIONS.forEach(keyword -> items(keyword).forEach(each -> tell.accept(each, inPlace)));
    QUESTIONS.stream()
        .map(members::get)
        .filter(Objects::nonNull)
        .forEach(each -> tell.accept(each, Surrounding.CONDITIONAL));
    named("dependentSchemas").values().forEach(each -> tell.accept(each, Surrounding.CONDITIONAL));
    if (surrounding == Surrounding.CONDITIONAL) {
      named("properties").values().forEach(each -> tell.accept(each, Surrounding.CONDITIONAL));
    }
  }

  private boolean isNullable() {
    return value("nullable").booleanValue() || value("x-nullable").booleanValue();
  }

  private boolean needsUnionForNull() {
    return MAY_REFUSE_NULL.stream().anyMatch(members::containsKey);
  }

  private void readType() {
    Located type = members.get("type");
    Located properties = members.get("properties");
    if (type == null && properties != null && surrounding == Surrounding.NONE) {
      put("type", TextNode.valueOf("object"), properties);
    } else if (type != null && type.value().asText().equals("file")) {
      // Swagger's word for a body of bytes.
      put("type", TextNode.valueOf("string"), type);
    }
  }

  private void readRequired() {
    Located own = members.get("required");
    if (own != null && own.value().isBoolean()) {
      onOtherVersion.accept("\"required\" as true or false on a property", own);
      members.remove("required");
    }
    if (members.containsKey("required") && !value("required").isArray()) {
      return;
    }
    List<Located> names = new ArrayList<>(items("required"));
    named("properties")
        .forEach(
            (name, property) -> {
              Located flag = property.get("required");
              if (flag != null && flag.value().booleanValue()) {
                names.add(Located.of(TextNode.valueOf(name), flag.location()));
                members.put("required", Located.array(names, flag.location()));
              }
            });
  }

  private void readExclusive(String exclusive, String inclusive) {
    Located written = members.get(exclusive);
    if (written == null) {
      return;
    }
    boolean flag = written.value().isBoolean();
    if (document != null && flag != OpenApiFiles.hasOlderSchemas(document.value())) {
      onOtherVersion.accept(
          "An exclusive limit as " + (flag ? "true or false" : "a number"), written);
    }
    if (flag) {
      members.remove(exclusive);
      Located limit = written.value().booleanValue() ? members.remove(inclusive) : null;
      if (limit != null) {
        members.put(exclusive, limit);
      }
    }
  }

  private void readTuple() {
    Located items = members.get("items");
    if (items != null && items.value().isArray() && !members.containsKey("prefixItems")) {
      onOtherVersion.accept("\"items\" as a list", items);
      members.remove("items");
      members.put("prefixItems", items);
      Located rest = members.remove("additionalItems");
      if (rest != null) {
        members.put("items", rest);
      }
    }
  }

  /** It can only mean the component that it is written in. */
  private void readRecursion() {
    Located written = members.get("$recursiveRef");
    if (written != null && written.value().asText().equals("#") && !members.containsKey("$ref")) {
      onOtherVersion.accept("\"$recursiveRef\"", written);
      String component =
          document == null ? "" : OpenApiFiles.schemaAround(schema.location().pointer());
      members.remove("$recursiveRef");
      put("$ref", TextNode.valueOf("#" + UriReferences.encode(component)), written);
    }
  }

  private void narrow(String keyword, int limit, Located format) {
    JsonNode written = value(keyword);
    if (written.isMissingNode()
        || (written.isNumber()
            && Integer.signum(Numbers.compare(written, limit)) == Integer.signum(limit))) {
      put(keyword, IntNode.valueOf(limit), format);
    }
  }

  /** Adds to a keyword that has one value or a list, if it is there. */
  private void append(String keyword, JsonNode extra) {
    Located written = members.get(keyword);
    if (written == null || !(written.value().isArray() || keyword.equals("type"))) {
      return;
    }
    List<Located> all =
        new ArrayList<>(written.value().isArray() ? written.items() : List.of(written));
    if (all.stream().noneMatch(each -> each.value().equals(extra))) {
      all.add(Located.of(extra, written.location()));
      members.put(keyword, Located.array(all, written.location()));
    }
  }

  private void put(String keyword, JsonNode value, Located cause) {
    members.put(keyword, Located.of(value, cause.location()));
  }

  private JsonNode value(String keyword) {
    Located written = members.get(keyword);
    return written == null ? MissingNode.getInstance() : written.value();
  }

  private List<Located> items(String keyword) {
    Located list = members.get(keyword);
    return list == null ? List.of() : list.items();
  }

  private Map<String, Located> named(String keyword) {
    Located object = members.get(keyword);
    return object == null ? Map.of() : object.members();
  }
}
