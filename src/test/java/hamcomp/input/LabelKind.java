package hamcomp.input;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** One way to call the vertices 0, 1, 2, ... of a graph with at most 24 of them. */
record LabelKind(String name, IntFunction<String> label) {
  static final List<LabelKind> ALL =
      Stream.of(forms(), pairs(), lists(), others()).flatMap(List::stream).toList();

  private static List<LabelKind> forms() {
    return Stream.of(
            "%d",
            "v%d",
            "V%d",
            "x_%d",
            "u_{%d}",
            "$v_{%d}$",
            "\\alpha_%d",
            "%d'",
            "%d''",
            "%d.x",
            "%02d",
            "-1%d",
            "1.%d",
            "1/%d",
            "2^%d",
            "g^{%d}",
            "a^%db",
            "%d+i",
            "1e%d",
            "0x%X",
            "%dth",
            "(%d)",
            "[%d]",
            "{%d}",
            "<%d>",
            "|%d>",
            "(%d,)",
            "f(%d)",
            "x[%d]",
            "Z(5)^%d",
            "node %d",
            "Room %d",
            "#%d",
            "C%d#",
            "%d%%",
            "%d♠",
            "a&b%d",
            "a/b%d",
            "%d\"",
            "2024-01-%02d")
        .map(form -> new LabelKind(form, v -> form.formatted(v)))
        .toList();
  }

  private static List<LabelKind> pairs() {
    return Stream.of(
            "%d.%d",
            "%d-%d",
            "%d_%d",
            "%d,%d",
            "%d %d",
            "%d;%d",
            "%d:%d",
            "%d|%d",
            "%d~%d",
            "%d->%d",
            "%d--%d",
            "(%d,%d)",
            "(%d, %d)",
            "(%d %d)",
            "[%d,%d]",
            "[%d, -%d]",
            "{%d,%d}",
            "<%d,%d>",
            "[%d,%d)",
            "(1:%d:%d)",
            "u_{%d,%d}",
            "(1,%d)(2,%d)",
            "((%d, 0), %d)",
            "[[%d,1],[0,%d]]",
            "{{%d},{9,%d}}",
            "('a%d', %d)",
            "frozenset({%d, %d})",
            "%d+%dx",
            "x^%d*y^%d")
        .map(form -> new LabelKind(form, v -> form.formatted(v / 12, v % 12)))
        .toList();
  }

  private static List<LabelKind> lists() {
    return Stream.of(
            "a b c d e f g h i j k l m n o p q r s t u v w x",
            "u v w x y z p q r s t a b c d e f g h i j k l m",
            "A a B b C c D d E e F f G g H h I i J j K k L l",
            "α β γ δ ε ζ η θ ι κ λ μ ν ξ ο π ρ σ τ υ φ χ ψ ω",
            "AA BB CC DD EE FF GG HH II JJ KK LL MM NN OO PP QQ RR SS TT UU VV WW XX",
            "I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI XVII XVIII XIX XX XXI XXII XXIII"
                + " XXIV",
            "e a b ab ba aba aa bb aab abb baa bab bba aaa bbb abab baba aabb abba baab bbaa aaab"
                + " abbb baaa",
            "Celje Ljubljana Kranj Ptuj Koper Maribor Bled Piran Izola Velenje Jesenice Kamnik"
                + " Idrija Tolmin Bovec Sežana Postojna Kočevje Krško Brežice Ormož Lendava"
                + " Trbovlje Žalec",
            "Celje Novo+mesto Kranj Murska+Sobota Koper Nova+Gorica Bled Piran Škofja+Loka Velenje"
                + " Jesenice Kamnik Idrija Tolmin Bovec Sežana Postojna Kočevje Krško Brežice Ormož"
                + " Lendava Trbovlje Žalec",
            "() (1,2) (2,3) (1,3) (1,2,3) (1,3,2) (1,4) (2,4) (3,4) (1,2)(3,4) (1,3)(2,4)"
                + " (1,4)(2,3) (1,2,4) (1,4,2) (1,3,4) (1,4,3) (2,3,4) (2,4,3) (1,2,3,4) (1,2,4,3)"
                + " (1,3,2,4) (1,3,4,2) (1,4,2,3) (1,4,3,2)",
            "{} {1} {2} {1,2} {3} {1,3} {2,3} {1,2,3} {4} {1,4} {2,4} {1,2,4} {3,4} {1,3,4} {2,3,4}"
                + " {1,2,3,4} {5} {1,5} {2,5} {1,2,5} {3,5} {1,3,5} {2,3,5} {4,5}",
            "1 2 1,2 3 1,3 2,3 1,2,3 4 1,4 2,4 1,2,4 3,4 1,3,4 2,3,4 1,2,3,4 5 1,5 2,5 1,2,5 3,5"
                + " 1,3,5 2,3,5 4,5 1,4,5")
        .map(names -> names.split(" ", -1))
        .map(names -> new LabelKind(names[0] + " " + names[1], v -> names[v].replace('+', ' ')))
        .toList();
  }

  private static List<LabelKind> others() {
    IntFunction<String> bits = v -> Integer.toBinaryString(32 + v).substring(1);
    return List.of(
        new LabelKind("from 1", v -> "" + (v + 1)),
        new LabelKind("with gaps", v -> "" + (100 + 7 * v)),
        new LabelKind("around 0", v -> "" + (v - 3)),
        new LabelKind("halves", v -> "" + v / 2.0),
        new LabelKind("bits", bits),
        new LabelKind("signs", v -> bits.apply(v).replace('0', '-').replace('1', '+')),
        new LabelKind(
            "short signs",
            v -> Integer.toBinaryString(v + 4).substring(1).replace('0', '-').replace('1', '+')),
        new LabelKind("inf first", v -> v == 0 ? "inf" : "" + (v - 1)),
        new LabelKind("∞ later", v -> v == 3 ? "∞" : "" + v),
        new LabelKind("infinity", v -> v == 1 ? "infinity" : "" + v),
        new LabelKind("primes", v -> v / 2 + "'".repeat(v % 2)),
        new LabelKind("points and lines", v -> v % 2 == 0 ? "" + v : "L" + v));
  }

  @Override
  public String toString() {
    return name;
  }
}
