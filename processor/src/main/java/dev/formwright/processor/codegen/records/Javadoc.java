package dev.formwright.processor.codegen.records;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.processor.typemodel.Component;
import dev.formwright.processor.typemodel.Notes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays out notes as Javadoc. */
final class Javadoc {
  private static final int WIDTH = 88;

  private Javadoc() {}

  /** The comment for a type or a constant, with a tag for each component. */
  static CodeBlock of(Notes notes, List<Component> components) {
    String text = paragraphs(notes.title(), notes.description(), String.join(" ", notes.remarks()));
    List<String> tags = new ArrayList<>();
    for (Component component : components) {
      Notes own = component.notes();
      String said = sentences(own.title(), own.description(), String.join(" ", own.remarks()));
      tags.add(
          wrapped(
              "@param " + component.name() + " " + (said.isEmpty() ? named(component) : said),
              "    "));
    }
    return withTags(text, tags, notes);
  }

  /** The comment for an accessor or a setter. The record's own comment has the description. */
  static CodeBlock brief(Component component) {
    Notes notes = component.notes();
    String summary = notes.title().isBlank() ? named(component) : sentences(notes.title());
    String remarks = sentences(String.join(" ", notes.remarks()));
    return withTags(
        wrapped(summary, "") + (remarks.isEmpty() ? "" : "\n" + wrapped("<p>" + remarks, "")),
        List.of(),
        notes);
  }

  /** Notes that have a summary, if need be the one given. */
  static Notes orElse(Notes notes, String title) {
    return notes.title().isBlank() && notes.description().isBlank()
        ? new Notes(title, "", notes.remarks(), notes.deprecated())
        : notes;
  }

  static List<AnnotationSpec> annotations(Notes notes) {
    return notes.deprecated()
        ? List.of(AnnotationSpec.builder(Deprecated.class).build())
        : List.of();
  }

  private static String named(Component component) {
    return "The value of \"" + JavaText.javadoc(component.jsonName()) + "\".";
  }

  private static CodeBlock withTags(String text, List<String> tags, Notes notes) {
    String all =
        String.join("", tags) + (notes.deprecated() ? "@deprecated The schema says so.\n" : "");
    String comment = text + (text.isEmpty() || all.isEmpty() ? "" : "\n") + all;
    return comment.isEmpty() ? CodeBlock.of("") : CodeBlock.of("$L", comment);
  }

  private static String paragraphs(String... texts) {
    List<String> paragraphs = new ArrayList<>();
    for (String text : new LinkedHashSet<>(List.of(texts))) {
      String safe = sentences(text);
      if (!safe.isEmpty()) {
        paragraphs.add(wrapped(paragraphs.isEmpty() ? safe : "<p>" + safe, ""));
      }
    }
    return String.join("\n", paragraphs);
  }

  private static String sentences(String... texts) {
    return Stream.of(texts)
        .map(text -> JavaText.javadoc(text).strip())
        .filter(text -> !text.isEmpty())
        .distinct()
        .map(text -> ".?!:".indexOf(text.charAt(text.length() - 1)) < 0 ? text + "." : text)
        .collect(Collectors.joining(" "));
  }

  private static String wrapped(String text, String indent) {
    StringBuilder lines = new StringBuilder();
    int column = 0;
    for (String word : text.split(" ", -1)) {
      if (word.isEmpty()) {
        continue;
      }
      if (column > 0) {
        boolean full = column + word.length() >= WIDTH;
        lines.append(full ? "\n" + indent : " ");
        column = full ? indent.length() : column + 1;
      }
      lines.append(word);
      column += word.length();
    }
    return lines.append('\n').toString();
  }
}
