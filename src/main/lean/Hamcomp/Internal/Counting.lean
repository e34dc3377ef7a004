/-! # Finite sums and the pigeonhole principle -/

namespace Hamcomp

/-- `f 0 + ... + f (n - 1)`. -/
def sumTo (f : Nat → Nat) : Nat → Nat
  | 0 => 0
  | n + 1 => sumTo f n + f n

theorem sumTo_congr {f g : Nat → Nat} {n : Nat} (h : ∀ i, i < n → f i = g i) :
    sumTo f n = sumTo g n := by
  induction n <;> grind [sumTo]

theorem sumTo_add (f : Nat → Nat) (a b : Nat) :
    sumTo f (a + b) = sumTo f a + sumTo (fun i => f (a + i)) b := by
  induction b with
  | zero => rfl
  | succ b ih => rw [← Nat.add_assoc, sumTo, sumTo, ih, Nat.add_assoc]

/-- The sum over a period does not depend on where it starts. -/
theorem sumTo_shift {f : Nat → Nat} {n : Nat} (periodic : ∀ i, f (i + n) = f i) (a : Nat) :
    sumTo (fun i => f (a + i)) n = sumTo f n := by
  have left := sumTo_add f a n
  have right := sumTo_add f n a
  simp only [Nat.add_comm n, periodic] at right
  change _ = _ + sumTo f a at right
  omega

theorem length_le_of_nodup {α : Type} {xs ys : List α} (nodup : xs.Nodup)
    (subset : ∀ x ∈ xs, x ∈ ys) : xs.length ≤ ys.length := by
  classical
  induction xs generalizing ys with
  | nil => simp
  | cons x xs ih =>
    have := @ih (ys.erase x) (by grind) (by grind)
    grind [List.length_pos_of_mem]

/-- An injection of the numbers below n into themselves is onto. -/
theorem onto_of_injective {f : Nat → Nat} {n : Nat} (inRange : ∀ i, i < n → f i < n)
    (injective : ∀ i j, i < n → j < n → f i = f j → i = j) {v : Nat} (hv : v < n) :
    ∃ i, i < n ∧ f i = v := by
  refine Classical.byContradiction fun missed => ?_
  have nodup : ((List.range n).map f).Nodup :=
    List.pairwise_map.mpr (List.nodup_range.imp_of_mem (by grind))
  have := @length_le_of_nodup _ (v :: (List.range n).map f) (List.range n) (by grind) (by grind)
  grind

theorem add_mod_cancel {a i j n : Nat} : (a + i) % n = (a + j) % n ↔ i % n = j % n := by
  have := Int.emod_add_cancel_left (i := a) (m := i) (n := n) (k := j)
  exact_mod_cast this

end Hamcomp
