package dev.formwright.processor.conforms;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.formwright.processor.annotation.ConformsToProcessor;
import dev.formwright.processor.annotation.GenerateFromSchemaProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.io.TempDir;

/** Compiles sources in which each expected message is a comment on its line: {@code // id text}. */
abstract class ConformsFixture {
  private static final String IMPORTS =
      "package acme; import java.math.*; import java.time.*; import java.util.*;"
          + " import com.fasterxml.jackson.annotation.*; import com.fasterxml.jackson.databind.*;"
          + " import com.fasterxml.jackson.databind.annotation.*; import org.jspecify.annotations.*;"
          + " import dev.formwright.runtime.*; import dev.formwright.runtime.config.*; ";
  private static final Pattern ID = Pattern.compile("\\[([a-z-]+)]");

  @TempDir Path folder;
  final List<JavaFileObject> otherSources = new ArrayList<>();
  final List<String> options = new ArrayList<>();

  /** Writes {@code s.json}. Single quotes stand for double ones. */
  void schema(String text) throws IOException {
    Files.writeString(folder.resolve("s.json"), text.replace('\'', '"'));
  }

  Compilation compile(String source) {
    List<JavaFileObject> sources = new ArrayList<>(otherSources);
    sources.add(JavaFileObjects.forSourceString("acme.Source", IMPORTS + source));
    List<String> all = new ArrayList<>(options);
    all.add("-Aformwright.sourceDirectory=" + folder);
    return Compiler.javac()
        .withProcessors(new GenerateFromSchemaProcessor(), new ConformsToProcessor())
        .withOptions(all)
        .compile(sources);
  }

  /** Asserts that the compiler says what the comments do, on their lines, and nothing else. */
  Compilation check(String source) {
    Compilation compilation = compile(source);
    List<String> expected = new ArrayList<>();
    List<String> lines = source.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      long line = i + 1L;
      for (String comment : Stream.of(lines.get(i).split(" // ", -1)).skip(1).toList()) {
        String[] parts = (comment + " ").split(" ", 2);
        expected.add(line + " " + parts[0]);
        assertThat(compilation.diagnostics())
            .as("line %s: %s", line, comment)
            .anyMatch(
                each ->
                    each.getLineNumber() == line
                        && each.getMessage(Locale.ROOT).contains(parts[1].strip()));
      }
    }
    assertThat(compilation.diagnostics().stream().map(ConformsFixture::lineAndId))
        .as(compilation.diagnostics().toString())
        .containsExactlyInAnyOrderElementsOf(expected);
    return compilation;
  }

  private static String lineAndId(Diagnostic<?> diagnostic) {
    Matcher id = ID.matcher(diagnostic.getMessage(Locale.ROOT));
    return diagnostic.getLineNumber() + " " + (id.find() ? id.group(1) : "error");
  }
}
