package hamcomp.graph;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.ArithmeticUtils;

/** The arithmetic of orders of rotations. */
public final class Divisors {
  private Divisors() {}

  /** Returns the distinct primes that divide n, in increasing order. */
  public static List<Integer> primes(int n) {
    List<Integer> primes = new ArrayList<>();
    // Primes.primeFactors of Commons Math tries 512 primes whatever n is, which showed in profiles.
    int rest = n;
    for (int p = 2; p <= rest / p; p++) {
      if (rest % p == 0) {
        primes.add(p);
      }
      while (rest % p == 0) {
        rest /= p;
      }
    }
    if (rest > 1) {
      primes.add(rest);
    }
    return primes;
  }

  /** Returns the product of the distinct primes that divide n. */
  public static int radical(int n) {
    return primes(n).stream().reduce(1, (a, b) -> a * b);
  }

  /** Returns the divisors of n, largest first. */
  public static List<Integer> descending(int n) {
    List<Integer> divisors = new ArrayList<>();
    for (int d = 1; d <= n / d; d++) {
      if (n % d == 0) {
        divisors.add(n / d);
      }
    }
    for (int i = divisors.size() - 1; i >= 0; i--) {
      int large = divisors.get(i);
      if (n / large < large) {
        divisors.add(n / large);
      }
    }
    return divisors;
  }

  /** Returns whether the residue is invertible; modulo 1, zero is. */
  public static boolean isUnit(int residue, int modulus) {
    return ArithmeticUtils.gcd(residue, modulus) == 1;
  }
}
