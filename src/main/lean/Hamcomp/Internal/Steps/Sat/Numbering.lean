import Hamcomp.Internal.Check
import Hamcomp.Internal.Steps.Sat.Formula

/-!
# Numbering the variables

The variables get the numbers 0, 1, ... in the order of their first appearance. Each number stands
for one variable, so a model of the formula gives an assignment that satisfies the numbered clauses.
-/

namespace Hamcomp.Sat

private def pair (a b : Nat) : Nat := (a + b) * (a + b) + a

private theorem pair_inj {a b a' b' : Nat} : pair a b = pair a' b' ↔ a = a' ∧ b = b' := by
  have apart {a b a' b' : Nat} (less : a + b < a' + b') : pair a b < pair a' b' := by
    have := Nat.mul_le_mul less less
    grind [pair]
  refine ⟨fun same => ?_, by simp +contextual⟩
  have sums : a + b = a' + b' := by have := @apart a b a' b'; have := @apart a' b' a b; omega
  rw [pair, pair, sums] at same
  omega

/-- The variable as one number, which in practice fits in a machine word. -/
def Variable.key : Variable → Nat
  | .a d => 6 * d
  | .e l => 6 * l + 1
  | .t u v => 6 * pair u v + 2
  | .c v i j => 6 * pair v (pair i j) + 3
  | .s p v r => 6 * pair v (pair p r) + 4
  | .y p i v r => 6 * pair (pair i v) (pair p r) + 5

theorem Variable.key_injective {x y : Variable} (same : x.key = y.key) : x = y := by
  cases x <;> cases y <;> simp only [key] at same <;>
    first | omega | simp_all [Nat.mul_right_inj, pair_inj]

/-- A clause of numbered variables. The code 2k is variable k, and 2k + 1 is its negation. -/
abbrev Clause := Array Nat

def Clause.Holds (assignment : Nat → Bool) (c : Clause) : Prop :=
  ∃ code ∈ c, assignment (code / 2) = (code % 2 == 0)

/-- The library's hash map would hold millions of small objects, and double the time of a check. -/
structure Numbering where
  /-- The key of the variable with each number. -/
  keys : Array Nat := #[]
  /-- A hash table of the numbers plus 1, at most half full. It needs no proof. -/
  slots : Array Nat := #[0, 0]

namespace Numbering

/-- The slot that has the number of this key, or else the empty slot where that belongs. -/
def slotOf (keys slots : Array Nat) (key : Nat) : Nat := Id.run do
  let mut i := ((key.toUInt64 * 0x9E3779B97F4A7C15) >>> 32).toNat % slots.size
  while slots[i]! != 0 && keys[slots[i]! - 1]! != key do
    i := (i + 1) % slots.size
  return i

/-- Gives the next number to a key, whose empty slot is i. -/
def add (N : Numbering) (key i : Nat) : Numbering :=
  let keys := N.keys.push key
  { keys
    slots := if 2 * keys.size ≤ N.slots.size then N.slots.set! i keys.size else
      keys.size.fold (init := .replicate (4 * keys.size) 0) fun k _ slots =>
        slots.set! (slotOf keys slots keys[k]) (k + 1) }

variable {model : Variable → Prop} {assignment : Nat → Bool}

/-- The assignment gives each number the value of its variable in the model. -/
def Agrees (N : Numbering) (model : Variable → Prop) (assignment : Nat → Bool) : Prop :=
  ∀ (x : Variable) k, N.keys[k]? = some x.key → (assignment k ↔ model x)

theorem exists_agrees (N : Numbering) (model : Variable → Prop) :
    ∃ assignment, N.Agrees model assignment := by
  classical
  have := @Variable.key_injective
  exact ⟨fun k => ∃ x : Variable, N.keys[k]? = some x.key ∧ model x, by grind [Agrees]⟩

/-- Appends the codes of the literals to the clause, and numbers the variables that are new. -/
def encode (N : Numbering) (c : Clause) : List Literal → Numbering × Clause
  | [] => (N, c)
  | l :: rest =>
    let sign := if l.positive then 0 else 1
    let key := l.name.key
    let i := slotOf N.keys N.slots key
    let k := N.slots[i]! - 1
    if N.keys[k]?.isEqSome key then encode N (c.push (2 * k + sign)) rest
    else
      let c := c.push (2 * N.keys.size + sign)
      encode (N.add key i) c rest

theorem agrees_of_encode {N : Numbering} {c : Clause} {literals : List Literal}
    (agrees : (N.encode c literals).1.Agrees model assignment) : N.Agrees model assignment := by
  fun_induction encode with
  | case1 => exact agrees
  | case2 => rename_i ih; exact ih agrees
  | case3 => rename_i ih; exact fun x k _ => ih agrees x k (by simp only [add]; grind)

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
  | case2 =>
    rename_i found ih
    exact ih agrees (push (agrees_of_encode agrees _ _ (by simpa using found)) holds)
  | case3 =>
    rename_i ih
    exact ih agrees (push (agrees_of_encode agrees _ _ Array.getElem?_push_size) holds)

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
  go F (fun _ => id) ⟨{}, #[], by simp⟩ start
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
