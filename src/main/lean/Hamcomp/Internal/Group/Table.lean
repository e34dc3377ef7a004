import Hamcomp.Internal.Group.Automorphism

/-! # The graph and its automorphisms as arrays -/

namespace Hamcomp

/-- The neighbours of each vertex, once each. -/
structure Adjacency (G : Graph) where
  neighbours : Vector (List G.Vertex) G.n
  mem : ∀ u v : G.Vertex, v ∈ neighbours[u] ↔ G.Adj u v
  nodup : ∀ v : G.Vertex, neighbours[v].Nodup

variable {G : Graph}

@[inline] def Adjacency.around (A : Adjacency G) (v : G.Vertex) : List G.Vertex := A.neighbours[v]

theorem Adjacency.mem_around {A : Adjacency G} {u v : G.Vertex} : v ∈ A.around u ↔ G.Adj u v :=
  A.mem u v

@[inline] def forAllVertices {p : G.Vertex → Prop} (check : (v : G.Vertex) → Check (Proof (p v))) :
    Check (Proof (∀ v, p v)) := do
  let ⟨all⟩ ← forAllBelow (p := fun v => ∀ h, p ⟨v, h⟩) G.n fun v h => do
    let ⟨holds⟩ ← check ⟨v, h⟩
    return ⟨fun _ => holds⟩
  return ⟨fun v => all v v.isLt v.isLt⟩

/-- Adds the edges that are left to the rows, which hold the others. -/
def Adjacency.fill (G : Graph) (left : List (Nat × Nat)) (rows : Vector (List G.Vertex) G.n)
    (mem : ∀ u v : G.Vertex, v ∈ rows[u] ∨ Graph.Adj ⟨G.n, left⟩ u v ↔ G.Adj u v) :
    Check {rows : Vector (List G.Vertex) G.n // ∀ u v : G.Vertex, v ∈ rows[u] ↔ G.Adj u v} :=
  match left with
  | [] => .ok ⟨rows, by simpa [Graph.Adj] using mem⟩
  | (a, b) :: left => do
    let ⟨ha, hb⟩ ← require (a < G.n ∧ b < G.n) s!"the edge {a} {b} leaves the graph"
    let once := rows.set a (⟨b, hb⟩ :: rows[a])
    fill G left (once.set b (⟨a, ha⟩ :: once[b])) fun u v => by
      rw [← mem]
      simp only [once, Graph.Adj, Fin.getElem_fin, Vector.getElem_set]
      grind

def Adjacency.of (G : Graph) : Check (Adjacency G) := do
  let ⟨rows, mem⟩ ← Adjacency.fill G G.edges (.replicate G.n []) (by simp)
  -- Testing an edge walks through a row, so testing all takes the sum of the squared degrees.
  requireWithin ((rows.map (·.length ^ 2)).sum ≤ 10 ^ 10) "the degrees are too large"
  let ⟨nodup⟩ ← forAllVertices fun v =>
    require rows[v].Nodup s!"vertex {v} has a loop, or an edge that is listed twice"
  return ⟨rows, mem, nodup⟩

/-- An automorphism as the array of its images. -/
structure Table (G : Graph) where
  images : Vector G.Vertex G.n
  isAut : G.IsAut (images[·])
  /-- The inverse. It serves only to find things, so nothing is proved of it. -/
  preimages : Vector G.Vertex G.n

@[inline] def Table.apply (g : Table G) (v : G.Vertex) : G.Vertex := g.images[v]

def invert {n : Nat} (images : Vector (Fin n) n) : Vector (Fin n) n :=
  n.fold (fun v hv inverse => inverse.set images[v] ⟨v, hv⟩) images

def Adjacency.requireKept (A : Adjacency G) (g : Vector G.Vertex G.n) :
    Check (Proof (∀ u v : G.Vertex, G.Adj u v → G.Adj g[u] g[v])) :=
  forAllVertices fun u => do
    let ⟨kept⟩ ← require ((A.around u).all fun v => (A.around g[u]).any (· = g[v]))
      "the permutation is not an automorphism"
    return ⟨by simpa only [List.all_eq_true, List.any_eq_true, decide_eq_true_eq, exists_eq_right,
      A.mem_around] using kept⟩

def Table.of (A : Adjacency G) (images : Vector G.Vertex G.n) : Check (Table G) := do
  let preimages := invert images
  let ⟨inverse⟩ ← forAllVertices fun v =>
    require (preimages[images[v]] = v) s!"vertex {images[v]} is listed twice"
  let ⟨forward⟩ ← A.requireKept images
  let ⟨backward⟩ ← A.requireKept preimages
  have isAut : G.IsAut (images[·]) := by
    refine ⟨fun u v same => ?_, fun u v => ⟨fun adj => ?_, forward u v⟩⟩
    · rw [← inverse u, ← inverse v]; simp only [same]
    · simpa only [inverse] using backward _ _ adj
  return ⟨images, isAut, preimages⟩

/-- f after g. -/
def Table.comp (f g : Table G) : {h : Table G // h.apply = f.apply ∘ g.apply} :=
  let images := g.images.map f.apply
  have product : (fun v : G.Vertex => images[v]) = f.apply ∘ g.apply := by
    funext v; simp [images, Table.apply]
  ⟨⟨images, product ▸ f.isAut.comp g.isAut, invert images⟩, product⟩

/-- A product of automorphisms that is not multiplied out. The last one acts first. -/
abbrev Word (G : Graph) := List (Table G)

def Word.apply : Word G → G.Vertex → G.Vertex
  | [], v => v
  | g :: rest, v => g.apply (Word.apply rest v)

def Word.preimage (word : Word G) (v : G.Vertex) : G.Vertex :=
  word.foldl (fun v g => g.preimages[v]) v

theorem Word.isAut : ∀ word : Word G, G.IsAut word.apply
  | [] => .id
  | g :: rest => g.isAut.comp (Word.isAut rest)

end Hamcomp
