import Hamcomp.Internal.Hashing
import Hamcomp.Internal.Steps.Frontier.State

/-!
# Parts and their joins

The leaves of the tree are numbered from left to right, so a part is an interval of them. Its table
has, for each tour that lifts, a state that describes the steps of the tour in that part. A join
keeps the state of a whole tour too, so an empty table refutes the quotient wherever it appears.
-/

namespace Hamcomp.Frontier

variable {Q : VoltageGraph}

/-- What stays fixed while the programme runs. -/
structure Programme (Q : VoltageGraph) where
  divisor : Divisor Q
  root : Decisions
  fits : ∀ T : Tour Q, root.Fits T
  leaves : Array Nat
  /-- For each link that is a leaf, its place among the leaves. -/
  position : Array Nat

/-- Link l is one of the leaves from `start` up to but not including `stop`. -/
def Programme.inside (P : Programme Q) (start stop l : Nat) : Bool :=
  let k := P.position[l]?.getD 0
  start ≤ k ∧ k < stop ∧ P.leaves[k]? = some l

structure Part (P : Programme Q) where
  start : Nat
  stop : Nat
  boundary : List Nat
  states : List State
  ordered : start ≤ stop
  inRange : ∀ v ∈ boundary, v < Q.m
  complete : ∀ T : Tour Q, T.Lifts → ∃ steps, StepsIn T (P.inside start stop) steps ∧
    ∃ state ∈ states, state.Describes P.divisor boundary T steps

variable {P : Programme Q} {T : Tour Q} {steps : List Nat}

/-! ## A single link -/

def State.ofLink (D : Divisor Q) (link : Link) (voltage : Nat) : State :=
  ⟨pack (fun _ => 1) [link.u, link.v], 1, voltage % D.two, [.between D.odd link.u link.v voltage]⟩

theorem State.ofLink_describes (D : Divisor Q) (large : 2 ≤ Q.m) {i : Nat} (hi : i < Q.m) :
    ∃ w ∈ Q.links[T.link i]!.voltages, (State.ofLink D Q.links[T.link i]! w).Describes D
      [Q.links[T.link i]!.u, Q.links[T.link i]!.v] T [i] := by
  have ⟨z, walk, size, w, mem, same⟩ := T.walk_link large hi
  have reduce : ∀ d : Nat, d ∣ Q.modulus → z % d = (w : Int) % d := fun d divides => by
    have divides := Int.natCast_dvd_natCast.mpr divides
    rw [← Int.emod_emod_of_dvd z divides, ← same, Int.emod_emod_of_dvd _ divides]
  have inRange := (T.link_spec large i).1
  have ⟨ordered, hv⟩ := Q.link_valid _ inRange
  refine ⟨w, mem, ?_, rfl, ?_, Covers.cons (ps := []) rfl (xs := [i])
    (Leads.between ⟨by simp, z, walk, reduce _ D.odd_dvd⟩)⟩
  · have atU := (Q.mem_linksAt (Nat.lt_trans ordered hv)).mpr ⟨inRange, .inl rfl⟩
    have atV := (Q.mem_linksAt hv).mpr ⟨inRange, .inr rfl⟩
    simp [ofLink, pack, degree, atU, atV]
  · have := reduce _ D.two_dvd
    show w % D.two = (T.voltage i + 0) % D.two
    rcases D.two_eq with two | two <;> rw [two] at this ⊢ <;> omega

/-- The part whose only link is l. -/
def Part.leaf (P : Programme Q) (l : Nat) : Check (Part P) := do
  let k := P.position[l]?.getD 0
  let ⟨inRange, listed⟩ ← require (l < Q.links.size ∧ P.leaves[k]? = some l) s!"{l} is not a leaf"
  let link := Q.links[l]!
  let taken := link.voltages.map (State.ofLink P.divisor link)
  return {
    start := k
    stop := k + 1
    boundary := [link.u, link.v]
    states := distinct (if P.root.isIn l then taken else ⟨0, 0, 0, []⟩ :: taken)
    ordered := Nat.le_succ k
    inRange := by have := Q.link_valid l inRange; grind
    complete := fun T _ => by
      have only : ∀ j, P.inside k (k + 1) j ↔ j = l := by grind [Programme.inside]
      have large := (P.fits T).large
      by_cases uses : T.Uses l
      · obtain ⟨i, hi, rfl⟩ := uses.step
        have ⟨w, mem, describes⟩ := State.ofLink_describes (T := T) P.divisor (by omega) hi
        refine ⟨[i], ⟨by simp, fun t => ?_⟩, _, by grind [mem_distinct], describes⟩
        rw [only, T.link_eq_iff large, List.mem_singleton]
        exact ⟨by grind, fun ⟨ht, same⟩ => T.vertex_injective ht hi same⟩
      · refine ⟨[], ⟨by simp, by grind [Tour.Uses]⟩, ⟨0, 0, 0, []⟩, ?_, rfl, rfl, by simp, rfl⟩
        simp [mt ((P.fits T).takes l) uses] }

/-! ## A join -/

/-- A vertex of the bag, with its places in the two boundaries and the bounds on its degree. -/
structure Spot where
  vertex : Nat
  left : Nat
  right : Nat
  fewest : Nat
  most : Nat

@[inline] def Spot.degree (spot : Spot) (a b : State) : Nat :=
  digit a.degrees spot.left + digit b.degrees spot.right

/-- The state of the joined part, unless rule 1 or 3 drops the pair. -/
def State.union (D : Divisor Q) (bag boundary : List Spot) (a b : State) : Option State :=
  if bag.all fun spot => let d := spot.degree a b; spot.fewest ≤ d ∧ d ≤ spot.most then
    let union : State := ⟨pack (·.degree a b) boundary, a.length + b.length,
      (a.parity + b.parity) % D.two, spliceAll D.odd b.paths a.paths⟩
    if union.hasCycle → union.isUnitTour D then some union else none
  else none

/-- The degrees that a state of the left part wants at spots where only one total will do. -/
def State.wants (fixed : List Spot) (a : State) : Nat :=
  pack (fun spot => spot.most - digit a.degrees spot.left) fixed

/-- The degrees that a state of the right part has there. -/
def State.offers (fixed : List Spot) (b : State) : Nat := pack (digit b.degrees ·.right) fixed

/-- The states of the part tell the degree of v: it is on the boundary, or has no link there. -/
def Part.Tells (A : Part P) (v : Nat) : Prop :=
  v ∈ A.boundary ∨ Q.linksAt[v]!.all (!P.inside A.start A.stop ·)

instance (A : Part P) (v : Nat) : Decidable (A.Tells v) := inferInstanceAs (Decidable (_ ∨ _))

theorem Part.Tells.digit_eq {A : Part P} {v : Nat} {state : State} (tells : A.Tells v)
    (inPart : StepsIn T (P.inside A.start A.stop) steps)
    (describes : state.Describes P.divisor A.boundary T steps) :
    digit state.degrees (A.boundary.idxOf v) = degree T steps v := by
  rw [describes.degrees, digit_pack fun u mem => by
    have := inPart.degree_bounds (P.fits T) (A.inRange u mem); omega]
  split
  · rfl
  next absent => exact (inPart.degree_eq_zero (tells.resolve_left absent)).symm

def Spot.of (A B : Part P) (part : Nat → Bool) (v : Nat) : Spot where
  vertex := v
  left := A.boundary.idxOf v
  right := B.boundary.idxOf v
  fewest := 2 - Q.linksAt[v]!.countP fun l => !part l && !P.root.isOut l
  most := 2 - Q.linksAt[v]!.countP fun l => !part l && P.root.isIn l

/-- The two states of a tour that lifts are partners, and their union is its state. -/
theorem State.union_describes {D : Divisor Q} {bag boundary fixed : List Spot} {a b : State}
    {left right xs ys : List Nat} {part : Nat → Bool} (lifts : T.Lifts)
    (first : a.Describes D left T xs) (second : b.Describes D right T ys)
    (inPart : StepsIn T part (ys ++ xs))
    (spots : ∀ spot ∈ bag, spot.degree a b = degree T (ys ++ xs) spot.vertex ∧
      spot.fewest ≤ spot.degree a b ∧ spot.degree a b ≤ spot.most)
    (inBag : boundary ⊆ bag) (tight : ∀ spot ∈ fixed, spot ∈ bag ∧ spot.fewest = spot.most) :
    a.wants fixed = b.offers fixed ∧ ∃ c, a.union D bag boundary b = some c ∧
      c.Describes D (boundary.map (·.vertex)) T (ys ++ xs) := by
  have describes : Describes ⟨pack (·.degree a b) boundary, a.length + b.length,
      (a.parity + b.parity) % D.two, spliceAll D.odd b.paths a.paths⟩
      D (boundary.map (·.vertex)) T (ys ++ xs) := {
    degrees := (pack_map ..).symm ▸ pack_congr fun spot mem => (spots spot (inBag mem)).1
    length := by simp [first.length, second.length, Nat.add_comm]
    parity := by simp [first.parity, second.parity, Nat.add_comm]
    paths := second.paths.spliceAll first.paths }
  refine ⟨pack_congr (by grind [Spot.degree]), _, ?_, describes⟩
  rw [union, if_pos (by simpa using fun spot mem => (spots spot mem).2)]
  exact if_pos (describes.isUnitTour inPart lifts)

/-- The solver's bags have at most 64 vertices. -/
def maxBag : Nat := 256

/-- Two tables that fit in memory may still have more pairs than could ever be looked at. -/
def maxPairs : Nat := 2 ^ 33

/-- At most the words of memory that a state takes, with this many vertices on the boundary. -/
def wordsPerState (boundary : Nat) : Nat := 16 + 4 * boundary

/-- Joins two neighbouring parts, in a table of at most so many words. B should be the smaller. -/
def Part.join (A B : Part P) (words : Nat) : Check (Part P) := do
  let ⟨adjacent⟩ ← require (A.stop = B.start ∨ B.stop = A.start) "the parts of a join are apart"
  let vertices := A.boundary ++ B.boundary.filter (· ∉ A.boundary)
  requireWithin (vertices.length ≤ maxBag) s!"a bag has more than {maxBag} vertices"
  let ⟨told⟩ ← require (∀ v ∈ vertices, A.Tells v ∧ B.Tells v) "the parts of a join overlap"
  let start := min A.start B.start
  let stop := max A.stop B.stop
  let bag := vertices.map (Spot.of A B (P.inside start stop))
  let boundary := bag.filter (·.fewest < 2)
  let fixed := bag.filter fun spot => spot.fewest = spot.most
  let index := indexBy (State.offers fixed) B.states
  requireWithin (A.states.length * B.states.length ≤ maxPairs ||
      let sizes := index.map fun _ states => states.length
      A.states.foldl (fun n a => n + sizes.getD (a.wants fixed) 0) 0 ≤ maxPairs)
    s!"a join has more than {maxPairs} pairs of states"
  let unions (a : State) :=
    (index.getD (a.wants fixed) []).filterMap (a.union P.divisor bag boundary)
  match found : distinctImages (words / wordsPerState boundary.length) unions A.states with
  | none => skip "the tables of states need too much memory"
  | some states =>
    let _ ← require (!states.any (·.hasCycle))
      "the programme finds a tour whose sum is a unit mod D"
    have inRange : ∀ v ∈ vertices, v < Q.m := fun v mem =>
      (List.mem_append.mp mem).elim (A.inRange v) fun mem => B.inRange v (List.mem_filter.mp mem).1
    return {
      start, stop, states
      boundary := boundary.map (·.vertex)
      ordered := by have := A.ordered; omega
      inRange := by grind [Spot.of]
      complete := fun T lifts => by
        have ⟨xs, inA, a, memA, first⟩ := A.complete T lifts
        have ⟨ys, inB, b, memB, second⟩ := B.complete T lifts
        have inPart : StepsIn T (P.inside start stop) (ys ++ xs) := by
          have := A.ordered
          have := B.ordered
          refine inB.append inA fun l => ?_
          simp only [Programme.inside]
          grind
        have ⟨keys, c, union, describes⟩ := State.union_describes (bag := bag)
          (boundary := boundary) (fixed := fixed) lifts first second inPart
          (List.forall_mem_map.mpr fun v mem => by
            have bounds := inPart.degree_bounds (P.fits T) (inRange v mem)
            have sum : degree T (ys ++ xs) v = degree T ys v + degree T xs v := List.countP_append
            simp only [Spot.degree, Spot.of, (told v mem).1.digit_eq inA first,
              (told v mem).2.digit_eq inB second]
            omega)
          List.filter_sublist.subset (by simp [fixed])
        have partner : b ∈ index.getD (a.wants fixed) [] := keys ▸ mem_indexBy _ memB
        exact ⟨_, inPart, c,
          mem_distinctImages found memA (List.mem_filterMap.mpr ⟨b, partner, union⟩), describes⟩ }

end Hamcomp.Frontier
