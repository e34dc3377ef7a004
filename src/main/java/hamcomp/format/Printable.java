package hamcomp.format;

/** Makes text from a file safe to show. */
public final class Printable {
  private Printable() {}

  /** Returns the text with control characters escaped, so that it stays one harmless line. */
  public static String of(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || c == '\u2028' || c == '\u2029') {
        safe.append(String.format("\\u%04x", (int) c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }
}
