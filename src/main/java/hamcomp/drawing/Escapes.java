package hamcomp.drawing;

/** Keeps labels and file names text, whatever characters they hold. */
public final class Escapes {
  private Escapes() {}

  /** Replaces the characters that XML cannot hold even escaped, and line breaks, by '?'. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "?");
  }

  static String xml(String text) {
    return printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  static String tex(String text) {
    StringBuilder escaped = new StringBuilder();
    for (char c : printable(text).toCharArray()) {
      escaped.append(
          switch (c) {
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + c;
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            case '"' -> "\\texttt{\\char34}";
            // These would join a neighbour in a ligature.
            case '-', '`', '\'' -> "{" + c + "}";
            case 'κ' -> "$\\kappa$";
            case '≤' -> "$\\le$";
            default -> String.valueOf(c);
          });
    }
    return escaped.toString();
  }
}
