/-! # Finite sums, the pigeonhole principle, and residues -/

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

/-- If modulo d each term is a difference of f plus c, the differences cancel. -/
theorem sumTo_telescope {d c : Int} {z : Nat → Nat} (f : Nat → Int) {n : Nat}
    (term : ∀ i, i < n → d ∣ z i - (f (i + 1) - f i + c)) :
    d ∣ sumTo z n - (f n - f 0 + c * n) := by
  induction n with
  | zero => simp [sumTo]
  | succ n ih =>
    have ⟨q, sum⟩ := Int.dvd_add (ih fun i hi => term i (by omega)) (term n (by omega))
    exact ⟨q, by grind [sumTo]⟩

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

theorem add_mod_eq_self {a j n : Nat} : (a + j) % n = a % n ↔ n ∣ j := by
  rw [Nat.dvd_iff_mod_eq_zero]
  exact add_mod_cancel (j := 0)

/-- Multiplying by a unit is one to one, and so reaches 1. -/
theorem exists_inverse_mod {j k : Nat} (pos : 0 < k) (coprime : Nat.Coprime k j) :
    ∃ i, i * j % k = 1 % k := by
  have injective : ∀ a b, a ≤ b → b < k → a * j % k = b * j % k → a = b := by
    intro a b le lt same
    obtain ⟨d, rfl⟩ := Nat.exists_eq_add_of_le le
    rw [Nat.add_mul, eq_comm, add_mod_eq_self] at same
    have := Nat.eq_zero_of_dvd_of_lt (coprime.dvd_of_dvd_mul_right same) (by omega)
    omega
  have ⟨i, _, hi⟩ := onto_of_injective (f := (· * j % k)) (fun _ _ => Nat.mod_lt _ pos)
    (fun a b ha hb same => (Nat.le_total a b).elim (injective a b · hb same)
      (injective b a · ha same.symm |>.symm)) (Nat.mod_lt 1 pos)
  exact ⟨i, hi⟩

end Hamcomp
