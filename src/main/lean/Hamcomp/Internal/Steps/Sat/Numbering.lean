import Std.Data.HashMap
import Hamcomp.Internal.Check
import Hamcomp.Internal.Steps.Sat.Formula

/-!
# Numbering the variables

The variables get the numbers 0, 1, ... in the order of their first appearance. No two get the same
number, so a model of the formula gives an assignment that satisfies the numbered clauses.
-/

namespace Hamcomp.Sat

/-- A clause of numbered variables. The code 2k is variable k, and 2k + 1 is its negation. -/
abbrev Clause := Array Nat

def Clause.Holds (assignment : Nat → Bool) (c : Clause) : Prop :=
  ∃ code ∈ c, assignment (code / 2) = (code % 2 == 0)

structure Numbering where
  number : Std.HashMap Variable Nat
  below : ∀ (x : Variable) k, number[x]? = some k → k < number.size
  injective : ∀ (x y : Variable) k, number[x]? = some k → number[y]? = some k → x = y

namespace Numbering

variable {model : Variable → Prop} {assignment : Nat → Bool}

/-- The assignment gives each number the value of its variable in the model. -/
def Agrees (N : Numbering) (model : Variable → Prop) (assignment : Nat → Bool) : Prop :=
  ∀ (x : Variable) k, N.number[x]? = some k → (assignment k ↔ model x)

theorem exists_agrees (N : Numbering) (model : Variable → Prop) :
    ∃ assignment, N.Agrees model assignment := by
  classical
  have := N.injective
  exact ⟨fun k => ∃ x, N.number[x]? = some k ∧ model x, by grind [Agrees]⟩

@[inline] def add (N : Numbering) (x : Variable) (new : N.number[x]? = none) : Numbering where
  number := N.number.insert x N.number.size
  below := by have := N.below; grind
  injective := by have := N.below; have := N.injective; grind

/-- Appends the codes of the literals to the clause, and numbers the variables that are new. -/
def encode (N : Numbering) (c : Clause) : List Literal → Numbering × Clause
  | [] => (N, c)
  | l :: rest =>
    let sign := if l.positive then 0 else 1
    match found : N.number[l.name]? with
    | some k => encode N (c.push (2 * k + sign)) rest
    | none =>
      let c := c.push (2 * N.number.size + sign)
      encode (N.add l.name found) c rest

theorem agrees_of_encode {N : Numbering} {c : Clause} {literals : List Literal}
    (agrees : (N.encode c literals).1.Agrees model assignment) : N.Agrees model assignment := by
  fun_induction encode with
  | case1 => exact agrees
  | case2 _ _ _ _ _ _ _ ih => exact ih agrees
  | case3 _ _ _ _ _ _ _ ih => exact fun x k _ => ih agrees x k (by grind [add])

theorem holds_encode {N : Numbering} {c : Clause} {literals : List Literal}
    (agrees : (N.encode c literals).1.Agrees model assignment)
    (holds : c.Holds assignment ∨ ∃ l ∈ literals, l.Holds model) :
    (N.encode c literals).2.Holds assignment := by
  have push {c : Clause} {l : Literal} {rest : List Literal} {k : Nat}
      (value : assignment k ↔ model l.name)
      (holds : c.Holds assignment ∨ ∃ x ∈ l :: rest, x.Holds model) :
      Clause.Holds assignment (c.push (2 * k + if l.positive then 0 else 1)) ∨
        ∃ x ∈ rest, x.Holds model := by
    rcases holds with ⟨code, mem, h⟩ | ⟨x, _ | ⟨_, mem⟩, h⟩
    · exact .inl ⟨code, Array.mem_push_of_mem _ mem, h⟩
    · exact .inl ⟨_, Array.mem_push_self, by unfold Literal.Holds at h; grind⟩
    · exact .inr ⟨x, mem, h⟩
  fun_induction encode with
  | case1 => simpa using holds
  | case2 _ _ _ _ _ _ found ih => exact ih agrees (push (agrees_of_encode agrees _ _ found) holds)
  | case3 _ _ _ _ _ _ _ ih =>
    exact ih agrees (push (agrees_of_encode agrees _ _ (by simp [add])) holds)

end Numbering

/-- Numbered clauses that hold whenever `F` does. -/
structure Numbered (F : Formula) where
  numbering : Numbering
  clauses : Array Clause
  implied : ∀ model assignment, F.Holds model → numbering.Agrees model assignment →
    ∀ c ∈ clauses, c.Holds assignment

/-- Numbers the clauses of `F`, and shows each to `visit`, which may stop the work. -/
@[inline] def Formula.number {σ : Type} (F : Formula) (visit : σ → Clause → Check σ) (start : σ) :
    Check (Numbered F × σ) :=
  go F (fun _ => id) ⟨⟨∅, by simp, by simp⟩, #[], by simp⟩ start
where
  @[specialize] go (part : Formula) (implied : ∀ model, F.Holds model → part.Holds model)
      (done : Numbered F) (state : σ) : Check (Numbered F × σ) :=
    match part with
    | .empty => pure (done, state)
    | .clause literals => do
      let ⟨numbering, clauses, earlier⟩ := done
      let next := numbering.encode (.emptyWithCapacity literals.length) literals
      let state ← visit state next.2
      return (⟨next.1, clauses.push next.2, fun model assignment holds agrees c mem => by
        rcases Array.mem_push.mp mem with old | rfl
        · exact earlier model assignment holds (Numbering.agrees_of_encode agrees) c old
        · exact Numbering.holds_encode agrees (.inr (implied model holds))⟩, state)
    | .andThen first rest => do
      let (done, state) ← go first (fun model holds => (implied model holds).1) done state
      go (rest ()) (fun model holds => (implied model holds).2) done state

end Hamcomp.Sat
