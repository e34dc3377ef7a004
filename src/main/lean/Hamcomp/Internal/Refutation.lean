import Hamcomp.Internal.Evidence
import Hamcomp.Internal.Steps.Contract
import Hamcomp.Internal.Steps.Direct
import Hamcomp.Internal.Steps.Frontier
import Hamcomp.Internal.Steps.Grinberg
import Hamcomp.Internal.Steps.Parity
import Hamcomp.Internal.Steps.Sat
import Hamcomp.Internal.Steps.Search
import Hamcomp.Internal.Steps.Separator

/-! # The lines that follow a `class` -/

namespace Hamcomp

/-- Reads a line `sat`, and the lines `cut` that belong to it. -/
def satStep (Q : VoltageGraph) : Reader (Proof Q.Refuted) := do
  let evidence ← read
  let line ← peek
  let encoding ← take "sat" (wordAt · 0)
  let cuts ← if encoding ≠ "cuts" then pure #[] else takeAll "cut" fun words => do
    return ⟨← natural (← wordAt words 0), (← naturals (words.extract 1)).toList⟩
  line.read "sat" fun words => do
    let file (i : Nat) := wordAt words i >>= evidence.files
    match encoding with
    | "support" =>
      noWords (words.extract 4)
      Q.satSupport (← file 2) (← file 3) (← natural (← wordAt words 1))
    | "layered" =>
      noWords (words.extract 3)
      Q.satLayered (← file 1) (← file 2)
    | "compact" => Q.satCompact (← file 1) (← file 2) (← naturals (words.extract 3))
    | "cuts" =>
      requireVersion evidence 2
      let count ← single (words.extract 3)
      let _ ← require (count = cuts.size) s!"expected {count} lines 'cut', not {cuts.size}"
      Q.satCuts (← file 1) (← file 2) cuts.toList
    | _ => refuse "the encoding must be 'support', 'layered', 'compact' or 'cuts'"

/-- Reads the last step of a refutation, and sends it to its check. -/
def lastStep (Q : VoltageGraph) : Reader (Proof Q.Refuted) := do
  match (← peek).keyword with
  | "direct" => take "direct" fun words => do noWords words; Q.direct
  | "separator" => take "separator" fun words => do Q.separator (← naturals words)
  | "grinberg" => take "grinberg" fun words => do Q.grinberg (← naturals words)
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
  | "sat" => satStep Q
  | keyword@"class" | keyword@"end" => take keyword fun _ => refuse "a refutation is missing"
  | keyword =>
    (skip s!"line {(← peek).number}: this checker does not know the step {quote keyword}" : Check _)

/-- Reads a refutation, and shows that no tour of the quotient lifts. -/
def refutation (Q : VoltageGraph) : Reader (Proof Q.Refuted) := do
  let mut smaller : {Q' : VoltageGraph // Q'.Refuted → Q.Refuted} := ⟨Q, id⟩
  while ← nextIs "contract" do
    let ⟨next, enough⟩ ← take "contract" fun words => do smaller.val.contract (← naturals words)
    smaller := ⟨next, smaller.property ∘ enough⟩
  let ⟨refuted⟩ ← lastStep smaller.val
  return ⟨smaller.property refuted⟩

end Hamcomp
