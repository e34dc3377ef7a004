import Hamcomp.Internal.Steps.Sat.Darts

/-!
# The support formula and the layered formula of `encodings/layered.md`

After i steps the tour is in layer L(i). So wherever a clause lists the predecessors of a true
state, the tour's own state before that step is among them.
-/

namespace Hamcomp.Sat

open Formula

variable (Q : VoltageGraph)

/-- Which vertices are in a layer. -/
abbrev Layer := Array Bool

/-- L(i + 1), from L(i). -/
def nextLayer (i : Nat) (layer : Layer) : Layer := .ofFn (n := Q.m) fun v =>
  if i + 1 = Q.m then v.val = 0
  else v.val != 0 && Q.entering[v.val]!.any (layer[Q.darts[·]!.tail]!)

/-- The clauses `f i L(i) v r` for each i < m, each v in L(i + 1) and each r < p. -/
def eachState (p : Nat) (f : Nat → Layer → Nat → Nat → Formula) : Formula :=
  go Q.m 0 (.ofFn (n := Q.m) (·.val = 0))
where
  go : Nat → Nat → Layer → Formula
  | 0, _, _ => empty
  | left + 1, i, layer =>
    let next := nextLayer Q i layer
    each ((List.range Q.m).filter (next[·]!)) (fun v => each (List.range p) (f i layer v)) >>
    go left (i + 1) next

/-- The literals y(p, i, u, r - z) for those of the darts (u, v, z) that have u in the layer. -/
def predecessors (p i : Nat) (layer : Layer) (r : Nat) (darts : List Nat) : List Literal :=
  darts.filterMap fun d =>
    let dart := Q.darts[d]!
    if layer[dart.tail]! then pos (.y p i dart.tail (subMod r dart.voltage p)) else none

/-- Groups 1 to 3. -/
def supportFormula (p : Nat) : Formula :=
  each (List.range' 1 (p - 1)) (fun r => clause [neg (.y p 0 0 r)]) >>
  eachState Q p (fun i layer v r =>
    clause (neg (.y p (i + 1) v r) :: predecessors Q p i layer r Q.entering[v]!)) >>
  clause (((List.range p).filter (p = 1 ∨ · ≠ 0)).map fun r => pos (.y p Q.m 0 r))

def layeredFormula : Formula :=
  let moduli := if Q.modulus = 1 then [1] else Q.primes
  each moduli (supportFormula Q) >>
  dartClauses Q >>
  each moduli fun p => eachState Q p fun i layer v r => each Q.entering[v]! fun d =>
    clause (neg (.y p (i + 1) v r) :: neg (.a d) :: predecessors Q p i layer r [d])

variable {Q} {T : Tour Q} {p : Nat}

theorem holds_eachState (normal : T.Normal) {f : Nat → Layer → Nat → Nat → Formula}
    (holds : ∀ i (layer : Layer) v r, layer[T.vertex i]! → (f i layer v r).Holds T.model) :
    (eachState Q p f).Holds T.model := by
  suffices ∀ left i (layer : Layer), i + left = Q.m → layer[T.vertex i]! →
      (eachState.go Q p f left i layer).Holds T.model from
    this _ _ _ (by simp) (by simp [normal.start, Q.m_pos])
  intro left
  induction left with
  | zero => simp [eachState.go]
  | succ left ih =>
    intro i layer total inside
    refine ⟨by simp [holds, inside], ih _ _ (by omega) ?_⟩
    have ⟨d, takes, _, _, enters⟩ := T.exists_takes i
    have last := normal.last_iff (i := i) (by omega)
    have := takes.tail
    rw [nextLayer, getElem!_pos _ _ (by simpa using T.vertex_lt _), Array.getElem_ofFn]
    grind

theorem holds_predecessors {i d v r : Nat} {layer : Layer} {darts : List Nat} (positive : 0 < p)
    (inside : layer[T.vertex i]!) (state : T.model (.y p (i + 1) v r)) (takes : T.Takes d i)
    (mem : d ∈ darts) : (clause (predecessors Q p i layer r darts)).Holds T.model := by
  refine ⟨pos (.y p i (T.vertex i) (subMod r (T.voltage i) p)),
    List.mem_filterMap.mpr ⟨d, mem, by simp only [takes.tail, takes.voltage, inside]; rfl⟩, ?_⟩
  simp [Tour.model, ← state.2, sumTo, subMod_add positive]

theorem holds_supportFormula (normal : T.Normal) (modulus : p = 1 ∨ p ∈ Q.primes) :
    (supportFormula Q p).Holds T.model := by
  have unit := modulus.imp_right normal.sum_ne_zero
  have positive : 0 < p := by omega
  refine ⟨by simp [Tour.model, sumTo]; omega, holds_eachState normal fun i layer v r inside => ?_,
    holds_map.mpr ⟨sumTo T.voltage Q.m % p, by simp [Nat.mod_lt _ positive]; omega, ?_⟩⟩
  · have ⟨d, takes, _, _, enters⟩ := T.exists_takes i
    exact holds_neg_cons.mpr fun state =>
      holds_predecessors positive inside state takes (state.1 ▸ enters)
  · exact holds_pos.mpr ⟨by simpa [normal.start] using T.vertex_add_m 0, rfl⟩

theorem holds_layeredFormula (normal : T.Normal) : (layeredFormula Q).Holds T.model := by
  refine ⟨holds_each.mpr fun p _ => holds_supportFormula normal (by grind), holds_dartClauses T,
    holds_each.mpr fun p _ => holds_eachState normal fun i layer v r inside => ?_⟩
  have positive : 0 < p := by grind [VoltageGraph.primes]
  simp only [holds_each, holds_neg_cons]
  intro d mem state used
  have ⟨own, takes, ownUsed, _⟩ := T.exists_takes i
  have same := T.dart_unique ownUsed used <| .inr <| by
    rw [takes.head, head_of_entering (T.vertex_lt (i + 1)) (state.1 ▸ mem)]
  exact holds_predecessors positive inside state takes (by simp [same])

end Hamcomp.Sat
