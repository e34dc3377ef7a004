package hamcomp.decide;

import java.io.IOException;

/** Why no tour lifts, in the form that docs/certificates.md gives to each step. */
public interface Evidence {
  /** Returns the name of the method, for programs. */
  String method();

  /** Returns the argument in a few words, for people. */
  String reason();

  /** Writes the step of the certificate. */
  void write(StepWriter out) throws IOException;

  /** Returns the first version of the certificate format that has this step. */
  default int version() {
    return 1;
  }

  /** There are at most two vertices, so there is only one tour. */
  record Direct() implements Evidence {
    @Override
    public void write(StepWriter out) throws IOException {
      out.line("direct");
    }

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
    public void write(StepWriter out) throws IOException {
      out.line("forced");
    }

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
    public void write(StepWriter out) throws IOException {
      out.line("separator", vertices);
    }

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
    public void write(StepWriter out) throws IOException {
      out.line("parity " + prime + " " + constant, colours);
    }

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
    public void write(StepWriter out) throws IOException {
      out.line("grinberg", rotations);
    }

    @Override
    public String method() {
      return "grinberg";
    }

    @Override
    public String reason() {
      return "the quotient is planar and its faces cannot satisfy Grinberg's equation";
    }
  }
}
