package dev.formwright.runtime.internal.loading.link;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * URI references as text (RFC 3986). {@code java.net.URI} refuses the spaces and brackets that real
 * schemas contain, and cannot resolve against a URN.
 */
public final class UriReferences {
  private UriReferences() {}

  static boolean isAbsolute(String uri) {
    return schemeLength(uri) > 0;
  }

  public static String withoutFragment(String uri) {
    int hash = uri.indexOf('#');
    return hash < 0 ? uri : uri.substring(0, hash);
  }

  /** The decoded fragment, empty if there is none. */
  static String fragment(String uri) {
    int hash = uri.indexOf('#');
    return hash < 0 ? "" : decode(uri.substring(hash + 1));
  }

  /** Resolves a reference without fragment. A relative base keeps the {@code ..} that leave it. */
  public static String resolve(String base, String reference) {
    if (reference.isEmpty()) {
      return base;
    }
    if (isAbsolute(reference)) {
      return normalize(reference);
    }
    if (reference.startsWith("//")) {
      return normalize(base.substring(0, schemeLength(base)) + reference);
    }
    int query = base.indexOf('?');
    String stem = query < 0 ? base : base.substring(0, query);
    int pathStart = pathStart(stem);
    if (reference.startsWith("?")) {
      return stem + reference;
    }
    if (reference.startsWith("/")) {
      return normalize(stem.substring(0, pathStart) + reference);
    }
    boolean bareAuthority = pathStart == stem.length() && stem.contains("//");
    String folder =
        bareAuthority
            ? stem + "/"
            : stem.substring(0, Math.max(pathStart, stem.lastIndexOf('/') + 1));
    return normalize(folder + reference);
  }

  /** A file's path as a relative reference. */
  static String encode(String path) {
    return isAbsolute(path)
        ? path
        : path.replace("%", "%25").replace("#", "%23").replace("?", "%3F");
  }

  static String decode(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException strayPercentSign) {
      return text;
    }
  }

  private static String normalize(String uri) {
    int query = uri.indexOf('?');
    return query < 0
        ? withoutDotSegments(uri)
        : withoutDotSegments(uri.substring(0, query)) + uri.substring(query);
  }

  private static String withoutDotSegments(String uri) {
    int pathStart = pathStart(uri);
    String[] segments = uri.substring(pathStart).split("/", -1);
    Deque<String> kept = new ArrayDeque<>();
    for (String segment : segments) {
      boolean atRoot = kept.size() == 1 && kept.getLast().isEmpty();
      if (segment.equals("..") && !kept.isEmpty() && !kept.getLast().equals("..")) {
        if (!atRoot) {
          kept.removeLast();
        }
      } else if (!segment.equals(".")) {
        kept.addLast(segment);
      }
    }
    String last = segments[segments.length - 1];
    if (last.equals(".") || last.equals("..")) {
      kept.addLast("");
    }
    return uri.substring(0, pathStart) + String.join("/", kept);
  }

  private static int pathStart(String uri) {
    int afterScheme = schemeLength(uri);
    if (!uri.startsWith("//", afterScheme)) {
      return afterScheme;
    }
    int slash = uri.indexOf('/', afterScheme + 2);
    return slash < 0 ? uri.length() : slash;
  }

  /** The length of the scheme with its colon, or 0. */
  private static int schemeLength(String uri) {
    for (int i = 0; i < uri.length(); i++) {
      char next = uri.charAt(i);
      if (next == ':') {
        return i == 0 ? 0 : i + 1;
      }
      boolean letter = next < 128 && Character.isLetter(next);
      if (!letter && (i == 0 || "0123456789+-.".indexOf(next) < 0)) {
        return 0;
      }
    }
    return 0;
  }
}
