package hamcomp.batch.resume;

/**
 * The items whose position in the whole input, from 0, is {@code residue} modulo {@code modulus}.
 */
public record Shard(int residue, int modulus) {
  /** Every item. */
  public static final Shard WHOLE = new Shard(0, 1);

  /** Checks that 0 &le; residue &lt; modulus. */
  public Shard {
    if (residue < 0 || residue >= modulus) {
      throw new IllegalArgumentException(
          "a shard is I/N with I from 0 to N - 1, not " + residue + "/" + modulus);
    }
  }

  /** Reads {@code I/N}. */
  public static Shard parse(String text) {
    if (!text.matches("\\d{1,9}/\\d{1,9}")) {
      throw new IllegalArgumentException("a shard is I/N, such as 0/8, not '" + text + "'");
    }
    int slash = text.indexOf('/');
    return new Shard(
        Integer.parseInt(text.substring(0, slash)), Integer.parseInt(text.substring(slash + 1)));
  }

  /** Returns whether the item at this position is in the shard. */
  public boolean has(long position) {
    return position % modulus == residue;
  }

  /** Returns how many of the first {@code items} items are in this shard. */
  public long share(long items) {
    return (items + modulus - 1 - residue) / modulus;
  }

  @Override
  public String toString() {
    return residue + "/" + modulus;
  }
}
