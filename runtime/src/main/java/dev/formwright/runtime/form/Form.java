package dev.formwright.runtime.form;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.evaluate.Evaluator;
import dev.formwright.runtime.evaluate.Frame;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.model.SchemaModel;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A model as a live form. Thread-safe. Applications reach it through {@code Schema}. */
public final class Form {
  private final SchemaModel model;

  // Worked out on first use, since most schemas only validate. A race only does that twice.
  private volatile @Nullable Evaluator evaluator;
  private volatile @Nullable String fingerprint;

  @SuppressWarnings("exports") // Only Formwright itself calls this.
  public Form(SchemaModel model) {
    this.model = model;
  }

  public FormState state(JsonNode values, Context context) {
    return state(values, context, Locale.ENGLISH);
  }

  public FormState state(JsonNode values, Context context, Locale locale) {
    Evaluator compiled = evaluator;
    if (compiled == null) {
      compiled = new Evaluator(List.of(model.root()), true);
      evaluator = compiled;
    }
    Resolution resolution = new Resolution(compiled, context, locale);
    FieldDraft root = new FieldDraft(resolution, resolution.copy(values, 0));
    root.apply(model.root(), Frame.OUTERMOST);
    return new FormState(root.finish());
  }

  public JsonNode edit(Edit edit, JsonNode values, Context context) {
    return edit.untilStable(this, values, context);
  }

  /** The benefits at a pointer or, given none, at their usual place. */
  public Benefits benefits(JsonNode values, @Nullable String pointer, Context context) {
    FormState state = state(values, context);
    return new Benefits(
        this,
        context,
        state,
        pointer == null ? state.find("/benefits").orElse(state.root()) : state.field(pointer));
  }

  public String fingerprint() {
    String known = fingerprint;
    if (known == null) {
      known = fingerprintOf(model.documents());
      fingerprint = known;
    }
    return known;
  }

  /** For generated code and the build: the fingerprint of files by name, the root's first. */
  public static String fingerprintOf(Map<String, JsonNode> documents) {
    List<String> texts = new ArrayList<>();
    for (Map.Entry<String, JsonNode> document : documents.entrySet()) {
      String uri = document.getKey();
      String name = texts.isEmpty() ? "" : uri.substring(uri.lastIndexOf('/') + 1);
      texts.add(name + '\n' + JsonValues.canonical(document.getValue()));
    }
    // The order in which references were followed depends on the order of keys.
    Collections.sort(texts.subList(1, texts.size()));
    return digest(String.join("\n", texts));
  }

  private static String digest(String text) {
    // An encoder would turn all unpaired surrogates into one and the same character.
    ByteBuffer bytes = ByteBuffer.allocate(text.length() * 2);
    bytes.asCharBuffer().put(text);
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes.array()));
    } catch (NoSuchAlgorithmException everyJvmHasIt) {
      throw new AssertionError(everyJvmHasIt);
    }
  }
}
