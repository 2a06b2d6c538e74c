package dev.formwright.runtime.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A linked schema.
 *
 * @param root the schema of the whole payload
 * @param form whether the root is read in the form dialect
 * @param files gives the files that it takes to read the root, its own first. Lists that were kept
 *     would grow with the square of the number of roots that refer to each other.
 */
public record SchemaModel(SchemaNode root, boolean form, Supplier<List<SchemaDocument>> files) {
  /** The content of each file by its name, the root's first. */
  public Map<String, JsonNode> documents() {
    Map<String, JsonNode> documents = new LinkedHashMap<>();
    files.get().forEach(file -> documents.put(file.name(), file.content()));
    return documents;
  }

  /**
   * A digest of all files, in which only their content and the names of those after the root count.
   */
  public String fingerprint() {
    return fingerprintOf(files.get());
  }

  /** The fingerprint of files, the root's first. */
  public static String fingerprintOf(List<SchemaDocument> files) {
    List<String> texts = new ArrayList<>();
    for (SchemaDocument file : files) {
      String name = texts.isEmpty() ? "" : file.name().substring(file.name().lastIndexOf('/') + 1);
      texts.add(name + '\n' + file.canonical());
    }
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
