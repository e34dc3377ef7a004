import Hamcomp.Internal.Steps.Sat.Cuts
import Hamcomp.Internal.Steps.Sat.Layered
import Hamcomp.Internal.Steps.Sat.Unsatisfiable

/-!
# The `sat` steps

A tour that lifts gives a model of each formula of `encodings/`. So a proof that one of them has no
model refutes the quotient. The steps take the unpacked bytes of the CNF and LRAT files.
-/

namespace Hamcomp.VoltageGraph

open Sat

variable (Q : VoltageGraph) (cnf lrat : ByteArray)

private def refuteBy (F : Formula) (holds : ∀ T : Tour Q, T.Normal → F.Holds T.model) :
    Check (Proof Q.Refuted) := do
  let ⟨noModel⟩ ← F.refute cnf lrat
  return ⟨fun T lifts => have ⟨T, normal⟩ := T.exists_normal lifts; noModel _ (holds T normal)⟩

/-- Each of the m layers takes a pass over the quotient, even if it adds little to the file. -/
private def requireFewLayers : Check Unit :=
  requireWithin (Q.m * (Q.m + Q.darts.size) ≤ 10 ^ 10) "the quotient is too large for its layers"

/-- `sat support P CNF LRAT`. -/
def satSupport (p : Nat) : Check (Proof Q.Refuted) := do
  let ⟨prime⟩ ← require (p ∈ Q.primes) s!"{p} is not a prime that divides the modulus {Q.modulus}"
  Q.requireFewLayers
  Q.refuteBy cnf lrat (supportFormula Q p) fun _ normal => holds_supportFormula normal (.inr prime)

/-- `sat layered CNF LRAT`. -/
def satLayered : Check (Proof Q.Refuted) := do
  Q.requireFewLayers
  Q.refuteBy cnf lrat (layeredFormula Q) fun _ => holds_layeredFormula

/-- `sat compact CNF LRAT VERTEX ...`. -/
def satCompact (order : Array Nat) : Check (Proof Q.Refuted) := do
  let _ ← require (order.toList.mergeSort == List.range' 1 (Q.m - 1))
    s!"the elimination order must list each of the vertices 1 to {Q.m - 1} once"
  Q.refuteBy cnf lrat (compactFormula Q order.toList) fun _ normal => holds_compactFormula normal _

/-- `sat cuts CNF LRAT C`, with its C lines `cut`. -/
def satCuts (cuts : List Cut) : Check (Proof Q.Refuted) := do
  let ⟨crossed⟩ ← forAllIn cuts fun cut _ => cut.check Q
  Q.refuteBy cnf lrat (cutFormula Q cuts) fun T normal =>
    holds_cutFormula normal fun cut mem => crossed cut mem T

end Hamcomp.VoltageGraph
