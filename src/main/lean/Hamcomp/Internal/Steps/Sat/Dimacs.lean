import Hamcomp.Internal.Steps.Sat.Numbering
import Hamcomp.Internal.Steps.Sat.Text

/-!
# Comparing a formula with its DIMACS file

The file must hold exactly the clauses of the formula. Soundness does not depend on this, since the
proof is checked against the clauses that are built here. But other tools check it against the file.
-/

namespace Hamcomp.Sat

/-- A literal as DIMACS and LRAT write it, with variables counted from 1. -/
def dimacsLiteral (code : Nat) : Int :=
  if code % 2 = 0 then (code / 2 + 1 : Nat) else -(code / 2 + 1 : Nat)

/-- How far the comparison has come. -/
private structure Progress where
  position : Nat
  /-- The number of the next clause. -/
  id : Nat := 1
  /-- For each literal, the last clause that had it. A literal that repeats is written once. -/
  lastIn : Array Nat := #[]

/-- Reads the next number of clause `id`, and returns the position after it. -/
private def expect (cnf : Text) (position id : Nat) (expected : Int) : Check Nat := do
  let position := cnf.nextWord position
  if position = cnf.bytes.size then cnf.refuseAt position s!"the file ends in clause {id}"
  let (found, next) ← cnf.number position
  if found = expected then pure next
  else cnf.refuseAt position s!"clause {id} should have {expected} in place of {found}"

private def compareClause (cnf : Text) (progress : Progress) (c : Clause) : Check Progress :=
  go 0 progress.position progress.id progress.lastIn
where
  go (i position id : Nat) (lastIn : Array Nat) : Check Progress := do
    if h : i < c.size then
      if lastIn.getD c[i] 0 = id then go (i + 1) position id lastIn else
      let position ← expect cnf position id (dimacsLiteral c[i])
      -- A new variable has the next number, so two more places suffice.
      let lastIn := if c[i] < lastIn.size then lastIn else (lastIn.push 0).push 0
      go (i + 1) position id (lastIn.set! c[i] id)
    else return ⟨← expect cnf position id 0, id + 1, lastIn⟩

/-- Numbers the formula, and checks that the file holds it and nothing else. -/
def Formula.compare (F : Formula) (cnf : Text) : Check (Numbered F) := do
  let header := cnf.nextWord cnf.start
  let some position := (cnf.word? header "p").bind (cnf.word? · "cnf")
    | cnf.refuseAt header "expected the header 'p cnf'"
  let (variables, position) ← cnf.number position
  let (clauses, position) ← cnf.number position
  let (numbered, progress) ← F.number (compareClause cnf) { position }
  let rest := cnf.nextWord progress.position
  if rest < cnf.bytes.size then cnf.refuseAt rest "the file has more clauses than the formula"
  let size := numbered.numbering.keys.size
  if variables = size ∧ clauses = numbered.clauses.size then pure numbered
  else cnf.refuseAt header s!"the header should be 'p cnf {size} {numbered.clauses.size}'"

end Hamcomp.Sat
