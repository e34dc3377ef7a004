import Hamcomp.Internal.Evidence
import Hamcomp.Internal.Steps.Parity

/-! # The lines that follow a `class` -/

namespace Hamcomp

/-- Reads the last step of a refutation, and sends it to its check. -/
def lastStep (Q : VoltageGraph) : Reader (Proof Q.Refuted) := do
  match (← peek).keyword with
  | "parity" => take "parity" fun words => do
    Q.parity (← natural (← wordAt words 0)) (← integer (← wordAt words 1))
      (← integers (words.extract 2))
  | keyword@"class" | keyword@"end" => take keyword fun _ => refuse "a refutation is missing"
  | keyword =>
    (skip s!"line {(← peek).number}: this checker does not know the step {quote keyword}" : Check _)

/-- Reads a refutation, and shows that no tour of the quotient lifts. -/
def refutation (Q : VoltageGraph) : Reader (Proof Q.Refuted) := lastStep Q

end Hamcomp
