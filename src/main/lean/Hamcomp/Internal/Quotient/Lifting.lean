import Hamcomp.Internal.Group.Rotation
import Hamcomp.Internal.Group.Table
import Hamcomp.Internal.Quotient.Build
import Hamcomp.Internal.Quotient.Tour

/-!
# The lifting lemma

Let g be semiregular of order k, with m orbits. If g shifts a Hamiltonian cycle, the shift is a
multiple of m, so any m steps of the cycle meet each orbit once: they project to a tour. Its sum t
is the power of g that moves m steps. That power has order k too, so t is a unit.
-/

namespace Hamcomp

variable {G : Graph} {g : G.Vertex → G.Vertex}

/-- Coordinates in which g keeps the orbit of a vertex and adds 1 to its height, modulo k. -/
structure Coordinates (g : G.Vertex → G.Vertex) where
  m : Nat
  k : Nat
  orbit : G.Vertex → Nat
  height : G.Vertex → Nat
  size : m * k = G.n
  inRange : ∀ x, orbit x < m ∧ height x < k
  step : ∀ x, orbit (g x) = orbit x ∧ height (g x) = (height x + 1) % k
  injective : ∀ x y, orbit x = orbit y → height x = height y → x = y

namespace Coordinates

variable (C : Coordinates g) {x y : G.Vertex}

theorem orbit_power (t : Nat) : C.orbit (power g t x) = C.orbit x := by
  induction t <;> simp [power, C.step, *]

theorem height_power (t : Nat) : C.height (power g t x) = (C.height x + t) % C.k := by
  induction t with
  | zero => exact (Nat.mod_eq_of_lt (C.inRange x).2).symm
  | succ t ih => simp [power, C.step, ih, Nat.add_assoc]

/-- The height of y less that of x, modulo k. -/
def rise (x y : G.Vertex) : Nat := (C.height y + (C.k - C.height x)) % C.k

theorem power_rise (same : C.orbit x = C.orbit y) : power g (C.rise x y) x = y := by
  refine C.injective _ _ (by rw [C.orbit_power, same]) ?_
  have := (C.inRange x).2
  rw [C.height_power, rise, Nat.add_mod_mod,
    show C.height x + (C.height y + (C.k - C.height x)) = C.height y + C.k by omega,
    Nat.add_mod_right, Nat.mod_eq_of_lt (C.inRange y).2]

theorem dvd_rise {d : Nat} (dvd : d ∣ C.k) :
    (d : Int) ∣ C.rise x y - (C.height y - C.height x) := by
  have := Nat.mod_add_div (C.height y + (C.k - C.height x)) C.k
  have := (C.inRange x).2
  refine Int.dvd_trans (Int.natCast_dvd_natCast.mpr dvd)
    ⟨1 - ((C.height y + (C.k - C.height x)) / C.k : Nat), ?_⟩
  rw [Int.mul_sub, ← Int.natCast_mul, rise]
  omega

section Shift

variable {v : Nat → G.Vertex} {steps : Nat} (cycle : G.IsCycle (v ·))
  (shift : ∀ i, g (v i) = v (i + steps))
include cycle shift

theorem dvd_steps : C.m ∣ steps := by
  have lt := (C.inRange (v 0)).2
  have back : power g C.k (v 0) = v 0 :=
    C.injective _ _ (C.orbit_power _) (by simp [C.height_power, Nat.mod_eq_of_lt lt])
  rw [power_shift shift, cycle.eq_iff, add_mod_eq_self, ← C.size, Nat.mul_comm C.m] at back
  exact Nat.dvd_of_mul_dvd_mul_left (by omega) back

theorem orbit_eq_iff {i j : Nat} : C.orbit (v i) = C.orbit (v j) ↔ i % C.m = j % C.m := by
  have forward {i j : Nat} (same : C.orbit (v i) = C.orbit (v j)) : i % C.m = j % C.m := by
    have moved := C.power_rise same
    rw [power_shift shift, cycle.eq_iff] at moved
    have := congrArg (· % C.m) moved
    simp only [Nat.mod_mod_of_dvd _ ⟨C.k, C.size.symm⟩] at this
    rw [← this, add_mod_eq_self.mpr (Nat.dvd_mul_left_of_dvd (C.dvd_steps cycle shift) _)]
  -- So the first m vertices lie in m different orbits, which are all there are.
  have early (i : Nat) : C.orbit (v (i % C.m)) = C.orbit (v i) := by
    have ⟨j, hj, same⟩ := onto_of_injective (f := fun i => C.orbit (v i))
      (fun _ _ => (C.inRange _).1)
      (fun a b ha hb same => by simpa [Nat.mod_eq_of_lt, ha, hb] using forward same)
      (C.inRange (v i)).1
    rw [← forward same, Nat.mod_eq_of_lt hj, same]
  exact ⟨forward, fun same => by rw [← early i, same, early]⟩

theorem rise_coprime : Nat.Coprime (C.rise (v 0) (v C.m)) C.k := by
  have moved := C.power_rise ((C.orbit_eq_iff cycle shift (i := 0) (j := C.m)).mpr (by simp))
  obtain ⟨u, rfl⟩ := C.dvd_steps cycle shift
  have pos : 0 < C.m := Nat.zero_lt_of_lt (C.inRange (v 0)).1
  rw [power_shift shift, cycle.eq_iff, ← C.size, Nat.zero_add, Nat.mul_left_comm] at moved
  have unit : C.rise (v 0) (v C.m) * u % C.k = 1 % C.k := Nat.eq_of_mul_eq_mul_left pos <| by
    rw [← Nat.mul_mod_mul_left, ← Nat.mul_mod_mul_left, Nat.mul_one, moved]
  refine Nat.Coprime.coprime_mul_right (k := u) ?_
  rw [Nat.Coprime, Nat.gcd_comm, Nat.gcd_rec, unit, ← Nat.gcd_rec, Nat.gcd_one_right]

end Shift

/-- **The lifting lemma**, for any voltage graph that has the dart of each edge. -/
theorem lifting {Q : VoltageGraph} (size : Q.m = C.m) (dvd : Q.modulus ∣ C.k)
    (darts : ∀ x y : G.Vertex, G.Adj x y → Q.m = 1 ∨ C.orbit x ≠ C.orbit y →
      ⟨C.orbit x, C.orbit y, C.rise x y % Q.modulus⟩ ∈ Q.darts)
    (shifts : G.Shifts g) : ∃ T : Tour Q, T.Lifts := by
  have ⟨v, steps, cycle, shift⟩ := shifts
  have once {i j : Nat} := size ▸ C.orbit_eq_iff cycle shift (i := i) (j := j)
  let voltage (i : Nat) := C.rise (v (i % Q.m)) (v (i % Q.m + 1)) % Q.modulus
  have step (i : Nat) : ⟨C.orbit (v i), C.orbit (v (i + 1)), voltage i⟩ ∈ Q.darts := by
    rw [(@once i (i % Q.m)).mpr (by simp), (@once (i + 1) (i % Q.m + 1)).mpr (by simp)]
    refine darts _ _ (cycle.step _) (Decidable.or_iff_not_imp_right.mpr fun same => ?_)
    exact Nat.dvd_one.mp (add_mod_eq_self.mp (once.mp (Decidable.not_not.mp same)).symm)
  refine ⟨⟨fun i => C.orbit (v i), voltage, fun _ _ => once, by simp [voltage], step⟩, ?_⟩
  -- Modulo the modulus the sum is the rise over m steps.
  have sum := sumTo_telescope (d := Q.modulus) (c := 0) (z := voltage) (n := Q.m)
    (fun i => C.height (v i)) fun i hi => by
      have ⟨q, eq⟩ := C.dvd_rise dvd (x := v i) (y := v (i + 1))
      have := Nat.mod_add_div (C.rise (v i) (v (i + 1))) Q.modulus
      refine ⟨q - (C.rise (v i) (v (i + 1)) / Q.modulus : Nat), ?_⟩
      simp only [voltage, Nat.mod_eq_of_lt hi]
      rw [Int.mul_sub, ← Int.natCast_mul]
      omega
  have same : sumTo voltage Q.m % Q.modulus = C.rise (v 0) (v Q.m) % Q.modulus := by
    have ⟨q, eq⟩ := Int.dvd_sub sum (C.dvd_rise dvd (x := v 0) (y := v Q.m))
    rw [← Int.natCast_inj, Int.natCast_emod, Int.natCast_emod]
    exact Int.emod_eq_emod_iff_emod_sub_eq_zero.mpr (Int.emod_eq_zero_of_dvd ⟨q, by omega⟩)
  have coprime := (size ▸ C.rise_coprime cycle shift).coprime_dvd_right dvd
  rwa [Nat.Coprime, Nat.gcd_comm, Nat.gcd_rec, ← same, ← Nat.gcd_rec, Nat.gcd_comm] at coprime

end Coordinates

/-- Lists the cycles of g one after another, each from its least vertex. -/
def inCycles (g : Table G) : Array G.Vertex := Id.run do
  let mut listed := #[]
  let mut seen := Vector.replicate G.n false
  for start in List.finRange G.n do
    let mut v := start
    while !seen[v] do
      seen := seen.set v true
      listed := listed.push v
      v := g.apply v
  return listed

def Coordinates.of (g : Table G) : Check (Coordinates g.apply) := do
  let irregular := "the permutation is not semiregular"
  let ⟨pos⟩ ← require (0 < G.n) irregular
  let ⟨k, _⟩ ← period g.apply ⟨0, pos⟩
  let listed := inCycles g
  let place := listed.size.fold (fun i _ place => place.set listed[i] i) (Vector.replicate G.n 0)
  let ⟨size⟩ ← require (G.n / k * k = G.n) irregular
  let ⟨valid⟩ ← forAllVertices fun x => require
    ((place[x] / k < G.n / k ∧ place[x] % k < k) ∧ listed[place[x]]? = some x ∧
      place[g.apply x] / k = place[x] / k ∧ place[g.apply x] % k = (place[x] % k + 1) % k) irregular
  return ⟨G.n / k, k, (place[·] / k), (place[·] % k), size, fun x => (valid x).1,
    fun x => (valid x).2.2, fun x y orbit height => by
      have same : place[x] = place[y] := Nat.ext_div_mod orbit height
      exact Option.some.inj (by rw [← (valid x).2.1, ← (valid y).2.1, same])⟩

/-- The product of the primes that divide k. -/
def radical (k : Nat) : Nat :=
  (k + 1).fold (init := 1) fun p _ product =>
    if k % p = 0 ∧ Nat.Coprime p product then product * p else product

/-- The quotient by a semiregular automorphism, with what a refutation of it proves. -/
def quotient (A : Adjacency G) (g : Table G) :
    Check {Q : VoltageGraph // Q.Refuted → ¬ G.Shifts g.apply} := do
  let C ← Coordinates.of g
  let modulus := radical C.k
  let ⟨dvd⟩ ← require (modulus ∣ C.k) "the modulus does not divide the order"
  -- A power of g moves any edge to one that starts at height 0 and has the same dart.
  let darts := ((List.finRange G.n).filter (C.height · = 0)).flatMap fun x =>
    (A.around x).map fun y => Dart.mk (C.orbit x) (C.orbit y) (C.height y % modulus)
  let ⟨Q, size, same, kept⟩ ← VoltageGraph.ofDarts C.m modulus darts.toArray
  return ⟨Q, fun refuted shifts => by
    refine (C.lifting size (same ▸ dvd) (fun x y adj proper => ?_) shifts).elim refuted
    refine kept _ ?_ (size ▸ proper)
    have := (C.inRange x).2
    simp only [darts, List.mem_toArray, List.mem_flatMap, List.mem_filter, List.mem_map,
      A.mem_around]
    refine ⟨power g.apply (C.k - C.height x) x, ?_, power g.apply (C.k - C.height x) y,
      ((g.isAut.power _).adj x y).mpr adj, ?_⟩
    · simp [C.height_power, Nat.add_sub_cancel' (Nat.le_of_lt this)]
    · simp [C.orbit_power, C.height_power, Coordinates.rise, same]⟩

end Hamcomp
