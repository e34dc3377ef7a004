import Hamcomp.Internal.Quotient.Tour

/-!
# Walks inside a tour

Propagation and the frontier programme put paths together from links that a tour is known to take,
without knowing in which direction it takes them. So a walk here may go either way along the tour,
and even turn back. One theorem, `Walk.closed`, says all that is needed: a closed walk that takes
some step just once goes once round the tour.
-/

namespace Hamcomp.Tour

variable {Q : VoltageGraph}

/-- `T.Walk a b z steps`: these steps of T, each taken forwards or backwards, lead from a to b, and
their voltages sum to z. The order of the list means nothing. -/
inductive Walk (T : Tour Q) : Nat → Nat → Int → List Nat → Prop
  | stay {a} : a < Q.m → Walk T a a 0 []
  | step {i} : i < Q.m → Walk T (T.vertex i) (T.vertex (i + 1)) (T.voltage i) [i]
  | reverse {a b z xs} : Walk T a b z xs → Walk T b a (-z) xs
  | append {a b c y z xs ys} : Walk T a b y xs → Walk T b c z ys → Walk T a c (y + z) (xs ++ ys)

variable {T : Tour Q} {a b i l : Nat} {z : Int} {steps : List Nat}

/-- A walk from position i to position j that winds k times round the tour takes step t forwards
`k + [t < j] - [t < i]` times more often than backwards. -/
theorem Walk.winding (walk : T.Walk a b z steps) :
    ∃ (i j : Nat) (k : Int), i < Q.m ∧ j < Q.m ∧ T.vertex i = a ∧ T.vertex j = b ∧
      z = k * T.sum + sumTo T.voltage j - sumTo T.voltage i ∧
      ∀ t, t < Q.m → ∃ forwards backwards : Nat, steps.count t = forwards + backwards ∧
        (forwards - backwards : Int) = k + (if t < j then 1 else 0) - (if t < i then 1 else 0) := by
  induction walk with
  | stay ha =>
    have ⟨i, hi, here⟩ := T.visits ha
    exact ⟨i, i, 0, hi, hi, here, here, by omega, fun t _ => ⟨0, 0, rfl, by omega⟩⟩
  | @step i hi =>
    by_cases last : i + 1 = Q.m
    · refine ⟨i, 0, 1, hi, Q.m_pos, rfl, by simp [T.once, last], ?_, fun t _ => ?_⟩
      · simp only [sum, ← last, sumTo]; omega
      · exact ⟨[i].count t, 0, rfl, by grind⟩
    · refine ⟨i, i + 1, 0, hi, by omega, rfl, rfl, by simp only [sumTo]; omega, fun t _ => ?_⟩
      exact ⟨[i].count t, 0, rfl, by grind⟩
  | reverse _ ih =>
    have ⟨i, j, k, hi, hj, start, stop, total, net⟩ := ih
    refine ⟨j, i, -k, hj, hi, stop, start, by rw [Int.neg_mul]; omega, fun t ht => ?_⟩
    have ⟨f, g, _⟩ := net t ht
    exact ⟨g, f, by omega⟩
  | append _ _ first second =>
    have ⟨i, j, k, hi, hj, start, middle, total, net⟩ := first
    have ⟨j', n, k', hj', hn, middle', stop, total', net'⟩ := second
    obtain rfl := T.vertex_injective hj hj' (middle.trans middle'.symm)
    refine ⟨i, n, k + k', hi, hn, start, stop, by rw [Int.add_mul]; omega, fun t ht => ?_⟩
    have ⟨f, g, _⟩ := net t ht
    have ⟨f', g', _⟩ := net' t ht
    exact ⟨f + f', g + g', by rw [List.count_append]; omega⟩

/-- A closed walk that takes some step just once takes all steps, and has ± the sum of the tour. -/
theorem Walk.closed (walk : T.Walk a a z steps) (hi : i < Q.m) (once : steps.count i = 1) :
    (∀ t, t < Q.m → t ∈ steps) ∧ z.natAbs = T.sum := by
  have ⟨j, j', k, hj, hj', start, stop, total, net⟩ := walk.winding
  obtain rfl := T.vertex_injective hj hj' (start.trans stop.symm)
  have unit : k = 1 ∨ k = -1 := by have ⟨f, g, _⟩ := net i hi; omega
  refine ⟨fun t ht => List.count_pos_iff.mp ?_, by rcases unit with rfl | rfl <;> omega⟩
  have ⟨f, g, _⟩ := net t ht
  omega

/-- A divisor of the modulus is prime to ± the sum of a tour that lifts. -/
theorem Lifts.gcd_eq_one {d : Nat} (lifts : T.Lifts) (divides : d ∣ Q.modulus)
    (sum : z.natAbs = T.sum) : Int.gcd (z % d) d = 1 := by
  rw [Int.emod_def, Int.gcd_sub_mul_left_left, Int.gcd, sum]
  exact Nat.Coprime.coprime_dvd_right divides lifts

theorem Uses.step (uses : T.Uses l) : ∃ i, i < Q.m ∧ T.link i = l := by
  obtain ⟨i, rfl⟩ := uses
  refine ⟨i % Q.m, Nat.mod_lt _ Q.m_pos, ?_⟩
  rw [link, link, T.vertex_succ_eq_iff.mpr (T.vertex_mod i), T.vertex_mod]

/-- A step is a walk from the lesser end of its link to the greater, with a voltage of the link. -/
theorem walk_link (T : Tour Q) (large : 2 ≤ Q.m) (hi : i < Q.m) :
    ∃ z, T.Walk Q.links[T.link i]!.u Q.links[T.link i]!.v z [i] ∧ z.natAbs = T.voltage i ∧
      ∃ w ∈ Q.links[T.link i]!.voltages, (w : Int) % Q.modulus = z % Q.modulus := by
  have ⟨inRange, joins⟩ := T.link_spec large i
  have ordered := (Q.link_valid _ inRange).1
  have voltage : ∀ d ∈ Q.darts, Q.links[T.link i]!.u = d.tail → Q.links[T.link i]!.v = d.head →
      d.voltage ∈ Q.links[T.link i]!.voltages := fun d mem hu hv => by
    have ⟨l, hl, hu', hv', mem⟩ := Q.link_of_dart d mem (by omega)
    rwa [Q.links_distinct _ l inRange hl (by omega) (by omega)]
  rcases joins with ⟨hu, hv⟩ | ⟨hu, hv⟩
  · exact ⟨T.voltage i, by rw [hu, hv]; exact .step hi, rfl, _, voltage _ (T.step i) hu hv, rfl⟩
  · refine ⟨_, hu ▸ hv ▸ (Walk.step hi).reverse, by simp, _,
      voltage _ (Q.reverse_mem _ (T.step i)) hu hv, ?_⟩
    simp [Dart.reverse, Int.natCast_sub (Nat.le_of_lt (T.voltage_lt i))]

open Classical in
/-- A tour takes two of the links at each vertex. -/
theorem countP_uses (T : Tour Q) (large : 3 ≤ Q.m) (ha : a < Q.m) :
    Q.linksAt[a]!.countP (T.Uses ·) = 2 := by
  obtain ⟨i, rfl⟩ : ∃ i, T.vertex (i + 1) = a := by
    have ⟨i, _, here⟩ := T.visits ha
    exact ⟨i + Q.m - 1, by rwa [Nat.sub_add_cancel (by omega), T.vertex_add_m]⟩
  have differ : T.link (i + 1) ≠ T.link i :=
    mt (T.link_eq_iff large).mp (T.vertex_ne Nat.one_pos (by omega))
  rw [List.countP_eq_length_filter]
  refine List.Perm.length_eq (l₂ := [T.link i, T.link (i + 1)]) ?_
  refine (List.perm_ext_iff_of_nodup ((Q.linksAt_nodup ha).filter _) (by grind)).mpr fun l => ?_
  simpa using T.uses_at (by omega) i

end Hamcomp.Tour
