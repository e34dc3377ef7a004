/-!
# The Hamiltonian compression factor

These definitions and the statements in `Theorems.lean` are all the mathematics that a referee must
read. They follow Conder, G. Potočnik and P. Potočnik, arXiv 2606.21941.
-/

namespace Hamcomp

/-- A graph on the vertices 0, ..., n - 1. -/
structure Graph where
  n : Nat
  edges : List (Nat × Nat)

/-- An edge joins u and v. -/
def Graph.Adj (G : Graph) (u v : Nat) : Prop := (u, v) ∈ G.edges ∨ (v, u) ∈ G.edges

/-- `v 0, v 1, ...` goes round and round a Hamiltonian cycle. -/
structure Graph.IsCycle (G : Graph) (v : Nat → Nat) : Prop where
  large : 3 ≤ G.n
  inRange : ∀ i, v i < G.n
  once : ∀ i j, v i = v j ↔ i % G.n = j % G.n
  step : ∀ i, G.Adj (v i) (v (i + 1))

/-- Moving n / k steps along some Hamiltonian cycle is an automorphism. -/
def Graph.HasSymmetricCycle (G : Graph) (k : Nat) : Prop :=
  k ∣ G.n ∧ ∃ v, G.IsCycle v ∧
    ∀ i j, G.Adj (v i) (v j) → G.Adj (v (i + G.n / k)) (v (j + G.n / k))

/-- κ is the largest k with a k-symmetric cycle, or 0 if there is no Hamiltonian cycle. -/
def Graph.HasKappa (G : Graph) (κ : Nat) : Prop :=
  (κ = 0 ∨ G.HasSymmetricCycle κ) ∧ ∀ k, G.HasSymmetricCycle k → k ≤ κ

end Hamcomp
