import Std.Data.HashSet
import Hamcomp.Internal.Check
import Hamcomp.Internal.Steps.Sat.Compact

/-!
# The formula with cuts of `encodings/cuts.md`

A tour without the vertex of a cut is a path through all the others. A search, which needs no proof,
splits those into two sides. If only links of the cut join the sides, the path uses one of them.
-/

namespace Hamcomp.Sat

open Formula

variable {Q : VoltageGraph} {T : Tour Q} {v : Nat}

/-- A line `cut VERTEX LINK ...`. -/
structure Cut where
  vertex : Nat
  links : List Nat

/-- Which vertices can be reached from `start` without the vertex and the links of a cut. -/
private def reach (Q : VoltageGraph) (vertex : Nat) (links : Std.HashSet Nat) (start : Nat) :
    Array Bool := Id.run do
  let mut reached := (Array.replicate Q.m false).set! start true
  let mut stack := [start]
  repeat
    let u :: rest := stack | break
    stack := rest
    for l in Q.linksAt[u]! do
      let w := Q.links[l]!.other u
      unless w = vertex || reached[w]! || links.contains l do
        reached := reached.set! w true
        stack := w :: stack
  return reached

/-- If the tour changes sides only next to v, then all other vertices are on one side. -/
theorem one_side (T : Tour Q) (side : Nat → Bool) (hv : v < Q.m)
    (stays : ∀ i, T.vertex i ≠ v → T.vertex (i + 1) ≠ v →
      side (T.vertex (i + 1)) = side (T.vertex i)) :
    ∃ b, ∀ u, u < Q.m → u ≠ v → side u = b := by
  obtain ⟨a, _, rfl⟩ := T.visits hv
  have along (i : Nat) : i + 1 < Q.m → side (T.vertex (a + (i + 1))) = side (T.vertex (a + 1)) := by
    induction i with
    | zero => simp
    | succ i ih =>
      exact fun short => (stays (a + (i + 1)) (T.vertex_ne (by omega) (by omega))
        (T.vertex_ne (j := i + 2) (by omega) short)).trans (ih (by omega))
  refine ⟨side (T.vertex (a + 1)), fun u hu other => ?_⟩
  obtain ⟨_ | i, hi, rfl⟩ := (T.rotate a).visits hu
  · exact absurd rfl other
  · exact along i hi

/-- Checks that the graph of links falls apart without the cut. -/
def Cut.check (Q : VoltageGraph) (cut : Cut) :
    Check (Proof (∀ T : Tour Q, ∃ l ∈ cut.links, T.Uses l)) := do
  let v := cut.vertex
  let ⟨hv⟩ ← require (v < Q.m) s!"the quotient has no vertex {v} for a cut"
  let _ ← require (cut.links.length ≤ Q.links.size ∧ cut.links.all (· < Q.links.size))
    s!"a cut lists links that the quotient lacks: it has {Q.links.size}"
  let removed := Std.HashSet.ofList cut.links
  let start := if v = 0 then 1 else 0
  let connected := s!"the quotient stays connected without vertex {v} and the links of its cut"
  let ⟨hstart⟩ ← require (start < Q.m) connected
  let side := reach Q v removed start
  let ⟨apart⟩ ← require ((List.range Q.m).any fun u => u ≠ v ∧ side[u]! ≠ side[start]!) connected
  let ⟨closed⟩ ← requireBelow Q.links.size (fun l =>
      let link := Q.links[l]!
      side[link.u]! = side[link.v]! ∨ link.u = v ∨ link.v = v ∨ removed.contains l)
    fun _ => connected
  return ⟨fun T => Classical.byContradiction fun unused => by
    have ⟨b, same⟩ := one_side T (side[·]!) hv fun i _ _ => by
      have ⟨hl, joins⟩ := T.link_spec (by grind) i
      have : ¬ removed.contains (T.link i) := fun mem =>
        unused ⟨_, by simpa [removed] using mem, i, rfl⟩
      have := closed _ hl
      unfold Link.Joins at joins
      grind
    have ⟨u, hu, differs⟩ := List.any_eq_true.mp apart
    have := same u (List.mem_range.mp hu)
    have := same start hstart (by grind)
    grind⟩

theorem countUsed_linksAt (large : 3 ≤ Q.m) (hv : v < Q.m) : T.countUsed Q.linksAt[v]! = 2 := by
  have ⟨a, b, distinct, used⟩ := two_links T large hv
  rw [Tour.countUsed, List.countP_eq_length_filter]
  refine List.Perm.length_eq (l₂ := [a, b]) ?_
  exact (List.perm_ext_iff_of_nodup ((Q.linksAt_nodup hv).filter _) (by simpa)).mpr (by simpa)

/-- Group 1 for a vertex with many links: c(v, i, j) counts the used ones among the first i. -/
def counterClauses (v : Nat) (links : List Nat) : Formula :=
  each links.zipIdx (fun (l, i) =>
    let e := Variable.e l
    let (x, y) := (Variable.c v i 1, Variable.c v i 2)
    let (x', y') := (Variable.c v (i + 1) 1, Variable.c v (i + 1) 2)
    if i = 0 then clause [neg e, pos x'] >> clause [pos e, neg x'] >> clause [neg y']
    else
      clause [neg e, pos x'] >> clause [neg x, pos x'] >> clause [neg x', pos x, pos e] >>
      clause [neg e, neg x, pos y'] >> clause [neg y, pos y'] >> clause [neg y', pos y, pos e] >>
      clause [neg y', pos x] >> clause [neg e, neg y]) >>
  clause [pos (.c v links.length 2)]

theorem holds_counterClauses (large : 3 ≤ Q.m) (hv : v < Q.m) :
    (counterClauses v Q.linksAt[v]!).Holds T.model := by
  have total := countUsed_linksAt (T := T) large hv
  refine ⟨holds_each.mpr fun (l, i) mem => ?_, by simp [Tour.model, total]⟩
  have bounded : T.countUsed (Q.linksAt[v]!.take (i + 1)) ≤ 2 :=
    total ▸ (List.take_sublist ..).countP_le
  have next : Q.linksAt[v]!.take (i + 1) = Q.linksAt[v]!.take i ++ [l] := by
    simp [List.take_add_one, List.mem_zipIdx_iff_getElem?.mp mem]
  dsimp only
  by_cases used : T.Uses l <;> split <;>
    simp [Tour.model, Tour.countUsed, next, used, -List.one_le_countP_iff, -List.countP_pos_iff,
      -List.countP_eq_zero] at bounded ⊢ <;> grind

def cutFormula (Q : VoltageGraph) (cuts : List Cut) : Formula :=
  onlyIf (3 ≤ Q.m) (each (List.range Q.m) fun v =>
    let links := Q.linksAt[v]!
    if links.length < 2 then clause []
    else if links.length ≤ 5 then twoLinksOf links
    else counterClauses v links) >>
  onlyIf (1 < Q.modulus)
    (dartClauses Q >> onlyIf (3 ≤ Q.m) (linkClauses Q >> directionClauses Q) >> sumClauses Q) >>
  each cuts fun cut => clause (cut.links.map fun l => pos (.e l))

theorem holds_cutFormula (normal : T.Normal) {cuts : List Cut}
    (crossed : ∀ cut ∈ cuts, ∃ l ∈ cut.links, T.Uses l) : (cutFormula Q cuts).Holds T.model := by
  refine ⟨holds_onlyIf.mpr fun large => holds_each.mpr fun v mem => ?_, ?_, by simpa⟩
  · have hv := List.mem_range.mp mem
    have : 2 ≤ Q.linksAt[v]!.length := countUsed_linksAt (T := T) large hv ▸ List.countP_le_length
    simp only [Nat.not_lt.mpr this, if_false]
    split
    · exact holds_twoLinksOf large hv
    · exact holds_counterClauses large hv
  · simp +contextual [holds_dartClauses, holds_linkClauses, holds_directionClauses normal,
      holds_sumClauses normal]

end Hamcomp.Sat
