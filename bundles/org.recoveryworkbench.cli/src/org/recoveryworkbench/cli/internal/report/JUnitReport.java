package org.recoveryworkbench.cli.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.recoveryworkbench.engine.internal.sweep.SweepResult;

/** Writes a sweep in the XML that CI systems read: one test case for each power cut. */
public final class JUnitReport {
  private JUnitReport() {}

  public static void write(SweepResult result, String suite, Path file) throws IOException {
    Map<String, Optional<String>> cases = new LinkedHashMap<>();
    if (!result.uncut().succeeded()) {
      cases.put("no power cut", Optional.of(result.verdict()));
    }
    result.trials().forEach(trial -> cases.put(trial.name(), trial.damage()));
    try (OutputStream out = Files.newOutputStream(file)) {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", legal(suite));
      xml.writeAttribute("tests", Integer.toString(cases.size()));
      xml.writeAttribute(
          "failures", Long.toString(cases.values().stream().filter(Optional::isPresent).count()));
      xml.writeAttribute("errors", "0");
      for (Map.Entry<String, Optional<String>> test : cases.entrySet()) {
        writeCase(xml, suite, test.getKey(), test.getValue());
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IOException("Cannot write " + file + ": " + e.getMessage(), e);
    }
  }

  private static void writeCase(
      XMLStreamWriter xml, String suite, String name, Optional<String> damage)
      throws XMLStreamException {
    xml.writeCharacters("\n  ");
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", legal(suite));
    xml.writeAttribute("name", legal(name));
    if (damage.isPresent()) {
      xml.writeEmptyElement("failure");
      xml.writeAttribute("message", legal(damage.get()));
    }
    xml.writeEndElement();
  }

  /** XML has no way to hold control characters or stray bytes, and scripts may print both. */
  private static String legal(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
  }
}
