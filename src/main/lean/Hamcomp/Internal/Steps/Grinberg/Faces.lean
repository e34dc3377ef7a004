import Hamcomp.Internal.Quotient.Tour

/-!
# Grinberg's theorem, without topology

Call a link that the tour does not take a *chord*. A set of faces is *closed* if each chord has both
its sides in the set, or neither. The border of a closed set meets each vertex an even number of
times, so it is the whole tour or empty. If it is empty, the set is all the faces or none.

By Euler's formula there are two chords fewer than faces, too few to connect them. So some closed
set S has the tour as its border. The chords connect S, or a part of S would be closed and yet miss
a link of the tour. The same holds for the other faces, and so S has exactly one chord fewer than
faces. Counting the sides of the faces in S then gives Grinberg's equation.
-/

namespace Hamcomp

/-- Too few edges do not connect the vertices. The proof contracts one edge after another. -/
theorem exists_split {edges : List Nat} {a b : Nat → Nat} {vertices : List Nat}
    (nodup : vertices.Nodup) (few : edges.length + 2 ≤ vertices.length) :
    ∃ S : Nat → Bool, (∀ e ∈ edges, S (a e) = S (b e)) ∧
      ∃ x ∈ vertices, ∃ y ∈ vertices, S x ≠ S y := by
  induction edges generalizing a b vertices with
  | nil =>
    obtain _ | ⟨x, _ | ⟨y, _⟩⟩ := vertices <;> try simp at few
    exact ⟨(· = x), by simp, x, by simp, y, by simp, by grind⟩
  | cons e edges ih =>
    let merge v := if v = a e then b e else v
    have ⟨S, closed, x, hx, y, hy, differ⟩ :=
      @ih (merge <| a ·) (merge <| b ·) (vertices.erase (a e)) (nodup.erase _) (by grind)
    rw [nodup.mem_erase_iff] at hx hy
    exact ⟨(S <| merge ·), by grind, x, hx.2, y, hy.2, by grind⟩

/-- Two tests that pass equally often cannot differ at just one place. -/
theorem agree_iff_of_countP_eq {xs : List Nat} {f g : Nat → Bool} {p q : Nat} (nodup : xs.Nodup)
    (hp : p ∈ xs) (hq : q ∈ xs) (counts : xs.countP f = xs.countP g)
    (others : ∀ x ∈ xs, x ≠ p → x ≠ q → f x = g x) : f p = g p ↔ f q = g q := by
  by_cases same : q = p
  · rw [same]
  have perm : xs.Perm (p :: q :: (xs.erase p).erase q) :=
    (List.perm_cons_erase hp).trans ((List.perm_cons_erase (by grind)).cons p)
  have rest : ((xs.erase p).erase q).countP f = ((xs.erase p).erase q).countP g :=
    List.countP_congr fun x hx => by
      rw [(nodup.erase p).mem_erase_iff, nodup.mem_erase_iff] at hx
      rw [others x hx.2.2 hx.2.1 hx.1]
  simp only [perm.countP_eq, List.countP_cons, rest] at counts
  grind

/-- All that the proof needs to know of an embedding in the plane. -/
structure Faces (Q : VoltageGraph) where
  count : Nat
  /-- The face that runs along link l from its end u to its end v. -/
  left : Nat → Nat
  /-- The face that runs along it the other way. It may be the same face. -/
  right : Nat → Nat
  inRange : ∀ l, l < Q.links.size → left l < count ∧ right l < count
  euler : Q.m + count = Q.links.size + 2
  /-- Each face leaves a vertex as often as it arrives there. -/
  balanced : ∀ v, v < Q.m →
    (Q.linksAt[v]!.map fun l => if Q.links[l]!.u = v then left l else right l).Perm
      (Q.linksAt[v]!.map fun l => if Q.links[l]!.u = v then right l else left l)
  /-- Each face but the first shares a link with an earlier one. -/
  connected : ∀ f, f < count → f ≠ 0 → ∃ l, l < Q.links.size ∧
    (left l = f ∧ right l < f ∨ right l = f ∧ left l < f)

namespace Tour

variable {Q : VoltageGraph} (T : Tour Q) {l : Nat}

open Classical in
/-- The links that the tour does not take. -/
noncomputable def chords : List Nat := (List.range Q.links.size).filter (¬ T.Uses ·)

theorem mem_chords : l ∈ T.chords ↔ l < Q.links.size ∧ ¬ T.Uses l := by simp [chords]

theorem links_perm (large : 3 ≤ Q.m) :
    (List.range Q.links.size).Perm ((List.range Q.m).map T.link ++ T.chords) := by
  have taken : ∀ l, l ∈ (List.range Q.m).map T.link ↔ T.Uses l := fun l =>
    ⟨by grind [Uses], fun ⟨i, hi⟩ => List.mem_map.mpr ⟨i % Q.m,
      List.mem_range.mpr (Nat.mod_lt _ Q.m_pos), by simp [← hi, T.link_eq_iff large]⟩⟩
  have nodup : ((List.range Q.m).map T.link).Nodup :=
    List.pairwise_map.mpr <| List.nodup_range.imp_of_mem fun hi hj differ same => differ <|
      T.vertex_injective (List.mem_range.mp hi) (List.mem_range.mp hj)
        ((T.link_eq_iff large).mp same)
  refine (List.perm_ext_iff_of_nodup List.nodup_range (List.nodup_append.mpr
    ⟨nodup, List.nodup_range.filter _, by grind [T.mem_chords]⟩)).mpr fun l => ?_
  have : T.Uses l → l < Q.links.size := fun ⟨i, hi⟩ => hi ▸ (T.link_spec (by omega) i).1
  rw [List.mem_append, taken]
  grind

end Tour

namespace Faces

variable {Q : VoltageGraph} (F : Faces Q) {T : Tour Q} {S : Nat → Bool}

/-- Link l is on the border of the set S of faces. -/
def Border (S : Nat → Bool) (l : Nat) : Prop := S (F.left l) ≠ S (F.right l)

/-- No chord is on the border of S. -/
def Closed (T : Tour Q) (S : Nat → Bool) : Prop := ∀ l ∈ T.chords, S (F.left l) = S (F.right l)

/-- The faces on both sides of all the links. A face is listed as often as it is long. -/
def sides : List Nat :=
  (List.range Q.links.size).map F.left ++ (List.range Q.links.size).map F.right

theorem border_iff (large : 3 ≤ Q.m) (closed : F.Closed T S) (i : Nat) :
    F.Border S (T.link i) ↔ F.Border S (T.link 0) := by
  induction i with
  | zero => rfl
  | succ i ih =>
    have hv := T.vertex_lt (i + 1)
    have uses l := T.uses_at (l := l) (by omega) i
    have counts := (F.balanced _ hv).countP_eq S
    rw [List.countP_map, List.countP_map] at counts
    have := agree_iff_of_countP_eq (Q.linksAt_nodup hv) ((uses _).mpr (.inl rfl)).1
      ((uses _).mpr (.inr rfl)).1 counts fun l hl _ _ => by
        have := closed l (T.mem_chords.mpr ⟨((Q.mem_linksAt hv).mp hl).1, by grind⟩)
        grind
    rw [← ih]
    simp only [Function.comp] at this
    unfold Border
    clear uses counts ih
    grind

/-- A closed set that misses a link of the tour is all the faces or none. -/
theorem constant_of_closed (large : 3 ≤ Q.m) (closed : F.Closed T S)
    (missed : ¬ F.Border S (T.link 0)) {f : Nat} (hf : f < F.count) : S f = S 0 := by
  have empty (l : Nat) (hl : l < Q.links.size) : S (F.left l) = S (F.right l) := by
    by_cases used : T.Uses l
    · obtain ⟨i, rfl⟩ := used
      exact Decidable.not_not.mp (mt (F.border_iff large closed i).mp missed)
    · exact closed l (T.mem_chords.mpr ⟨hl, used⟩)
  induction f using Nat.strongRecOn with
  | ind f ih =>
    by_cases first : f = 0
    · rw [first]
    obtain ⟨l, hl, ⟨rfl, lt⟩ | ⟨rfl, lt⟩⟩ := F.connected f hf first
    · rw [empty l hl, ih _ lt (by omega)]
    · rw [← empty l hl, ih _ lt (by omega)]

/-- The chords on one side of the tour connect the faces on that side. -/
theorem faces_le_chords (large : 3 ≤ Q.m) (closed : F.Closed T S) (border : F.Border S (T.link 0)) :
    (List.range F.count).countP S ≤ T.chords.countP (S <| F.left ·) + 1 := by
  simp only [List.countP_eq_length_filter]
  refine Nat.le_of_not_lt fun few => ?_
  have ⟨C, kept, x, hx, y, hy, differ⟩ :=
    exists_split (a := F.left) (b := F.right) (List.nodup_range.filter S) few
  simp only [List.mem_filter, List.mem_range] at kept hx hy
  let first := if S (F.left (T.link 0)) then F.left (T.link 0) else F.right (T.link 0)
  have constant := @constant_of_closed Q F T (fun f => S f && C f != C first) large
    (fun l hl => by have := closed l hl; have := kept l; grind) (by unfold Border at *; grind)
  have := (constant hx.1).trans (constant hy.1).symm
  simp [hx.2, hy.2, differ] at this

/-- Each link of the tour has one side in S, and each chord has two or none. -/
theorem countP_sides (large : 3 ≤ Q.m) (closed : F.Closed T S) (border : F.Border S (T.link 0)) :
    F.sides.countP S = Q.m + 2 * T.chords.countP (S <| F.left ·) := by
  have chords : T.chords.countP (S <| F.right ·) = T.chords.countP (S <| F.left ·) :=
    List.countP_congr fun l hl => by rw [closed l hl]
  have taken : (List.range Q.m).countP (fun i => S (F.right (T.link i))) =
      (List.range Q.m).countP (fun i => ¬ S (F.left (T.link i))) :=
    List.countP_congr fun i _ => by have := (F.border_iff large closed i).mpr border; grind [Border]
  have all := (List.range Q.m).length_eq_countP_add_countP fun i => S (F.left (T.link i))
  simp only [sides, List.countP_append, List.countP_map, (T.links_perm large).countP_eq,
    Function.comp_def, List.length_range] at all ⊢
  omega

/-- Grinberg's theorem: the faces on one side of a tour have m - 2 as their sum of (length - 2). -/
theorem grinberg (large : 3 ≤ Q.m) (T : Tour Q) :
    ∃ S, F.sides.countP S + 2 = Q.m + 2 * (List.range F.count).countP S := by
  have links := (T.links_perm large).length_eq
  simp only [List.length_append, List.length_map, List.length_range] at links
  have euler := F.euler
  have ⟨S, closed, x, hx, y, hy, differ⟩ := @exists_split T.chords F.left F.right
    (List.range F.count) List.nodup_range (by rw [List.length_range]; omega)
  have border : F.Border S (T.link 0) := fun same => by
    have constant := @constant_of_closed Q F T S large closed (· same)
    exact differ ((constant (List.mem_range.mp hx)).trans (constant (List.mem_range.mp hy)).symm)
  have inside := F.faces_le_chords large closed border
  have outside := F.faces_le_chords (T := T) (S := (¬ S ·)) large
    (fun l hl => by simp [closed l hl]) (by unfold Border at *; grind)
  have faces := (List.range F.count).length_eq_countP_add_countP S
  have chords := T.chords.length_eq_countP_add_countP (S <| F.left ·)
  have sides := F.countP_sides large closed border
  rw [List.length_range] at faces
  exact ⟨S, by omega⟩

end Faces

end Hamcomp
