package hamcomp.batch.resume;

import hamcomp.input.SourceLocation;

/**
 * A place in the whole input.
 *
 * @param items how many items precede it, in all shards
 * @param digest a fingerprint of those items
 */
public record Cursor(long items, long digest) {
  public static final Cursor START = new Cursor(0, 0);

  /** Returns the place after one more item. */
  public Cursor after(SourceLocation place) {
    long mixed = (digest + place.checksum() + 1) * 0x9e3779b97f4a7c15L;
    return new Cursor(items + 1, mixed ^ (mixed >>> 29));
  }
}
