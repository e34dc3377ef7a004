import Std.Tactic.BVDecide.LRAT.Actions
import Hamcomp.Internal.Steps.Sat.Dimacs
import Hamcomp.Internal.Steps.Sat.Hints

/-!
# Reading an LRAT proof for Lean's checker

Lean's checker ignores the ids of added clauses and counts them itself. It passes over a step with a
variable that the formula lacks, and panics when it is to delete a clause that never existed. So the
proof is renumbered, without gaps in its ids or its new variables. It also keeps only the clauses of
the formula that it names, which are often a small part. Nothing here needs a proof.
-/

namespace Hamcomp.Sat

open Std.Tactic.BVDecide.LRAT (IntAction)

/-- A proof as Lean's checker wants it. Clause 1 is kept for a tautology on the last variable. -/
structure TidyProof where
  variables : Nat
  /-- The places in the formula of the clauses 2, 3, ... -/
  core : Array Nat
  actions : Array IntAction

private inductive Step where
  | add (place : Nat) (reason : Reason)
  | delete (places : Array Nat)

/-- The clause with these literals. `extra` numbers the variables that the formula lacks. -/
private def toClause (variables : Nat) (extra : Std.HashMap Nat Nat) (literals : Array Int) :
    Clause × Std.HashMap Nat Nat :=
  let extra := literals.foldl (init := extra) fun extra l =>
    if l.natAbs ≤ variables then extra else extra.insertIfNew l.natAbs (variables + extra.size)
  (literals.map fun l => 2 * extra.getD l.natAbs (l.natAbs - 1) + if l < 0 then 1 else 0, extra)

/-- Checks the steps up to the empty clause. Returns all clauses, the steps and their variables. -/
private def readSteps (lrat : Text) (formula : Array Clause) (variables : Nat) :
    Check (Array Clause × Array Step × Nat) := do
  let mut db : Database :=
    { clauses := formula, deleted := .replicate formula.size false, given := formula.size }
  let mut extra := ∅
  let mut steps := #[]
  -- Restating a RAT step can square its size, which is counted here in machine words.
  let mut ratSize := 0
  let mut lastId := formula.size
  let mut position := lrat.nextWord lrat.start
  while position < lrat.bytes.size do
    let (id, afterId) ← lrat.number position
    if let some afterD := lrat.word? afterId "d" then
      let (ids, stop) ← lrat.upToZero afterD
      let places := ids.filterMap db.find?
      db := { db with deleted := places.foldl (·.set! · true) db.deleted }
      steps := steps.push (.delete places)
      position := lrat.nextWord stop
    else
      if id ≤ lastId then lrat.refuseAt position "the ids of the clauses do not increase"
      let (literals, afterClause) ← lrat.upToZero afterId
      let (hints, stop) ← lrat.upToZero afterClause
      let (c, more) := toClause variables extra literals
      extra := more
      let place := db.clauses.size
      match db.justify c hints with
      | .error why => lrat.refuseAt position why
      | .ok reason =>
        if let .rat common cases := reason then ratSize := ratSize + cases.size * (common.size + 10)
        requireWithin (ratSize ≤ 100000000) "the RAT steps of the proof have too many cases"
        steps := steps.push (.add place reason)
      lastId := id.toNat
      db := { db with
        clauses := db.clauses.push c
        deleted := db.deleted.push false
        addedAt := db.addedAt.insert lastId place }
      if c.isEmpty then return (db.clauses, steps, variables + extra.size)
      position := lrat.nextWord stop
  refuse s!"{lrat.name} does not derive the empty clause"

/-- The new id of the clause at each place, or 0 if Lean's checker is not to see it. -/
private def renumber (size : Nat) (steps : Array Step) : Array Nat := Id.run do
  let keep (ids places : Array Nat) := places.foldl (·.set! · 1) ids
  let mut ids := Array.replicate size 0
  for step in steps do
    match step with
    | .add place (.rup hints) => ids := keep (ids.set! place 1) hints
    | .add place (.rat common cases) =>
      ids := keep (ids.set! place 1) common
      for (other, hints) in cases do ids := keep (ids.set! other 1) hints
    | _ => pure ()
  let mut next := 2
  for place in [0:size] do
    if ids[place]! != 0 then
      ids := ids.set! place next
      next := next + 1
  return ids

private def Step.toAction (clauses : Array Clause) (ids : Array Nat) : Step → Option IntAction
  | .delete places => some (.del ((places.map (ids[·]!)).filter (· != 0)))
  | .add place reason =>
    let c := clauses[place]!.map dimacsLiteral
    match reason with
    | .tautology => none
    | .rup hints =>
      let hints := hints.map (ids[·]!)
      some (if c.isEmpty then .addEmpty ids[place]! hints else .addRup ids[place]! c hints)
    | .rat common cases =>
      let cases := cases.map fun (other, hints) => (ids[other]!, (common ++ hints).map (ids[·]!))
      some (.addRat ids[place]! c (c[0]!.natAbs, c[0]! > 0) #[] cases)

/-- Checks the proof by the rules of the specification, and restates it for Lean's checker. -/
def tidyProof (lrat : Text) (formula : Array Clause) (variables : Nat) : Check TidyProof := do
  let (clauses, steps, variables) ← readSteps lrat formula variables
  let ids := renumber clauses.size steps
  let core := (Array.range formula.size).filter (ids[·]! != 0)
  return { variables, core, actions := steps.filterMap (Step.toAction clauses ids) }

end Hamcomp.Sat
