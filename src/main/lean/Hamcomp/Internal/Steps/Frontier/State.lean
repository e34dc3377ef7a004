import Hamcomp.Internal.Steps.Frontier.Paths
import Hamcomp.Internal.Steps.Propagation

/-!
# The states of the frontier programme

A state *describes* some steps of a tour. Besides their paths, it has their degrees on the boundary,
their parity and their number. The degrees settle the number, so it tells no two states apart; it is
there to say whether a cycle passes through every vertex.
-/

namespace Hamcomp.Frontier

variable {Q : VoltageGraph}

/-- D is `odd * two`, where `two` is 1 or 2. -/
structure Divisor (Q : VoltageGraph) where
  odd : Nat
  two : Nat
  odd_dvd : odd ∣ Q.modulus
  two_dvd : two ∣ Q.modulus
  two_eq : two = 1 ∨ two = 2

structure State where
  /-- A digit in base 4 for each vertex of the boundary. -/
  degrees : Nat
  length : Nat
  /-- The total of all voltages modulo `two`. -/
  parity : Nat
  paths : List Path
  deriving DecidableEq, Hashable

/-- The number whose digits in base 4 are the values of f, least first. -/
@[specialize] def pack {α : Type} (f : α → Nat) : List α → Nat
  | [] => 0
  | x :: rest => f x + 4 * pack f rest

@[inline] def digit (packed place : Nat) : Nat := packed >>> (place + place) &&& 3

theorem pack_congr {α : Type} {f g : α → Nat} {xs : List α} (same : ∀ x ∈ xs, f x = g x) :
    pack f xs = pack g xs := by
  induction xs <;> grind [pack]

theorem pack_map {α β : Type} (f : β → Nat) (g : α → β) (xs : List α) :
    pack f (xs.map g) = pack (fun x => f (g x)) xs := by
  induction xs <;> simp [pack, *]

theorem digit_pack {f : Nat → Nat} {xs : List Nat} (small : ∀ x ∈ xs, f x < 4) (v : Nat) :
    digit (pack f xs) (xs.idxOf v) = if v ∈ xs then f v else 0 := by
  simp only [digit, Nat.and_two_pow_sub_one_eq_mod _ 2]
  induction xs with
  | nil => rfl
  | cons x rest ih =>
    have := small x (.head _)
    by_cases here : x = v
    · simp [pack, ← here, Nat.mod_eq_of_lt this]
    · have shift : (f x + 4 * pack f rest) >>> 2 = pack f rest := by omega
      have later : (x :: rest).idxOf v = rest.idxOf v + 1 := by grind
      rw [later, Nat.add_add_add_comm, Nat.add_comm _ (1 + 1),
        Nat.shiftRight_add, pack, shift, ih fun y mem => small y (.tail _ mem)]
      grind

/-- How many of these steps of the tour are at v. -/
def degree (T : Tour Q) (steps : List Nat) (v : Nat) : Nat :=
  steps.countP (T.link · ∈ Q.linksAt[v]!)

/-- The list has, once each, the steps of the tour whose links are in the part. -/
def StepsIn (T : Tour Q) (part : Nat → Bool) (steps : List Nat) : Prop :=
  steps.Nodup ∧ ∀ t, t ∈ steps ↔ t < Q.m ∧ part (T.link t)

variable {T : Tour Q} {part : Nat → Bool} {steps : List Nat} {s : Decisions}

theorem StepsIn.append {left right : Nat → Bool} {xs ys : List Nat} (first : StepsIn T left xs)
    (second : StepsIn T right ys)
    (split : ∀ l, (part l ↔ left l ∨ right l) ∧ ¬ (left l ∧ right l)) :
    StepsIn T part (xs ++ ys) :=
  ⟨List.nodup_append.mpr ⟨first.1, second.1, by grind [first.2, second.2]⟩,
    by grind [first.2, second.2]⟩

open Classical in
theorem StepsIn.degree_eq (inPart : StepsIn T part steps) (large : 3 ≤ Q.m) {v : Nat}
    (hv : v < Q.m) : degree T steps v = Q.linksAt[v]!.countP fun l => T.Uses l ∧ part l := by
  have nodup : (steps.map T.link).Nodup := List.pairwise_map.mpr <| inPart.1.imp_of_mem
    fun hi hj differ same => differ <| T.vertex_injective ((inPart.2 _).mp hi).1
      ((inPart.2 _).mp hj).1 ((T.link_eq_iff large).mp same)
  have : degree T steps v = (steps.map T.link).countP (· ∈ Q.linksAt[v]!) := by
    rw [List.countP_map]; rfl
  rw [this, List.countP_eq_length_filter, List.countP_eq_length_filter]
  refine ((List.perm_ext_iff_of_nodup (nodup.filter _) ((Q.linksAt_nodup hv).filter _)).mpr
    fun l => ?_).length_eq
  have := @Tour.Uses.step Q T l
  grind [Tour.Uses, inPart.2]

/-- A tour has two links at v. Of those outside the part, it takes all that are in, and none that is
out. These are the bounds of rule 1. -/
theorem StepsIn.degree_bounds (inPart : StepsIn T part steps) (fits : s.Fits T) {v : Nat}
    (hv : v < Q.m) :
    2 ≤ degree T steps v + Q.linksAt[v]!.countP (fun l => !part l && !s.isOut l) ∧
      degree T steps v + Q.linksAt[v]!.countP (fun l => !part l && s.isIn l) ≤ 2 := by
  rw [inPart.degree_eq fits.large hv, ← T.countP_uses fits.large hv]
  induction Q.linksAt[v]! with
  | nil => simp
  | cons l _ _ =>
    have := fits.takes l
    have := fits.avoids l
    simp only [List.countP_cons]
    grind

theorem StepsIn.degree_eq_zero (inPart : StepsIn T part steps) {v : Nat}
    (untouched : Q.linksAt[v]!.all (!part ·)) : degree T steps v = 0 := by
  grind [degree, inPart.2, List.countP_eq_zero]

structure State.Describes (state : State) (D : Divisor Q) (boundary : List Nat) (T : Tour Q)
    (steps : List Nat) : Prop where
  degrees : state.degrees = pack (degree T steps) boundary
  length : state.length = steps.length
  parity : state.parity = (steps.map T.voltage).sum % D.two
  paths : Covers D.odd T state.paths steps

def State.hasCycle (state : State) : Bool := state.paths.any (·.isCycle)

/-- The state is one path of m links, whose sum is a unit mod D. -/
def State.isUnitTour (D : Divisor Q) (state : State) : Bool :=
  match state.paths with
  | [p] => state.length = Q.m ∧ Int.gcd p.sum D.odd = 1 ∧ Int.gcd state.parity D.two = 1
  | _ => false

/-- Rule 3: a state of a tour that lifts has no cycle but that tour. -/
theorem State.Describes.isUnitTour {state : State} {D : Divisor Q} {boundary : List Nat}
    (describes : state.Describes D boundary T steps) (inPart : StepsIn T part steps)
    (lifts : T.Lifts) (cyclic : state.hasCycle) : state.isUnitTour D := by
  have ⟨p, mem, cycle⟩ := List.any_eq_true.mp cyclic
  have ⟨alone, all, z, total, sum⟩ :=
    describes.paths.cycle inPart.1 (fun t mem => ((inPart.2 t).mp mem).1) mem cycle
  have range : ∀ n, ((List.range n).map T.voltage).sum = sumTo T.voltage n := fun n => by
    induction n <;> simp [sumTo, List.range_succ, *]
  have odd := lifts.gcd_eq_one D.odd_dvd total
  rw [sum, Int.emod_def, Int.gcd_sub_mul_left_left] at odd
  have even := lifts.gcd_eq_one (z := T.sum) D.two_dvd rfl
  simp only [State.isUnitTour, alone, describes.length, describes.parity, all.length_eq,
    (all.map _).sum_nat, range]
  exact decide_eq_true ⟨List.length_range, odd, even⟩

end Hamcomp.Frontier
