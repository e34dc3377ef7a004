import Hamcomp.Internal.Group.Chain
import Hamcomp.Internal.Group.Rotation

/-!
# The covers `none` and `list`

Call an automorphism harmless if it is no rotation of an excluded order. A refuted class is
harmless, and so is an automorphism with a cycle whose length is not excluded, or with cycles of two
lengths. With each of these the cover ticks off all that generate a conjugate group, until none is
left.
-/

namespace Hamcomp

variable {G : Graph} {excluded : Nat → Bool}

def Harmless (excluded : Nat → Bool) (g : G.Vertex → G.Vertex) : Prop :=
  ∀ k, excluded k → ¬ G.Rotates g k

/-- An automorphism that is known to shift no Hamiltonian cycle. -/
abbrev RefutedClass (G : Graph) := {g : Table G // ¬ G.Shifts g.apply}

/-- What a cover proves. -/
def Graph.Excludes (G : Graph) (excluded : Nat → Bool) : Prop :=
  ∀ k, excluded k → ¬ G.HasSymmetricCycle k

/-- Without a group, either no order is excluded or there is no Hamiltonian cycle at all. -/
def coverNone (excluded : Nat → Bool) (classes : List (RefutedClass G)) :
    Check (Proof (G.Excludes excluded)) := do
  if small : G.n < 3 then
    return ⟨fun _ _ ⟨_, _, cycle, _⟩ => Nat.not_le_of_lt small cycle.large⟩
  else if identity : classes.any fun g => (List.finRange G.n).all fun v => g.1.apply v = v then
    return ⟨fun _ _ ⟨_, v, cycle, _⟩ =>
      have ⟨g, _, fixes⟩ := List.any_eq_true.mp identity
      g.2 ⟨fun i => ⟨v i, cycle.inRange i⟩, 0, cycle,
        fun _ => of_decide_eq_true (List.all_eq_true.mp fixes _ (by simp))⟩⟩
  else
    let ⟨allowed⟩ ← requireBelow (G.n + 1) (¬ excluded ·) fun k =>
      s!"the order {k} is excluded, so a group is needed unless the identity is refuted"
    return ⟨fun k out cycle => allowed k (Nat.lt_succ_of_le cycle.pos.2) out⟩

/-- Looks for a vertex whose cycle does not have length k. -/
def irregularVertex (g : G.Vertex → G.Vertex) (k : Nat) : Option G.Vertex := Id.run do
  let mut seen := Vector.replicate G.n false
  for h : start in [0:G.n] do
    let start : G.Vertex := ⟨start, h.upper⟩
    if !seen[start] then
      let mut v := start
      for t in [0:k] do
        seen := seen.set v true
        v := g v
        if (v = start) != (t + 1 = k) then return some start
  return none

/-- Shows from the lengths of its cycles that g is harmless. -/
def harmlessByCycles (excluded : Nat → Bool) (g : G.Vertex → G.Vertex) :
    Check (Proof (Harmless excluded g)) := do
  if empty : G.n = 0 then
    return ⟨fun _ _ ⟨⟨v, _⟩, _⟩ => by have := (v 0).isLt; omega⟩
  else
    let ⟨k, first⟩ ← period g ⟨0, by omega⟩
    if out : excluded k then
      let missing := s!"a class of semiregular automorphisms of order {k} is not listed"
      let some v := irregularVertex g k | refuse missing
      let ⟨l, second⟩ ← period g v
      let ⟨differ⟩ ← require (k ≠ l) missing
      return ⟨fun _ _ rotates =>
        differ ((first.unique (rotates.period _)).trans ((rotates.period _).unique second))⟩
    else return ⟨fun _ out' rotates => out (first.unique (rotates.period _) ▸ out')⟩

namespace Group

variable (group : Group G)

/-- The numbers of elements that are known to be harmless. -/
abbrev Cleared (excluded : Nat → Bool) := Ticks fun i => Harmless excluded (group.chain.element i)

/-- A generator, with the points that it takes to the base. -/
abbrev Conjugator (G : Graph) := Table G × List G.Vertex

/-- Ticks off the conjugates of a harmless element. -/
def tickConjugates (conjugators : List (Conjugator G)) (ticks : group.Cleared excluded)
    (start : {i // Harmless excluded (group.chain.element i)}) : group.Cleared excluded :=
  let chain := group.chain
  ticks.spread start fun ticks ⟨i, harmless⟩ => conjugators.filterMap fun (s, points) =>
    let images := points.map fun p => s.apply (chain.element i p)
    let j := chain.locate images
    if ticks.has j then none
    else if agree : ∀ level ∈ chain,
        chain.element j (s.apply level.point) = s.apply (chain.element i level.point) then
      some ⟨j, fun k out rotates => harmless k out <| rotates.conjugate s.isAut <|
        group.ext ((chain.element_isAut j).comp s.isAut) (s.isAut.comp (chain.element_isAut i))
          (List.forall_mem_map.mpr agree)⟩
    else none

/-- Ticks off each element that generates a conjugate of the group of a harmless g. -/
def tickClass (conjugators : List (Conjugator G)) (ticks : group.Cleared excluded)
    (g : G.Vertex → G.Vertex) (isAut : G.IsAut g) (harmless : Harmless excluded g) :
    Check (group.Cleared excluded) := do
  let base := group.chain.base
  let mut last : (j : Nat) × {images // images = base.map (power g (j + 1))} := ⟨0, base.map g, rfl⟩
  let mut powers := #[last]
  while last.2.1 != base do
    last := ⟨last.1 + 1, last.2.1.map g, by simp [last.2.2, power]⟩
    powers := powers.push last
  let order := last.1 + 1
  let ⟨back⟩ ← require (last.2.1 = base) "the powers do not return"
  have returns : power g order = id := group.ext (isAut.power _) .id <|
    List.map_inj_left.mp (by rw [← last.2.2, back, List.map_id])
  let mut ticks := ticks
  for ⟨j, images, eq⟩ in powers do
    if coprime : Nat.Coprime order (j + 1) then
      let i := group.chain.locate images
      if !ticks.has i then
        let ⟨same⟩ ← require (base.map (group.chain.element i) = images) "a power is not listed"
        have : group.chain.element i = power g (j + 1) :=
          group.ext (group.chain.element_isAut i) (isAut.power _)
            (List.map_inj_left.mp (same.trans eq))
        ticks := group.tickConjugates conjugators ticks ⟨i, fun k out rotates =>
          harmless k out ((this ▸ rotates).root (by omega) returns coprime)⟩
  return ticks

/-- Ticks off the refuted classes, and looks at one member of each class that is left. -/
def coverList (generators : List (Table G)) (excluded : Nat → Bool)
    (classes : List (RefutedClass G)) : Check (Proof (G.Excludes excluded)) := do
  let order := group.chain.order
  requireWithin (order ≤ 2 ^ 26) s!"a group of order {order} is too large to list"
  let conjugators := generators.map fun s => (s, group.chain.base.map (s.preimages[·]))
  let mut ticks : group.Cleared excluded := .empty order
  for ⟨g, refuted⟩ in classes do
    ticks ← group.tickClass conjugators ticks g.apply g.isAut fun _ _ r => refuted r.shifts
  for i in [0:order] do
    if !ticks.has i then
      let ⟨harmless⟩ ← harmlessByCycles excluded (group.chain.element i)
      ticks ← group.tickClass conjugators ticks _ (group.chain.element_isAut i) harmless
  let ⟨all⟩ ← requireBelow order (ticks.has ·) fun _ => "an element has no tick"
  return ⟨fun k out cycle => by
    have ⟨g, isAut, rotates⟩ := cycle.rotation
    obtain ⟨i, hi, rfl⟩ := group.complete g isAut
    exact Ticks.holds (all i hi) k out rotates⟩

end Group

end Hamcomp
