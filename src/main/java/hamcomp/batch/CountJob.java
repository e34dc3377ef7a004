package hamcomp.batch;

import hamcomp.batch.resume.JobPlan;
import hamcomp.compression.HamiltonianCompression;
import hamcomp.input.Entry;
import hamcomp.input.EntryReader;
import hamcomp.input.Input;
import hamcomp.input.graphs.LabelledGraph;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;

/** Counts the Hamiltonian cycles of each graph. A bad graph keeps its line, as {@code error}. */
public record CountJob(List<Input> inputs) implements Job<LabelledGraph> {
  @Override
  public JobPlan plan() {
    return new JobPlan(inputs, "count", "", false, null);
  }

  @Override
  public EntryReader<LabelledGraph> open(Consumer<String> notices) {
    return EntryReader.graphs(inputs, notices);
  }

  @Override
  public boolean isDivisible() {
    return true;
  }

  @Override
  public Outcome process(Entry<LabelledGraph> entry, int threads) {
    try {
      BigInteger cycles = HamiltonianCompression.countCycles(entry.read().graph(), threads);
      return new Outcome(cycles + "\n", "counted", ExitStatus.OK, null);
    } catch (RuntimeException | VirtualMachineError | AssertionError e) {
      Failure failure = Failure.of(entry.place(), e);
      return new Outcome("error\n", "error", failure.status(), failure.message());
    }
  }
}
