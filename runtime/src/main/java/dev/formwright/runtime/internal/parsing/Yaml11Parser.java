package dev.formwright.runtime.internal.parsing;

import java.io.CharArrayReader;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * The events of SnakeYAML, the parser that Jackson YAML brings. Jackson's own tokens will not do:
 * they hide whether a scalar was quoted, and a scalar's anchor.
 */
final class Yaml11Parser implements YamlParser {
  private final char[] text;
  private final ParserImpl parser;

  Yaml11Parser(char[] text) {
    this.text = text;
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    this.parser = new ParserImpl(new StreamReader(new CharArrayReader(text)), options);
  }

  @Override
  public Token next() {
    Event event;
    try {
      event = parser.getEvent();
    } catch (ReaderException forbidden) {
      throw YamlParser.controlCharacter(text, forbidden.getCodePoint());
    } catch (MarkedYAMLException failure) {
      Mark at = failure.getProblemMark();
      Mark start = failure.getContextMark();
      throw YamlParser.malformed(
          text,
          String.valueOf(failure.getProblem()),
          at.getLine(),
          at.getColumn(),
          start == null ? -1 : start.getLine());
    }
    Kind kind = Kind.of(event.getEventId());
    Mark at = event.getStartMark();
    String anchor = event instanceof NodeEvent node ? node.getAnchor() : null;
    if (event instanceof ScalarEvent scalar) {
      return new Token(
          kind,
          anchor,
          scalar.getTag(),
          scalar.getValue(),
          scalar.isPlain(),
          at.getLine(),
          at.getColumn());
    }
    String tag = event instanceof CollectionStartEvent start ? start.getTag() : null;
    return new Token(kind, anchor, tag, "", false, at.getLine(), at.getColumn());
  }
}
