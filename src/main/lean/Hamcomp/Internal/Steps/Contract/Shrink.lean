import Hamcomp.Internal.Steps.Contract.Runs

/-!
# Why contraction keeps a tour

Start a tour at a step between two groups, and cut it into runs that each stay in one group. If no
group is entered twice, the runs are just the groups, so the steps between them make a tour of the
groups. The sum inside a run is the shift by which it enters, less the shift by which it leaves. So
the shifted voltages of the steps between the runs have the same sum as the whole tour.
-/

namespace Hamcomp

/-- A partition of the vertices 0, ..., m - 1 into groups. -/
structure Partition (m : Nat) where
  count : Nat
  group : Nat → Nat
  members : Nat → List Nat
  group_lt : ∀ v, v < m → group v < count
  mem_members : ∀ X v, X < count → (v ∈ members X ↔ v < m ∧ group v = X)
  nodup : ∀ X, X < count → (members X).Nodup
  nonempty : ∀ X, X < count → members X ≠ []

/-- Step i of the tour comes into the set from outside. -/
def Tour.Enters {Q : VoltageGraph} (T : Tour Q) (set : List Nat) (i : Nat) : Prop :=
  T.vertex i ∉ set ∧ T.vertex (i + 1) ∈ set

/-- The group may become a vertex, with `shifts u v` on the port from u inside to v outside. -/
structure Shrinks (Q : VoltageGraph) (group : List Nat) (shifts : Nat → Nat → List Nat) : Prop where
  once : ∀ (T : Tour Q) i j, i < j → j < i + Q.m → T.Enters group i → ¬ T.Enters group j
  /-- The shifts carry the sum of the n steps that go through the whole group. -/
  carries : ∀ (T : Tour Q) i n, n + 1 = group.length → n < Q.m → T.vertex i ∉ group →
    (∀ t, t ≤ n → T.vertex (i + 1 + t) ∈ group) → T.vertex (i + 1 + n + 1) ∉ group →
    ∃ into ∈ shifts (T.vertex (i + 1)) (T.vertex i),
    ∃ out ∈ shifts (T.vertex (i + 1 + n)) (T.vertex (i + 1 + n + 1)),
      (Q.modulus : Int) ∣ (sumTo (fun t => T.voltage (i + 1 + t)) n : Nat) - (into - out : Int)

/-- The residue of z - out + into. -/
def shifted (modulus z out into : Nat) : Nat := ((z - out + into : Int) % modulus).toNat

theorem dvd_shifted {modulus : Nat} (pos : 0 < modulus) (z out into : Nat) :
    (modulus : Int) ∣ shifted modulus z out into - (z - out + into : Int) := by
  rw [shifted, Int.toNat_of_nonneg (Int.emod_nonneg _ (by omega))]
  exact Int.dvd_emod_sub_self

/-- One lap is enough to give a tour. -/
theorem Tour.exists_of_lap {Q : VoltageGraph} {vertex voltage : Nat → Nat}
    (injective : ∀ i j, i < Q.m → j < Q.m → vertex i = vertex j → i = j)
    (step : ∀ i, i < Q.m → ⟨vertex i, vertex ((i + 1) % Q.m), voltage i⟩ ∈ Q.darts) :
    ∃ T : Tour Q, T.sum = sumTo voltage Q.m :=
  have lt i := Nat.mod_lt i Q.m_pos
  ⟨{ vertex i := vertex (i % Q.m)
     voltage i := voltage (i % Q.m)
     once i j := ⟨injective _ _ (lt i) (lt j), congrArg vertex⟩
     periodic := by simp
     step i := by simpa using step _ (lt i) },
   sumTo_congr fun i hi => by simp [Nat.mod_eq_of_lt hi]⟩

namespace Partition

variable {Q : VoltageGraph} (P : Partition Q.m) {T : Tour Q} {shifts : Nat → Nat → Nat → List Nat}

theorem exists_member {X : Nat} (hX : X < P.count) : ∃ v, v < Q.m ∧ P.group v = X :=
  (List.exists_mem_of_ne_nil _ (P.nonempty X hX)).imp fun v => (P.mem_members X v hX).mp

theorem vertex_mem (i j : Nat) : T.vertex i ∈ P.members (P.group (T.vertex j)) ↔
    P.group (T.vertex i) = P.group (T.vertex j) := by
  simp [P.mem_members _ _ (P.group_lt _ (T.vertex_lt j)), T.vertex_lt]

variable {P} (R : Runs (P.group <| T.vertex ·) Q.m)

/-- The group in which run j stays. -/
def runGroup (j : Nat) : Nat := P.group (T.vertex (R.cut j + 1))

theorem runGroup_lt (j : Nat) : runGroup R j < P.count := P.group_lt _ (T.vertex_lt _)

theorem exists_run {v : Nat} (hv : v < Q.m) : ∃ j i, j < R.count ∧ runGroup R j = P.group v ∧
    R.cut j < i ∧ i ≤ R.cut (j + 1) ∧ T.vertex i = v := by
  obtain ⟨i, hi, rfl⟩ := (T.rotate 1).visits hv
  have ⟨j, hj, after, before⟩ := R.cover (i := 1 + i) (by omega) (by omega)
  exact ⟨j, 1 + i, hj, (R.constant j _ hj after before).symm, after, before, rfl⟩

variable (shrinks : ∀ X, X < P.count → Shrinks Q (P.members X) (shifts X))
include shrinks

theorem runGroup_injective (j k : Nat) (hj : j < R.count) (hk : k < R.count)
    (same : runGroup R j = runGroup R k) : j = k := by
  have enters (j : Nat) (hj : j < R.count) : T.Enters (P.members (runGroup R j)) (R.cut j) := by
    simpa [Tour.Enters, runGroup, vertex_mem] using R.changes j (by omega)
  have differ (j k : Nat) (lt : j < k) (hk : k < R.count) : runGroup R j ≠ runGroup R k :=
    fun same => (shrinks _ (runGroup_lt R j)).once T _ _ (R.cut_lt j k lt (by omega))
      (by have := R.cut_lt k _ hk (Nat.le_refl _); have := R.cut_count; omega)
      (enters j (by omega)) (same ▸ enters k hk)
  have := differ j k
  have := differ k j
  omega

omit shrinks in
/-- A list without repeats is as long as any numbering of its members. -/
theorem length_eq_of_bijective {xs : List Nat} {f : Nat → Nat} {n : Nat} (nodup : xs.Nodup)
    (injective : ∀ i j, i < n → j < n → f i = f j → i = j)
    (mem : ∀ x, x ∈ xs ↔ ∃ i, i < n ∧ f i = x) : xs.length = n := by
  have image : ((List.range n).map f).Nodup :=
    List.pairwise_map.mpr (List.nodup_range.imp_of_mem (by grind))
  simpa using ((List.perm_ext_iff_of_nodup nodup image).mpr (by simpa using mem)).length_eq

theorem count_eq : P.count = R.count := by
  rw [← @List.length_range P.count]
  refine length_eq_of_bijective List.nodup_range (runGroup_injective R shrinks) fun X => ?_
  refine List.mem_range.trans ⟨fun hX => ?_, fun ⟨j, _, eq⟩ => eq ▸ runGroup_lt R j⟩
  obtain ⟨v, hv, rfl⟩ := P.exists_member hX
  have ⟨j, _, hj, eq, _⟩ := exists_run R hv
  exact ⟨j, hj, eq⟩

/-- A run goes through the whole of its group. -/
theorem length_members {j : Nat} (hj : j < R.count) :
    (P.members (runGroup R j)).length = R.cut (j + 1) - R.cut j := by
  have := R.cut_le (j := j + 1) hj
  refine length_eq_of_bijective (f := (T.rotate (R.cut j + 1)).vertex)
    (P.nodup _ (runGroup_lt R j))
    (fun _ _ _ _ => Tour.vertex_injective _ (by omega) (by omega)) fun v => ?_
  rw [P.mem_members _ _ (runGroup_lt R j)]
  constructor
  · rintro ⟨hv, group⟩
    obtain ⟨k, i, hk, eq, _, _, rfl⟩ := exists_run R hv
    obtain rfl := runGroup_injective R shrinks k j hk hj (eq.trans group)
    exact ⟨i - (R.cut k + 1), by omega, congrArg T.vertex (by omega)⟩
  · rintro ⟨t, _, rfl⟩
    exact ⟨T.vertex_lt _, R.constant j (R.cut j + 1 + t) hj (by omega) (by omega)⟩

/-- The shifts of run j account for its sum, all but the step that leaves it. -/
theorem exists_shifts (j : Nat) : ∃ into out : Nat, j < R.count →
    into ∈ shifts (runGroup R j) (T.vertex (R.cut j + 1)) (T.vertex (R.cut j)) ∧
    out ∈ shifts (runGroup R j) (T.vertex (R.cut (j + 1))) (T.vertex (R.cut (j + 1) + 1)) ∧
    (Q.modulus : Int) ∣ sumTo T.voltage (R.cut (j + 1)) - sumTo T.voltage (R.cut j + 1) -
      (into - out : Int) := by
  by_cases hj : j < R.count
  case neg => exact ⟨0, 0, (absurd · hj)⟩
  have ⟨n, ends⟩ := Nat.exists_eq_add_of_le (m := R.cut j + 1) (R.cut_lt j (j + 1) (by omega) hj)
  have := R.cut_le (j := j + 1) hj
  have inside (t : Nat) (_ : t ≤ n) := R.constant j (R.cut j + 1 + t) hj (by omega) (by omega)
  have ⟨into, _, out, _, dvd⟩ := (shrinks _ (runGroup_lt R j)).carries T (R.cut j) n
    (by rw [length_members R shrinks hj]; omega) (by omega)
    (mt (P.vertex_mem _ _).mp (R.changes j (by omega)))
    (fun t ht => (P.vertex_mem _ _).mpr (inside t ht))
    (mt (P.vertex_mem _ _).mp fun same =>
      R.changes (j + 1) hj (ends ▸ (inside n (by omega)).trans same.symm))
  rw [ends, sumTo_add _ (R.cut j + 1)]
  exact ⟨into, out, fun _ => ⟨‹_›, ‹_›, cast (by congr 1; omega) dvd⟩⟩

variable {Q' : VoltageGraph} (size : Q'.m = P.count)
  (darts : ∀ d ∈ Q.darts, P.group d.tail ≠ P.group d.head →
    ∀ out ∈ shifts (P.group d.tail) d.tail d.head, ∀ into ∈ shifts (P.group d.head) d.head d.tail,
      ⟨P.group d.tail, P.group d.head, shifted Q.modulus d.voltage out into⟩ ∈ Q'.darts)
include size darts

include R in
/-- The steps between the runs make a tour of the groups, with the same sum. -/
theorem exists_tour : ∃ T' : Tour Q', (Q.modulus : Int) ∣ T'.sum - T.sum := by
  have ⟨into, spec⟩ := Classical.axiomOfChoice (exists_shifts R shrinks)
  have ⟨out, spec⟩ := Classical.axiomOfChoice spec
  have count : Q'.m = R.count := size.trans (count_eq R shrinks)
  let voltage j := shifted Q.modulus (T.voltage (R.cut (j + 1))) (out j) (into ((j + 1) % R.count))
  have ⟨T', sum⟩ := Tour.exists_of_lap (Q := Q') (vertex := runGroup R) (voltage := voltage)
    (count ▸ runGroup_injective R shrinks) <| count ▸ fun j hj => by
      have wraps : T.vertex (R.cut ((j + 1) % R.count)) = T.vertex (R.cut (j + 1)) := by
        rcases Nat.lt_or_eq_of_le (Nat.add_one_le_of_lt hj) with lt | eq
        · rw [Nat.mod_eq_of_lt lt]
        · simp [eq, R.cut_zero, R.cut_count, T.once]
      have enters := (spec ((j + 1) % R.count) (Nat.mod_lt _ (by omega))).1
      have leaves := (spec j hj).2.1
      have stays := R.constant j _ hj (R.cut_lt j (j + 1) (by omega) hj) (Nat.le_refl _)
      simp only [runGroup, wraps, T.vertex_succ_eq_iff.mpr wraps, ← stays] at enters leaves ⊢
      exact darts _ (T.step _) (R.changes (j + 1) hj) _ leaves _ enters
  have telescope (j : Nat) (hj : j ≤ R.count) : (Q.modulus : Int) ∣
      sumTo voltage j + T.voltage 0 + into 0 -
        (sumTo T.voltage (R.cut j + 1) + into (j % R.count) : Int) := by
    induction j with
    | zero => simp [R.cut_zero, sumTo]
    | succ j ih =>
      have step : _ ∣ (voltage j : Int) - _ := dvd_shifted Q.modulus_pos _ _ _
      refine cast ?_ (Int.dvd_sub (Int.dvd_add (ih (by omega)) step) (spec j hj).2.2)
      simp only [sumTo, Nat.mod_eq_of_lt hj]
      congr 1
      omega
  refine ⟨T', cast ?_ (telescope _ (Nat.le_refl _))⟩
  have := T.periodic 0
  rw [sum, count, Tour.sum, R.cut_count, Nat.mod_self, sumTo]
  rw [Nat.zero_add] at this
  congr 1
  omega

/-- If no tour of the groups lifts, no tour of the vertices does. -/
theorem refuted (several : 2 ≤ P.count) (modulus : Q'.modulus = Q.modulus) (none : Q'.Refuted) :
    Q.Refuted := fun T lifts => by
  have ⟨v, hv, first⟩ := P.exists_member (X := 0) (by omega)
  have ⟨w, hw, second⟩ := P.exists_member (X := 1) several
  have ⟨a, _, _⟩ := T.leaves (P.group · = 0) hv hw first (by omega)
  have changes : P.group (T.vertex a) ≠ P.group (T.vertex (a + 1)) := by omega
  have ⟨R⟩ := Runs.nonempty (f := (P.group <| (T.rotate a).vertex ·)) (n := Q.m) changes <| by
    simpa [Tour.rotate, Nat.add_comm Q.m, ← Nat.add_assoc] using changes
  have ⟨T', dvd⟩ := exists_tour R shrinks size darts
  have same : T'.sum % Q.modulus = T.sum % Q.modulus := by
    rw [T.sum_rotate, Int.dvd_iff_emod_eq_zero, ← Int.emod_eq_emod_iff_emod_sub_eq_zero] at dvd
    exact_mod_cast dvd
  refine none T' ?_
  rwa [Tour.Lifts, modulus, Nat.Coprime, Nat.gcd_comm, Nat.gcd_rec, same, ← Nat.gcd_rec,
    Nat.gcd_comm]

end Partition

end Hamcomp
