package hamcomp.batch;

import hamcomp.batch.resume.Cursor;
import java.util.ArrayList;
import java.util.List;

/** Consecutive records, which are written together or not at all. */
final class Block {
  /** One system call then serves hundreds of short records, and a full disk loses few. */
  private static final int CHARACTERS = 1 << 13;

  private final List<String> records = new ArrayList<>();
  private final Tally tally = new Tally();
  private final List<String> messages = new ArrayList<>();
  private long length;
  private Cursor end;

  Block(Cursor start) {
    end = start;
  }

  void add(Outcome outcome, Cursor after) {
    records.add(outcome.text());
    length += outcome.text().length();
    tally.add(outcome);
    if (outcome.message() != null) {
      messages.add(outcome.message());
    }
    end = after;
  }

  boolean isEmpty() {
    return records.isEmpty();
  }

  boolean isFull() {
    return length >= CHARACTERS;
  }

  String text() {
    return String.join("", records);
  }

  Tally tally() {
    return tally;
  }

  List<String> messages() {
    return messages;
  }

  /** Returns the place in the input just after the last item. */
  Cursor end() {
    return end;
  }
}
