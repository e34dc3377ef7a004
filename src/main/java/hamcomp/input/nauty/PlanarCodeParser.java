package hamcomp.input.nauty;

import hamcomp.format.BoundedInts;
import hamcomp.format.InputException;
import hamcomp.input.graphs.LabelCodes;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NeighbourLists;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.Lines;
import hamcomp.input.text.PendingEntry;
import org.jspecify.annotations.Nullable;

/**
 * plantri's binary planar_code: the order, and then the neighbours of each vertex, closed by 0. A
 * leading 0 makes the entries of a graph two bytes wide. Messages count graphs in place of lines.
 */
public final class PlanarCodeParser implements EntryParser<LabelledGraph> {
  public static final String HEADER = ">>planar_code";

  private enum ByteOrder {
    UNSTATED,
    LITTLE,
    BIG
  }

  private final Lines bytes;
  private ByteOrder byteOrder = ByteOrder.UNSTATED;
  private long count;

  /** Goes on after {@link #HEADER}. */
  public PlanarCodeParser(Lines bytes) {
    this.bytes = bytes;
    finishHeader();
  }

  private void finishHeader() {
    byteOrder =
        bytes.acceptBytes(" le")
            ? ByteOrder.LITTLE
            : bytes.acceptBytes(" be") ? ByteOrder.BIG : ByteOrder.UNSTATED;
    if (!bytes.acceptBytes("<<")) {
      throw InputException.fatal(count + 1, "the header of the planar_code is damaged");
    }
  }

  @Override
  public @Nullable PendingEntry<LabelledGraph> next() {
    // Joined files repeat the header, which no graph can imitate: 62 vertices have none called 'p'.
    while (bytes.acceptBytes(HEADER)) {
      finishHeader();
    }
    int order = bytes.nextByte();
    if (order < 0) {
      return null;
    }
    count++;
    BoundedInts entries = new BoundedInts();
    if (order > 0) {
      readLists(entries, order, false);
      return entry(order, entries, false);
    }
    int big = entry(true);
    int little = swapped(big);
    if (big == 0) {
      throw InputException.fatal(count, "this planar_code has no vertices, or more than 65535");
    }
    if (byteOrder != ByteOrder.UNSTATED) {
      order = byteOrder == ByteOrder.BIG ? big : little;
      readLists(entries, order, true);
      return entry(order, entries, byteOrder == ByteOrder.LITTLE);
    }
    // Programs differ here. The wrong order of bytes makes neighbours that are out of range.
    int fewer = Math.min(big, little);
    readLists(entries, fewer, true);
    for (boolean swap : new boolean[] {false, true}) {
      if ((swap ? little : big) == fewer
          && entries.stream().allMatch(v -> (swap ? swapped(v) : v) <= fewer)) {
        return entry(fewer, entries, swap);
      }
    }
    readLists(entries, Math.max(big, little) - fewer, true);
    return entry(Math.max(big, little), entries, little > big);
  }

  private void readLists(BoundedInts entries, int lists, boolean wide) {
    for (int closed = 0; closed < lists; ) {
      int entry = entry(wide);
      entries.add(entry);
      closed += entry == 0 ? 1 : 0;
    }
  }

  private int entry(boolean wide) {
    int high = wide ? bytes.nextByte() : 0;
    int low = bytes.nextByte();
    if (low < 0) {
      throw InputException.fatal(count, "the planar_code ends inside graph " + count);
    }
    return (high << Byte.SIZE) | low;
  }

  private PendingEntry<LabelledGraph> entry(int order, BoundedInts entries, boolean swap) {
    long position = count;
    return new PendingEntry<>(
        position,
        order,
        0,
        "planar_code",
        () -> {
          NeighbourLists lists = new NeighbourLists(new LabelCodes());
          for (int i = 0; i < entries.size(); i++) {
            if (i == 0 || entries.get(i - 1) == 0) {
              lists.row(lists.rows() + 1, position);
            }
            if (entries.get(i) != 0) {
              lists.neighbour(swap ? swapped(entries.get(i)) : entries.get(i));
            }
          }
          return lists.build(NeighbourLists.Promise.BOTH_ENDS);
        });
  }

  private static int swapped(int twoBytes) {
    return Character.reverseBytes((char) twoBytes);
  }
}
