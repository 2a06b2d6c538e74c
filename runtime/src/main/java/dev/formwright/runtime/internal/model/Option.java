package dev.formwright.runtime.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.problem.Location;

/** One entry of an option list. An {@code enum} value has no annotations. */
public record Option(JsonNode value, Annotations annotations, Location location) {}
