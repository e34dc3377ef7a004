import Hamcomp.Internal.Hashing
import Hamcomp.Internal.Steps.Propagation

/-!
# The step `search`

The check keeps a stack of the nodes that are still open, and every tour that lifts fits one of
them. A branching replaces a node by its two children. A leaf removes a node that no such tour fits.

At a leaf without a contradiction, the check walks along the in-links from one end of an in-link to
the other, and collects the sums of all choices of darts. Every tour that fits contains that walk,
so with the link it is the whole tour.
-/

namespace Hamcomp

variable {Q : VoltageGraph}

/-- The sums of a walk that goes on from the end v of link l to the other. -/
def VoltageGraph.sumsAcross (Q : VoltageGraph) (sums : List Int) (l v : Nat) : List Int :=
  distinct <| sums.flatMap fun sum => Q.links[l]!.voltages.map fun w : Nat =>
    (sum + if Q.links[l]!.u = v then (w : Int) else -w) % Q.modulus

theorem Tour.Walk.across {T : Tour Q} {a v l : Nat} {z : Int} {steps : List Nat} {sums : List Int}
    (walk : T.Walk a v z steps) (large : 3 ≤ Q.m) (mem : z % Q.modulus ∈ sums) (uses : T.Uses l)
    (touches : Q.links[l]!.u = v ∨ Q.links[l]!.v = v) :
    ∃ y i, T.Walk a (Q.links[l]!.other v) y (steps ++ [i]) ∧
      y % Q.modulus ∈ Q.sumsAcross sums l v ∧ i < Q.m ∧ T.link i = l := by
  obtain ⟨i, hi, rfl⟩ := uses.step
  have ⟨x, hop, _, w, voltage, same⟩ := T.walk_link (by omega) hi
  simp only [VoltageGraph.sumsAcross, Link.other, mem_distinct, List.mem_flatMap, List.mem_map]
  split
  next forwards =>
    refine ⟨_, i, walk.append (forwards ▸ hop), ⟨_, mem, w, voltage, ?_⟩, hi, rfl⟩
    rw [Int.emod_add_emod, Int.add_emod, same, ← Int.add_emod]
  next backwards =>
    refine ⟨_, i, walk.append (touches.resolve_left backwards ▸ hop.reverse),
      ⟨_, mem, w, voltage, ?_⟩, hi, rfl⟩
    rw [Int.emod_add_emod, Int.add_neg_eq_sub, Int.sub_emod, same, ← Int.sub_emod]
    rfl

namespace Decisions

/-- A walk along in-links that starts at the end v of the link `first` and does not take it. -/
structure Trail (Q : VoltageGraph) (s : Decisions) (first : Nat) where
  tip : Nat
  last : Nat
  sums : List Int
  walks : ∀ T : Tour Q, s.Fits T → ∃ z steps, T.Walk Q.links[first]!.v tip z steps ∧
    z % Q.modulus ∈ sums ∧ ∀ t ∈ steps, T.link t ≠ first

/-- Takes the next in-link, unless the trail is at a dead end or back at its first link. -/
def Trail.extend {s : Decisions} {first : Nat} (trail : Trail Q s first) : Trail Q s first :=
  match found : (Q.linksAt[trail.tip]?.getD []).find? fun l => s.isIn l ∧ l ≠ trail.last with
  | none => trail
  | some l =>
    if next : l ≠ first ∧ (Q.links[l]!.u = trail.tip ∨ Q.links[l]!.v = trail.tip) then
      ⟨Q.links[l]!.other trail.tip, l, Q.sumsAcross trail.sums l trail.tip, fun T fits => by
        have ⟨_, _, walk, mem, avoids⟩ := trail.walks T fits
        have taken := (of_decide_eq_true (List.find?_some found :)).1
        have ⟨_, _, longer, mem, _⟩ := walk.across fits.large mem (fits.takes l taken) next.2
        exact ⟨_, _, longer, mem, by grind⟩⟩
    else trail

/-- Checks that there is a contradiction, or a cycle of in-links on which no choice of darts lifts.
Without a contradiction, such a cycle is Hamiltonian. -/
def leaf (Q : VoltageGraph) (s : Decisions) :
    Check (Proof (∀ T : Tour Q, s.Fits T → ¬ T.Lifts)) := do
  if reached : s.contradiction then return ⟨fun T fits => by simp [fits.consistent] at reached⟩ else
  let neither := "a leaf of the search is neither a contradiction nor a cycle"
  let first := s.status.findIdx (· = .taken)
  let ⟨inRange, taken⟩ ← require (first < Q.links.size ∧ s.isIn first) neither
  let start : Trail Q s first := ⟨Q.links[first]!.v, first, [0], fun _ _ =>
    ⟨0, [], .stay (Q.link_valid _ inRange).2, by simp, by simp⟩⟩
  let trail := Nat.repeat Trail.extend Q.m start
  let ⟨back⟩ ← require (Q.links[first]!.u = trail.tip) neither
  let ⟨noUnit⟩ ← require ((Q.sumsAcross trail.sums first trail.tip).all (Int.gcd · Q.modulus ≠ 1))
    "the cycle at a leaf of the search lifts"
  return ⟨fun T fits lifts => by
    have ⟨_, steps, walk, mem, avoids⟩ := trail.walks T fits
    have ⟨_, i, cycle, mem, hi, _⟩ := walk.across fits.large mem (fits.takes _ taken) (.inl back)
    rw [Link.other, if_pos back] at cycle
    have fresh : i ∉ steps := by grind
    have unit := lifts.gcd_eq_one (Nat.dvd_refl _) (cycle.closed hi (by grind)).2
    simpa [unit] using List.all_eq_true.mp noUnit _ mem⟩

end Decisions

/-- The nodes of a search that are still open. -/
structure OpenNodes (Q : VoltageGraph) where
  nodes : List Decisions
  covers : ∀ T : Tour Q, T.Lifts → ∃ s ∈ nodes, s.Fits T

/-- Reads one node of the tree. -/
def OpenNodes.read : OpenNodes Q → Int → Check (OpenNodes Q)
  | ⟨[], _⟩, _ => refuse "the search goes on after its tree is complete"
  | ⟨s :: rest, covers⟩, .ofNat l => do
    let _ ← require (l < Q.links.size) s!"the search branches on {l}, which is not a link"
    let _ ← require (!s.contradiction) "the search branches after a contradiction"
    let ⟨undecided⟩ ← require (s.isUndecided l) s!"the search branches on the decided link {l}"
    return ⟨s.branch Q l true :: s.branch Q l false :: rest, fun T lifts => by
      have := fun fits : s.Fits T => fits.branch undecided
      have := covers T lifts
      grind⟩
  | ⟨s :: rest, covers⟩, node => do
    let _ ← require (node = -1) s!"the search branches on {node}, which is not a link"
    let ⟨closed⟩ ← s.leaf Q
    return ⟨rest, fun T lifts => by have := covers T lifts; grind⟩

/-- Each open node has a word for each vertex and link. This many words take 2 GB. -/
def maxSearchWords : Nat := 2 ^ 28

/-- The step `search`, with the nodes of all its lines. -/
def VoltageGraph.search (Q : VoltageGraph) (nodes : Array Int) : Check (Proof Q.Refuted) := do
  let ⟨large⟩ ← require (3 ≤ Q.m) "this step needs a quotient with at least 3 vertices"
  let mut stack : OpenNodes Q := ⟨[.root Q], fun T _ => ⟨_, .head _, Decisions.root_fits large T⟩⟩
  let mut depth := 1
  for node in nodes do
    stack ← stack.read node
    depth := if node = -1 then depth - 1 else depth + 1
    requireWithin (depth * (Q.m + Q.links.size) ≤ maxSearchWords)
      "the open nodes of the search need more than 2 GB"
  match stack with
  | ⟨[], covers⟩ => return ⟨fun T lifts => by simpa using covers T lifts⟩
  | _ => refuse "a branch of the search is missing"

end Hamcomp
