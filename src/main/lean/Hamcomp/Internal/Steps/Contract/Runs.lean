import Hamcomp.Internal.Steps.Leaving

/-! # Cutting a sequence into runs of equal values -/

namespace Hamcomp

/-- The runs of `f 1, ..., f n`. Run j has the positions after `cut j`, up to `cut (j + 1)`. -/
structure Runs (f : Nat → Nat) (n : Nat) where
  count : Nat
  cut : Nat → Nat
  cut_zero : cut 0 = 0
  cut_count : cut count = n
  cut_lt : ∀ j k, j < k → k ≤ count → cut j < cut k
  changes : ∀ j, j ≤ count → f (cut j) ≠ f (cut j + 1)
  constant : ∀ j i, j < count → cut j < i → i ≤ cut (j + 1) → f i = f (cut j + 1)

namespace Runs

variable {f : Nat → Nat} {n : Nat}

theorem cut_le (R : Runs f n) {j : Nat} (hj : j ≤ R.count) : R.cut j ≤ n := by
  have := R.cut_lt j R.count
  have := R.cut_count
  grind

theorem cover (R : Runs f n) {i : Nat} (pos : 0 < i) (le : i ≤ n) :
    ∃ j, j < R.count ∧ R.cut j < i ∧ i ≤ R.cut (j + 1) := by
  have ⟨j, _⟩ := exists_last (R.cut · < i) (Nat.zero_le R.count) (by rwa [R.cut_zero])
    (by rw [R.cut_count]; omega)
  exact ⟨j, by omega⟩

/-- Adds one more run, which ends at b. -/
def push {b : Nat} (R : Runs f n) (lt : n < b) (changes : f b ≠ f (b + 1))
    (constant : ∀ i, n < i → i ≤ b → f i = f (n + 1)) : Runs f b where
  count := R.count + 1
  cut j := if j ≤ R.count then R.cut j else b
  cut_zero := by simp [R.cut_zero]
  cut_count := if_neg (by omega)
  cut_lt j k := by have := R.cut_lt j k; have := R.cut_le (j := j); grind
  changes j := by have := R.changes j; grind
  constant j i := by have := R.constant j i; have := R.cut_count; have := constant i; grind

/-- A sequence has runs between any two of its changes. -/
theorem nonempty (first : f 0 ≠ f 1) (last : f n ≠ f (n + 1)) : Nonempty (Runs f n) := by
  have upTo (b : Nat) :
      ∃ a, a ≤ b ∧ Nonempty (Runs f a) ∧ ∀ i, a < i → i ≤ b + 1 → f i = f (a + 1) := by
    induction b with
    | zero =>
      exact ⟨0, Nat.le_refl _,
        ⟨0, fun _ => 0, rfl, rfl, by omega, fun _ _ => first, by omega⟩, by grind⟩
    | succ b ih =>
      have ⟨a, le, ⟨R⟩, constant⟩ := ih
      by_cases same : f (b + 1) = f (b + 1 + 1)
      · exact ⟨a, by omega, ⟨R⟩, by grind⟩
      · exact ⟨b + 1, by omega, ⟨R.push (by omega) same constant⟩, by grind⟩
  have ⟨a, _, runs, constant⟩ := upTo n
  obtain rfl : a = n := by have := constant n; have := constant (n + 1); omega
  exact runs

end Runs

end Hamcomp
