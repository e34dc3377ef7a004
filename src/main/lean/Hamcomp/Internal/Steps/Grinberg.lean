import Hamcomp.Internal.Steps.Grinberg.Trace

/-!
# The step `grinberg`

By Grinberg's theorem, a plane graph has no tour at all unless some set of its faces has m - 2 as
its sum of (length - 2). The sums of all sets of faces are found at once, as the bits of one number.
-/

namespace Hamcomp

/-- How often each number below n is in the list. -/
def tally (n : Nat) (xs : List Nat) : Array Nat :=
  xs.foldr (fun x counts => counts.modify x (· + 1)) (.replicate n 0)

theorem tally_eq {n x : Nat} (xs : List Nat) (hx : x < n) :
    (tally n xs)[x]? = some (xs.count x) := by
  unfold tally
  induction xs <;> grind

theorem countP_lt_succ (xs : List Nat) (S : Nat → Bool) (n : Nat) :
    xs.countP (fun x => x < n + 1 && S x) =
      xs.countP (fun x => x < n && S x) + if S n then xs.count n else 0 := by
  induction xs with
  | nil => simp
  | cons x xs ih => simp only [List.countP_cons, List.count_cons, ih]; clear ih; grind

/-- Bit s is set if some of the numbers below n have weights that sum to s. -/
def subsetSums (weight : Nat → Nat) (n : Nat) : Nat :=
  (List.range n).foldl (fun sums i => sums ||| sums <<< weight i) 1

theorem testBit_subsetSums (weight : Nat → Nat) (S : Nat → Bool) (n : Nat) :
    (subsetSums weight n).testBit (sumTo (fun i => if S i then weight i else 0) n) := by
  unfold subsetSums
  induction n with
  | zero => simp [sumTo]
  | succ n ih => by_cases h : S n <;> simp [List.range_succ, sumTo, h, ih]

/-- The weights of a set of faces count its sides, less two for each face. -/
theorem Faces.sum_weights {Q : VoltageGraph} (F : Faces Q) {weight : Nat → Nat} (S : Nat → Bool)
    (length : ∀ f, f < F.count → F.sides.count f = weight f + 2) :
    sumTo (fun f => if S f then weight f else 0) F.count + 2 * (List.range F.count).countP S =
      F.sides.countP S := by
  have below : ∀ n, n ≤ F.count →
      sumTo (fun f => if S f then weight f else 0) n + 2 * (List.range n).countP S =
        F.sides.countP fun f => f < n && S f := by
    intro n
    induction n with
    | zero => simp [sumTo]
    | succ n ih =>
      intro hn
      rw [countP_lt_succ, ← ih (by omega), length n hn, sumTo, List.range_succ]
      by_cases h : S n <;> simp [h] <;> omega
  rw [below _ (Nat.le_refl _)]
  exact List.countP_congr fun f hf => by have := F.inRange; unfold Faces.sides at hf; grind

/-- Checks the step `grinberg`, given the neighbours of each vertex in cyclic order. -/
def VoltageGraph.grinberg (Q : VoltageGraph) (neighbours : Array Nat) :
    Check (Proof Q.Refuted) := do
  let ⟨large⟩ ← require (3 ≤ Q.m) "grinberg needs a quotient with at least 3 vertices"
  let F ← Q.faces neighbours
  let length := tally F.count F.sides
  let ⟨long⟩ ← requireBelow F.count (2 ≤ length[·]!) (s!"face {·} is too short")
  let ⟨unsolvable⟩ ← require (¬ (subsetSums (length[·]! - 2) F.count).testBit (Q.m - 2))
    "a set of faces satisfies Grinberg's equation"
  return ⟨fun T _ => unsolvable <| by
    have ⟨S, equation⟩ := F.grinberg large T
    have sum := F.sum_weights (weight := (length[·]! - 2)) S fun f hf => by
      have := long f hf
      have : length[f]? = _ := tally_eq F.sides hf
      grind
    refine cast ?_ (testBit_subsetSums (length[·]! - 2) S F.count)
    congr 2
    omega⟩

end Hamcomp
