import Hamcomp.Definitions
import Hamcomp.Internal.Check
import Hamcomp.Internal.Counting

/-! # Automorphisms, their powers, and the lengths of their cycles -/

namespace Hamcomp

abbrev Graph.Vertex (G : Graph) := Fin G.n

structure Graph.IsAut (G : Graph) (g : G.Vertex → G.Vertex) : Prop where
  injective : ∀ u v, g u = g v → u = v
  adj : ∀ u v : G.Vertex, G.Adj (g u) (g v) ↔ G.Adj u v

/-- The power g^t. -/
def power {α : Type} (g : α → α) : Nat → α → α
  | 0, x => x
  | t + 1, x => g (power g t x)

section Powers

variable {α : Type} {g : α → α} {x : α} {k : Nat}

theorem power_add (s t : Nat) : power g (s + t) x = power g t (power g s x) := by
  induction t with
  | zero => rfl
  | succ t ih => rw [← Nat.add_assoc, power, power, ih]

theorem power_power (j t : Nat) : power (power g j) t x = power g (t * j) x := by
  induction t with
  | zero => simp [power]
  | succ t ih => rw [power, ih, Nat.succ_mul, power_add]

theorem power_fixed (fixed : g x = x) (t : Nat) : power g t x = x := by
  induction t <;> simp [power, *]

theorem power_mod (returns : power g k x = x) (t : Nat) : power g (t % k) x = power g t x := by
  conv => rhs; rw [← Nat.div_add_mod' t k, power_add, ← power_power, power_fixed returns]

/-- The cycle of x under g has length k. -/
def Period (g : α → α) (x : α) (k : Nat) : Prop := ∀ t, power g t x = x ↔ k ∣ t

theorem Period.unique {l : Nat} (first : Period g x k) (second : Period g x l) : k = l :=
  Nat.dvd_antisymm ((first l).mp ((second l).mpr (Nat.dvd_refl l)))
    ((second k).mp ((first k).mpr (Nat.dvd_refl k)))

/-- Follows x round its cycle. -/
@[specialize] def period {n : Nat} (g : Fin n → Fin n) (x : Fin n) : Check {k // Period g x k} :=
  go 0 (g x) rfl (by omega)
where
  @[specialize] go (t : Nat) (y : Fin n) (reached : power g (t + 1) x = y)
      (away : ∀ s, 0 < s → s ≤ t → power g s x ≠ x) : Check {k // Period g x k} :=
    if back : y = x then
      .ok ⟨t + 1, fun s => by
        rw [← power_mod (reached.trans back), Nat.dvd_iff_mod_eq_zero]
        have := away (s % (t + 1))
        have := Nat.mod_lt s t.succ_pos
        grind [power]⟩
    else if t < n then go (t + 1) (g y) (by rw [← reached]; rfl) (by grind)
    else refuse "this is not a permutation"
  termination_by n - t

end Powers

namespace Graph.IsAut

variable {G : Graph} {f g : G.Vertex → G.Vertex}

protected theorem id : G.IsAut id := ⟨fun _ _ h => h, fun _ _ => .rfl⟩

theorem comp (hf : G.IsAut f) (hg : G.IsAut g) : G.IsAut (f ∘ g) :=
  ⟨fun _ _ h => hg.injective _ _ (hf.injective _ _ h), fun _ _ => (hf.adj _ _).trans (hg.adj _ _)⟩

protected theorem power (hg : G.IsAut g) : ∀ t, G.IsAut (power g t)
  | 0 => .id
  | t + 1 => hg.comp (hg.power t)

theorem onto (hg : G.IsAut g) (v : G.Vertex) : ∃ u, g u = v := by
  have ⟨u, hu, h⟩ := onto_of_injective (f := fun i => if h : i < G.n then g ⟨i, h⟩ else 0)
    (by grind) (fun i j hi hj => by have := hg.injective ⟨i, hi⟩ ⟨j, hj⟩; grind) v.isLt
  exact ⟨⟨u, hu⟩, by grind⟩

theorem exists_inverse (hg : G.IsAut g) :
    ∃ f, G.IsAut f ∧ (∀ v, g (f v) = v) ∧ ∀ v, f (g v) = v := by
  have ⟨f, hf⟩ := Classical.axiomOfChoice hg.onto
  refine ⟨f, ⟨fun u v h => ?_, fun u v => ?_⟩, hf, fun v => hg.injective _ _ (hf _)⟩
  · rw [← hf u, h, hf]
  · rw [← hg.adj, hf, hf]

/-- If g takes one set of vertices to another, it takes a list of the one to a list of the other. -/
theorem map_perm (hg : G.IsAut g) {us vs : List G.Vertex} (hu : us.Nodup) (hv : vs.Nodup)
    (mem : ∀ u, g u ∈ vs ↔ u ∈ us) : (us.map g).Perm vs := by
  have nodup : (us.map g).Nodup := hu.map g fun a b ne same => ne (hg.injective a b same)
  refine (List.perm_ext_iff_of_nodup nodup hv).mpr fun v => ?_
  obtain ⟨u, rfl⟩ := hg.onto v
  have := hg.injective
  grind

end Graph.IsAut

end Hamcomp
