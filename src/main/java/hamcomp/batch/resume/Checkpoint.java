package hamcomp.batch.resume;

/**
 * A state of an output file that a run can continue from.
 *
 * @param complete whether the input had ended
 * @param cursor the input that the records cover
 * @param bytes the length of the file
 * @param checksum the CRC-32C of those bytes
 * @param tally the exit status so far and the counts of the records, such as {@code OK exact=5}
 */
record Checkpoint(boolean complete, Cursor cursor, long bytes, long checksum, String tally) {
  /** The state of an empty file. */
  static final Checkpoint START = new Checkpoint(false, Cursor.START, 0, 0, "OK");

  /** Reads what {@link #encode()} wrote, or throws IllegalArgumentException. */
  static Checkpoint decode(String line) {
    if (!line.matches("(at|done)( \\S+){4} [A-Z_]+( [^ =]+=[0-9]{1,18})*")) {
      throw new IllegalArgumentException("no checkpoint");
    }
    String[] words = line.split(" ", 6);
    return new Checkpoint(
        words[0].equals("done"),
        new Cursor(Long.parseLong(words[1]), Long.parseUnsignedLong(words[2], 16)),
        Long.parseLong(words[3]),
        Long.parseLong(words[4], 16),
        words[5]);
  }

  String encode() {
    return (complete ? "done " : "at ")
        + (cursor.items() + " " + Long.toHexString(cursor.digest()))
        + (" " + bytes + " " + Long.toHexString(checksum))
        + (" " + tally + "\n");
  }
}
