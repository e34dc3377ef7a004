import Hamcomp.Internal.Quotient.Build
import Hamcomp.Internal.Steps.Contract.Group

/-!
# The step `contract`

Each group of vertices becomes one vertex, and the darts between groups take on the shifts of their
ports. `Contract/Group.lean` checks a group, and `Contract/Shrink.lean` proves that a tour that
lifts gives one of the new quotient.
-/

namespace Hamcomp

/-- Reads the group of each vertex. The groups are numbered from 0 without gaps. -/
def Partition.ofArray (m : Nat) (groups : Array Nat) : Check (Partition m) := do
  let _ ← require (groups.size = m) s!"expected the groups of {m} vertices, not of {groups.size}"
  let count := min m (groups.foldl max 0 + 1)
  let gap := "the groups are not numbered from 0 without gaps"
  let ⟨group_lt⟩ ← requireBelow m (groups[·]! < count) fun _ => gap
  let members := Build.file (groups[·]!) (groups[·]!) m (.replicate count [])
  let ⟨nonempty⟩ ← requireBelow count (members[·]! ≠ []) fun _ => gap
  have members_eq (X : Nat) (hX : X < count) :
      members[X]! = (List.range m).filter (groups[·]! = X) := by
    rw [Build.file_eq (by simpa)]
    simp [hX]
  return { count, group := (groups[·]!), members := (members[·]!), group_lt, nonempty
           mem_members := fun X v hX => by rw [members_eq X hX]; simp
           nodup := fun X hX => members_eq X hX ▸ List.nodup_range.filter _ }

/-- Checks the step `contract`, and returns the quotient that the next step must refute. -/
def VoltageGraph.contract (Q : VoltageGraph) (groups : Array Nat) :
    Check {Q' : VoltageGraph // Q'.Refuted → Q.Refuted} := do
  let ⟨large⟩ ← require (3 ≤ Q.m) "contract needs a quotient with at least 3 vertices"
  let P ← Partition.ofArray Q.m groups
  let ⟨several⟩ ← require (3 ≤ P.count) "a contraction must leave at least 3 groups"
  let ⟨table, shrinks⟩ ← tabulate P.count fun X _ => Q.shrink large (P.members X)
  let shifts u v := table[P.group u]!.get u v
  let between := Q.darts.toList.filter fun d => P.group d.tail ≠ P.group d.head
  let size := between.foldl (init := 0) fun size d =>
    size + (shifts d.tail d.head).length * (shifts d.head d.tail).length
  requireWithin (size ≤ Q.darts.size + contractionLimit) "the contraction has too many darts"
  let darts : List Dart := between.flatMap fun d =>
    (shifts d.tail d.head).flatMap fun out => (shifts d.head d.tail).map fun into =>
      ⟨P.group d.tail, P.group d.head, shifted Q.modulus d.voltage out into⟩
  let ⟨Q', count, modulus, kept⟩ ← ofDarts P.count Q.modulus darts.toArray
  return ⟨Q', P.refuted (shifts := (table[·]!.get)) shrinks count
    (fun d hd differ out hout into hin => kept _ (List.mem_toArray.mpr <|
      List.mem_flatMap.mpr ⟨d, List.mem_filter.mpr ⟨hd.val, decide_eq_true differ⟩,
        List.mem_flatMap.mpr ⟨out, hout, List.mem_map_of_mem hin⟩⟩) (.inr differ))
    (by omega) modulus⟩

end Hamcomp
