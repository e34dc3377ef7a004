import Hamcomp.Internal.Check
import Hamcomp.Internal.Steps.Leaving

/-!
# The step `separator`

If the removed vertices leave several components, a tour must step from each component to a removed
vertex. It enters each vertex once, so there are no more components than removed vertices.

Each component is labelled by one of its vertices, and the removed vertices by m.
-/

namespace Hamcomp.VoltageGraph

variable (Q : VoltageGraph)

/-- Labels the components that are left without these vertices, by a search that needs no proof. -/
def components (removed : Array Nat) : Check (Array Nat) := do
  let unseen := Q.m + 1
  let mut label := Array.replicate Q.m unseen
  for v in removed do
    let _ ← require (v < Q.m) s!"the quotient has no vertex {v}"
    let _ ← require (label[v]! = unseen) s!"vertex {v} is in the separator twice"
    label := label.set! v Q.m
  for root in [0:Q.m] do
    let mut pending := [root]
    repeat
      let v :: rest := pending | break
      pending := rest
      if label[v]! = unseen then
        label := label.set! v root
        pending := Q.linksAt[v]!.map (Q.links[·]!.other v) ++ pending
  return label

theorem components_le (T : Tour Q) {label : Nat → Nat} {roots removed : List Nat}
    (nodup : roots.Nodup) (several : 1 < roots.length) (root : ∀ v ∈ roots, v < Q.m ∧ label v = v)
    (mem_removed : ∀ v, v < Q.m → label v = Q.m → v ∈ removed)
    (kept : ∀ d ∈ Q.darts,
      label d.tail = label d.head ∨ label d.tail = Q.m ∨ label d.head = Q.m) :
    roots.length ≤ removed.length := by
  let before w := T.vertex (Classical.epsilon fun i => T.vertex (i + 1) = w)
  have before_eq (i : Nat) : before (T.vertex (i + 1)) = T.vertex i :=
    T.vertex_succ_eq_iff.mp (Classical.epsilon_spec (p := fun j => T.vertex (j + 1) = _) ⟨i, rfl⟩)
  rw [← removed.length_map (label <| before ·)]
  refine length_le_of_nodup nodup fun v hv => ?_
  have ⟨w, hw⟩ := (roots.erase v).exists_mem_of_length_pos (by grind)
  have ⟨differ, hw⟩ := nodup.mem_erase_iff.mp hw
  have ⟨inRange, _⟩ := root v hv
  have ⟨i, inside, _⟩ := T.leaves (label · = v) inRange (root w hw).1 ‹_› (by rwa [(root w hw).2])
  have := kept _ (T.step i)
  have next := mem_removed _ (T.vertex_lt (i + 1)) (by simp only at this; omega)
  exact List.mem_map.mpr ⟨_, next, by rw [before_eq, inside]⟩

/-- Checks the step `separator`. -/
def separator (vertices : Array Nat) : Check (Proof Q.Refuted) := do
  let _ ← require (3 ≤ Q.m) "separator needs a quotient with at least 3 vertices"
  let label ← Q.components vertices
  let roots := (List.range Q.m).filter fun v => label[v]! = v
  let removed := (List.range Q.m).filter fun v => label[v]! = Q.m
  let ⟨many⟩ ← require (max removed.length 1 < roots.length)
    s!"a separator of size {removed.length} leaves too few components: {roots.length}"
  let ⟨kept⟩ ← forAllIn Q.darts.toList fun d _ =>
    require (label[d.tail]! = label[d.head]! ∨ label[d.tail]! = Q.m ∨ label[d.head]! = Q.m)
      "a dart joins two components"
  return ⟨fun T _ => by
    have := Q.components_le T (label := (label[·]!)) (roots := roots) (removed := removed)
      (List.nodup_range.filter _) (by omega) (by simp [roots]) (by simp +contextual [removed])
      fun d hd => kept d hd.val
    omega⟩

end Hamcomp.VoltageGraph
