package hamcomp.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import hamcomp.compression.ClassReport;
import hamcomp.input.graphs.Labels;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;

/** Writes records and values as JSON on one line. */
final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private Json() {}

  private interface Content {
    void write(JsonGenerator json) throws IOException;
  }

  static String record(Map<String, FieldValue> fields) {
    return text(
        json -> {
          json.writeStartObject();
          for (Map.Entry<String, FieldValue> field : fields.entrySet()) {
            json.writeFieldName(field.getKey());
            write(json, field.getValue());
          }
          json.writeEndObject();
        });
  }

  static String value(FieldValue value) {
    return text(json -> write(json, value));
  }

  private static String text(Content content) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      content.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // JSON allows these in a string, but some readers of lines break at them.
    return text.toString()
        .replace("\u0085", "\\u0085")
        .replace("\u2028", "\\u2028")
        .replace("\u2029", "\\u2029");
  }

  private static void write(JsonGenerator json, FieldValue value) throws IOException {
    if (value instanceof FieldValue.Integral integral) {
      json.writeNumber(integral.number());
    } else if (value instanceof FieldValue.Text string) {
      json.writeString(string.text());
    } else if (value instanceof FieldValue.Orders orders) {
      json.writeStartArray();
      for (int order : orders.orders()) {
        json.writeNumber(order);
      }
      json.writeEndArray();
    } else if (value instanceof FieldValue.Vertices list) {
      writeVertices(json, list.vertices(), list.labels());
    } else if (value instanceof FieldValue.Classes classes) {
      json.writeStartArray();
      for (ClassReport report : classes.classes()) {
        json.writeStartObject();
        json.writeNumberField("order", report.order());
        json.writeNumberField("orbits", report.orbits());
        json.writeStringField("verdict", report.verdict().name().toLowerCase(Locale.ROOT));
        json.writeStringField("method", report.method());
        json.writeEndObject();
      }
      json.writeEndArray();
    } else {
      json.writeNull();
    }
  }

  private static void writeVertices(JsonGenerator json, int[] vertices, Labels labels)
      throws IOException {
    json.writeStartArray();
    for (int v : vertices) {
      if (labels.arePlain()) {
        json.writeNumber(v);
      } else if (labels.areIntegers()) {
        json.writeNumber(labels.get(v));
      } else {
        json.writeString(labels.get(v));
      }
    }
    json.writeEndArray();
  }
}
