package hamcomp.input.text;

import hamcomp.format.InputException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A line that is not blank, in UTF-8, without the blanks around it.
 *
 * @param number counts from 1
 * @param indented whether blanks were removed from its start
 */
public record Line(long number, byte[] bytes, boolean indented) {
  private static final int HEAD = 200;

  /** Returns the line as text; bytes that are not UTF-8 become U+FFFD. */
  public String text() {
    return decode(bytes.length);
  }

  /** Returns enough of the text to tell what the line is, so that no pattern scans a long one. */
  public String head() {
    return decode(Math.min(bytes.length, HEAD));
  }

  private String decode(int length) {
    return new String(bytes, 0, length, StandardCharsets.UTF_8)
        .replace('\u00a0', ' ')
        .replace('\u202f', ' ')
        .replace('\u2009', ' ');
  }

  public boolean startsWith(String ascii) {
    for (int i = 0; i < ascii.length(); i++) {
      if (i == bytes.length || bytes[i] != ascii.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns whether this is a comment, a message of nauty, a Markdown fence or a spreadsheet's
   * empty row.
   */
  public boolean isComment() {
    int separators = 0;
    while (separators < bytes.length && (bytes[separators] == ',' || bytes[separators] == ';')) {
      separators++;
    }
    return (bytes[0] == '#' && !isSpreadsheetError())
        || bytes[0] == '%'
        || startsWith("//")
        || (startsWith("```") && bytes.length < 16)
        || startsWith(">A ")
        || startsWith(">Z ")
        || separators == bytes.length;
  }

  private boolean isSpreadsheetError() {
    return bytes.length > 3
        && bytes[1] >= 'D'
        && Stream.of("#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!")
            .anyMatch(this::startsWith);
  }

  /** Returns the line without the quotes that a spreadsheet or a program puts around a cell. */
  public Line unquoted() {
    int last = bytes.length - 1;
    return last > 1 && (bytes[0] == '"' || bytes[0] == '\'') && bytes[last] == bytes[0]
        ? new Line(number, Arrays.copyOfRange(bytes, 1, last), false)
        : this;
  }

  /** Returns the start of the line in quotes, for a message. */
  public String quoted() {
    return Phrases.quote(head());
  }

  public InputException error(String cause) {
    return new InputException(number, cause);
  }
}
