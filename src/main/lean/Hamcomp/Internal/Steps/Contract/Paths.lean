import Hamcomp.Internal.Check
import Hamcomp.Internal.Hashing
import Hamcomp.Internal.Quotient.Tour

/-!
# The paths through a group

All paths inside the group from one vertex grow a step at a time. Paths that have met the same
vertices, and agree in their end and their sum, count as one.
-/

namespace Hamcomp

/-- The most paths or darts that a contraction may list at once, lest it run out of memory. -/
def contractionLimit : Nat := 2 ^ 22

structure GroupPath where
  /-- Bit i is set if the path has met vertex i of the group. -/
  met : Nat
  last : Nat
  sum : Nat
  deriving DecidableEq, Hashable

namespace VoltageGraph

variable (Q : VoltageGraph) (group : List Nat)

theorem exists_leaving {d : Dart} (mem : d ∈ Q.darts) :
    ∃ i ∈ Q.leaving[d.tail]!, Q.darts[i]! = d := by
  have ⟨i, hi, eq⟩ := Array.getElem_of_mem mem
  exact ⟨i, by simp [Q.leaving_eq _ (Q.dart_valid d mem).1, hi, eq], by simp [hi, eq]⟩

/-- The paths that are one step longer. -/
def extendPath (path : GroupPath) : List GroupPath :=
  Q.leaving[path.last]!.filterMap fun i =>
    let d := Q.darts[i]!
    let place := group.idxOf d.head
    if place < group.length ∧ ¬ path.met.testBit place then
      some ⟨path.met ||| 2 ^ place, d.head, (path.sum + d.voltage) % Q.modulus⟩
    else none

/-- The list has each path of n steps from `start` that a tour can take inside the group. -/
def HasPaths (start n : Nat) (paths : List GroupPath) : Prop :=
  ∀ (T : Tour Q) i, n < Q.m → T.vertex i = start → (∀ t, t ≤ n → T.vertex (i + t) ∈ group) →
    ∃ met, ⟨met, T.vertex (i + n), sumTo (fun t => T.voltage (i + t)) n % Q.modulus⟩ ∈ paths ∧
      ∀ place, met.testBit place → ∃ t, t ≤ n ∧ group.idxOf (T.vertex (i + t)) = place

variable {Q group} in
theorem HasPaths.succ {start n : Nat} {paths longer : List GroupPath}
    (has : Q.HasPaths group start n paths)
    (grown : distinctImages contractionLimit (Q.extendPath group) paths = some longer) :
    Q.HasPaths group start (n + 1) longer := by
  intro T i short starts inside
  have ⟨met, mem, visited⟩ := has T i (by omega) starts fun t _ => inside t (by omega)
  have next : group.idxOf (T.vertex (i + n + 1)) < group.length :=
    List.idxOf_lt_length_of_mem (inside (n + 1) (Nat.le_refl _))
  have fresh : ¬ met.testBit (group.idxOf (T.vertex (i + n + 1))) := fun bit => by
    have ⟨t, _, same⟩ := visited _ bit
    have : T.vertex (i + t) = T.vertex (i + n + 1) := by
      have earlier := List.getElem_idxOf (xs := group) (x := T.vertex (i + t)) (by omega)
      simpa only [same, List.getElem_idxOf] using earlier.symm
    have := (T.rotate i).vertex_injective (i := t) (j := n + 1) (by omega) short this
    omega
  have ⟨d, leaves, step⟩ := Q.exists_leaving (T.step (i + n))
  refine ⟨met ||| 2 ^ group.idxOf (T.vertex (i + n + 1)), ?_, fun place bit => ?_⟩
  · refine mem_distinctImages grown mem (List.mem_filterMap.mpr ⟨d, leaves, ?_⟩)
    simp only [step]
    rw [if_pos ⟨next, fresh⟩, Nat.mod_add_mod]
    rfl
  · simp only [Nat.testBit_or, Nat.testBit_two_pow, Bool.or_eq_true, decide_eq_true_eq] at bit
    rcases bit with old | new
    · exact (visited _ old).imp fun _ => And.imp_left Nat.le_succ_of_le
    · exact ⟨n + 1, Nat.le_refl _, new⟩

/-- The paths of n steps inside the group from the vertex `start`. -/
def pathsIn (start : Nat) : (n : Nat) → Check {paths // Q.HasPaths group start n paths}
  | 0 => return ⟨[⟨2 ^ group.idxOf start, start, 0⟩], fun T i _ starts _ =>
      ⟨2 ^ group.idxOf start, by simp [starts, sumTo], by simp [Nat.testBit_two_pow, starts]⟩⟩
  | n + 1 => do
    let ⟨shorter, has⟩ ← pathsIn start n
    match grown : distinctImages contractionLimit (Q.extendPath group) shorter with
    | some longer => return ⟨longer, has.succ grown⟩
    | none => skip "a group has too many paths"

end VoltageGraph

end Hamcomp
