import Hamcomp.Internal.Counting
import Hamcomp.Internal.Quotient.VoltageGraph

/-! # Tours of a voltage graph, and what it means to refute them -/

namespace Hamcomp

/-- A closed walk that enters each vertex once, gone round and round. -/
structure Tour (Q : VoltageGraph) where
  vertex : Nat → Nat
  /-- The voltage of step i, which goes from `vertex i` to `vertex (i + 1)`. -/
  voltage : Nat → Nat
  once : ∀ i j, vertex i = vertex j ↔ i % Q.m = j % Q.m
  periodic : ∀ i, voltage (i + Q.m) = voltage i
  step : ∀ i, ⟨vertex i, vertex (i + 1), voltage i⟩ ∈ Q.darts

def Tour.sum {Q : VoltageGraph} (T : Tour Q) : Nat := sumTo T.voltage Q.m

/-- The sum of the voltages is a unit. -/
def Tour.Lifts {Q : VoltageGraph} (T : Tour Q) : Prop := Nat.Coprime T.sum Q.modulus

/-- What each refutation of a certificate proves. -/
def VoltageGraph.Refuted (Q : VoltageGraph) : Prop := ∀ T : Tour Q, ¬ T.Lifts

namespace Tour

variable {Q : VoltageGraph} (T : Tour Q) {i j l v : Nat}

theorem vertex_lt (i : Nat) : T.vertex i < Q.m := (Q.dart_valid _ (T.step i)).1

theorem voltage_lt (i : Nat) : T.voltage i < Q.modulus := (Q.dart_valid _ (T.step i)).2.2.1

@[simp] theorem vertex_add_m (i : Nat) : T.vertex (i + Q.m) = T.vertex i := by simp [T.once]

@[simp] theorem vertex_mod (i : Nat) : T.vertex (i % Q.m) = T.vertex i := by simp [T.once]

@[simp] theorem voltage_mod (i : Nat) : T.voltage (i % Q.m) = T.voltage i := by
  have laps : ∀ t, T.voltage (i % Q.m + Q.m * t) = T.voltage (i % Q.m) := by
    intro t
    induction t with
    | zero => rfl
    | succ t ih => rw [Nat.mul_succ, ← Nat.add_assoc, T.periodic, ih]
  rw [← laps (i / Q.m), Nat.mod_add_div]

theorem vertex_injective (hi : i < Q.m) (hj : j < Q.m) (h : T.vertex i = T.vertex j) : i = j := by
  rwa [T.once, Nat.mod_eq_of_lt hi, Nat.mod_eq_of_lt hj] at h

theorem visits (hv : v < Q.m) : ∃ i, i < Q.m ∧ T.vertex i = v :=
  onto_of_injective (fun i _ => T.vertex_lt i) (fun _ _ => T.vertex_injective) hv

/-- The tour needs m steps to come back. -/
theorem vertex_ne (pos : 0 < j) (short : j < Q.m) : T.vertex (i + j) ≠ T.vertex i := by
  intro same
  have := add_mod_cancel.mp ((T.once (i + j) (i + 0)).mp same)
  rw [Nat.mod_eq_of_lt short, Nat.zero_mod] at this
  omega

theorem vertex_succ_eq_iff : T.vertex (i + 1) = T.vertex (j + 1) ↔ T.vertex i = T.vertex j := by
  simp only [T.once, Nat.add_comm _ 1, add_mod_cancel]

/-- The same tour, started a steps later. -/
def rotate (a : Nat) : Tour Q where
  vertex i := T.vertex (a + i)
  voltage i := T.voltage (a + i)
  once i j := by rw [T.once, add_mod_cancel]
  periodic i := by rw [← Nat.add_assoc, T.periodic]
  step i := T.step (a + i)

@[simp] theorem sum_rotate (a : Nat) : (T.rotate a).sum = T.sum := sumTo_shift T.periodic a

/-- The number of the link that step i takes, if m ≥ 2. -/
def link (i : Nat) : Nat := Q.linkBetween (T.vertex i) (T.vertex (i + 1))

/-- The tour takes link l. -/
def Uses (l : Nat) : Prop := ∃ i, T.link i = l

theorem link_spec (large : 2 ≤ Q.m) (i : Nat) :
    T.link i < Q.links.size ∧ Q.links[T.link i]!.Joins (T.vertex i) (T.vertex (i + 1)) := by
  have ⟨l, hl, joins⟩ :
      ∃ l, l < Q.links.size ∧ Q.links[l]!.Joins (T.vertex i) (T.vertex (i + 1)) := by
    rcases Nat.lt_or_gt_of_ne (T.vertex_ne (i := i) Nat.one_pos large) with down | up
    · have ⟨l, hl, hu, hv, _⟩ := Q.link_of_dart _ (Q.reverse_mem _ (T.step i)) down
      exact ⟨l, hl, .inr ⟨hu, hv⟩⟩
    · have ⟨l, hl, hu, hv, _⟩ := Q.link_of_dart _ (T.step i) up
      exact ⟨l, hl, .inl ⟨hu, hv⟩⟩
  rw [link, Q.linkBetween_eq hl joins]
  exact ⟨hl, joins⟩

theorem link_eq_iff (large : 3 ≤ Q.m) : T.link i = T.link j ↔ T.vertex i = T.vertex j := by
  refine ⟨fun same => ?_, fun same => by rw [link, link, same, T.vertex_succ_eq_iff.mpr same]⟩
  have first := (T.link_spec (by omega) i).2
  have second := (T.link_spec (by omega) j).2
  have := T.vertex_ne (i := i) (j := 2) (by omega) large
  have := @vertex_succ_eq_iff Q T (i + 1) j
  rw [same] at first
  unfold Link.Joins at first second
  grind

/-- At each vertex the tour takes just two links, which differ if m ≥ 3 by `link_eq_iff`. -/
theorem uses_at (large : 2 ≤ Q.m) (i : Nat) :
    l ∈ Q.linksAt[T.vertex (i + 1)]! ∧ T.Uses l ↔ l = T.link i ∨ l = T.link (i + 1) := by
  rw [Q.mem_linksAt (T.vertex_lt _)]
  constructor
  · rintro ⟨⟨_, touches⟩, j, rfl⟩
    have joins := (T.link_spec large j).2
    have := @vertex_succ_eq_iff Q T j i
    have := @vertex_succ_eq_iff Q T j (i + 1)
    have : T.vertex j = T.vertex i ∨ T.vertex j = T.vertex (i + 1) := by
      unfold Link.Joins at joins; omega
    unfold link
    grind
  · have := T.link_spec large i
    have := T.link_spec large (i + 1)
    unfold Link.Joins at *
    rintro (rfl | rfl) <;> exact ⟨by omega, _, rfl⟩

end Tour

end Hamcomp
