import Hamcomp.Internal.Check
import Hamcomp.Internal.Steps.Grinberg.Faces

/-!
# The faces of an embedding

Link l has two *arcs*: 2l from its end u to its end v, and 2l + 1 back. A face is a cycle of arcs.
The faces are traced without proof, and then tested for what `Faces` asks of them.
-/

namespace Hamcomp.VoltageGraph

variable (Q : VoltageGraph)

/-- For each arc, the next arc of its face, from the neighbours of each vertex in cyclic order. -/
def nextArcs (neighbours : Array Nat) : Check (Array Nat) := do
  let arcs := 2 * Q.links.size
  let _ ← require (neighbours.size = arcs) s!"expected {arcs} neighbours, not {neighbours.size}"
  let mut next := Array.replicate arcs 0
  -- The arcs from the current vertex to those of its neighbours that have not yet been listed.
  let mut arcTo : Array (Option Nat) := .replicate Q.m none
  let mut start := 0
  for v in [0:Q.m] do
    let degree := Q.linksAt[v]!.length
    let _ ← require (0 < degree) "the quotient is not connected"
    for l in Q.linksAt[v]! do
      let arc := if Q.links[l]!.u = v then 2 * l else 2 * l + 1
      arcTo := arcTo.set! (Q.links[l]!.other v) (some arc)
    let mut around := #[]
    for w in neighbours.extract start (start + degree) do
      let some arc := arcTo.getD w none
        | refuse s!"the list does not give each neighbour of vertex {v} once"
      around := around.push arc
      arcTo := arcTo.set! w none
    for i in [0:degree] do
      next := next.set! (around[i]! ^^^ 1) around[(i + 1) % degree]!
    start := start + degree
  return next

/--
The face of each arc, and for each face the link across which it was first reached, so that each
face but the first borders an earlier one. All arcs are reached just if their graph is connected.
-/
def traceFaces (next : Array Nat) : Check (Array Nat × Array Nat) := do
  let unreached := next.size
  let mut face := Array.replicate next.size unreached
  let mut entry := #[]
  let mut pending := if next.isEmpty then [] else [0]
  repeat
    let first :: rest := pending | break
    pending := rest
    if face[first]! = unreached then
      let mut arc := first
      while face[arc]! = unreached do
        face := face.set! arc entry.size
        pending := (arc ^^^ 1) :: pending
        arc := next[arc]!
      entry := entry.push (first / 2)
  let _ ← require (!face.contains unreached) "the quotient is not connected"
  return (face, entry)

/-- Tests in O(n log n) that two lists have the same members equally often. -/
def requirePerm (xs ys : List Nat) (why : String) : Check (Proof (xs.Perm ys)) := do
  let ⟨same⟩ ← require (xs.mergeSort == ys.mergeSort) why
  return ⟨(xs.mergeSort_perm _).symm.trans (eq_of_beq same ▸ ys.mergeSort_perm _)⟩

/-- The faces of the embedding, if it is connected and plane. -/
def faces (neighbours : Array Nat) : Check (Faces Q) := do
  let (face, entry) ← traceFaces (← Q.nextArcs neighbours)
  let count := entry.size
  let left l := face[2 * l]!
  let right l := face[2 * l + 1]!
  let ⟨euler⟩ ← require (Q.m + count = Q.links.size + 2)
    s!"the embedding is not plane: {Q.m} vertices, {Q.links.size} links and {count} faces"
  let ⟨inRange⟩ ← requireBelow Q.links.size (fun l => left l < count ∧ right l < count)
    (s!"link {·} lacks a face")
  let ⟨balanced⟩ ← forAllBelow Q.m fun v _ => requirePerm
    (Q.linksAt[v]!.map fun l => if Q.links[l]!.u = v then left l else right l)
    (Q.linksAt[v]!.map fun l => if Q.links[l]!.u = v then right l else left l)
    "a face is not a closed walk"
  let ⟨reached⟩ ← requireBelow count
    (fun f => f ≠ 0 → entry[f]! < Q.links.size ∧
      (left entry[f]! = f ∧ right entry[f]! < f ∨ right entry[f]! = f ∧ left entry[f]! < f))
    (s!"face {·} borders no earlier face")
  return { count, left, right, inRange, euler, balanced
           connected := fun f hf later => ⟨_, reached f hf later⟩ }

end Hamcomp.VoltageGraph
