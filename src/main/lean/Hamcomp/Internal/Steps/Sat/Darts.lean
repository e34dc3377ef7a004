import Hamcomp.Internal.Steps.Sat.Model

/-! # The dart clauses of `encodings/README.md`: one dart leaves each vertex, and one enters it -/

namespace Hamcomp.Sat

open Formula

variable {Q : VoltageGraph} (T : Tour Q) {d v : Nat}

theorem tail_of_leaving (hv : v < Q.m) (mem : d ∈ Q.leaving[v]!) : Q.darts[d]!.tail = v := by
  grind [Q.leaving_eq v hv]

theorem head_of_entering (hv : v < Q.m) (mem : d ∈ Q.entering[v]!) : Q.darts[d]!.head = v := by
  grind [Q.entering_eq v hv]

def oneDartOf (darts : List Nat) : Formula :=
  clause (darts.map fun d => pos (.a d)) >>
  eachWithLater darts fun d later => each later fun d' => clause [neg (.a d), neg (.a d')]

theorem holds_oneDartOf {darts : List Nat} (nodup : darts.Nodup) (mem : d ∈ darts)
    (used : T.model (.a d)) (unique : ∀ d' ∈ darts, T.model (.a d') → d = d') :
    (oneDartOf darts).Holds T.model := by
  refine ⟨holds_map.mpr ⟨d, mem, holds_pos.mpr used⟩, holds_eachWithLater fun x later sub => ?_⟩
  have := nodup.sublist sub
  have := sub.subset
  simp
  grind

def dartClauses (Q : VoltageGraph) : Formula :=
  each (List.range Q.m) fun v => oneDartOf Q.leaving[v]! >> oneDartOf Q.entering[v]!

theorem holds_dartClauses : (dartClauses Q).Holds T.model := by
  refine holds_each.mpr fun v mem => ?_
  have hv := List.mem_range.mp mem
  obtain ⟨i, _, rfl⟩ := T.visits hv
  have ⟨d, takes, used, leaves, _⟩ := T.exists_takes i
  have ⟨d', takes', used', _, enters⟩ := T.exists_takes (i + (Q.m - 1))
  have back : T.vertex (i + (Q.m - 1) + 1) = T.vertex i := by
    rw [Nat.add_assoc, Nat.sub_add_cancel Q.m_pos, T.vertex_add_m]
  exact ⟨
    holds_oneDartOf T (Q.leaving_eq _ hv ▸ List.nodup_range.filter _) leaves used
      fun _ mem other =>
        T.dart_unique used other (.inl (by rw [takes.tail, tail_of_leaving hv mem])),
    holds_oneDartOf T (Q.entering_eq _ hv ▸ List.nodup_range.filter _) (back ▸ enters) used'
      fun _ mem other =>
        T.dart_unique used' other (.inr (by rw [takes'.head, back, head_of_entering hv mem]))⟩

end Hamcomp.Sat
