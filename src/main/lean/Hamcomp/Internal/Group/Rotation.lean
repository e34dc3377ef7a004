import Hamcomp.Internal.Group.Automorphism

/-!
# Rotations

A k-symmetric cycle gives a rotation: an automorphism that shifts a Hamiltonian cycle, and whose
cycles all have length k. To be a rotation of order k depends only on the conjugacy class of the
group that the automorphism generates.
-/

namespace Hamcomp

variable {G : Graph} {f g s : G.Vertex → G.Vertex} {k : Nat}

/-- g moves each vertex of some Hamiltonian cycle the same number of steps along it. -/
def Graph.Shifts (G : Graph) (g : G.Vertex → G.Vertex) : Prop :=
  ∃ (v : Nat → G.Vertex) (steps : Nat), G.IsCycle (v ·) ∧ ∀ i, g (v i) = v (i + steps)

/-- g is a rotation of order k. -/
structure Graph.Rotates (G : Graph) (g : G.Vertex → G.Vertex) (k : Nat) : Prop where
  shifts : G.Shifts g
  period : ∀ x, Period g x k

theorem Graph.IsCycle.visits {v : Nat → Nat} (cycle : G.IsCycle v) {x : Nat} (hx : x < G.n) :
    ∃ i, i < G.n ∧ v i = x :=
  onto_of_injective (fun i _ => cycle.inRange i) (fun i j hi hj same => by
    rwa [cycle.once, Nat.mod_eq_of_lt hi, Nat.mod_eq_of_lt hj] at same) hx

theorem Graph.IsCycle.eq_iff {v : Nat → G.Vertex} (cycle : G.IsCycle (v ·)) {i j : Nat} :
    v i = v j ↔ i % G.n = j % G.n := Fin.ext_iff.trans (cycle.once i j)

theorem power_shift {α : Type} {g : α → α} {v : Nat → α} {steps : Nat}
    (shift : ∀ i, g (v i) = v (i + steps)) (t i : Nat) : power g t (v i) = v (i + t * steps) := by
  induction t with
  | zero => simp [power]
  | succ t ih => rw [power, ih, shift, Nat.succ_mul, Nat.add_assoc]

theorem Graph.HasSymmetricCycle.pos (h : G.HasSymmetricCycle k) : 0 < k ∧ k ≤ G.n := by
  have ⟨dvd, _, cycle, _⟩ := h
  have pos : 0 < G.n := by have := cycle.large; omega
  exact ⟨Nat.pos_of_dvd_of_pos dvd pos, Nat.le_of_dvd pos dvd⟩

theorem Graph.HasSymmetricCycle.rotation (h : G.HasSymmetricCycle k) :
    ∃ g, G.IsAut g ∧ G.Rotates g k := by
  have pos := h.pos
  obtain ⟨dvd, w, cycle, symmetric⟩ := h
  let v (i : Nat) : G.Vertex := ⟨w i, cycle.inRange i⟩
  have cycle : G.IsCycle (v ·) := cycle
  have ⟨place, at_place⟩ := Classical.axiomOfChoice fun x : G.Vertex =>
    have ⟨i, _, hi⟩ := cycle.visits x.isLt
    (⟨i, Fin.ext hi⟩ : ∃ i, v i = x)
  let g (x : G.Vertex) := v (place x + G.n / k)
  have shift (i : Nat) : g (v i) = v (i + G.n / k) := cycle.eq_iff.mpr <| by
    rw [Nat.add_mod, cycle.eq_iff.mp (at_place (v i)), ← Nat.add_mod]
  have period (x : G.Vertex) : Period g x k := fun t => by
    rw [← at_place x, power_shift shift, cycle.eq_iff, add_mod_eq_self]
    conv => lhs; lhs; rw [← Nat.mul_div_cancel' dvd]
    exact Nat.mul_dvd_mul_iff_right (Nat.div_pos pos.2 pos.1)
  -- The map keeps edges, and so does its inverse, which is a power of it.
  have keeps (t : Nat) (x y : G.Vertex) (adj : G.Adj x y) :
      G.Adj ↑(power g t x) ↑(power g t y) := by
    induction t with
    | zero => exact adj
    | succ t ih =>
      exact symmetric _ _ (by rwa [← at_place (power g t x), ← at_place (power g t y)] at ih)
  have inverse (x : G.Vertex) : power g (k - 1) (g x) = x :=
    (power_add 1 (k - 1)).symm.trans ((period x _).mpr ⟨1, by omega⟩)
  refine ⟨g, ⟨fun x y same => ?_, fun x y => ⟨fun adj => ?_, keeps 1 x y⟩⟩,
    ⟨v, _, cycle, shift⟩, period⟩
  · rw [← inverse x, same, inverse]
  · simpa only [inverse] using keeps (k - 1) _ _ adj

/-- If g = s f s⁻¹ is a rotation, so is f. -/
theorem Graph.Rotates.conjugate (rotates : G.Rotates g k) (hs : G.IsAut s)
    (conjugate : g ∘ s = s ∘ f) : G.Rotates f k := by
  have commute (x) : g (s x) = s (f x) := congrFun conjugate x
  have ⟨r, hr, right, left⟩ := hs.exists_inverse
  have ⟨v, steps, cycle, shift⟩ := rotates.shifts
  refine ⟨⟨r ∘ v, steps, ⟨cycle.large, fun _ => Fin.isLt _, fun i j => ?_, fun i => ?_⟩, ?_⟩, ?_⟩
  · rw [← cycle.eq_iff, ← Fin.ext_iff]
    exact ⟨hr.injective _ _, congrArg r⟩
  · exact (hr.adj _ _).mpr (cycle.step i)
  · exact fun i => hs.injective _ _ (by simp [← commute, right, shift])
  · intro x t
    have : power g t (s x) = s (power f t x) := by induction t <;> simp [power, *]
    rw [← rotates.period (s x) t, this]
    exact ⟨congrArg s, hs.injective _ _⟩

/-- If g^j is a rotation and generates the same group as g, then g is one too. -/
theorem Graph.Rotates.root {j order : Nat} (rotates : G.Rotates (power g j) k) (pos : 0 < order)
    (returns : power g order = id) (coprime : Nat.Coprime order j) : G.Rotates g k := by
  have ⟨i, inverse⟩ := exists_inverse_mod pos coprime
  have back : power (power g j) i = g := funext fun x => by
    have returns := congrFun returns x
    rw [power_power, ← power_mod returns, inverse, power_mod returns]; rfl
  have ⟨v, steps, cycle, shift⟩ := rotates.shifts
  refine ⟨⟨v, i * steps, cycle, back ▸ power_shift shift i⟩, fun x t => ?_⟩
  rw [← rotates.period x t]
  constructor <;> intro fixed
  · rw [power_power, Nat.mul_comm, ← power_power, power_fixed fixed]
  · rw [← back, power_power, Nat.mul_comm, ← power_power, power_fixed fixed]

end Hamcomp
