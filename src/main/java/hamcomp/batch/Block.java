package hamcomp.batch;

import hamcomp.batch.resume.Cursor;
import java.util.ArrayList;
import java.util.List;

/** Consecutive records, which are written together or not at all. */
final class Block {
  /** One system call then serves hundreds of short records, and a full disk loses few. */
  private static final int CHARACTERS = 1 << 13;

  private final StringBuilder text = new StringBuilder();
  private final Tally tally = new Tally();
  private final List<String> messages = new ArrayList<>();
  private Cursor end;

  Block(Cursor start) {
    end = start;
  }

  void add(Outcome outcome, Cursor after) {
    text.append(outcome.text());
    tally.add(outcome);
    if (outcome.message() != null) {
      messages.add(outcome.message());
    }
    end = after;
  }

  boolean isEmpty() {
    return tally.total() == 0;
  }

  boolean isFull() {
    return text.length() >= CHARACTERS;
  }

  String text() {
    return text.toString();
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
