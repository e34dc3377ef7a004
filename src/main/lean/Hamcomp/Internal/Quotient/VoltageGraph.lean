/-!
# Voltage graphs

The quotient of `docs/certificates.md`, with its darts and links numbered as there. Soundness does
not depend on the numbering, so only the facts below are recorded.
-/

namespace Hamcomp

/-- A step from one vertex to another, with its voltage. -/
structure Dart where
  tail : Nat
  head : Nat
  voltage : Nat
  deriving DecidableEq, Inhabited

/-- The same step backwards, with the opposite voltage. -/
def Dart.reverse (modulus : Nat) (d : Dart) : Dart :=
  ⟨d.head, d.tail, (modulus - d.voltage) % modulus⟩

/-- Two vertices u < v, and the voltages of the darts from u to v, increasing. -/
structure Link where
  u : Nat
  v : Nat
  voltages : List Nat
  deriving Inhabited

/-- The link is between a and b, in either order. -/
def Link.Joins (l : Link) (a b : Nat) : Prop := (l.u = a ∧ l.v = b) ∨ (l.u = b ∧ l.v = a)

instance (l : Link) (a b : Nat) : Decidable (l.Joins a b) := inferInstanceAs (Decidable (_ ∨ _))

/-- The end of the link that is not a. -/
def Link.other (l : Link) (a : Nat) : Nat := if l.u = a then l.v else l.u

structure VoltageGraph where
  m : Nat
  modulus : Nat
  darts : Array Dart
  links : Array Link
  /-- For each vertex, the numbers of the darts that leave it, increasing. -/
  leaving : Array (List Nat)
  /-- For each vertex, the numbers of the darts that enter it, increasing. -/
  entering : Array (List Nat)
  /-- For each vertex, the numbers of its links, increasing. -/
  linksAt : Array (List Nat)
  m_pos : 0 < m
  modulus_pos : 0 < modulus
  dart_valid : ∀ d ∈ darts,
    d.tail < m ∧ d.head < m ∧ d.voltage < modulus ∧ (m = 1 ∨ d.tail ≠ d.head)
  reverse_mem : ∀ d ∈ darts, d.reverse modulus ∈ darts
  darts_distinct : ∀ i j, i < darts.size → j < darts.size → darts[i]! = darts[j]! → i = j
  link_valid : ∀ l, l < links.size → links[l]!.u < links[l]!.v ∧ links[l]!.v < m
  links_distinct : ∀ i j, i < links.size → j < links.size →
    links[i]!.u = links[j]!.u → links[i]!.v = links[j]!.v → i = j
  link_of_dart : ∀ d ∈ darts, d.tail < d.head → ∃ l, l < links.size ∧
    links[l]!.u = d.tail ∧ links[l]!.v = d.head ∧ d.voltage ∈ links[l]!.voltages
  leaving_eq : ∀ v, v < m → leaving[v]! = (List.range darts.size).filter (darts[·]!.tail = v)
  entering_eq : ∀ v, v < m → entering[v]! = (List.range darts.size).filter (darts[·]!.head = v)
  linksAt_eq : ∀ v, v < m →
    linksAt[v]! = (List.range links.size).filter fun l => links[l]!.u = v ∨ links[l]!.v = v

namespace VoltageGraph

variable (Q : VoltageGraph) {v l : Nat}

theorem mem_linksAt (hv : v < Q.m) :
    l ∈ Q.linksAt[v]! ↔ l < Q.links.size ∧ (Q.links[l]!.u = v ∨ Q.links[l]!.v = v) := by
  simp [Q.linksAt_eq v hv]

theorem linksAt_nodup (hv : v < Q.m) : Q.linksAt[v]!.Nodup :=
  Q.linksAt_eq v hv ▸ List.nodup_range.filter _

/-- Two vertices have at most one link. -/
theorem link_unique {i j a b : Nat} (hi : i < Q.links.size) (hj : j < Q.links.size)
    (first : Q.links[i]!.Joins a b) (second : Q.links[j]!.Joins a b) : i = j := by
  have := Q.link_valid i hi
  have := Q.link_valid j hj
  unfold Link.Joins at *
  exact Q.links_distinct i j hi hj (by omega) (by omega)

/-- The number of the link between a and b, if there is one. -/
def linkBetween (a b : Nat) : Nat := (Q.linksAt[a]!.find? (Q.links[·]!.Joins a b)).getD 0

theorem linkBetween_eq {a b : Nat} (hl : l < Q.links.size) (joins : Q.links[l]!.Joins a b) :
    Q.linkBetween a b = l := by
  have ha : a < Q.m := by have := Q.link_valid l hl; unfold Link.Joins at joins; omega
  have mem : l ∈ Q.linksAt[a]! := (Q.mem_linksAt ha).mpr ⟨hl, by unfold Link.Joins at joins; omega⟩
  unfold linkBetween
  cases found : Q.linksAt[a]!.find? (Q.links[·]!.Joins a b) with
  | none => exact absurd joins (by simpa using List.find?_eq_none.mp found l mem)
  | some j =>
    have hj := ((Q.mem_linksAt ha).mp (List.mem_of_find?_eq_some found)).1
    exact Q.link_unique hj hl (by simpa using List.find?_some found) joins

end VoltageGraph

end Hamcomp
