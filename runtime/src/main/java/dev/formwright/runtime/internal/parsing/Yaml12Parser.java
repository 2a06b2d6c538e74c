package dev.formwright.runtime.internal.parsing;

import java.io.CharArrayReader;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** The events of SnakeYAML Engine, which reads YAML 1.2. */
final class Yaml12Parser implements YamlParser {
  private final char[] text;
  private final ParserImpl parser;

  Yaml12Parser(char[] text) {
    this.text = text;
    LoadSettings settings = LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
    this.parser = new ParserImpl(settings, new StreamReader(settings, new CharArrayReader(text)));
  }

  @Override
  public Token next() {
    Event event;
    try {
      event = parser.next();
    } catch (ReaderException forbidden) {
      throw YamlParser.controlCharacter(text, forbidden.getCodePoint());
    } catch (MarkedYamlEngineException failure) {
      Mark at = failure.getProblemMark().orElseThrow();
      throw YamlParser.malformed(
          text,
          failure.getProblem(),
          at.getLine(),
          at.getColumn(),
          failure.getContextMark().map(Mark::getLine).orElse(-1));
    }
    Kind kind = Kind.of(event.getEventId());
    Mark at = event.getStartMark().orElseThrow();
    String anchor =
        event instanceof NodeEvent node
            ? node.getAnchor().map(Anchor::getValue).orElse(null)
            : null;
    if (event instanceof ScalarEvent scalar) {
      return new Token(
          kind,
          anchor,
          scalar.getTag().orElse(null),
          scalar.getValue(),
          scalar.isPlain(),
          at.getLine(),
          at.getColumn());
    }
    String tag = event instanceof CollectionStartEvent start ? start.getTag().orElse(null) : null;
    return new Token(kind, anchor, tag, "", false, at.getLine(), at.getColumn());
  }
}
