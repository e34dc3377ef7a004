import Std.Tactic.BVDecide.LRAT.Checker
import Hamcomp.Internal.Steps.Sat.Lrat

/-!
# A formula has no model

A model would satisfy the numbered clauses, and so any selection of them. The LRAT checker of Lean's
standard library, which comes with its proof, shows that the selection that the proof uses has none.
-/

namespace Hamcomp.Sat

open Std.Sat (CNF)
open Std.Tactic.BVDecide

/-- The clauses that the proof uses, after a tautology that tells the checker of every variable. -/
def TidyProof.cnf (proof : TidyProof) (formula : Array Clause) : CNF Nat :=
  let convert (c : Clause) := c.toList.map fun code => (code / 2, code % 2 == 0)
  let last := proof.variables - 1
  ⟨#[[(last, true), (last, false)]] ++ proof.core.filterMap (formula[·]?.map convert)⟩

theorem TidyProof.eval_cnf (proof : TidyProof) {formula : Array Clause} {assignment : Nat → Bool}
    (holds : ∀ c ∈ formula, c.Holds assignment) : (proof.cnf formula).eval assignment = true := by
  simp only [cnf, CNF.eval, Array.all_eq_true_iff_forall_mem, Array.mem_append,
    Array.mem_singleton, Array.mem_filterMap, Option.map_eq_some_iff]
  rintro _ (rfl | ⟨_, _, c, found, rfl⟩)
  · simp
  · have ⟨code, mem, value⟩ := holds c (Array.mem_of_getElem? found)
    exact List.any_eq_true.mpr ⟨_, List.mem_map_of_mem (Array.mem_def.mp mem), by simpa using value⟩

/-- Checks that the file `cnf` holds the formula and that the file `lrat` refutes it. -/
def Formula.refute (F : Formula) (cnf lrat : ByteArray) :
    Check (Proof (∀ model, ¬ F.Holds model)) := do
  requireWithin (cnf.size + lrat.size ≤ 500000000) "the formula and its proof have over 500 MB"
  let ⟨numbering, clauses, implied⟩ ← F.compare ⟨"the CNF file", cnf⟩
  let proof ← tidyProof ⟨"the LRAT file", lrat⟩ clauses numbering.keys.size
  let ⟨checked⟩ ← require (LRAT.check proof.actions (proof.cnf clauses))
    "Lean's LRAT checker refuses the proof"
  return ⟨fun model holds => by
    have ⟨assignment, agrees⟩ := numbering.exists_agrees model
    have := proof.eval_cnf (implied model assignment holds agrees)
    simp [LRAT.check_sound _ _ checked assignment] at this⟩

end Hamcomp.Sat
