package dev.formwright.runtime.internal.loading.link;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.internal.parsing.SourceReader;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.SchemaException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The files that schemas are read from, each parsed once. A file is named by its path under the
 * source directory or, if a mapping supplies it, by its URI. Never uses the network.
 */
public final class Documents {
  private static final Pattern METASCHEMA =
      Pattern.compile(
          "https?://json-schema\\.org/(draft(-0[467]|/2019-09|/2020-12)/(schema|meta/[a-z-]+))");

  private final @Nullable Path directory;
  private final Function<String, byte @Nullable []> source;
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, Located> parsed = new HashMap<>();
  private final Map<String, Located> bundled = new HashMap<>();
  private final Map<Path, Located> mapped = new HashMap<>();
  private final Map<String, Path> elsewhere = new HashMap<>();
  private final Set<String> offered = new TreeSet<>();
  private final Set<Path> filesRead = new TreeSet<>();

  private Documents(@Nullable Path directory, Function<String, byte @Nullable []> source) {
    this.directory = directory;
    this.source = source;
  }

  public static Documents inDirectory(Path directory) {
    return new Documents(directory, name -> null);
  }

  /** A directory, and files from other places that count as being in it, by relative path. */
  public static Documents inDirectory(Path directory, Map<String, Path> elsewhere) {
    Documents documents = inDirectory(directory);
    documents.elsewhere.putAll(elsewhere);
    return documents;
  }

  /** Files from a function of their relative paths, which gives null for a missing one. */
  public static Documents of(Function<String, byte @Nullable []> byRelativePath) {
    return new Documents(null, byRelativePath);
  }

  /** Files whose text is given, by relative path or URI. */
  public static Documents inMemory(Map<String, String> texts) {
    Documents documents = new Documents(null, name -> null);
    documents.texts.putAll(texts);
    documents.offer(texts.keySet());
    return documents;
  }

  /** Files that are parsed already, by relative path or URI. */
  public static Documents parsed(Map<String, Located> files) {
    Documents documents = inMemory(Map.of());
    documents.parsed.putAll(files);
    documents.offer(files.keySet());
    return documents;
  }

  /** Names files that others may refer to by {@code $id} rather than by path. */
  public void offer(Collection<String> files) {
    offered.addAll(files);
  }

  /** The files on disk that were opened or looked for. */
  public Set<Path> filesRead() {
    return Collections.unmodifiableSet(filesRead);
  }

  /** A file's content, or null if there is none. Throws {@link SchemaException} if unreadable. */
  public @Nullable Located open(String name, SchemaOptions options) {
    try {
      Located document = parsed.get(name);
      if (document != null) {
        return document;
      }
      String text = texts.get(name);
      if (text == null && UriReferences.isAbsolute(name)) {
        document = openMapped(name, options);
        // A bundled metaschema only counts as a file once a reference has found no other.
        return document != null ? document : bundled.get(name);
      }
      document =
          text != null
              ? SourceReader.read(name, text, options.limits())
              : openRelative(name, options.limits());
      if (document != null) {
        parsed.put(name, document);
      }
      return document;
    } catch (IOException | UncheckedIOException | InvalidPathException cause) {
      String message = "The file cannot be read: " + cause.getMessage();
      throw new SchemaException(Problem.error("unreadable-file", Location.startOf(name), message));
    }
  }

  /** The bundled copy of a standard metaschema, or null if the URI names none. */
  @Nullable Located metaschema(String uri) {
    Matcher standard = METASCHEMA.matcher(uri);
    if (!standard.matches()) {
      return null;
    }
    String path = standard.group(1);
    // Under the name of its own $id, whichever scheme the reference has.
    String name = (path.startsWith("draft-") ? "http" : "https") + "://json-schema.org/" + path;
    return bundled.computeIfAbsent(
        name,
        unused -> {
          try (InputStream in =
              Documents.class.getResourceAsStream("metaschemas/" + path + ".json")) {
            return in == null
                ? null
                : SourceReader.read(name, in.readAllBytes(), Limits.defaults());
          } catch (IOException brokenJar) {
            throw new UncheckedIOException(brokenJar);
          }
        });
  }

  /** The offered files by the {@code $id} of their root. Of several with one, the first counts. */
  Map<String, String> filesById(SchemaOptions options) {
    Map<String, String> files = new HashMap<>();
    for (String file : offered) {
      JsonNode root = contentIfReadable(file, options);
      String id = root.path(root.has("$id") ? "$id" : "id").asText("");
      if (!id.isEmpty()) {
        files.putIfAbsent(
            UriReferences.resolve(UriReferences.encode(file), UriReferences.withoutFragment(id)),
            file);
      }
    }
    return files;
  }

  private JsonNode contentIfReadable(String file, SchemaOptions options) {
    try {
      Located document = open(file, options);
      return document == null ? MissingNode.getInstance() : document.value();
    } catch (SchemaException reportedWhenThatFileIsLoaded) {
      return MissingNode.getInstance();
    }
  }

  private @Nullable Located openRelative(String name, Limits limits) throws IOException {
    byte[] content = source.apply(name);
    if (content == null && directory != null && !name.startsWith("/")) {
      content = read(elsewhere.getOrDefault(name, directory.resolve(name)), limits);
    }
    return content == null ? null : SourceReader.read(name, content, limits);
  }

  private @Nullable Located openMapped(String uri, SchemaOptions options) throws IOException {
    List<Map.Entry<String, Path>> mappings = new ArrayList<>(options.refMappings().entrySet());
    // They are sorted, so this tries a longer prefix before the shorter ones that it starts with.
    Collections.reverse(mappings);
    for (Map.Entry<String, Path> mapping : mappings) {
      if (!uri.startsWith(mapping.getKey())) {
        continue;
      }
      Path folder = mapping.getValue().toAbsolutePath().normalize();
      String rest =
          UriReferences.decode(uri.substring(mapping.getKey().length())).replaceFirst("^/+", "");
      for (String suffix : List.of("", ".json")) {
        Path file = folder.resolve(rest + suffix).normalize();
        Located document = mapped.get(file);
        if (document == null || !document.location().file().equals(uri)) {
          byte[] content = file.startsWith(folder) ? read(file, options.limits()) : null;
          document = content == null ? null : SourceReader.read(uri, content, options.limits());
        }
        if (document != null) {
          mapped.put(file, document);
          return document;
        }
      }
    }
    return null;
  }

  private byte @Nullable [] read(Path file, Limits limits) throws IOException {
    filesRead.add(file.toAbsolutePath().normalize());
    if (!Files.isRegularFile(file)) {
      return null;
    }
    try (InputStream in = Files.newInputStream(file)) {
      // One byte past the limit is enough for the reader to refuse the file.
      return in.readNBytes((int) Math.min(Integer.MAX_VALUE, limits.get(Limit.SIZE) + 1L));
    }
  }
}
