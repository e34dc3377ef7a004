package hamcomp.check;

import hamcomp.check.core.Quotient;
import hamcomp.decide.Evidence;
import hamcomp.decide.StepWriter;
import hamcomp.quotient.VoltageGraph;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts the solver's graphs and evidence into the forms that the checker's steps take. */
public final class FromSolver {
  private FromSolver() {}

  public static Quotient quotient(VoltageGraph graph) {
    List<Quotient.Dart> darts = new ArrayList<>();
    for (int u = 0; u < graph.order(); u++) {
      for (int arc = graph.firstArc(u); arc < graph.firstArc(u + 1); arc++) {
        for (int dart = graph.firstDart(arc); dart < graph.firstDart(arc + 1); dart++) {
          darts.add(new Quotient.Dart(u, graph.head(arc), graph.voltage(dart)));
        }
      }
    }
    return new Quotient(graph.order(), graph.modulus(), darts);
  }

  /** Returns the lines of evidence that needs no files. */
  public static String text(Evidence evidence) throws IOException {
    return text(evidence, null);
  }

  /** Returns the lines of evidence, and puts its proof into f.cnf and f.lrat in the folder. */
  public static String text(Evidence evidence, @Nullable Path folder) throws IOException {
    StringBuilder text = new StringBuilder();
    evidence.write(
        new StepWriter() {
          @Override
          public void line(String start, int... numbers) {
            text.append(Steps.line(start, numbers));
          }

          @Override
          public String proofFiles(Contents cnf, Contents lrat) throws IOException {
            Objects.requireNonNull(folder, "this evidence should need no files");
            write(folder.resolve("f.cnf"), cnf);
            write(folder.resolve("f.lrat"), lrat);
            return "f.cnf f.lrat";
          }
        });
    return text.toString();
  }

  private static void write(Path file, StepWriter.Contents contents) throws IOException {
    StringWriter text = new StringWriter();
    contents.writeTo(text);
    Samples.rewrite(file, text.toString());
  }
}
