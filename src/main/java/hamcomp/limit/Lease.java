package hamcomp.limit;

/** The part of the heap that one large structure holds. It grows with the need. */
public final class Lease implements AutoCloseable {
  /** Bytes are booked in whole units, so a small structure takes no lock and a large one few. */
  private static final int UNIT_BITS = 18;

  private final Memory.Account account;
  private long booked;

  Lease(Memory.Account account) {
    this.account = account;
  }

  /**
   * Sets the bytes held in all. Call it before allocating them.
   *
   * @throws LimitException if they are not to be had
   */
  public void hold(double bytes) {
    long rounded = (long) Math.min(bytes, 0x1p60) >> UNIT_BITS << UNIT_BITS;
    if (rounded != booked) {
      account.change(rounded - booked);
      booked = rounded;
    }
  }

  @Override
  public void close() {
    hold(0);
  }
}
