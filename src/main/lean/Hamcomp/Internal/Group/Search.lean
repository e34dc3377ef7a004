import Std.Data.HashMap
import Std.Data.HashSet
import Hamcomp.Internal.Group.Colouring
import Hamcomp.Internal.Group.Ticks

/-!
# The search that shows that no automorphism carries one colouring to another

A path marks one vertex after another, and refines, until all colours differ. An automorphism that
carries its first colouring to some target takes the first marked vertex to one of the same colour.
So the search tries each of those, and goes on down the path until the sums of the colours differ.
-/

namespace Hamcomp

variable {G : Graph}

/-- A check that has a number of steps left. -/
abbrev Limited := StateT Nat Check

/-- Steps of refinement for a whole group: about a minute of work. -/
def searchLimit : Nat := 10 ^ 10

def payForRounds (G : Graph) (rounds : Nat) : Limited Unit := do
  let steps := (rounds + 1) * (G.n + 2 * G.edges.length)
  requireWithin (steps ≤ (← get)) "the search for automorphisms takes too long"
  modify (· - steps)

namespace Colouring

def colours (c : Colouring G) : Nat :=
  (Std.HashSet.emptyWithCapacity G.n |>.insertMany c.toArray).size

/--
Refines until no colour splits. Counting costs more than a round, so it is done ever more rarely.
-/
def stabilise (A : Adjacency G) (c : Colouring G) :
    Limited ((rounds : Nat) × {d // d = c.refine A rounds}) := do
  let mut state : (rounds : Nat) × {d // d = c.refine A rounds} := ⟨0, c, rfl⟩
  let mut colours := c.colours
  repeat
    let ⟨rounds, d, eq⟩ := state
    let more := if colours = 1 || colours = G.n then 1 else 4 + rounds / 4
    payForRounds G more
    state := ⟨rounds + more, d.refine A more, by rw [refine_add, eq]⟩
    let after := if colours = G.n then colours else Colouring.colours state.2.1
    if after ≤ colours then break
    colours := after
  return state

/--
Returns a vertex whose colour another has too, or shows that only the identity keeps the colours.
-/
def twinOrRigid (c : Colouring G) : G.Vertex ⊕ Proof (∀ g, Carries g c c → g = id) :=
  let last : Std.HashMap Nat Nat :=
    G.n.fold (fun v _ last => last.insert c[v] v) (.emptyWithCapacity G.n)
  match found : (List.finRange G.n).find? fun v : G.Vertex => last.getD c[v] 0 ≠ v.val with
  | some v => .inl v
  | none => .inr ⟨fun g carries => funext fun v => Fin.ext <| by
      have only (v : G.Vertex) : last.getD c[v] 0 = v := by
        simpa using List.find?_eq_none.mp found v (by simp)
      rw [← only, carries.colour, only, id]⟩

end Colouring

/-- A way from the colouring c to one that only the identity keeps. -/
inductive Path (A : Adjacency G) : Colouring G → Type where
  | rigid {c} (only : ∀ g, Carries g c c → g = id) : Path A c
  | mark {c} (b : G.Vertex) (rounds : Nat) (next : Colouring G)
      (eq : next = (c.mark b).refine A rounds) (rest : Path A next) : Path A c

/--
Marks the given points but for those whose colour is already their own, then others if need be.
-/
def Path.along (A : Adjacency G) (c : Colouring G) (points : List G.Vertex) :
    (depth : Nat) → Limited (Path A c)
  | 0 => (skip "the base is too long" : Check _)
  | depth + 1 =>
    match c.twinOrRigid with
    | .inr ⟨only⟩ => return .rigid only
    | .inl twin => do
      let points := points.dropWhile fun b => c.toArray.count c[b] = 1
      let b := points.headD twin
      let ⟨rounds, next, eq⟩ ← (c.mark b).stabilise A
      return .mark b rounds next eq (← along A next points.tail depth)

/-- Those of the automorphisms that keep the colours. -/
def keeping (c : Colouring G) (known : List (Table G)) :
    List {g : Table G // Carries g.apply c c} :=
  known.filterMap fun g =>
    (forAllVertices fun v => require (c[g.apply v] = c[v]) "").toOption.map
      fun ⟨keeps⟩ => ⟨g, g.isAut, keeps⟩

/-- No automorphism carries c to the target. -/
def Apart (c target : Colouring G) : Prop := ∀ f, ¬ Carries f c target

/--
Shows that an automorphism from c to the target can take b only to an `allowed` vertex, by refuting
the others. One vertex stands for its orbit under the known automorphisms of the target.
-/
def restrictImages (A : Adjacency G) (c target : Colouring G) (b : G.Vertex) (rounds : Nat)
    (known : List {g : Table G // Carries g.apply target target}) (allowed : G.Vertex → Bool)
    (refute : (d : Colouring G) → Limited (Proof (Apart ((c.mark b).refine A rounds) d))) :
    Limited (Proof (∀ f, Carries f c target → allowed (f b))) := do
  let missed (v : Nat) : Prop := ∀ f, Carries f c target → f b ≠ v
  let orbit (v : {v // missed v}) : List {w // missed w} :=
    if h : v < G.n then
      known.map fun g => ⟨g.1.apply ⟨v, h⟩, fun f carries same => by
        have ⟨inverse, back, _, left⟩ := g.2.exists_inverse
        exact v.2 _ (back.comp carries) (by simp [Fin.ext same, left])⟩
    else []
  let mut ticks : Ticks missed := .empty G.n
  for v in List.finRange G.n do
    if target[v] = c[b] && !allowed v && !ticks.has v then
      payForRounds G rounds
      let ⟨apart⟩ ← refute ((target.mark v).refine A rounds)
      have miss : missed v := fun f carries same =>
        apart f (Fin.ext same ▸ (carries.mark b).refine A rounds)
      ticks := ticks.spread ⟨v, miss⟩ fun _ => orbit
  let ⟨all⟩ ← forAllVertices fun v =>
    require (target[v] = c[b] → allowed v ∨ ticks.has v) "an image was not tried"
  return ⟨fun f carries => (all _ (carries.colour b)).resolve_right (Ticks.holds · f carries rfl)⟩

def Path.refute {A : Adjacency G} {c : Colouring G} (path : Path A c) (known : List (Table G))
    (target : Colouring G) : Limited (Proof (Apart c target)) :=
  if differ : target.total ≠ c.total then return ⟨fun _ carries => differ carries.total⟩
  else match path with
  -- The colours were refined once more after they came to differ, so they match by an automorphism.
  | .rigid _ => (refuse "the generators miss an automorphism" : Check _)
  | .mark b rounds _ eq rest => do
    let known := keeping target known
    let ⟨nowhere⟩ ← restrictImages A c target b rounds known (fun _ => false) fun d => do
      let ⟨apart⟩ ← rest.refute known.unattach d
      return ⟨eq ▸ apart⟩
    return ⟨fun f carries => Bool.false_ne_true (nowhere f carries)⟩

end Hamcomp
