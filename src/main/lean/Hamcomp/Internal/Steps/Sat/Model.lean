import Hamcomp.Internal.Quotient.Tour
import Hamcomp.Internal.Steps.Sat.Formula

/-!
# The model that a tour gives

Each variable gets the meaning that `encodings/` states for it. The formulas break the symmetries of
a tour, so it is first started at vertex 0 and, if need be, reversed.
-/

namespace Hamcomp

/-- The primes that divide the modulus, increasing. -/
def VoltageGraph.primes (Q : VoltageGraph) : List Nat :=
  (List.range' 2 (Q.modulus - 1)).filter fun p =>
    Q.modulus % p = 0 && (List.range' 2 (p - 2)).all (p % · != 0)

/-- r - z modulo p. -/
def Sat.subMod (r z p : Nat) : Nat := (r + (p - z % p)) % p

theorem Sat.subMod_add {p : Nat} (pos : 0 < p) (r z : Nat) : subMod ((r + z) % p) z p = r % p := by
  have := Nat.mod_lt z pos
  have := Nat.div_add_mod z p
  rw [subMod, Nat.mod_add_mod, show r + z + (p - z % p) = r + p * (z / p + 1) by grind,
    Nat.add_mul_mod_self_left]

namespace Tour

variable {Q : VoltageGraph} (T : Tour Q) {d p : Nat}

/-- The same tour backwards. Modulo m, the number (m - 1) i is -i. -/
def backwards : Tour Q where
  vertex i := T.vertex ((Q.m - 1) * i)
  voltage i := (Q.modulus - T.voltage ((Q.m - 1) * (i + 1))) % Q.modulus
  once i j := by
    have whole (i : Nat) : (Q.m - 1) * i + i = Q.m * i := by
      rw [← Nat.succ_mul, Nat.succ_eq_add_one, Nat.sub_add_cancel Q.m_pos]
    rw [T.once, ← add_mod_cancel (a := i + j), eq_comm,
      show i + j + (Q.m - 1) * i = j + Q.m * i by grind,
      show i + j + (Q.m - 1) * j = i + Q.m * j by grind]
    simp
  periodic i := by
    rw [← T.voltage_mod, Nat.add_right_comm, Nat.mul_add _ (i + 1), Nat.add_mul_mod_self_right,
      T.voltage_mod]
  step i := by
    have := Q.reverse_mem _ (T.step ((Q.m - 1) * (i + 1)))
    rwa [show (Q.m - 1) * (i + 1) + 1 = (Q.m - 1) * i + Q.m by have := Q.m_pos; grind,
      vertex_add_m] at this

theorem backwards_lifts (lifts : T.Lifts) : T.backwards.Lifts := by
  have undone (i : Nat) : ∀ j, i + j = Q.m →
      (sumTo T.backwards.voltage i + T.sum) % Q.modulus = sumTo T.voltage j % Q.modulus := by
    induction i with
    | zero => simp +contextual [sumTo, sum]
    | succ i ih =>
      intro j total
      have same : T.voltage ((Q.m - 1) * (i + 1)) = T.voltage j := by
        rw [← T.voltage_mod, show Q.m - 1 = i + j by omega,
          show (i + j) * (i + 1) = j + Q.m * i by grind]
        simp
      have := T.voltage_lt j
      rw [sumTo, Nat.add_right_comm, ← Nat.mod_add_mod, ih (j + 1) (by omega)]
      simp only [backwards, same, sumTo, Nat.mod_add_mod, Nat.add_mod_mod]
      rw [Nat.add_assoc, Nat.add_sub_cancel' (by omega), Nat.add_mod_right]
  have total : Q.modulus ∣ T.backwards.sum + T.sum := Nat.dvd_of_mod_eq_zero (undone Q.m 0 rfl)
  have divides := Nat.gcd_dvd_right T.backwards.sum Q.modulus
  have common := (Nat.dvd_add_right (Nat.gcd_dvd_left ..)).mp (Nat.dvd_trans divides total)
  exact (Nat.Coprime.coprime_dvd_left common lifts).eq_one_of_dvd divides

/-- The tours that the formulas describe. -/
structure Normal : Prop where
  lifts : T.Lifts
  start : T.vertex 0 = 0
  direction : T.vertex 1 ≤ T.vertex (Q.m - 1)

theorem exists_normal (lifts : T.Lifts) : ∃ T : Tour Q, T.Normal := by
  have ⟨a, _, start⟩ := T.visits Q.m_pos
  have rotated : (T.rotate a).Lifts := by simpa [Lifts] using lifts
  by_cases direction : (T.rotate a).vertex 1 ≤ (T.rotate a).vertex (Q.m - 1)
  · exact ⟨_, rotated, start, direction⟩
  · refine ⟨_, backwards_lifts _ rotated, start, ?_⟩
    have last : (T.rotate a).vertex ((Q.m - 1) * (Q.m - 1)) = (T.rotate a).vertex 1 := by
      obtain ⟨k, hk⟩ : ∃ k, Q.m = k + 1 := ⟨Q.m - 1, by have := Q.m_pos; omega⟩
      rw [← vertex_add_m, show (Q.m - 1) * (Q.m - 1) + Q.m = 1 + Q.m * k by grind]
      simp [once]
    simp only [backwards, last, Nat.mul_one]
    omega

/-- Step i of the tour is dart number d. -/
structure Takes (d i : Nat) : Prop where
  inRange : d < Q.darts.size
  tail : Q.darts[d]!.tail = T.vertex i
  head : Q.darts[d]!.head = T.vertex (i + 1)
  voltage : Q.darts[d]!.voltage = T.voltage i

open Classical in
/-- The number of the links in the list that the tour uses. -/
noncomputable def countUsed (links : List Nat) : Nat := links.countP (T.Uses ·)

/-- What each variable says of the tour. -/
def model : Sat.Variable → Prop
  | .a d => ∃ i, i < Q.m ∧ T.Takes d i
  | .e l => T.Uses l
  | .t u v => ∃ i j, i < j ∧ j < Q.m ∧ T.vertex i = u ∧ T.vertex j = v
  | .c v i j => j ≤ T.countUsed (Q.linksAt[v]!.take i)
  | .s p v r => ∃ i, i < Q.m ∧ T.vertex i = v ∧ sumTo T.voltage i % p = r
  | .y p i v r => T.vertex i = v ∧ sumTo T.voltage i % p = r

/-- Each step takes a dart that leaves its vertex and enters the next. -/
theorem exists_takes (i : Nat) : ∃ d, T.Takes d i ∧ T.model (.a d) ∧
    d ∈ Q.leaving[T.vertex i]! ∧ d ∈ Q.entering[T.vertex (i + 1)]! := by
  have ⟨d, hd, dart⟩ := Array.getElem_of_mem (T.step i)
  refine ⟨d, ⟨hd, ?_, ?_, ?_⟩, ⟨i % Q.m, Nat.mod_lt _ Q.m_pos, hd, ?_, ?_, ?_⟩, ?_, ?_⟩ <;>
    simp [hd, dart, T.once, Q.leaving_eq, Q.entering_eq, T.vertex_lt]

/-- The tour takes one dart from each vertex, and one into it. -/
theorem dart_unique {d' : Nat} (first : T.model (.a d)) (second : T.model (.a d'))
    (meet : Q.darts[d]!.tail = Q.darts[d']!.tail ∨ Q.darts[d]!.head = Q.darts[d']!.head) :
    d = d' := by
  have ⟨i, hi, first⟩ := first
  have ⟨j, hj, second⟩ := second
  obtain rfl : i = j := T.vertex_injective hi hj <| by
    simpa [first.tail, first.head, second.tail, second.head, T.vertex_succ_eq_iff] using meet
  have dart {d : Nat} (takes : T.Takes d i) :
      Q.darts[d]! = ⟨T.vertex i, T.vertex (i + 1), T.voltage i⟩ := by
    rw [← takes.tail, ← takes.head, ← takes.voltage]
  exact Q.darts_distinct d d' first.inRange second.inRange (by rw [dart first, dart second])

variable {T}

/-- Only the last step enters vertex 0. -/
theorem Normal.last_iff (normal : T.Normal) {i : Nat} (hi : i < Q.m) :
    T.vertex (i + 1) = 0 ↔ i + 1 = Q.m := by
  conv => lhs; rw [← normal.start, T.once, Nat.zero_mod, ← Nat.dvd_iff_mod_eq_zero]
  exact ⟨fun divides => Nat.le_antisymm hi (Nat.le_of_dvd i.succ_pos divides), (· ▸ Nat.dvd_refl _)⟩

theorem Normal.sum_ne_zero (normal : T.Normal) (prime : p ∈ Q.primes) :
    0 < p ∧ sumTo T.voltage Q.m % p ≠ 0 := by
  have ⟨large, divides⟩ : 2 ≤ p ∧ Q.modulus % p = 0 := by grind [VoltageGraph.primes]
  refine ⟨by omega, fun zero => ?_⟩
  have := (Nat.Coprime.coprime_dvd_left (Nat.dvd_of_mod_eq_zero zero) normal.lifts).eq_one_of_dvd
    (Nat.dvd_of_mod_eq_zero divides)
  omega

end Tour

end Hamcomp
