import Hamcomp.Internal.Check
import Hamcomp.Internal.Quotient.VoltageGraph

/-!
# Building a voltage graph from its darts

Once the darts are sorted, equal darts are adjacent, and so are the darts of one link. So one pass
removes the repeats, and one more gathers the links.
-/

namespace Hamcomp

namespace Build

/-- The lexicographic order of darts. -/
def DartLE (d e : Dart) : Prop :=
  d.tail < e.tail ∨ d.tail = e.tail ∧ (d.head < e.head ∨ d.head = e.head ∧ d.voltage ≤ e.voltage)

instance (d e : Dart) : Decidable (DartLE d e) := inferInstanceAs (Decidable (_ ∨ _))

def sort (darts : List Dart) : List Dart := darts.mergeSort (DartLE · ·)

theorem sort_sorted (darts : List Dart) : (sort darts).Pairwise DartLE := by
  simpa [sort] using List.pairwise_mergeSort (le := (DartLE · ·))
    (by grind [DartLE]) (by grind [DartLE]) darts

def dropRepeats (darts : List Dart) : List Dart :=
  darts.foldr (fun d rest => if rest.head? = some d then rest else d :: rest) []

theorem dropRepeats_cons (d : Dart) (darts : List Dart) : dropRepeats (d :: darts) =
    if (dropRepeats darts).head? = some d then dropRepeats darts else d :: dropRepeats darts := rfl

theorem mem_dropRepeats {d : Dart} {darts : List Dart} : d ∈ dropRepeats darts ↔ d ∈ darts := by
  induction darts with
  | nil => rfl
  | cons e darts ih => grind [dropRepeats_cons, List.mem_of_head?]

theorem dropRepeats_sorted {darts : List Dart} (sorted : darts.Pairwise DartLE) :
    (dropRepeats darts).Pairwise fun d e => DartLE d e ∧ d ≠ e := by
  induction sorted with
  | nil => exact .nil
  | @cons d darts least _ ih =>
    have least : ∀ e ∈ dropRepeats darts, DartLE d e := fun e h => least e (mem_dropRepeats.mp h)
    have antisymm : ∀ e, DartLE d e → DartLE e d → e = d := by grind [DartLE, cases Dart]
    rw [dropRepeats_cons]
    generalize dropRepeats darts = rest at *
    cases rest <;> grind [List.pairwise_cons]

/-- Puts a dart on the first link if it has the same ends, and otherwise on a new link. -/
def addDart (d : Dart) : List Link → List Link
  | [] => [⟨d.tail, d.head, [d.voltage]⟩]
  | l :: links =>
    if l.u = d.tail ∧ l.v = d.head then ⟨l.u, l.v, d.voltage :: l.voltages⟩ :: links
    else ⟨d.tail, d.head, [d.voltage]⟩ :: l :: links

def gather (darts : List Dart) : List Link := darts.foldr addDart []

theorem gather_cons (d : Dart) (darts : List Dart) :
    gather (d :: darts) = addDart d (gather darts) := rfl

theorem dart_of_link {darts : List Dart} :
    ∀ l ∈ gather darts, ∃ d ∈ darts, l.u = d.tail ∧ l.v = d.head := by
  induction darts with
  | nil => simp [gather]
  | cons d darts ih =>
    rw [gather_cons]
    generalize gather darts = links at *
    cases links <;> grind [addDart]

theorem link_of_dart {darts : List Dart} :
    ∀ d ∈ darts, ∃ l ∈ gather darts, l.u = d.tail ∧ l.v = d.head ∧ d.voltage ∈ l.voltages := by
  induction darts with
  | nil => simp
  | cons d darts ih =>
    rw [gather_cons]
    generalize gather darts = links at *
    cases links <;> simp only [addDart] <;> (try split) <;> simp_all <;> grind

theorem gather_sorted {darts : List Dart} (sorted : darts.Pairwise DartLE) :
    (gather darts).Pairwise fun k l => k.u < l.u ∨ k.u = l.u ∧ k.v < l.v := by
  induction sorted with
  | nil => exact .nil
  | @cons d darts least _ ih =>
    have least : ∀ l ∈ gather darts, d.tail < l.u ∨ d.tail = l.u ∧ d.head ≤ l.v := by
      intro l hl
      have ⟨e, he, _⟩ := dart_of_link l hl
      have := least e he
      grind [DartLE]
    rw [gather_cons]
    generalize gather darts = links at *
    cases links <;> grind [addDart, List.pairwise_cons]

/-- Files each number `i < n` in the rows `a i` and `b i`, and only once if these are equal. -/
@[specialize] def file (a b : Nat → Nat) : Nat → Array (List Nat) → Array (List Nat)
  | 0, rows => rows
  | i + 1, rows =>
    let rows := rows.modify (a i) (i :: ·)
    file a b i (if a i = b i then rows else rows.modify (b i) (i :: ·))

theorem file_eq {a b : Nat → Nat} {n v : Nat} {rows : Array (List Nat)} (hv : v < rows.size) :
    (file a b n rows)[v]! = (List.range n).filter (fun i => a i = v ∨ b i = v) ++ rows[v]! := by
  induction n generalizing rows with
  | zero => rfl
  | succ n ih =>
    rw [file, ih (by grind), List.range_succ, List.filter_append, List.append_assoc]
    congr 1
    grind

theorem index_eq_of_pairwise {α : Type} [Inhabited α] {r : α → α → Prop} {xs : List α}
    (related : xs.Pairwise r) {i j : Nat} (hi : i < xs.length) (hj : j < xs.length)
    (forth : ¬ r xs[i]! xs[j]!) (back : ¬ r xs[j]! xs[i]!) : i = j := by
  have := List.pairwise_iff_getElem.mp related i j hi hj
  have := List.pairwise_iff_getElem.mp related j i hj hi
  grind

/-- The voltage graph with just these darts, which are in strictly increasing order. -/
def ofSorted (m modulus : Nat) (list : List Dart) (pos : 0 < m ∧ 0 < modulus)
    (sorted : list.Pairwise fun d e => DartLE d e ∧ d ≠ e)
    (valid : ∀ d ∈ list, d.tail < m ∧ d.head < m ∧ d.voltage < modulus ∧ (m = 1 ∨ d.tail ≠ d.head))
    (closed : ∀ d ∈ list, d.reverse modulus ∈ list) : VoltageGraph :=
  let darts := list.toArray
  let upward := list.filter fun d => d.tail < d.head
  let links := (gather upward).toArray
  { m, modulus, darts, links
    leaving := file (darts[·]!.tail) (darts[·]!.tail) darts.size (.replicate m [])
    entering := file (darts[·]!.head) (darts[·]!.head) darts.size (.replicate m [])
    linksAt := file (links[·]!.u) (links[·]!.v) links.size (.replicate m [])
    m_pos := pos.1
    modulus_pos := pos.2
    dart_valid := by simpa [darts] using valid
    reverse_mem := by simpa [darts] using closed
    darts_distinct i j hi hj same := index_eq_of_pairwise sorted hi hj (by grind) (by grind)
    link_valid l hl := by
      have ⟨d, hd, _⟩ := dart_of_link (darts := upward) links[l]! (by grind)
      grind
    links_distinct i j hi hj _ _ :=
      index_eq_of_pairwise (gather_sorted (darts := upward) ((sorted.imp (·.1)).filter _)) hi hj
        (by grind) (by grind)
    link_of_dart d hd up := by
      have ⟨l, hl, _⟩ := link_of_dart (darts := upward) d (by grind)
      have ⟨i, hi, _⟩ := List.getElem_of_mem hl
      exact ⟨i, hi, by grind⟩
    leaving_eq v hv := by rw [file_eq (by simpa)]; simp [hv]
    entering_eq v hv := by rw [file_eq (by simpa)]; simp [hv]
    linksAt_eq v hv := by rw [file_eq (by simpa)]; simp [hv] }

end Build

open Build in
/-- The voltage graph with these darts, less the loops if m ≥ 2. Each dart needs its reverse. -/
def VoltageGraph.ofDarts (m modulus : Nat) (darts : Array Dart) :
    Check {Q : VoltageGraph // Q.m = m ∧ Q.modulus = modulus ∧
      ∀ d ∈ darts, (m = 1 ∨ d.tail ≠ d.head) → d ∈ Q.darts} := do
  let ⟨pos⟩ ← require (0 < m ∧ 0 < modulus) "the quotient has no vertices or no modulus"
  let kept := dropRepeats (sort (darts.toList.filter fun d => m = 1 ∨ d.tail ≠ d.head))
  have mem_kept : ∀ d, d ∈ kept ↔ d ∈ darts ∧ (m = 1 ∨ d.tail ≠ d.head) := by
    simp [kept, mem_dropRepeats, sort]
  let ⟨inRange⟩ ← forAllIn kept fun d _ =>
    require (d.tail < m ∧ d.head < m ∧ d.voltage < modulus) "a dart is outside the quotient"
  let ⟨closed⟩ ← require (sort (kept.map (·.reverse modulus)) == kept) "a dart has no reverse"
  let Q := ofSorted m modulus kept pos (dropRepeats_sorted (sort_sorted _))
    (fun d hd => by have := inRange d hd; have := (mem_kept d).mp hd; grind)
    (fun d hd => by rw [← eq_of_beq closed, sort, List.mem_mergeSort]; exact List.mem_map_of_mem hd)
  return ⟨Q, rfl, rfl, fun d hd proper => List.mem_toArray.mpr ((mem_kept d).mpr ⟨hd, proper⟩)⟩

end Hamcomp
