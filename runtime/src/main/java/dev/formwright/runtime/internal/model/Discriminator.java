package dev.formwright.runtime.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * How a union's cases were made from an OpenAPI {@code discriminator}. Each case already tests its
 * own tags, so validation need not look here.
 *
 * @param shapes the schema of each case, without that test
 * @param tags the values of the property that lead to each case
 */
public record Discriminator(String property, List<SchemaNode> shapes, List<List<JsonNode>> tags) {}
