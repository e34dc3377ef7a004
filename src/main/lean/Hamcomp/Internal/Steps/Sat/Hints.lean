import Std.Data.HashMap
import Std.Data.HashSet
import Hamcomp.Internal.Steps.Sat.Numbering

/-!
# Following the hints of one LRAT step

The rules here are those of "Proof files" in `docs/certificates.md`. Lean's own checker has the last
word, so nothing here needs a proof. But its rules differ, and each step is restated for it:

* It assumes every unit clause at all times, so alone it would accept a step that lacks hints.
* It stores no tautology. As a hint, one has no effect, and hints without an effect are dropped.
* It wants a RAT step to list every clause with the negated pivot, in order.
* It refuses a RAT step that reaches a conflict before the cases, as its unit clauses may cause. So
  the common hints move into each case, and a step that contradicts a clause outright becomes RUP.
-/

namespace Hamcomp.Sat

/-- The clauses that a proof has had so far. Each has a *place*, counted from 0 without gaps. -/
structure Database where
  clauses : Array Clause
  deleted : Array Bool
  /-- The number of clauses in the formula. They come first, with the ids 1, 2, ... -/
  given : Nat
  /-- The place of each added clause, by its id. -/
  addedAt : Std.HashMap Nat Nat := ∅

/-- Why a clause may be added. Clauses are named by their places. -/
inductive Reason where
  | tautology
  /-- With the clause false, these are units in turn, and the last is a conflict. -/
  | rup (hints : Array Nat)
  /-- Each clause with the negated pivot, and hints that refute it after the common ones. -/
  | rat (common : Array Nat) (cases : Array (Nat × Array Nat))

/-- The state of unit propagation. -/
private structure Trail where
  falsified : Std.HashSet Nat := ∅
  /-- The hints that have had an effect. -/
  used : Array Nat := #[]
  conflict : Bool := false

private def negation (code : Nat) : Nat := code ^^^ 1

/-- Makes all literals of the clause false. -/
private def Trail.falsify (trail : Trail) (c : Clause) : Trail :=
  c.foldl (init := trail) fun ⟨falsified, used, conflict⟩ code =>
    let conflict := conflict || falsified.contains (negation code)
    ⟨falsified.insert code, used, conflict⟩

namespace Database

variable (db : Database)

/-- The place of the clause with this id, unless there is none or it is deleted. -/
def find? (id : Int) : Option Nat :=
  let place := if id ≤ 0 then none else if id.toNat ≤ db.given then some (id.toNat - 1)
    else db.addedAt[id.toNat]?
  place.filter (!db.deleted[·]!)

/-- Follows the hints from number i on, up to a conflict or a negative hint. -/
private def propagate (hints : Array Int) (i : Nat) (trail : Trail) : Except String Trail := do
  if h : i < hints.size then
    let ⟨falsified, used, conflict⟩ := trail
    if conflict || hints[i] < 0 then return ⟨falsified, used, conflict⟩
    let some place := db.find? hints[i] | throw s!"the hint {hints[i]} names no clause"
    let c := db.clauses[place]!
    let some unit := c.find? (!falsified.contains ·) | return ⟨falsified, used.push place, true⟩
    unless c.all fun code => code = unit || falsified.contains code do
      throw s!"the hint {hints[i]} is neither a unit nor a conflict"
    let (known, falsified) := falsified.containsThenInsert (negation unit)
    propagate hints (i + 1) ⟨falsified, if known then used else used.push place, false⟩
  else return trail
termination_by hints.size - i

/-- Checks the cases of a RAT step, from the trail that its common hints leave. -/
private def resolve (pivot : Nat) (hints : Array Int) (common : Trail) : Except String Reason := do
  let mut caseAt : Std.HashMap Nat Nat := ∅
  for h : i in [0:hints.size] do
    if let some place := db.find? (-hints[i]) then caseAt := caseAt.insert place (i + 1)
  let mut cases := #[]
  let mut contradicted := none
  for h : place in [0:db.clauses.size] do
    let c := db.clauses[place]
    if db.deleted[place]! then continue
    if c.all common.falsified.contains then contradicted := some place
    if c.contains (negation pivot) then
      let trail := { common with used := #[] }.falsify (c.filter (· != negation pivot))
      let trail ← db.propagate hints (caseAt.getD place hints.size) trail
      unless trail.conflict do throw "the clause does not follow from its hints"
      unless (Trail.falsify {} c).conflict do cases := cases.push (place, trail.used)
  return contradicted.elim (.rat common.used cases) fun place => .rup (common.used.push place)

/-- Checks that the hints allow the clause to be added. -/
def justify (c : Clause) (hints : Array Int) : Except String Reason := do
  let trail := Trail.falsify {} c
  if trail.conflict then return .tautology
  let trail ← db.propagate hints 0 trail
  if trail.conflict then return .rup trail.used
  let some pivot := c[0]? | throw "the empty clause does not follow from its hints"
  db.resolve pivot hints trail

end Database

end Hamcomp.Sat
