import Hamcomp.Internal.Group.Table

/-! # The lower bound: a cycle and its rotation -/

namespace Hamcomp

variable {G : Graph}

def checkCycle (A : Adjacency G) (cycle : Vector G.Vertex G.n) :
    Check {v : Nat → G.Vertex // G.IsCycle (v ·)} := do
  let ⟨large⟩ ← require (3 ≤ G.n) "a cycle needs at least 3 vertices"
  let wrap (i : Nat) : G.Vertex := ⟨i % G.n, Nat.mod_lt _ (by omega)⟩
  let v (i : Nat) := cycle[wrap i]
  let place := invert cycle
  let ⟨once⟩ ← forAllVertices fun i =>
    require (place[cycle[i]] = i) s!"vertex {cycle[i]} is listed twice"
  let ⟨step⟩ ← requireBelow G.n (fun i => v (i + 1) ∈ A.around (v i))
    fun i => s!"{v i} {v (i + 1)} is not an edge"
  return ⟨v, large, fun _ => Fin.isLt _, fun i j => by
    refine ⟨fun same => congrArg Fin.val (?_ : wrap i = wrap j),
      fun same => by simp [v, wrap, same]⟩
    rw [← once (wrap i), ← once (wrap j)]
    exact congrArg (fun x : G.Vertex => place[x]) (Fin.ext same),
    fun i => by simpa [v, wrap] using A.mem_around.mp (step _ (wrap i).isLt)⟩

def checkRotation (κ : Nat) (cycle : {v : Nat → G.Vertex // G.IsCycle (v ·)}) (g : Table G) :
    Check (Proof (G.HasSymmetricCycle κ)) := do
  let ⟨v, isCycle⟩ := cycle
  let ⟨dvd⟩ ← require (κ ∣ G.n) s!"{κ} does not divide {G.n}"
  let ⟨moves⟩ ← requireBelow G.n (fun i => g.apply (v i) = v (i + G.n / κ))
    fun i => s!"vertex {v i} does not move {G.n / κ} steps on the cycle"
  have shift (i : Nat) : v (i + G.n / κ) = g.apply (v i) := by
    have := moves (i % G.n) (Nat.mod_lt _ (by have := isCycle.large; omega))
    rw [Fin.ext ((isCycle.once i (i % G.n)).mpr (by simp)), this]
    exact Fin.ext ((isCycle.once _ _).mpr (by simp))
  return ⟨dvd, _, isCycle, fun i j adj => by
    simp only [shift]
    exact (g.isAut.adj _ _).mpr adj⟩

end Hamcomp
