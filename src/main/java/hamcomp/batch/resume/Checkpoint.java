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
  /** Reads what {@link #encode()} wrote, or throws IllegalArgumentException. */
  static Checkpoint decode(String line) {
    String[] words = line.split(" ", 6);
    if (words.length < 6
        || !(words[0].equals("at") || words[0].equals("done"))
        || !words[5].matches("[A-Z_]+( [^ =]+=[0-9]{1,18})*")) {
      throw new IllegalArgumentException("no checkpoint");
    }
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
