package dev.formwright.processor.codegen.records;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.processor.typemodel.Component;
import dev.formwright.processor.typemodel.JavaDiction;
import dev.formwright.processor.typemodel.Notes;
import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.runtime.internal.wording.Diction;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays out notes as Javadoc. */
final class Javadoc {
  private static final int WIDTH = 88;

  private Javadoc() {}

  /** The comment for a type or a constant. */
  static CodeBlock of(Notes notes) {
    return withTags(paragraphs(notes, Diction.PLAIN), List.of(), notes);
  }

  /** The comment for a record, with a tag for each component. */
  static CodeBlock of(Notes notes, List<Component> components, TypeModel model) {
    Diction diction = new JavadocDiction(model);
    String text = paragraphs(notes, diction);
    List<String> tags = new ArrayList<>();
    for (Component component : components) {
      Notes own = component.notes();
      String said =
          (sentences(own.title(), own.description()) + " " + remarks(own, diction)).strip();
      tags.add(
          wrapped(
              "@param " + component.name() + " " + (said.isEmpty() ? named(component) : said),
              "    "));
    }
    return withTags(text, tags, notes);
  }

  /** The comment for an accessor or a setter. The record's own comment has the description. */
  static CodeBlock brief(Component component, TypeModel model) {
    Notes notes = component.notes();
    String summary = notes.title().isBlank() ? named(component) : sentences(notes.title());
    String remarks = remarks(notes, new JavadocDiction(model));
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

  private static String remarks(Notes notes, Diction diction) {
    return notes.remarks().stream()
        .map(each -> each.in(diction))
        .distinct()
        .collect(Collectors.joining(" "));
  }

  private static String paragraphs(Notes notes, Diction diction) {
    List<String> paragraphs = new ArrayList<>();
    for (String safe :
        new LinkedHashSet<>(
            List.of(
                sentences(notes.title()),
                sentences(notes.description()),
                remarks(notes, diction)))) {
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
    // A line must not end in the middle of an inline tag's opening.
    for (String word : text.split("(?<!\\{@code) ", -1)) {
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

  private static final class JavadocDiction extends JavaDiction {
    JavadocDiction(TypeModel model) {
      super(model);
    }

    /** Entities mean nothing in a code tag, so what needs one goes into an HTML element. */
    @Override
    public String code(String text) {
      String escaped = JavaText.javadoc(text);
      boolean verbatim =
          escaped.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&").equals(text)
              && !text.isEmpty();
      return verbatim ? "{@code " + text + "}" : "<code>" + escaped + "</code>";
    }

    @Override
    public String text(String text) {
      return JavaText.javadoc(text);
    }
  }
}
