package hamcomp.decide;

import java.io.IOException;
import java.io.Writer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** Why no tour lifts, in the form that docs/certificates.md gives to each step. */
public sealed interface Evidence {
  /** Returns the name of the method, for programs. */
  String method();

  /** Returns the argument in a few words, for people. */
  String reason();

  /** There are at most two vertices, so there is only one tour. */
  record Direct() implements Evidence {
    @Override
    public String method() {
      return "direct";
    }

    @Override
    public String reason() {
      return "no closed walk through the orbits has a unit voltage sum";
    }
  }

  /** Propagation alone, which the checker repeats, reaches a contradiction. */
  record ForcedEdges() implements Evidence {
    @Override
    public String method() {
      return "forced-edges";
    }

    @Override
    public String reason() {
      return "the edges forced by low degrees leave no Hamiltonian cycle in the quotient";
    }
  }

  /** Removing these vertices leaves too many components. */
  record Separator(int[] vertices) implements Evidence {
    @Override
    public String method() {
      return "separator";
    }

    @Override
    public String reason() {
      return vertices.length == 0
          ? "the quotient is disconnected"
          : "removing " + vertices.length + " of the orbits leaves more components than that";
    }
  }

  /** Modulo the prime, each voltage is a difference of colours plus the constant. */
  record Parity(int prime, int constant, int[] colours) implements Evidence {
    @Override
    public String method() {
      return "parity";
    }

    @Override
    public String reason() {
      return "the voltage sum of every Hamiltonian cycle of the quotient is divisible by " + prime;
    }
  }

  /** The neighbours of each vertex in turn, in their cyclic order in a plane embedding. */
  record Grinberg(int[] rotations) implements Evidence {
    @Override
    public String method() {
      return "grinberg";
    }

    @Override
    public String reason() {
      return "the quotient is planar and its faces cannot satisfy Grinberg's equation";
    }
  }

  /** An exhaustive search. Its tree is not stored: {@code tree} runs it again, in preorder. */
  record Search(long nodes, long cycles, Consumer<IntConsumer> tree) implements Evidence {
    @Override
    public String method() {
      return "enumeration";
    }

    @Override
    public String reason() {
      String found =
          cycles == 0
              ? "the quotient has no Hamiltonian cycle"
              : "no Hamiltonian cycle of the quotient lifts, of " + cycles + " in all";
      return found + " (search tree of size " + nodes + ")";
    }
  }

  /** The dynamic programme, in this vertex order, finds no sum that is a unit of the modulus. */
  record Frontier(int modulus, int[] order, int peakStates) implements Evidence {
    @Override
    public String method() {
      return "frontier";
    }

    @Override
    public String reason() {
      return "the quotient has no Hamiltonian cycle"
          + (modulus == 1 ? "" : " whose sum is a unit mod " + modulus)
          + " (at most "
          + peakStates
          + " states at a time)";
    }
  }

  /** A formula and its LRAT refutation; the parameters are those of the certificate's step. */
  record Sat(Kind kind, int[] parameters, Text cnf, Text lrat) implements Evidence {
    /** The formulas that the checker can rebuild. */
    public enum Kind {
      SUPPORT,
      LAYERED,
      COMPACT
    }

    /** The contents of a file, produced on demand. */
    public interface Text {
      /** Writes the contents. */
      void writeTo(Writer out) throws IOException;
    }

    @Override
    public String method() {
      return "sat";
    }

    @Override
    public String reason() {
      String name =
          switch (kind) {
            case SUPPORT -> "support formula mod " + parameters[0];
            case LAYERED -> "layered formula";
            case COMPACT -> "compact formula";
          };
      return "the " + name + " is unsatisfiable, by a checked proof";
    }
  }
}
