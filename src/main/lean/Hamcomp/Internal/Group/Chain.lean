import Hamcomp.Internal.Group.Search

/-!
# The whole group, numbered

Each level of a chain has a base point b, and a word for each vertex to which the generators that
keep the colours can take b. The search shows that b has no other image. So an automorphism is one
of these words after one that fixes b, and by induction it is a product of one word from each level.
-/

namespace Hamcomp

variable {G : Graph}

structure Level (G : Graph) where
  point : G.Vertex
  words : Array (Word G)
  /-- For each image of the point, the number of a word that takes it there. -/
  position : Vector Nat G.n

abbrev Chain (G : Graph) := List (Level G)

namespace Chain

def base (chain : Chain G) : List G.Vertex := chain.map (·.point)

def order : Chain G → Nat
  | [] => 1
  | level :: rest => level.words.size * order rest

/-- Element i of the group. The digits of i choose the words. -/
def element : Chain G → Nat → G.Vertex → G.Vertex
  | [], _, v => v
  | level :: rest, i, v =>
    (level.words.getD (i % level.words.size) []).apply (element rest (i / level.words.size) v)

theorem element_isAut : ∀ (chain : Chain G) (i : Nat), G.IsAut (chain.element i)
  | [], _ => .id
  | _ :: rest, _ => (Word.isAut _).comp (element_isAut rest _)

/-- The number of the element with these images of the base. Those who use it test it. -/
def locate : Chain G → List G.Vertex → Nat
  | level :: rest, image :: images =>
    let i := level.position[image]
    i + level.words.size * locate rest (images.map (level.words.getD i []).preimage)
  | _, _ => 0

/-- The chain lists all automorphisms that keep the colours, and its base tells them apart. -/
structure Lists (chain : Chain G) (c : Colouring G) : Prop where
  complete : ∀ g, Carries g c c → ∃ i, i < chain.order ∧ g = chain.element i
  rigid : ∀ g, Carries g c c → (∀ b ∈ chain.base, g b = b) → g = id

theorem Lists.cons {level : Level G} {rest : Chain G} {c next : Colouring G}
    (below : rest.Lists next)
    (stabiliser : ∀ g, Carries g c c → g level.point = level.point → Carries g next next)
    (transversal : ∀ g, Carries g c c → ∃ i, ∃ h : i < level.words.size,
      Carries level.words[i].apply c c ∧ level.words[i].apply level.point = g level.point) :
    Lists (level :: rest) c where
  rigid g carries fixes := below.rigid g (stabiliser g carries (fixes _ (by simp [base])))
    fun b hb => fixes b (List.mem_cons_of_mem _ hb)
  complete g carries := by
    have ⟨i, hi, keeps, same⟩ := transversal g carries
    have ⟨inverse, back, right, left⟩ := keeps.exists_inverse
    have ⟨j, hj, eq⟩ := below.complete _ (stabiliser _ (back.comp carries) (by simp [← same, left]))
    refine ⟨i + level.words.size * j, ?_, funext fun v => ?_⟩
    · have := Nat.mul_le_mul_left level.words.size (Nat.succ_le_of_lt hj)
      rw [Nat.mul_succ] at this
      rw [order]; omega
    · simp [element, Nat.mod_eq_of_lt hi, Nat.add_mul_div_left _ _ (Nat.zero_lt_of_lt hi),
        Nat.div_eq_of_lt hi, ← eq, hi, right]

end Chain

/-- Adds some long products to the generators, so that short words reach the whole orbit. -/
def withProducts {c : Colouring G} (generators : List {g : Table G // Carries g.apply c c})
    (count : Nat) : Array {g : Table G // Carries g.apply c c} := Id.run do
  let mut labels := generators.toArray
  for i in [0:count] do
    let back := Colouring.mix i.toUInt64 % (generators.length + 1)
    if let (some f, some g) := (labels.back?, labels[labels.size - 1 - back]?) then
      let ⟨product, eq⟩ := f.1.comp g.1
      labels := labels.push ⟨product, eq ▸ f.2.comp g.2⟩
  return labels

/-- Finds words breadth first for the orbit of b, and the position of each vertex among them. -/
def orbitWords {c : Colouring G} (labels : Array {g : Table G // Carries g.apply c c})
    (b : G.Vertex) : Array {word : Word G // Carries word.apply c c} × Vector Nat G.n := Id.run do
  let mut words : Array {word : Word G // Carries word.apply c c} := #[⟨[], .id, fun _ => rfl⟩]
  let mut position := (Vector.replicate G.n G.n).set b 0
  for i in [0:G.n] do
    let some word := words[i]? | break
    let v := word.1.apply b
    for g in labels do
      if position[g.1.apply v] = G.n then
        position := position.set (g.1.apply v) words.size
        words := words.push ⟨g.1 :: word.1, g.2.comp word.2⟩
  return (words, position)

def Path.chain {A : Adjacency G} {c : Colouring G} (generators : List (Table G)) :
    Path A c → Limited {chain : Chain G // chain.Lists c}
  | .rigid only =>
    return ⟨[], fun g carries => ⟨0, Nat.one_pos, only g carries⟩,
      fun g carries _ => only g carries⟩
  | .mark b rounds _ eq rest => do
    let known := keeping c generators
    let ⟨chain, below⟩ ← rest.chain known.unattach
    let (words, position) := orbitWords (withProducts known (2 * (c.toArray.count c[b]).log2)) b
    let reached (v : G.Vertex) := words[position[v]]?.any (·.1.apply b = v)
    let ⟨all⟩ ← restrictImages A c c b rounds known reached fun d => do
      let ⟨apart⟩ ← rest.refute known.unattach d
      return ⟨eq ▸ apart⟩
    let level : Level G := ⟨b, words.unattach, position⟩
    have lists : Chain.Lists (level :: chain) c := by
      refine below.cons (fun g carries (fixes : g b = b) => ?_) fun g carries => ?_
      · simpa only [eq, fixes] using (carries.mark b).refine A rounds
      · have ⟨word, found, same⟩ := (Option.any_eq_true _ _).mp (all g carries)
        obtain ⟨h, rfl⟩ := Array.getElem?_eq_some_iff.mp found
        exact ⟨position[g b], by simpa [level] using h,
          by simpa [level] using words[position[g b]].2, by simpa [level] using same⟩
    return ⟨level :: chain, lists⟩

/-- Aut(G), with its elements numbered from 0. -/
structure Group (G : Graph) where
  chain : Chain G
  complete : ∀ g, G.IsAut g → ∃ i, i < chain.order ∧ g = chain.element i
  ext : ∀ {f g}, G.IsAut f → G.IsAut g → (∀ b ∈ chain.base, f b = g b) → f = g

/-- Shows that the generators, which are strong for the base, give all automorphisms. -/
def Group.of (A : Adjacency G) (base : List G.Vertex) (generators : List (Table G)) :
    Check (Group G) := StateT.run' (s := searchLimit) do
  let ⟨rounds, root, eq⟩ ← (Colouring.plain G).stabilise A
  -- Each step of the path keeps a colouring, so this depth fits in about a gigabyte.
  let path ← Path.along A root base (min 10000 (10 ^ 8 / (G.n + 1)))
  let ⟨chain, lists⟩ ← path.chain generators
  have keeps {g} (isAut : G.IsAut g) : Carries g root root :=
    eq ▸ (Carries.plain isAut).refine A rounds
  return ⟨chain, fun g isAut => lists.complete g (keeps isAut), fun {f g} hf hg agree => by
    have ⟨inverse, isAut, right, left⟩ := hg.exists_inverse
    have one := lists.rigid _ (keeps (isAut.comp hf)) fun b hb => by simp [agree b hb, left]
    exact funext fun v => (right (f v)).symm.trans (congrArg g (congrFun one v))⟩

end Hamcomp
