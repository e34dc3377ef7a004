import Hamcomp.Internal.Quotient.Tour

/-! # Where a tour leaves a set of vertices -/

namespace Hamcomp

/-- What holds at a, and fails later at b, stops holding somewhere in between. -/
theorem exists_last (p : Nat → Prop) {a b : Nat} (le : a ≤ b) (holds : p a) (fails : ¬ p b) :
    ∃ i, a ≤ i ∧ i < b ∧ p i ∧ ¬ p (i + 1) := by
  induction le with
  | refl => contradiction
  | @step b le ih =>
    by_cases h : p b
    · exact ⟨b, le, by omega, h, fails⟩
    · have ⟨i, _⟩ := ih h
      exact ⟨i, by grind⟩

/-- A tour leaves each set that has some of the vertices, but not all. -/
theorem Tour.leaves {Q : VoltageGraph} (T : Tour Q) (p : Nat → Prop) {v w : Nat} (hv : v < Q.m)
    (hw : w < Q.m) (inside : p v) (outside : ¬ p w) :
    ∃ i, p (T.vertex i) ∧ ¬ p (T.vertex (i + 1)) := by
  obtain ⟨a, _, rfl⟩ := T.visits hv
  obtain ⟨b, _, rfl⟩ := T.visits hw
  have ⟨i, _, _, step⟩ :=
    exists_last (p <| T.vertex ·) (a := a) (b := b + Q.m) (by omega) inside (by simpa)
  exact ⟨i, step⟩

end Hamcomp
