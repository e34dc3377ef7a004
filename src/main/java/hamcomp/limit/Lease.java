package hamcomp.limit;

/** The part of the heap that one large structure holds. It grows with the need. */
public final class Lease implements AutoCloseable {
  Lease() {}

  /**
   * Sets the bytes held in all. Call it before allocating them.
   *
   * @throws LimitException if they are not to be had
   */
  public void hold(double bytes) {
    Memory.require(bytes);
  }

  @Override
  public void close() {
    hold(0);
  }
}
