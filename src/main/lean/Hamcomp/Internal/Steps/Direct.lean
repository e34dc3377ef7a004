import Hamcomp.Internal.Check
import Hamcomp.Internal.Quotient.Tour

/-! # The step `direct`: a tour of one vertex is a loop, and a tour of two goes there and back -/

namespace Hamcomp.VoltageGraph

/-- Checks the step `direct` by trying every tour. -/
def direct (Q : VoltageGraph) : Check (Proof Q.Refuted) := do
  let ⟨small⟩ ← require (Q.m ≤ 2) "direct needs a quotient with at most 2 vertices"
  let darts := Q.darts.toList
  if one : Q.m = 1 then
    let ⟨loops⟩ ← forAllIn darts fun d _ =>
      require (¬ Nat.Coprime d.voltage Q.modulus) s!"the loop with voltage {d.voltage} lifts"
    return ⟨fun T => by simpa [Tour.Lifts, Tour.sum, one, sumTo] using loops _ (T.step 0).val⟩
  else
    have two : Q.m = 2 := by have := Q.m_pos; omega
    let ⟨pairs⟩ ← forAllIn darts fun d _ => forAllIn darts fun e _ =>
      require (d.head = e.tail → ¬ Nat.Coprime (d.voltage + e.voltage) Q.modulus)
        s!"the tour with voltages {d.voltage} and {e.voltage} lifts"
    return ⟨fun T => by
      simpa [Tour.Lifts, Tour.sum, two, sumTo] using pairs _ (T.step 0).val _ (T.step 1).val rfl⟩

end Hamcomp.VoltageGraph
