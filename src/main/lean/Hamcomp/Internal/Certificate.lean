import Hamcomp.Internal.Group.Cover
import Hamcomp.Internal.Quotient.Lifting
import Hamcomp.Internal.Refutation
import Hamcomp.Internal.Witness

/-! # A certificate from top to bottom -/

namespace Hamcomp

variable {G : Graph}

def vertices (G : Graph) (words : Array String) : Check (Array G.Vertex) :=
  words.mapM fun word => do
    let v ← natural word
    let ⟨inRange⟩ ← require (v < G.n) s!"there is no vertex {v}"
    return ⟨v, inRange⟩

/-- Reads n vertices. -/
def arrangement (G : Graph) (words : Array String) : Check (Vector G.Vertex G.n) := do
  let listed ← vertices G words
  let ⟨size⟩ ← require (listed.size = G.n) s!"expected {G.n} numbers, not {listed.size}"
  return ⟨listed, size⟩

def automorphism (A : Adjacency G) (words : Array String) : Check (Table G) := do
  Table.of A (← arrangement G words)

def lowerBound (A : Adjacency G) (κ : Nat) : Reader (Proof (κ = 0 ∨ G.HasSymmetricCycle κ)) := do
  if zero : κ = 0 then return ⟨.inl zero⟩
  else
    let cycle ← take "cycle" fun words => do checkCycle A (← arrangement G words)
    let ⟨symmetric⟩ ← take "rotation" fun words => do
      checkRotation κ cycle (← automorphism A words)
    return ⟨.inr symmetric⟩

/-- Reads the group, if there is one, and the cover. What is returned waits for the classes. -/
def cover (A : Adjacency G) (excluded : Nat → Bool) :
    Reader (List (RefutedClass G) → Check (Proof (G.Excludes excluded))) := do
  let first ← peek
  if first.keyword = "cover" then
    take "cover" fun words =>
      discard (require (words = #["none"]) "only 'cover none' can do without a group")
    return fun classes => first.read "cover" fun _ => coverNone excluded classes
  let base ← take "base" (vertices G)
  let generators ← takeAll "generator" (automorphism A)
  let line ← peek
  take "cover" fun words => do
    let name ← wordAt words 0
    let _ ← require (name ≠ "none") "'cover none' has no group before it"
    requireWithin (name = "list") s!"this checker does not know the cover {quote name}"
    noWords (words.extract 1)
  let group ← first.read "base" fun _ => do
    let _ ← require (base.size ≤ G.n) "the line has too many arguments"
    let group ← Group.of A base.toList generators.toList
    let _ ← require (group.chain.all fun level => base.contains level.point || level.words.size = 1)
      "an automorphism other than the identity fixes the whole base"
    return group
  return fun classes => line.read "cover" fun _ =>
    group.coverList generators.toList excluded classes

def refutedClasses (A : Adjacency G) : Reader (List (RefutedClass G)) := do
  let mut classes := []
  while ← nextIs "class" do
    let line ← peek
    let g ← take "class" (automorphism A)
    let ⟨Q, lifting⟩ ← line.read "class" fun _ => quotient A g
    let ⟨refuted⟩ ← refutation Q
    classes := ⟨g, lifting refuted⟩ :: classes
  return classes

/-- A cycle attains `kappa`, and no order above it is possible but the undecided ones. -/
structure Claim.Bounds (claim : Claim) : Prop where
  lower : claim.kappa = 0 ∨ claim.graph.HasSymmetricCycle claim.kappa
  upper : ∀ k, claim.graph.HasSymmetricCycle k → k ≤ claim.kappa ∨ k ∈ claim.undecided

def Claim.prove (claim : Claim) : Reader (Proof claim.Bounds) := do
  let n := claim.graph.n
  let _ ← require (claim.undecided.all (· ∣ n) ∧
      (((n + 1) :: claim.undecided).zip (claim.undecided ++ [claim.kappa])).all fun (a, b) => b < a)
    s!"kappa and the open orders must be at most {n}, and the orders its divisors, decreasing"
  let excluded (k : Nat) : Bool := claim.kappa < k ∧ k ∣ n ∧ k ∉ claim.undecided
  let A ← Adjacency.of claim.graph
  let ⟨lower⟩ ← lowerBound A claim.kappa
  let cover ← cover A excluded
  let classes ← refutedClasses A
  take "end" fun words => unless words[0]?.any (·.startsWith '#') do noWords words
  let _ ← require (← get).isEmpty "there is text after 'end'"
  let ⟨upper⟩ ← cover classes
  return ⟨lower, fun k cycle => by have := upper k; have := cycle.1; grind⟩

/-- Any bounded set of orders has a largest. -/
theorem Graph.exists_kappa (G : Graph) : ∃ κ, G.HasKappa κ := by
  suffices ∀ bound, (∀ k, G.HasSymmetricCycle k → k ≤ bound) → ∃ κ, G.HasKappa κ from
    this G.n fun _ cycle => cycle.pos.2
  intro bound upper
  induction bound with
  | zero => exact ⟨0, .inl rfl, upper⟩
  | succ bound ih =>
    by_cases attained : G.HasSymmetricCycle (bound + 1)
    · exact ⟨_, .inr attained, upper⟩
    · exact ih (by grind)

theorem Claim.Bounds.kappa {claim : Claim} (bounds : claim.Bounds) :
    ∃ κ ∈ claim.kappa :: claim.undecided, claim.graph.HasKappa κ := by
  have ⟨κ, hκ⟩ := claim.graph.exists_kappa
  have ⟨lower, upper⟩ := bounds
  exact ⟨κ, by grind [Graph.HasKappa], hκ⟩

end Hamcomp
