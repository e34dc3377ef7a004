import Hamcomp.Internal.Check
import Hamcomp.Internal.Quotient.Tour

/-! # The step `parity` -/

namespace Hamcomp.VoltageGraph

/-- Around a tour the colours cancel, so its sum is c·m = 0 modulo p, which is no unit. -/
def parity (Q : VoltageGraph) (p : Nat) (c : Int) (colour : Array Int) :
    Check (Proof Q.Refuted) := do
  let ⟨proper, dvd⟩ ← require (1 < p ∧ p ∣ Q.modulus)
    s!"{p} is not a divisor above 1 of the modulus {Q.modulus}"
  let ⟨cancels⟩ ← require (↑p ∣ c * Q.m) s!"{p} does not divide {c} times {Q.m}"
  let _ ← require (colour.size = Q.m) s!"expected {Q.m} colours, not {colour.size}"
  let ⟨fits⟩ ← forAllIn Q.darts.toList fun d _ =>
    require (↑p ∣ d.voltage - (colour[d.head]! - colour[d.tail]! + c))
      s!"the colours do not fit the dart from {d.tail} to {d.head}"
  return ⟨fun T lifts => by
    have sum := sumTo_telescope (z := T.voltage) (n := Q.m) (fun i => colour[T.vertex i]!)
      fun i _ => fits _ (Array.mem_toList_iff.mpr (T.step i))
    rw [(T.once Q.m 0).mpr (by simp), Int.sub_self, Int.zero_add] at sum
    have multiple : p ∣ T.sum :=
      Int.natCast_dvd_natCast.mp (by simpa [Tour.sum] using Int.dvd_add sum cancels)
    have := Nat.eq_one_of_dvd_one (lifts ▸ Nat.dvd_gcd multiple dvd)
    omega⟩

end Hamcomp.VoltageGraph
