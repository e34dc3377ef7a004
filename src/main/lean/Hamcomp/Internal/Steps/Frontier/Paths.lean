import Hamcomp.Internal.Quotient.Walk

/-!
# The paths of a state

A state of the frontier programme lists its paths by their ends and their sums modulo `odd`, the odd
part of D. The list *covers* some steps of a tour if these can be shared out among the paths, so
that each gets a walk with its ends and its sum. Splicing keeps this.

The functions also keep the list sorted, with the lesser end of each path first and no end shared,
so that equal states look equal. That saves work, and needs no proof.
-/

namespace Hamcomp.Frontier

/-- A path with its sum from a to b. It is a cycle if a = b. -/
structure Path where
  a : Nat
  b : Nat
  sum : Int
  deriving DecidableEq, Hashable

variable (odd : Nat)

def Path.isCycle (p : Path) : Bool := p.a = p.b

def Path.between (a b : Nat) (sum : Int) : Path :=
  if a ≤ b then ⟨a, b, sum % odd⟩ else ⟨b, a, -sum % odd⟩

/-- The two paths as one, if they share an end. -/
@[inline] def Path.glue (p q : Path) : Option Path :=
  if p.b = q.a then some (.between odd p.a q.b (p.sum + q.sum))
  else if p.b = q.b then some (.between odd p.a q.a (p.sum + -q.sum))
  else if p.a = q.a then some (.between odd p.b q.b (-p.sum + q.sum))
  else if p.a = q.b then some (.between odd p.b q.a (-p.sum + -q.sum))
  else none

/-- Puts p first or second, so that a later path can make its way to the front. -/
@[inline] def place (p : Path) : List Path → List Path
  | q :: rest => if q.a < p.a then q :: p :: rest else p :: q :: rest
  | [] => [p]

/-- Adds a path, glued to those that share an end with it. -/
def splice (p : Path) : List Path → List Path
  | [] => [p]
  | q :: rest =>
    match p.glue odd q with
    | some longer => splice longer rest
    | none => place q (splice p rest)

def spliceAll : List Path → List Path → List Path
  | [], others => others
  | p :: rest, others => spliceAll rest (splice odd p others)

variable {Q : VoltageGraph} (T : Tour Q)

/-- These steps, at least one, lead from a to b, with this sum modulo `odd`. -/
def Leads (a b : Nat) (sum : Int) (steps : List Nat) : Prop :=
  steps ≠ [] ∧ ∃ z, T.Walk a b z steps ∧ z % odd = sum % odd

def Path.Spans (p : Path) (steps : List Nat) : Prop := Leads odd T p.a p.b p.sum steps

def Covers : List Path → List Nat → Prop
  | [], steps => steps = []
  | p :: rest, steps => ∃ xs ys, p.Spans odd T xs ∧ Covers rest ys ∧ steps.Perm (xs ++ ys)

variable {odd T} {a b c : Nat} {y z : Int} {p q : Path} {ps qs : List Path} {xs ys : List Nat}

theorem Leads.reverse : Leads odd T a b z xs → Leads odd T b a (-z) xs
  | ⟨long, _, walk, sum⟩ => ⟨long, _, walk.reverse, by
    rw [← Int.zero_sub, Int.sub_emod, sum, ← Int.sub_emod, Int.zero_sub]⟩

theorem Leads.append : Leads odd T a b y xs → Leads odd T b c z ys →
    Leads odd T a c (y + z) (xs ++ ys)
  | ⟨long, _, first, left⟩, ⟨_, _, second, right⟩ => ⟨by simp [long], _, first.append second, by
    rw [Int.add_emod, left, right, ← Int.add_emod]⟩

theorem Leads.between (leads : Leads odd T a b z xs) : (Path.between odd a b z).Spans odd T xs := by
  unfold Path.between
  split
  · simpa [Path.Spans, Leads] using leads
  · simpa [Path.Spans, Leads] using leads.reverse

theorem Path.Spans.glue {longer : Path} (first : p.Spans odd T xs) (second : q.Spans odd T ys) :
    p.glue odd q = some longer → longer.Spans odd T (xs ++ ys) := by
  unfold Spans at first second
  fun_cases Path.glue odd p q <;> rintro ⟨⟩
  next same => exact (first.append (same ▸ second)).between
  next same => exact (first.append (same ▸ second.reverse)).between
  next same => exact (first.reverse.append (same ▸ second)).between
  next same => exact (first.reverse.append (same ▸ second.reverse)).between

theorem Covers.perm (covers : Covers odd T ps xs) (same : ys.Perm xs) : Covers odd T ps ys :=
  match ps, covers with
  | [], empty => (empty ▸ same).eq_nil
  | _ :: _, ⟨_, _, spans, rest, perm⟩ => ⟨_, _, spans, rest, same.trans perm⟩

theorem Covers.cons (covers : Covers odd T ps ys) (spans : p.Spans odd T xs) :
    Covers odd T (p :: ps) (xs ++ ys) := ⟨_, _, spans, covers, .rfl⟩

theorem Covers.place (covers : Covers odd T ps ys) (spans : p.Spans odd T xs) :
    Covers odd T (place p ps) (xs ++ ys) := by
  fun_cases Frontier.place p ps
  · have ⟨_, _, first, rest, perm⟩ := covers
    exact ((rest.cons spans).cons first).perm (by grind)
  all_goals exact covers.cons spans

theorem Covers.splice (covers : Covers odd T ps ys) (spans : p.Spans odd T xs) :
    Covers odd T (splice odd p ps) (xs ++ ys) := by
  fun_induction Frontier.splice odd p ps generalizing xs ys with
  | case1 => exact covers.cons spans
  | case2 _ _ _ _ glued ih =>
    have ⟨_, _, first, rest, perm⟩ := covers
    exact (ih rest (spans.glue first glued)).perm (by grind)
  | case3 _ _ _ _ ih =>
    have ⟨_, _, first, rest, perm⟩ := covers
    exact ((ih rest spans).place first).perm (by grind)

theorem Covers.spliceAll (left : Covers odd T ps xs) (right : Covers odd T qs ys) :
    Covers odd T (spliceAll odd ps qs) (xs ++ ys) := by
  induction ps generalizing qs xs ys with
  | nil => exact (left : xs = []) ▸ right
  | cons _ _ ih =>
    have ⟨_, _, first, rest, perm⟩ := left
    exact (ih rest (right.splice first)).perm (by grind)

/-- Any path can be put first. Each of the others has a step. -/
theorem Covers.extract (covers : Covers odd T ps xs) (mem : p ∈ ps) :
    ∃ own others, p.Spans odd T own ∧ xs.Perm (own ++ others) ∧ (others = [] → ps = [p]) := by
  induction ps generalizing xs with
  | nil => contradiction
  | cons q rest ih =>
    have ⟨head, tail, first, others, perm⟩ := covers
    rcases List.mem_cons.mp mem with rfl | later
    · refine ⟨head, tail, first, perm, ?_⟩
      rintro rfl
      match rest, others with
      | [], _ => rfl
      | _ :: _, ⟨_, _, ⟨long, _⟩, _, perm⟩ => simp [long] at perm
    · have ⟨own, more, spans, split, _⟩ := ih others later
      exact ⟨own, head ++ more, spans, by grind, by simp [first.1]⟩

/-- A cycle among paths that cover distinct steps of a tour is alone, and is the whole tour. -/
theorem Covers.cycle (covers : Covers odd T ps xs) (nodup : xs.Nodup) (inRange : ∀ t ∈ xs, t < Q.m)
    (mem : p ∈ ps) (cycle : p.isCycle) :
    ps = [p] ∧ xs.Perm (List.range Q.m) ∧ ∃ z : Int, z.natAbs = T.sum ∧ z % odd = p.sum % odd := by
  have ⟨own, others, ⟨long, z, walk, sum⟩, perm, alone⟩ := covers.extract mem
  have ⟨i, hi⟩ := List.exists_mem_of_ne_nil _ long
  have ⟨ownNodup, _, disjoint⟩ := List.nodup_append.mp (perm.nodup nodup)
  have parts : ∀ t, t ∈ xs ↔ t ∈ own ∨ t ∈ others := fun t => by simpa using perm.mem_iff
  rw [of_decide_eq_true cycle] at walk
  have ⟨all, total⟩ := walk.closed (i := i) (by grind) (by simp [ownNodup.count, hi])
  exact ⟨alone (List.eq_nil_iff_forall_not_mem.mpr (by grind)),
    (List.perm_ext_iff_of_nodup nodup List.nodup_range).mpr (by grind), z, total, sum⟩

end Hamcomp.Frontier
