package org.recoveryworkbench.language.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.recoveryworkbench.testing.Cli;

/** Talks to {@code rwb lsp} in the protocol's own JSON, written here with single quotes. */
class LanguageServerTest {
  private static final String SNIPPETS =
      "{'textDocument':{'completion':{'completionItem':{'snippetSupport':true}}}}";

  @TempDir Path folder;

  @Test
  void aMistakeGetsADiagnosticAndAFix() {
    List<JsonObject> replies =
        session(
            "a.edify",
            "ui_print(\"a\")\nui_print(\"b\");\n",
            "codeAction",
            "'range':" + range(0, 0, 0) + ",'context':{'diagnostics':[]}");
    JsonObject diagnostic = at(replies.get(1), "params", "diagnostics", 0).getAsJsonObject();
    JsonObject changes = at(replies.get(2), "result", 0, "edit", "changes").getAsJsonObject();

    assertEquals("syntax", diagnostic.get("code").getAsString());
    assertEquals(1, diagnostic.get("severity").getAsInt());
    assertEquals(
        json("[{'range':" + range(0, 13, 13) + ",'newText':';'}]"), changes.get(uri("a.edify")));
  }

  @Test
  void completionHasTabStops() {
    JsonElement edit =
        at(
            result("recovery.fstab", "/dev/a /a ext4 ro encry", "completion", position(0, 23)),
            "items",
            0,
            "textEdit");

    assertEquals(
        json("{'range':" + range(0, 18, 23) + ",'newText':'encryptable=${1:footer}'}"), edit);
  }

  @Test
  void aHoverIsPlainTextAndCountsAVisibleByteOrderMark() {
    JsonElement hover = result("twrp.flags", "\uFEFF/a ext4 /dev/a", "hover", position(0, 5));

    assertEquals(json(range(0, 4, 8)), at(hover, "range"));
    assertEquals("plaintext", at(hover, "contents", "kind").getAsString());
    assertTrue(at(hover, "contents", "value").getAsString().startsWith("ext4\n\n"));
  }

  @Test
  void symbolsFoldsAndFormattingComeFromTheText() {
    String text = "/a  ext4  /dev/a\r\n/b  emmc /dev/b\r\n";

    assertEquals(
        "/b", at(result("twrp.flags", text, "documentSymbol", ""), 1, "name").getAsString());
    assertEquals(
        json("[{'startLine':0,'endLine':1}]"), result("twrp.flags", text, "foldingRange", ""));
    assertEquals(
        json("[{'range':" + range(1, 9, 9) + ",'newText':' '}]"),
        result("twrp.flags", text, "formatting", "'options':{'tabSize':2,'insertSpaces':true}"));
  }

  @Test
  void aPathIsDefinedByItsEntry() throws IOException {
    Files.createDirectories(folder.resolve("META-INF/com/google/android"));
    Files.writeString(folder.resolve("boot \u00e9.img"), "");
    String script = "package_extract_file(\"boot \u00e9.img\", \"/tmp/a\");\n";
    JsonElement places =
        result("META-INF/com/google/android/updater-script", script, "definition", position(0, 24));

    assertEquals(uri("boot \u00e9.img"), at(places, 0, "uri").getAsString());
  }

  @Test
  void aPositionPastTheEndHasNoHover() {
    assertTrue(result("a.edify", "\n", "hover", position(99, 99)).isJsonNull());
  }

  @Test
  void coloursComeAsTokensOfOneLineEach() {
    assertEquals(
        json("[0,0,1,2,0, 0,2,2,3,0, 1,0,2,3,0]"),
        at(result("a.edify", "f(\"a\nb\");", "semanticTokens/full", ""), "data"));
  }

  @Test
  void aChangeOfARangeIsApplied() {
    String document = "'textDocument':{'uri':'untitled:1','version':1";
    List<JsonObject> replies =
        talk(
            frame(
                    "'method':'textDocument/didOpen','params':{"
                        + document
                        + ",'languageId':'fstab','text':'/a ext4 b'}}")
                + frame(
                    "'method':'textDocument/didChange','params':{"
                        + document
                        + "},'contentChanges':[{'range':"
                        + range(0, 1, 2)
                        + ",'text':'data'}]}")
                + frame(
                    "'id':2,'method':'textDocument/documentSymbol','params':{" + document + "}}"));

    JsonObject answer =
        replies.stream().filter(reply -> json("2").equals(reply.get("id"))).findAny().orElseThrow();
    assertEquals("/data", at(answer, "result", 0, "name").getAsString());
  }

  @Test
  void aRequestThatIsNotOfferedIsRefusedAsSuch() {
    JsonObject reply = session("a.edify", "a;", "signatureHelp", position(0, 0)).get(2);

    assertEquals(-32601, at(reply, "error", "code").getAsInt());
  }

  @Test
  void exitWithoutShutdownFails() {
    assertEquals(1, Cli.withInput(frame("'method':'exit'").getBytes(UTF_8), "lsp").exit());
  }

  private JsonElement result(String file, String text, String method, String params) {
    return session(file, text, method, params).get(2).get("result");
  }

  /** Opens a document, makes one request about it, and returns all that the server sent. */
  private List<JsonObject> session(String file, String text, String method, String params) {
    String document = "'textDocument':{'uri':'" + uri(file) + "'";
    return talk(
        frame(
                "'method':'textDocument/didOpen','params':{"
                    + document
                    + ",'languageId':'x','version':1,'text':"
                    + new Gson().toJson(text)
                    + "}}")
            + frame(
                "'id':2,'method':'textDocument/"
                    + method
                    + "','params':{"
                    + document
                    + "}"
                    + (params.isEmpty() ? "" : "," + params)
                    + "}"));
  }

  private static List<JsonObject> talk(String messages) {
    String input =
        frame("'id':1,'method':'initialize','params':{'capabilities':" + SNIPPETS + "}")
            + messages
            + frame("'id':3,'method':'shutdown'")
            + frame("'method':'exit'");
    String output = Cli.withInput(input.getBytes(UTF_8), "lsp").exits(0).out();
    return Stream.of(output.split("Content-Length: \\d+\r\n\r\n"))
        .skip(1)
        .map(message -> JsonParser.parseString(message).getAsJsonObject())
        .toList();
  }

  private String uri(String file) {
    return folder.resolve(file).toUri().toString();
  }

  private static String frame(String members) {
    String message = json("{'jsonrpc':'2.0'," + members + "}").toString();
    return "Content-Length: " + message.getBytes(UTF_8).length + "\r\n\r\n" + message;
  }

  private static String position(int line, int character) {
    return "'position':{'line':%d,'character':%d}".formatted(line, character);
  }

  private static String range(int line, int from, int to) {
    return "{'start':{'line':%d,'character':%d},'end':{'line':%d,'character':%d}}"
        .formatted(line, from, line, to);
  }

  private static JsonElement json(String lenient) {
    return JsonParser.parseString(lenient);
  }

  private static JsonElement at(JsonElement root, Object... path) {
    JsonElement found = root;
    for (Object step : path) {
      found =
          step instanceof Integer index
              ? found.getAsJsonArray().get(index)
              : found.getAsJsonObject().get((String) step);
    }
    return found;
  }
}
