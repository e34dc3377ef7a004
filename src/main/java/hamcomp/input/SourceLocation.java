package hamcomp.input;

/**
 * Where an entry of the input was found.
 *
 * @param heading what identifies it in the output
 * @param file the name of its file
 * @param line the line on which it starts, or 0 on the command line
 * @param stem a name for its argument that no other argument of the same reader has
 * @param position its position in the argument if its index may have occurred before, or else 0
 * @param checksum of its file up to and including the entry
 */
public record SourceLocation(
    Heading heading, String file, long line, String stem, long position, long checksum) {
  /** Returns {@code file:line}, for messages. */
  public String where() {
    return line == 0 ? file : file + ":" + line;
  }

  /**
   * Returns a name for files about it, such as {@code cat_24_1}. It has only ASCII letters, digits,
   * {@code _} and {@code -}, and no other entry of the same reader has it.
   */
  public String name() {
    String suffix = position == 0 ? "" : "-at" + position;
    return stem + "_" + heading.order() + "_" + heading.index() + suffix;
  }
}
