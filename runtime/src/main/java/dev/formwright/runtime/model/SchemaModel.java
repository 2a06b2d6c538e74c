package dev.formwright.runtime.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;

/**
 * A linked schema.
 *
 * @param root the schema of the whole payload
 * @param form whether the root is read in the form dialect
 * @param documents the content of each file that was read, by URI, the root's first
 */
public record SchemaModel(SchemaNode root, boolean form, Map<String, JsonNode> documents) {}
