import Hamcomp.Definitions

/-!
# The definitions mean what they should

This file uses the definitions alone, and nothing of the checker. `Theorems.lean` states its
results.
-/

namespace Hamcomp.Graph

variable {G H : Graph} {k : Nat}

/-- f and g are maps between the vertices that undo each other, and f keeps edges and non-edges. -/
structure Isomorphic (G H : Graph) (f g : Nat → Nat) : Prop where
  size : G.n = H.n
  forth : ∀ u, u < G.n → f u < H.n ∧ g (f u) = u
  back : ∀ u, u < H.n → g u < G.n ∧ f (g u) = u
  adj : ∀ u v, u < G.n → v < G.n → (H.Adj (f u) (f v) ↔ G.Adj u v)

theorem Isomorphic.symm {f g : Nat → Nat} (iso : Isomorphic G H f g) : Isomorphic H G g f :=
  ⟨iso.size.symm, iso.back, iso.forth, fun u v hu hv => by
    rw [← iso.adj _ _ (iso.back u hu).1 (iso.back v hv).1, (iso.back u hu).2, (iso.back v hv).2]⟩

theorem Isomorphic.symmetricCycle {f g : Nat → Nat} (iso : Isomorphic G H f g) :
    G.HasSymmetricCycle k → H.HasSymmetricCycle k := by
  rintro ⟨dvd, v, cycle, symmetric⟩
  have forth (i) := iso.forth _ (cycle.inRange i)
  have adj (i j) := iso.adj _ _ (cycle.inRange i) (cycle.inRange j)
  refine ⟨iso.size ▸ dvd, fun i => f (v i),
    ⟨iso.size ▸ cycle.large, fun i => (forth i).1, fun i j => ?_, fun i => ?_⟩, ?_⟩
  · rw [← iso.size, ← cycle.once]
    exact ⟨fun same => by rw [← (forth i).2, same, (forth j).2], congrArg f⟩
  · exact (adj _ _).mpr (cycle.step i)
  · simpa only [adj, ← iso.size] using symmetric

instance (u v : Nat) : Decidable (G.Adj u v) := inferInstanceAs (Decidable (_ ∨ _))

/-- What it takes for a list of n vertices to be a k-symmetric cycle. A computer can test this. -/
def IsSymmetricList (G : Graph) (k : Nat) (vs : List Nat) : Prop :=
  let v (i : Nat) := vs.getD (i % G.n) 0
  3 ≤ G.n ∧ k ∣ G.n ∧ ∀ i, i < G.n → v i < G.n ∧ G.Adj (v i) (v (i + 1)) ∧ ∀ j, j < G.n →
    (v i = v j → i = j) ∧ (G.Adj (v i) (v j) → G.Adj (v (i + G.n / k)) (v (j + G.n / k)))

instance (vs : List Nat) : Decidable (G.IsSymmetricList k vs) := by
  unfold IsSymmetricList; infer_instance

theorem IsSymmetricList.cycle {vs : List Nat} (list : G.IsSymmetricList k vs) :
    G.HasSymmetricCycle k := by
  have ⟨large, dvd, all⟩ := list
  have lt (i : Nat) : i % G.n < G.n := Nat.mod_lt _ (by omega)
  have one (i) := all _ (lt i)
  have two (i j) := (one i).2.2 _ (lt j)
  simp only [Nat.mod_mod, Nat.mod_add_mod] at one two
  exact ⟨dvd, fun i => vs.getD (i % G.n) 0, ⟨large, fun i => (one i).1,
    fun i j => ⟨(two i j).1, fun same => by rw [same]⟩, fun i => (one i).2.1⟩,
    fun i j => (two i j).2⟩

/-- The walks on l distinct vertices. -/
def paths (G : Graph) : Nat → List (List Nat)
  | 0 => [[]]
  | l + 1 => (G.paths l).flatMap fun path =>
    ((List.range G.n).filter fun v => v ∉ path ∧ path.head?.all (G.Adj v ·)).map (· :: path)

theorem IsCycle.mem_paths {v : Nat → Nat} (cycle : G.IsCycle v) {l start : Nat}
    (fits : start + l ≤ G.n) : (List.range' start l).map v ∈ G.paths l := by
  induction l generalizing start with
  | zero => simp [paths]
  | succ l ih =>
    refine List.mem_flatMap.mpr ⟨_, @ih (start + 1) (by omega), List.mem_map.mpr ⟨v start, ?_, rfl⟩⟩
    have fresh (i) (later : start < i) (lt : i < G.n) : v i ≠ v start := by
      rw [Ne, cycle.once, Nat.mod_eq_of_lt lt, Nat.mod_eq_of_lt (by omega)]; omega
    simp only [List.mem_filter, List.mem_range, cycle.inRange, decide_eq_true_eq, true_and]
    exact ⟨by grind, by cases l <;> simp [List.range'_succ, cycle.step]⟩

theorem HasSymmetricCycle.list (h : G.HasSymmetricCycle k) :
    k < G.n + 1 ∧ ∃ vs ∈ G.paths G.n, G.IsSymmetricList k vs := by
  have ⟨dvd, v, cycle, symmetric⟩ := h
  have pos : 0 < G.n := by have := cycle.large; omega
  have entry (i : Nat) : ((List.range' 0 G.n).map v).getD (i % G.n) 0 = v i := by
    simp [Nat.mod_lt i pos, cycle.once]
  refine ⟨Nat.lt_succ_of_le (Nat.le_of_dvd pos dvd), _, cycle.mem_paths (start := 0) (by omega),
    cycle.large, dvd, fun i hi => ?_⟩
  simp only [entry, cycle.once]
  exact ⟨cycle.inRange i, cycle.step i,
    fun j hj => ⟨by simp [Nat.mod_eq_of_lt, hi, hj], symmetric i j⟩⟩

/-- Brute force: try every Hamiltonian path with every order. -/
theorem hasKappa_of_lists {κ : Nat}
    (tried : (κ = 0 ∨ ∃ vs ∈ G.paths G.n, G.IsSymmetricList κ vs) ∧
      ∀ k, k < G.n + 1 → κ < k → ∀ vs ∈ G.paths G.n, ¬ G.IsSymmetricList k vs) : G.HasKappa κ :=
  ⟨tried.1.imp id fun ⟨_, _, list⟩ => list.cycle, fun k cycle =>
    have ⟨lt, vs, mem, list⟩ := cycle.list
    Nat.le_of_not_lt fun above => tried.2 k lt above vs mem list⟩

end Hamcomp.Graph
