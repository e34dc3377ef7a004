import Hamcomp.Internal.Evidence
import Hamcomp.Internal.Steps.Frontier
import Hamcomp.Internal.Steps.Parity
import Hamcomp.Internal.Steps.Search

/-! # The lines that follow a `class` -/

namespace Hamcomp

/-- Reads the last step of a refutation, and sends it to its check. -/
def lastStep (Q : VoltageGraph) : Reader (Proof Q.Refuted) := do
  match (← peek).keyword with
  | "parity" => take "parity" fun words => do
    Q.parity (← natural (← wordAt words 0)) (← integer (← wordAt words 1))
      (← integers (words.extract 2))
  | "forced" => take "forced" fun words => noWords words *> Q.forced
  | "search" => do
    let first := (← peek).number
    let nodes := (← takeAll "search" integers).flatten
    within s!"line {first} (search)" (Q.search nodes)
  | "frontier" => take "frontier" fun words => do
    Q.frontier (← natural (← wordAt words 0)) (← naturals (words.extract 1))
  | "decomposition" =>
    let evidence ← read
    take "decomposition" fun words => do
      requireVersion evidence 2
      Q.decomposition (← natural (← wordAt words 0)) (← integers (words.extract 1))
  | keyword@"class" | keyword@"end" => take keyword fun _ => refuse "a refutation is missing"
  | keyword =>
    (skip s!"line {(← peek).number}: this checker does not know the step {quote keyword}" : Check _)

/-- Reads a refutation, and shows that no tour of the quotient lifts. -/
def refutation (Q : VoltageGraph) : Reader (Proof Q.Refuted) := lastStep Q

end Hamcomp
