import Hamcomp.Internal.Group.Table

/-!
# Colour refinement

A round replaces each colour by a hash of it and of the sum of its neighbours' colours. An
automorphism that carries one colouring to another still does so after a round, and after a vertex
and its image are marked. The converse is never used, so a collision of hashes cannot make a false
statement pass.
-/

namespace Hamcomp

abbrev Colouring (G : Graph) := Vector Nat G.n

variable {G : Graph} {f g : G.Vertex → G.Vertex} {c c' c'' : Colouring G}

/-- The automorphism f takes each vertex to one that has, in c', the colour that it has in c. -/
structure Carries (f : G.Vertex → G.Vertex) (c c' : Colouring G) : Prop where
  isAut : G.IsAut f
  colour : ∀ v : G.Vertex, c'[f v] = c[v]

theorem Carries.comp (hf : Carries f c' c'') (hg : Carries g c c') : Carries (f ∘ g) c c'' :=
  ⟨hf.isAut.comp hg.isAut, fun v => (hf.colour (g v)).trans (hg.colour v)⟩

theorem Carries.exists_inverse (hg : Carries g c c') :
    ∃ f, Carries f c' c ∧ (∀ v, g (f v) = v) ∧ ∀ v, f (g v) = v := by
  have ⟨f, isAut, right, left⟩ := hg.isAut.exists_inverse
  exact ⟨f, ⟨isAut, fun v => by simpa only [right] using (hg.colour (f v)).symm⟩, right, left⟩

namespace Colouring

/-- A hash of 62 bits, since an array holds such a number without a pointer. -/
@[inline] def mix (x : UInt64) : Nat :=
  let y := (x ^^^ (x >>> 31)) * 0xff51afd7ed558ccd + 1
  (((y ^^^ (y >>> 33)) * 0xc4ceb9fe1a85ec53) >>> 2).toNat

def plain (G : Graph) : Colouring G := .replicate G.n 1

/-- The sum of the colours of these vertices, modulo 2^64. -/
def sum (c : Colouring G) (vertices : List G.Vertex) : UInt64 :=
  vertices.foldl (fun sum v => sum + c[v].toUInt64) 0

def total (c : Colouring G) : UInt64 := c.sum (List.finRange G.n)

def mark (c : Colouring G) (b : G.Vertex) : Colouring G := c.set b (mix c[b].toUInt64)

def round (A : Adjacency G) (c : Colouring G) : Colouring G :=
  c.mapFinIdx fun v colour hv => mix (0x9e3779b97f4a7c15 * colour.toUInt64 + c.sum A.neighbours[v])

def refine (A : Adjacency G) (c : Colouring G) : (rounds : Nat) → Colouring G
  | 0 => c
  | rounds + 1 => refine A (c.round A) rounds

theorem refine_add (A : Adjacency G) (a b : Nat) :
    c.refine A (a + b) = (c.refine A a).refine A b := by
  induction a generalizing c with
  | zero => simp [refine]
  | succ a ih => rw [Nat.add_right_comm, refine, refine, ih]

end Colouring

namespace Carries

theorem plain (isAut : G.IsAut f) : Carries f (.plain G) (.plain G) :=
  ⟨isAut, by simp [Colouring.plain]⟩

theorem sum (h : Carries f c c') {us vs : List G.Vertex} (perm : (us.map f).Perm vs) :
    c'.sum vs = c.sum us := by
  rw [Colouring.sum, ← perm.foldl_eq' (by intros; ac_rfl), List.foldl_map]
  simp only [h.colour, Colouring.sum]

theorem total (h : Carries f c c') : c'.total = c.total :=
  h.sum (h.isAut.map_perm (List.nodup_finRange _) (List.nodup_finRange _) (by simp))

theorem mark (h : Carries f c c') (b : G.Vertex) : Carries f (c.mark b) (c'.mark (f b)) := by
  refine ⟨h.isAut, fun v => ?_⟩
  have := h.isAut.injective b v
  have := h.colour v
  have := h.colour b
  simp only [Colouring.mark, Fin.getElem_fin, Vector.getElem_set] at *
  grind

theorem round (h : Carries f c c') (A : Adjacency G) : Carries f (c.round A) (c'.round A) := by
  refine ⟨h.isAut, fun v => ?_⟩
  have sums := h.sum <| h.isAut.map_perm (A.nodup v) (A.nodup (f v)) fun u => by
    rw [A.mem, A.mem, h.isAut.adj]
  have colours := h.colour v
  simp only [Fin.getElem_fin] at sums colours
  simp [Colouring.round, sums, colours]

theorem refine (h : Carries f c c') (A : Adjacency G) (rounds : Nat) :
    Carries f (c.refine A rounds) (c'.refine A rounds) := by
  induction rounds generalizing c c' with
  | zero => exact h
  | succ rounds ih => exact ih (h.round A)

end Carries

end Hamcomp
