package dev.formwright.processor.fetch;

import static dev.formwright.processor.fetch.LoopbackServer.reply;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.processor.fetch.FetchOutcome.Status;
import dev.formwright.processor.input.settings.Choice;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavingTest extends FetchFixture {
  private void serve(String... bodies) {
    Stream.of(bodies).forEach(body -> server.answer(reply(200, body.replace('\'', '"'))));
  }

  @Test
  void unwrapsAndKeepsNumbersOrderAndText() throws Exception {
    serve(
        "{'meta':[{'data':1}],'data':{'version':2,'schema':{'title':'é😀\\ud800\\n','properties':{},"
            + "'enum':[1.10,1e3,-0,123456789012345678901234567890,[],null]},'z':1}}");

    assertThat(status(source("eu/new.json", "/data/schema"))).isEqualTo(Status.CREATED);
    assertThat(Files.readString(root.resolve("eu/new.json")))
        .isEqualTo(
            """
            {
              "title": "é😀\\ud800\\n",
              "properties": {},
              "enum": [
                1.10,
                1e3,
                -0,
                123456789012345678901234567890,
                [],
                null
              ]
            }
            """);
  }

  @Test
  void keepsTheVersionBesideTheSchemaUntilAReplyHasNone() throws Exception {
    String schema = "'schema':{'type':'boolean'}}}";
    serve(
        "{'data':{" + schema,
        "{'data':{'version':7," + schema,
        "{'data':{'version':7," + schema,
        "{'data':{'version':'2027-01'," + schema,
        "{'data':{" + schema);
    Source source = source("a.json", "/data/schema");
    Path version = root.resolve("a.json.version");

    assertThat(status(source)).isEqualTo(Status.UNCHANGED);
    assertThat(version).doesNotExist();
    assertThat(fetch(source))
        .containsExactly(new FetchOutcome("a.json", Status.UPDATED, "7", List.of()));
    assertThat(version).hasContent("{\"format\": 1, \"version\": \"7\"}");
    assertThat(status(source)).isEqualTo(Status.UNCHANGED);
    Files.writeString(version, "<<<<<<< damaged");
    assertThat(status(source)).isEqualTo(Status.UPDATED);
    assertThat(version).content().contains("2027-01");
    assertThat(status(source)).isEqualTo(Status.UPDATED);
    assertThat(version).hasContent("{\"format\": 1, \"version\": null}");
    assertThat(root.resolve("a.json")).hasContent(OLD);
  }

  @Test
  void refusedSchemaLeavesNoVersion() throws Exception {
    serve(
        "{'data':{'version':8,'schema':{'$ref':'gone.json'}}}",
        "{'data':{'version':'" + TOKEN + "','schema':{'type':'null'}}}");
    assertThat(failure(source("a.json", "/data/schema"))).contains("unresolved-ref");
    assertThat(failure(source("a.json", "/data/schema"))).contains("repeats a token");
    assertThat(root.resolve("a.json.version")).doesNotExist();
  }

  @Test
  void pointerMayLeadThroughListsAndEscapes() throws Exception {
    serve("[[], {'a/b': [{}, {'const': 1}]}]");

    fetch(source("a.json", "/1/a~1b/1"));

    assertThat(root.resolve("a.json")).hasContent("{\n  \"const\": 1\n}");
  }

  @ParameterizedTest
  @CsvSource({"b.json, '// Ours\n{\"type\": \"string\"}\n'", "b.yaml, '# Ours\ntype: string\n'"})
  void fileWithALayoutOfItsOwnIsSavedAsItCame(String file, String text) throws Exception {
    serve(text);

    assertThat(status(source(file, ""))).isEqualTo(Status.CREATED);
    assertThat(Files.readString(root.resolve(file))).isEqualTo(text);
    assertThat(status(source(file, ""))).isEqualTo(Status.UNCHANGED);
  }

  @Test
  void fileThatSaysTheSameIsNotTouched() throws Exception {
    FileTime longAgo = FileTime.fromMillis(1_000_000);
    Files.setLastModifiedTime(root.resolve("a.json"), longAgo);
    serve("{'data':{'type':'boolean'}}");

    assertThat(status(source("a.json", "/data"))).isEqualTo(Status.UNCHANGED);
    assertThat(Files.getLastModifiedTime(root.resolve("a.json"))).isEqualTo(longAgo);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <!DOCTYPE html><title>Sign in</title>               | ``    | HTML
          ``                                                  | ``    | empty
          {'type': 'obj                                       | ``    | cannot be read as JSON
          {'error': 'expired'}                                | ``    | error report
          {'errors': [{'code': 1}]}                           | /data | error report
          {'type': 'about:blank', 'status': 403}              | ``    | error report
          {'$schema': 'problem.json', 'status': 401}          | ``    | error report
          {}                                                  | ``    | not a schema
          true                                                | ``    | not a schema
          {'data': null}                                      | /data | not a schema
          {'data': {'type': 'string'}}                        | ``    | Set --pointer=/data
          {'data': {'version': 1, 'schema': {'enum': [1]}}}   | /data | Set --pointer=/data/schema
          {'type': 'string'}                                  | /data | Remove --pointer
          {'type': 'string', 'minLength': 'x'}                | ``    | a.json#/minLength: [
          {'$ref': 'gone.json'}                               | ``    | unresolved-ref
          Unknown tok-7Hq2/xZ91                               | ``    | cannot be read as JSON
          {'type': 'string', 'title': 'tok-7Hq\\u0032/xZ91'}  | ``    | repeats a token
          {'type': 'string', '$id': '?k=k3y-in-the-url'}      | ``    | repeats a token
          {'tok-7Hq2/xZ91': {'type': 'string'}}               | ``    | envelope
          """)
  void refusesWhatIsNoUsableSchema(String body, String pointer, String reason) throws Exception {
    serve(body);

    assertThat(failure(source("a.json", pointer))).contains(reason);
  }

  @Test
  void loadsUnderTheFilesOwnOptions() throws Exception {
    serve("{'type': 'number', 'minimum': 0, 'exclusiveMinimum': true}");
    choices.add(Choice.parseOverride("old/*:defaultDraft=4"));

    assertThat(fetch(source("a.json", ""), source("old/b.json", "")))
        .extracting(FetchOutcome::status)
        .containsExactly(Status.FAILED, Status.CREATED);
  }

  @Test
  void fieldMapIsReadAsOne() throws Exception {
    serve("{'data': {'fields': {'name': {'label': 'Name', 'type': 'string'}}}}");

    assertThat(status(source("b.fields.json", "/data"))).isEqualTo(Status.CREATED);
    assertThat(status(source("c.json", "/data"))).isEqualTo(Status.CREATED);
    assertThat(failure(source("b.fields.json", ""))).contains("A field map must be");
  }

  @Test
  void filesMayReferToEachOtherAndToThoseOnDisk() throws Exception {
    serve("{'$ref': 'c.json'}", "{'$ref': 'a.json'}");

    assertThat(fetch(source("b.json", ""), source("c.json", "")))
        .extracting(FetchOutcome::status)
        .containsExactly(Status.CREATED, Status.CREATED);
  }

  @Test
  void fileThatNeedsARefusedOneIsRefusedToo() throws Exception {
    serve("{'$ref': 'a.json#/$defs/new'}", "{'$defs': {'new': {}}, '$ref': 'gone.json'}");

    assertThat(fetch(source("b.json", ""), source("a.json", "")))
        .extracting(FetchOutcome::status)
        .containsExactly(Status.FAILED, Status.FAILED);
  }

  @Test
  void targetMustBeOneSchemaFileInsideTheDirectory() throws Exception {
    serve(OLD);

    assertThat(failure(source("../b.json", ""))).contains("inside the source directory");
    assertThat(failure(source(root.resolveSibling("b.json").toString(), ""))).contains("inside");
    assertThat(failure(source("B.java", ""))).contains("ends in .json");
    assertThat(server.requests).isEmpty();
    assertThat(fetch(source("a.json", ""), source("x/../a.json", "")).get(1).reasons())
        .containsExactly("Another source has the same --file.");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linkOutOfTheDirectoryIsRefused() throws Exception {
    Files.createSymbolicLink(
        root.resolve("out"), Files.createDirectory(root.resolveSibling("elsewhere")));

    assertThat(failure(source("out/new/b.json", ""))).contains("inside the source directory");
  }

  @Test
  void savesAnOpenApiDocumentOnlyIfItLoads() throws Exception {
    String document = "{'openapi':'3.1.0','components':{'schemas':{'Order':{'type':'%s'}}}}";
    serve(document.formatted("object"), document.formatted("objet"));
    Source source = source("shop.json", "");
    assertThat(status(source)).isEqualTo(Status.CREATED);
    assertThat(status(source)).isEqualTo(Status.FAILED);
    assertThat(root.resolve("shop.json")).content().contains("object");
  }
}
