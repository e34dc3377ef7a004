import Hamcomp.Internal.Certificate
import Hamcomp.Internal.Meaning

/-!
# What is proved

Read the statements, and let Lean read the proofs. `Definitions.lean` defines `HasKappa`.
-/

namespace Hamcomp

/-- The check that `lean-verify` runs. It returns `.ok ()`, or the reason why it does not. -/
def check (G : Graph) (κ : Nat) (undecided : List Nat) (evidence : Evidence) : Check Unit :=
  (Claim.prove ⟨G, κ, undecided⟩ evidence evidence.lines).map fun _ => ()

variable {G H : Graph} {κ κ' : Nat} {undecided : List Nat} {evidence : Evidence}

/-- If the check accepts, the compression factor is κ or one of the undecided orders. -/
theorem check_bounds (accepted : check G κ undecided evidence = .ok ()) :
    ∃ k ∈ κ :: undecided, G.HasKappa k := by
  cases result : Claim.prove ⟨G, κ, undecided⟩ evidence evidence.lines with
  | ok proof => exact proof.1.holds.kappa
  | error _ => rw [check, result] at accepted; contradiction

/-- **Main theorem.** If the check accepts with no order undecided, the compression factor is κ. -/
theorem check_sound (accepted : check G κ [] evidence = .ok ()) : G.HasKappa κ := by
  simpa using check_bounds accepted

/-! The proofs assume the three axioms of ordinary mathematics in Lean, or the build fails. -/

/-- info: 'Hamcomp.check_sound' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms check_sound

/-- info: 'Hamcomp.check_bounds' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms check_bounds

/-! ## The definitions mean what they should

What follows is proved from the definitions, without the check. -/

theorem kappa_exists : ∃ κ, G.HasKappa κ := G.exists_kappa

theorem kappa_unique (first : G.HasKappa κ) (second : G.HasKappa κ') : κ = κ' := by
  grind [Graph.HasKappa]

/-- Isomorphic graphs have the same compression factor. Here g is the inverse of f. -/
theorem kappa_isomorphic {f g : Nat → Nat} (size : G.n = H.n)
    (forth : ∀ u, u < G.n → f u < H.n ∧ g (f u) = u) (back : ∀ u, u < H.n → g u < G.n ∧ f (g u) = u)
    (adj : ∀ u v, u < G.n → v < G.n → (H.Adj (f u) (f v) ↔ G.Adj u v)) :
    G.HasKappa κ → H.HasKappa κ :=
  have iso : G.Isomorphic H f g := ⟨size, forth, back, adj⟩
  fun ⟨lower, upper⟩ =>
    ⟨lower.imp id iso.symmetricCycle, fun k cycle => upper k (iso.symm.symmetricCycle cycle)⟩

/-- One edge is no cycle. -/
example : Graph.HasKappa ⟨2, [(0, 1)]⟩ 0 := Graph.hasKappa_of_lists (by decide +kernel)

/-- The triangle. -/
example : Graph.HasKappa ⟨3, [(0, 1), (1, 2), (2, 0)]⟩ 3 :=
  Graph.hasKappa_of_lists (by decide +kernel)

/-- A square with one diagonal has a half turn. -/
example : Graph.HasKappa ⟨4, [(0, 1), (1, 2), (2, 3), (3, 0), (0, 2)]⟩ 2 :=
  Graph.hasKappa_of_lists (by decide +kernel)

/-- A pentagon with one chord has a reflection, but no rotation. -/
example : Graph.HasKappa ⟨5, [(0, 1), (1, 2), (2, 3), (3, 4), (4, 0), (0, 2)]⟩ 1 :=
  Graph.hasKappa_of_lists (by decide +kernel)

/-- K(2,3) has a Hamiltonian path, but no such cycle. -/
example : Graph.HasKappa ⟨5, [(0, 2), (0, 3), (0, 4), (1, 2), (1, 3), (1, 4)]⟩ 0 :=
  Graph.hasKappa_of_lists (by decide +kernel)

/-- The prism has an automorphism of order 6, but that rotates no cycle, and nor does its square. -/
example : Graph.HasKappa
    ⟨6, [(0, 1), (1, 2), (2, 0), (3, 4), (4, 5), (5, 3), (0, 3), (1, 4), (2, 5)]⟩ 2 :=
  Graph.hasKappa_of_lists (by decide +kernel)

end Hamcomp
