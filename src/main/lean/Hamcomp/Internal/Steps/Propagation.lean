import Hamcomp.Internal.Check
import Hamcomp.Internal.Quotient.Walk

/-!
# Propagation, and the step `forced`

Each link is in, out or undecided. A tour *fits* these decisions if it takes the links that are in
and none that is out. Propagation adds only decisions that every such tour fits as well, and reports
a contradiction only if there is no such tour.

Rules 1 and 2 hold as a tour has two links at each vertex. For rule 3, each vertex remembers a walk
along in-links that starts there. At the end of a path this is the path, but the proof does not need
to know that: a link that closes any such walk of fewer than m - 1 steps is not on the tour.
-/

namespace Hamcomp

inductive Status where
  | undecided | taken | out
  deriving DecidableEq

/-- What is known of a tour: a node of the search. -/
structure Decisions where
  status : Array Status
  /-- For each end of a path of in-links, the other end and the number of links. -/
  paths : Array (Nat × Nat)
  contradiction : Bool

namespace Decisions

variable (Q : VoltageGraph) (s : Decisions)

@[inline] def isIn (l : Nat) : Bool := s.status[l]? = some .taken

@[inline] def isOut (l : Nat) : Bool := s.status[l]? = some .out

@[inline] def isUndecided (l : Nat) : Bool := s.status[l]? = some .undecided

@[inline] def pathFrom (v : Nat) : Nat × Nat := s.paths[v]?.getD (v, 0)

/-- Link l would close a cycle on fewer than m vertices. -/
def closesEarly (l : Nat) : Bool :=
  (s.pathFrom Q.links[l]!.u).1 = Q.links[l]!.v ∧ (s.pathFrom Q.links[l]!.u).2 + 1 < Q.m

/-- Puts the undecided link l in or out. -/
def set (l : Nat) (take : Bool) : Decisions :=
  if !take then { s with status := s.status.setIfInBounds l .out }
  else if s.closesEarly Q l then { s with contradiction := true }
  else
    let (a, before) := s.pathFrom Q.links[l]!.u
    let (b, after) := s.pathFrom Q.links[l]!.v
    let length := before + 1 + after
    { s with
      status := s.status.setIfInBounds l .taken
      paths := (s.paths.setIfInBounds a (b, length)).setIfInBounds b (a, length) }

/-- The vertices at which a rule may apply once link l is set. -/
def affected (l : Nat) : List Nat := [Q.links[l]!.u, Q.links[l]!.v, (s.pathFrom Q.links[l]!.u).1]

/-- What the rules say at a vertex. -/
inductive Finding where
  | nothing
  | contradiction
  | set (l : Nat) (take : Bool)

def inspect (v : Nat) : Finding :=
  if v ≥ Q.m then .nothing else
  let links := Q.linksAt[v]!
  let taken := links.countP s.isIn
  let possible := links.countP (!s.isOut ·)
  if taken > 2 ∨ possible < 2 then .contradiction else
  match links.find? fun l =>
    s.isUndecided l && (possible = 2 || taken = 2 || s.closesEarly Q l) with
  | some l => .set l (possible = 2)
  | none => .nothing

/-- Applies the rules at the pending vertices. A decision adds three of these, so the fuel lasts. -/
def propagate (s : Decisions) (pending : List Nat) : Decisions :=
  go s pending (pending.length + 3 * Q.links.size)
where
  go (s : Decisions) : List Nat → Nat → Decisions
    | v :: pending, fuel + 1 =>
      if s.contradiction then s else
      match s.inspect Q v with
      | .nothing => go s pending fuel
      | .contradiction => { s with contradiction := true }
      | .set l take =>
        let pending := s.affected Q l ++ pending
        go (s.set Q l take) pending fuel
    | _, _ => s

/-- What propagation makes of the quotient with no link decided. -/
def root : Decisions :=
  propagate Q ⟨.replicate Q.links.size .undecided, .ofFn (n := Q.m) (·, 0), false⟩ (List.range Q.m)

/-- Sets the undecided link l, and propagates. -/
def branch (l : Nat) (take : Bool) : Decisions :=
  let pending := s.affected Q l
  (s.set Q l take).propagate Q pending

variable {Q}

/-- The tour has a walk of n in-links from a to b. -/
def Linked (T : Tour Q) (a b n : Nat) : Prop :=
  ∃ z steps, T.Walk a b z steps ∧ steps.length = n ∧ ∀ t ∈ steps, s.isIn (T.link t)

/-- The tour agrees with all that is recorded. -/
structure Fits (T : Tour Q) : Prop where
  large : 3 ≤ Q.m
  consistent : s.contradiction = false
  takes : ∀ l, s.isIn l → T.Uses l
  avoids : ∀ l, s.isOut l → ¬ T.Uses l
  walks : ∀ v, v < Q.m → s.Linked T v (s.pathFrom v).1 (s.pathFrom v).2

variable {s} {T : Tour Q} {a b c k n l : Nat} {take : Bool}

theorem Linked.reverse : s.Linked T a b n → s.Linked T b a n
  | ⟨_, _, walk, rest⟩ => ⟨_, _, walk.reverse, rest⟩

theorem Linked.append : s.Linked T a b k → s.Linked T b c n → s.Linked T a c (k + n)
  | ⟨_, _, first, _⟩, ⟨_, _, second, _⟩ => ⟨_, _, first.append second, by grind⟩

theorem Linked.mono {later : Decisions} (more : ∀ l, s.isIn l → later.isIn l) :
    s.Linked T a b n → later.Linked T a b n
  | ⟨_, _, walk, length, taken⟩ => ⟨_, _, walk, length, fun t mem => more _ (taken t mem)⟩

theorem Fits.not_closesEarly (fits : s.Fits T) (undecided : s.isUndecided l) (uses : T.Uses l) :
    ¬ s.closesEarly Q l := by
  intro closes
  have ⟨ends, short⟩ := of_decide_eq_true closes
  obtain ⟨i, hi, rfl⟩ := uses.step
  have two : 2 ≤ Q.m := Nat.le_of_succ_le fits.large
  have valid := Q.link_valid _ (T.link_spec two i).1
  have ⟨_, across, _⟩ := T.walk_link two hi
  have ⟨_, steps, path, length, taken⟩ := fits.walks Q.links[T.link i]!.u (by omega)
  have fresh : i ∉ steps := by grind [isIn, isUndecided]
  have all := ((across.append (ends ▸ path).reverse).closed hi (by grind)).1
  have := length_le_of_nodup List.nodup_range fun t ht => all t (List.mem_range.mp ht)
  grind

theorem Fits.set (fits : s.Fits T) (undecided : s.isUndecided l) (agrees : T.Uses l ↔ take) :
    (s.set Q l take).Fits T := by
  have allowed := fun take : take = true => fits.not_closesEarly undecided (agrees.mpr take)
  have status : (s.set Q l take).status =
      s.status.setIfInBounds l (if take then .taken else .out) := by grind [Decisions.set]
  have old := fun v hv => (fits.walks v hv).mono (later := s.set Q l take)
    (by grind [isIn, isUndecided])
  refine ⟨fits.large, by grind [Decisions.set, fits.consistent], by grind [isIn, fits.takes],
    by grind [isOut, fits.avoids], fun v hv => ?_⟩
  cases take
  · exact old v hv
  obtain ⟨i, hi, rfl⟩ := (agrees.mpr rfl).step
  have two : 2 ≤ Q.m := Nat.le_of_succ_le fits.large
  have ⟨ordered, inRange⟩ := Q.link_valid _ (T.link_spec two i).1
  have ⟨_, step, _⟩ := T.walk_link two hi
  have across : (s.set Q (T.link i) true).Linked T _ _ 1 :=
    ⟨_, _, step, rfl, by grind [isIn, isUndecided]⟩
  have before := old _ (Nat.lt_trans ordered inRange)
  have joined := (before.reverse.append across).append (old _ inRange)
  have := joined.reverse
  have := old v hv
  generalize Linked _ T = linked at *
  simp only [Decisions.set, allowed rfl, Bool.not_true, Bool.false_eq_true, if_false]
  grind [pathFrom]

private theorem countP_lt {p q : Nat → Bool} {xs : List Nat} (weaker : ∀ x, p x → q x)
    (mem : l ∈ xs) (differ : ¬ p l ∧ q l) : xs.countP p < xs.countP q := by
  obtain ⟨left, right, rfl⟩ := List.append_of_mem mem
  have := List.countP_mono_left (l := left) fun x _ => weaker x
  have := List.countP_mono_left (l := right) fun x _ => weaker x
  grind

open Classical in
theorem Fits.inspect (fits : s.Fits T) (v : Nat) :
    match s.inspect Q v with
    | .nothing => True
    | .contradiction => False
    | .set l take => s.isUndecided l ∧ (T.Uses l ↔ take) := by
  have two := fun hv : v < Q.m => T.countP_uses fits.large hv
  have lower : ∀ l, s.isIn l → decide (T.Uses l) := by simpa using fits.takes
  have upper : ∀ l, decide (T.Uses l) → !s.isOut l := by grind [fits.avoids]
  fun_cases Decisions.inspect Q s v with
  | case1 | case4 => trivial
  | case2 _ links =>
    have := List.countP_mono_left (l := links) fun l _ => lower l
    have := List.countP_mono_left (l := links) fun l _ => upper l
    grind
  | case3 _ links _ _ _ l found =>
    have mem := List.mem_of_find?_eq_some found
    have rule := List.find?_some found
    have first := countP_lt lower mem
    have second := countP_lt upper mem
    have third := @fits.not_closesEarly Q s T l
    grind [isIn, isOut, isUndecided]

theorem Fits.propagate (fits : s.Fits T) (pending : List Nat) : (s.propagate Q pending).Fits T := by
  unfold Decisions.propagate
  generalize pending.length + _ = fuel
  fun_induction propagate.go Q s pending fuel with
  | case1 | case5 => exact fits
  | case2 => grind
  | case3 s v _ _ _ found => simpa [found] using fits.inspect v
  | case4 s v _ _ _ l take found _ ih =>
    have sound := found ▸ fits.inspect v
    exact ih (fits.set sound.1 sound.2)

theorem root_fits (large : 3 ≤ Q.m) (T : Tour Q) : (root Q).Fits T := by
  refine Fits.propagate ⟨large, rfl, by grind [isIn], by grind [isOut], fun v hv => ?_⟩ _
  exact ⟨0, [], by simpa [pathFrom, hv] using .stay hv, by simp [pathFrom, hv], by simp⟩

theorem Fits.branch (fits : s.Fits T) (undecided : s.isUndecided l) :
    (s.branch Q l true).Fits T ∨ (s.branch Q l false).Fits T := by
  by_cases uses : T.Uses l
  · exact .inl ((fits.set undecided (by simpa)).propagate _)
  · exact .inr ((fits.set undecided (by simpa)).propagate _)

end Decisions

/-- The step `forced`: propagation, with no link decided, reaches a contradiction. -/
def VoltageGraph.forced (Q : VoltageGraph) : Check (Proof Q.Refuted) := do
  let ⟨large⟩ ← require (3 ≤ Q.m) "this step needs a quotient with at least 3 vertices"
  let ⟨reached⟩ ← require (Decisions.root Q).contradiction "propagation reaches no contradiction"
  return ⟨fun T _ => by simpa [reached] using (Decisions.root_fits large T).consistent⟩

end Hamcomp
