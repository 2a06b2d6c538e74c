package dev.formwright.runtime.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.json.JsonValues;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * A linked schema.
 *
 * @param root the schema of the whole payload
 * @param form whether the root is read in the form dialect
 * @param documents the content of each file that was read, by URI, the root's first
 */
public record SchemaModel(SchemaNode root, boolean form, Map<String, JsonNode> documents) {
  /**
   * A digest of all files, in which only their content and the names of those after the root count.
   */
  public String fingerprint() {
    return fingerprintOf(documents);
  }

  /** The fingerprint of files by URI, the root's first. */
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
