import Hamcomp.Internal.Steps.Frontier.Join

/-!
# The steps `frontier` and `decomposition`

Both run the programme of `docs/decompositions.md` over a tree of links. The joins are made in the
order in which they are written, as the solver made them, up to the first that leaves no state. The
rest of the tree must be well formed, but may be far too wide to compute.
-/

namespace Hamcomp.Frontier

variable {Q : VoltageGraph}

def Divisor.read (Q : VoltageGraph) (d : Nat) : Check (Divisor Q) := do
  let ⟨divides⟩ ← require (d ∣ Q.modulus) s!"{d} does not divide the modulus {Q.modulus}"
  if even : 2 ∣ d then
    return ⟨d / 2, 2, Nat.dvd_trans (Nat.div_dvd_of_dvd even) divides, Nat.dvd_trans even divides,
      .inr rfl⟩
  else return ⟨d, 1, divides, Nat.one_dvd _, .inl rfl⟩

/-- For each number below n, its place in the list, which must hold such numbers at most once. -/
def positions (n : Nat) (xs : Array Nat) (what : String) : Check (Array Nat) := do
  let mut position := Array.replicate n xs.size
  for (x, k) in xs.zipIdx do
    let _ ← require (x < n) s!"there is no {what} {x}"
    let _ ← require (position[x]! = xs.size) s!"{what} {x} is listed twice"
    position := position.set! x k
  return position

/-- Checks that the nodes are a tree in postfix notation, and returns its leaves. -/
def leavesOf (nodes : Array Int) : Check (Array Nat) := do
  let mut leaves := #[]
  let mut parts := 0
  for node in nodes do
    if node = -1 then
      let _ ← require (2 ≤ parts) "a join has fewer than two parts before it"
      parts := parts - 1
    else
      let _ ← require (0 ≤ node) s!"there is no link {node}"
      leaves := leaves.push node.toNat
      parts := parts + 1
  let _ ← require (parts = 1) "the parts are not all joined"
  return leaves

/-- The tables that are held at one time may take this many words, which is 4 GB. -/
def maxTableWords : Nat := 2 ^ 29

def Part.words {P : Programme Q} (A : Part P) : Nat :=
  A.states.length * wordsPerState A.boundary.length

/-- Makes the joins until one leaves no state. -/
def Programme.run (P : Programme Q) (nodes : Array Int) : Check (Proof Q.Refuted) := do
  let mut stack : List (Part P) := []
  let mut held := 0
  for node in nodes do
    let part ← match node, stack with
      | .ofNat l, _ => Part.leaf P l
      | _, A :: B :: _ =>
        let free := maxTableWords - held
        if B.states.length ≤ A.states.length then A.join B free else B.join A free
      | _, _ => break
    if empty : part.states.isEmpty then
      return ⟨fun T lifts => by simpa [List.isEmpty_iff.mp empty] using part.complete T lifts⟩
    let joined := if node < 0 then 2 else 0
    held := held + part.words - ((stack.take joined).map (·.words)).sum
    stack := part :: stack.drop joined
  refuse "the last table of the programme is not empty"

/-- Checks a tree whose leaves must be the links that are not out. -/
def checkTree (D : Divisor Q) (root : Decisions) (fits : ∀ T : Tour Q, root.Fits T)
    (nodes : Array Int) : Check (Proof Q.Refuted) := do
  let leaves ← leavesOf nodes
  let position ← positions Q.links.size leaves "link"
  for l in [:Q.links.size] do
    let listed := position[l]! < leaves.size
    let _ ← require (root.isOut l ∨ listed) s!"link {l} is missing"
    let _ ← require (¬ (root.isOut l ∧ listed)) s!"link {l} is listed, but is out"
  Programme.run ⟨D, root, fits, leaves, position⟩ nodes

end Frontier

open Frontier

/-- The step `decomposition`: the tree is given in postfix notation. -/
def VoltageGraph.decomposition (Q : VoltageGraph) (d : Nat) (nodes : Array Int) :
    Check (Proof Q.Refuted) := do
  let ⟨large⟩ ← require (3 ≤ Q.m) "this step needs a quotient with at least 3 vertices"
  let D ← Divisor.read Q d
  let root := Decisions.root Q
  let _ ← require (!root.contradiction) "propagation reaches a contradiction, so use `forced`"
  checkTree D root (Decisions.root_fits large) nodes

/-- The step `frontier`: the links are joined one by one, as a vertex order sorts them. -/
def VoltageGraph.frontier (Q : VoltageGraph) (d : Nat) (order : Array Nat) :
    Check (Proof Q.Refuted) := do
  let ⟨large⟩ ← require (3 ≤ Q.m) "this step needs a quotient with at least 3 vertices"
  let D ← Divisor.read Q d
  let _ ← require (order.size = Q.m) s!"the order must list all {Q.m} vertices"
  let position ← positions Q.m order "vertex"
  let root := Decisions.root Q
  if root.contradiction then Q.forced else
  let rank (l : Nat) :=
    let i := position[Q.links[l]!.u]!
    let j := position[Q.links[l]!.v]!
    max i j * Q.m + min i j
  let links := ((List.range Q.links.size).filter (!root.isOut ·)).mergeSort (rank · ≤ rank ·)
  let nodes := links.foldl (init := #[]) fun nodes (l : Nat) =>
    if nodes.isEmpty then #[(l : Int)] else (nodes.push l).push (-1)
  checkTree D root (Decisions.root_fits large) nodes

end Hamcomp
