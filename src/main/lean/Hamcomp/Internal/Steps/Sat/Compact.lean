import Hamcomp.Internal.Steps.Sat.Darts

/-!
# The compact formula of `encodings/compact.md`

Each group of clauses is followed by the proof that a tour satisfies it. Group 5 says only that
"before" is a strict order, so it holds whatever the elimination does.
-/

namespace Hamcomp.Sat

open Formula

variable {Q : VoltageGraph} {T : Tour Q} {u v : Nat}

def dartsBetween (Q : VoltageGraph) (u v : Nat) : List Nat :=
  Q.leaving[u]!.filter (Q.darts[·]!.head = v)

theorem step_of_between {d : Nat} (hu : u < Q.m) (mem : d ∈ dartsBetween Q u v)
    (used : T.model (.a d)) : ∃ i, T.vertex i = u ∧ T.vertex (i + 1) = v := by
  have ⟨i, _, takes⟩ := used
  have ⟨leaves, head⟩ := List.mem_filter.mp mem
  exact ⟨i, takes.tail ▸ tail_of_leaving hu leaves, takes.head ▸ of_decide_eq_true head⟩

/-- Group 1. -/
def linkClauses (Q : VoltageGraph) : Formula :=
  each (List.range Q.links.size) fun l =>
    let there := dartsBetween Q Q.links[l]!.u Q.links[l]!.v
    let back := dartsBetween Q Q.links[l]!.v Q.links[l]!.u
    clause (neg (.e l) :: (there ++ back).map fun d => pos (.a d)) >>
    each (there ++ back) (fun d => clause [neg (.a d), pos (.e l)]) >>
    each there fun d => each back fun d' => clause [neg (.a d), neg (.a d')]

theorem holds_linkClauses (large : 3 ≤ Q.m) : (linkClauses Q).Holds T.model := by
  simp only [linkClauses, holds_each, holds_andThen, holds_neg_cons, holds_pos_cons, holds_map,
    holds_nil, holds_pos, or_false, List.mem_range]
  intro l hl
  have ⟨_, hv⟩ := Q.link_valid l hl
  have hu : Q.links[l]!.u < Q.m := by omega
  refine ⟨?_, fun d mem used => ?_, fun d mem d' mem' used used' => ?_⟩
  · rintro ⟨i, rfl⟩
    have ⟨d, takes, used, leaves, _⟩ := T.exists_takes i
    refine ⟨d, ?_, used⟩
    rcases (T.link_spec (by omega) i).2 with ⟨u, v⟩ | ⟨u, v⟩ <;>
      simp [dartsBetween, u, v, leaves, takes.head]
  · rcases List.mem_append.mp mem with mem | mem
    · have ⟨i, tail, head⟩ := step_of_between hu mem used
      exact ⟨i, Q.linkBetween_eq hl (.inl ⟨tail.symm, head.symm⟩)⟩
    · have ⟨i, tail, head⟩ := step_of_between hv mem used
      exact ⟨i, Q.linkBetween_eq hl (.inr ⟨head.symm, tail.symm⟩)⟩
  · have ⟨i, _, _⟩ := step_of_between hu mem used
    have ⟨j, _, _⟩ := step_of_between hv mem' used'
    have : T.vertex (i + 2) = T.vertex (j + 1) := T.vertex_succ_eq_iff.mpr (by omega)
    exact T.vertex_ne (i := i) (j := 2) (by omega) large (by omega)

/-- The tour uses exactly two links at each vertex. -/
theorem two_links (T : Tour Q) (large : 3 ≤ Q.m) (hv : v < Q.m) :
    ∃ a b, a ≠ b ∧ ∀ l, l ∈ Q.linksAt[v]! ∧ T.Uses l ↔ l = a ∨ l = b := by
  obtain ⟨i, _, rfl⟩ := T.visits hv
  rw [← T.vertex_add_m, show i + Q.m = i + (Q.m - 1) + 1 by omega]
  refine ⟨_, _, fun same => ?_, fun _ => T.uses_at (by omega) _⟩
  exact T.vertex_ne Nat.one_pos (by omega) ((T.link_eq_iff large).mp same).symm

/-- Group 2, for one vertex. -/
def twoLinksOf (links : List Nat) : Formula :=
  each links (fun l => clause ((links.filter (· ≠ l)).map fun other => pos (.e other))) >>
  eachWithLater links fun l later => eachWithLater later fun l' later => each later fun l'' =>
    clause [neg (.e l), neg (.e l'), neg (.e l'')]

theorem holds_twoLinksOf (large : 3 ≤ Q.m) (hv : v < Q.m) :
    (twoLinksOf Q.linksAt[v]!).Holds T.model := by
  have ⟨a, b, _, used⟩ := two_links T large hv
  refine ⟨holds_each.mpr fun l _ => holds_map.mpr ⟨if l = a then b else a, ?_⟩,
    holds_eachWithLater fun l _ sub => holds_eachWithLater fun l' _ sub' => ?_⟩
  · have := used a
    have := used b
    simp [Tour.model]
    grind
  · refine holds_each.mpr fun l'' mem => ?_
    have pair := ((List.singleton_sublist.mpr mem).cons_cons l').trans sub'
    have triple := (pair.cons_cons l).trans sub
    have nodup := (Q.linksAt_nodup hv).sublist triple
    have subset := triple.subset
    have := used l
    have := used l'
    have := used l''
    simp [Tour.model] at nodup subset ⊢
    grind

/-- Group 3. -/
def directionClauses (Q : VoltageGraph) : Formula :=
  each Q.leaving[0]! fun first => each Q.entering[0]! fun last =>
    onlyIf (Q.darts[last]!.tail < Q.darts[first]!.head) (clause [neg (.a first), neg (.a last)])

theorem holds_directionClauses (normal : T.Normal) : (directionClauses Q).Holds T.model := by
  simp only [directionClauses, holds_each, holds_onlyIf, holds_neg_cons, holds_nil]
  rintro first leaves last enters less ⟨i, hi, takes⟩ ⟨j, hj, takes'⟩
  obtain rfl : i = 0 := T.vertex_injective hi Q.m_pos <| by
    rw [← takes.tail, tail_of_leaving Q.m_pos leaves, normal.start]
  have := (normal.last_iff hj).mp (takes'.head ▸ head_of_entering Q.m_pos enters)
  rw [takes.head, takes'.tail, show j = Q.m - 1 by omega] at less
  exact Nat.not_le_of_gt less normal.direction

/-- Group 4. -/
def orderClauses (Q : VoltageGraph) : Formula :=
  each (List.range Q.darts.size) fun d =>
    let dart := Q.darts[d]!
    onlyIf (dart.tail ≠ 0 ∧ dart.head ≠ 0) (clause [neg (.a d), pos (.t dart.tail dart.head)])

theorem holds_orderClauses (normal : T.Normal) : (orderClauses Q).Holds T.model := by
  simp only [orderClauses, holds_each, holds_onlyIf, holds_neg_cons, holds_pos_cons, holds_nil,
    or_false]
  rintro d _ ⟨_, _⟩ ⟨i, hi, _, tail, head, _⟩
  have := normal.last_iff hi
  exact ⟨i, i + 1, by omega, by omega, tail.symm, head.symm⟩

/-- The graph of links without vertex 0: the neighbours of each vertex, increasing. -/
def neighboursWithoutZero (Q : VoltageGraph) : Array (List Nat) :=
  Q.linksAt.mapIdx fun v links => (links.map (Q.links[·]!.other v)).filter (· ≠ 0)

/-- Group 5. -/
def eliminationClauses (neighbours : Array (List Nat)) : List Nat → Formula
  | [] => empty
  | v :: order =>
    let around := neighbours[v]!
    each around (fun u =>
      clause [neg (.t u v), neg (.t v u)] >>
      each around fun w => onlyIf (w ≠ u) (clause [neg (.t u v), neg (.t v w), pos (.t u w)])) >>
    let join (rest : Array (List Nat)) (u : Nat) :=
      rest.modify u fun own => (own.merge around).eraseReps.filter fun w => w ≠ u ∧ w ≠ v
    eliminationClauses (around.foldl join neighbours) order

theorem holds_eliminationClauses (neighbours : Array (List Nat)) (order : List Nat) :
    (eliminationClauses neighbours order).Holds T.model := by
  have transitive (u v w : Nat) : T.model (.t u v) → T.model (.t v w) → T.model (.t u w) := by
    rintro ⟨i, j, _, hj, first, rfl⟩ ⟨j', k, _, hk, same, last⟩
    have := T.vertex_injective (by omega) hj same
    exact ⟨i, k, by omega, hk, first, last⟩
  have irreflexive (u : Nat) : ¬ T.model (.t u u) := by
    rintro ⟨i, j, _, hj, same, rfl⟩
    have := T.vertex_injective (by omega) hj same
    omega
  induction order generalizing neighbours with
  | nil => trivial
  | cons v order ih => exact ⟨by simp; grind, ih _⟩

/-- Group 6. -/
def sumClauses (Q : VoltageGraph) : Formula :=
  each Q.primes fun p =>
    clause [pos (.s p 0 0)] >>
    each (List.range Q.darts.size) fun d =>
      let dart := Q.darts[d]!
      if dart.head = 0 then clause [neg (.a d), neg (.s p dart.tail (subMod 0 dart.voltage p))]
      else each (List.range p) fun r =>
        clause [neg (.a d), neg (.s p dart.tail r), pos (.s p dart.head ((r + dart.voltage) % p))]

theorem holds_sumClauses (normal : T.Normal) : (sumClauses Q).Holds T.model := by
  refine holds_each.mpr fun p prime => ⟨?_, holds_each.mpr fun d _ => ?_⟩
  · simpa using ⟨0, Q.m_pos, normal.start, Nat.zero_mod p⟩
  have ⟨positive, unit⟩ := normal.sum_ne_zero prime
  dsimp only
  split <;> simp only [holds_each, holds_neg_cons, holds_pos_cons, holds_nil, or_false]
  · rintro ⟨i, hi, _, tail, head, voltage⟩ ⟨j, hj, same, sum⟩
    obtain rfl := T.vertex_injective hj hi (same.trans tail)
    rw [← (normal.last_iff hi).mp (by omega), sumTo, ← Nat.mod_add_mod, sum, voltage, subMod,
      Nat.mod_add_mod, ← Nat.add_mod_mod, Nat.zero_add,
      Nat.sub_add_cancel (Nat.le_of_lt (Nat.mod_lt _ positive))] at unit
    exact unit (Nat.mod_self p)
  · rintro r _ ⟨i, hi, _, tail, head, voltage⟩ ⟨j, hj, same, rfl⟩
    obtain rfl := T.vertex_injective hj hi (same.trans tail)
    have := normal.last_iff hi
    exact ⟨j + 1, by omega, head.symm, by rw [voltage, sumTo, Nat.mod_add_mod]⟩

def compactFormula (Q : VoltageGraph) (order : List Nat) : Formula :=
  dartClauses Q >>
  onlyIf (3 ≤ Q.m) (
    linkClauses Q >>
    each (List.range Q.m) (fun v =>
      onlyIf (2 ≤ Q.linksAt[v]!.length ∧ Q.linksAt[v]!.length ≤ 5) (twoLinksOf Q.linksAt[v]!)) >>
    directionClauses Q >>
    orderClauses Q >>
    eliminationClauses (neighboursWithoutZero Q) order) >>
  sumClauses Q

theorem holds_compactFormula (normal : T.Normal) (order : List Nat) :
    (compactFormula Q order).Holds T.model := by
  simp +contextual [compactFormula, holds_dartClauses, holds_linkClauses, holds_twoLinksOf,
    holds_directionClauses normal, holds_orderClauses normal, holds_eliminationClauses,
    holds_sumClauses normal]

end Hamcomp.Sat
