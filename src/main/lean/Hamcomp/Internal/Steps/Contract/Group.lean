import Hamcomp.Internal.Steps.Contract.Paths
import Hamcomp.Internal.Steps.Contract.Shrink

/-!
# The ports and shifts of one group

To enter a group twice a tour needs four ports, so with at most three it goes through once. The
shifts are chosen as the specification says, and then tested against the sum of every path through
the group. So the proof does not depend on how they were chosen.
-/

namespace Hamcomp

/-- A link with one end in a group: its inner end, then its outer end. -/
abbrev Port := Nat × Nat

/-- The shifts of the ports of one group. A dropped port has none. -/
structure Shifts where
  ports : List Port
  sets : Array (List Nat)
  deriving Inhabited

/-- The shifts of a port. The ports of a single vertex are not listed, and have the shift 0. -/
def Shifts.get (shifts : Shifts) (inner outer : Nat) : List Nat :=
  shifts.sets.getD (shifts.ports.idxOf (inner, outer)) [0]

/-- Collects a value with the property `p i` for each `i < n`, in constant stack. -/
@[specialize] def tabulate {α : Type} [Inhabited α] {p : Nat → α → Prop} (n : Nat)
    (make : (i : Nat) → i < n → Check {x // p i x}) :
    Check {xs : Array α // ∀ i, i < n → p i xs[i]!} :=
  go #[] (by simp)
where
  @[specialize] go (xs : Array α) (done : ∀ i, i < xs.size → p i xs[i]!) :
      Check {xs : Array α // ∀ i, i < n → p i xs[i]!} :=
    if h : xs.size < n then do
      let ⟨x, next⟩ ← make xs.size h
      go (xs.push x) (by grind)
    else .ok ⟨xs, by grind⟩
  termination_by n - xs.size

namespace VoltageGraph

variable (Q : VoltageGraph) (group : List Nat)

/-- The ports of the group, in the order of their links. -/
def ports : List Port :=
  let ends := group.flatMap fun v => Q.leaving[v]!.map (v, Q.darts[·]!.head)
  (distinct (ends.filter (·.2 ∉ group))).mergeSort fun (u, v) (x, y) =>
    min u v < min x y ∨ min u v = min x y ∧ max u v ≤ max x y

variable {Q group}

theorem mem_ports {d : Dart} (mem : d ∈ Q.darts) (inner : d.tail ∈ group) (outer : d.head ∉ group) :
    (d.tail, d.head) ∈ Q.ports group := by
  have ⟨i, leaves, eq⟩ := Q.exists_leaving mem
  simp only [ports, List.mem_mergeSort, mem_distinct, List.mem_filter, List.mem_flatMap,
    List.mem_map]
  exact ⟨⟨_, inner, i, leaves, by rw [eq]⟩, by simpa⟩

theorem entry_mem_ports {T : Tour Q} {i : Nat} (enters : T.Enters group i) :
    (T.vertex (i + 1), T.vertex i) ∈ Q.ports group :=
  mem_ports (Q.reverse_mem _ (T.step i)) enters.2 enters.1

/-- Two entries and two exits take four different ports. -/
theorem four_le_ports (large : 3 ≤ Q.m) {T : Tour Q} {i j : Nat} (lt : i < j) (lap : j < i + Q.m)
    (first : T.Enters group i) (second : T.Enters group j) : 4 ≤ (Q.ports group).length := by
  have ⟨a, _, _, ha, ha'⟩ := exists_last (T.vertex · ∈ group) (a := i + 1) lt first.2 second.1
  have ⟨b, _, _, hb, hb'⟩ :=
    exists_last (T.vertex · ∈ group) (a := j + 1) lap second.2 (by simpa using first.1)
  have differ (x y : Nat) (_ : x < y) (_ : y < x + Q.m) : T.vertex x ≠ T.vertex y := by
    have := T.vertex_ne (i := x) (j := y - x) (by omega) (by omega)
    rwa [Nat.add_sub_cancel' (by omega), ne_comm] at this
  have noTurn (x y : Nat) :
      (T.vertex (x + 1), T.vertex x) ≠ (T.vertex y, T.vertex (y + 1)) := fun same =>
    have ⟨inner, outer⟩ := Prod.mk.inj same
    differ x (x + 1 + 1) (by omega) (by omega) (outer.trans (T.vertex_succ_eq_iff.mpr inner.symm))
  refine length_le_of_nodup (xs := [(T.vertex (i + 1), T.vertex i), (T.vertex (j + 1), T.vertex j),
    (T.vertex a, T.vertex (a + 1)), (T.vertex b, T.vertex (b + 1))]) ?_ ?_
  · simp [noTurn, differ i j lt lap, differ a b (by omega) (by omega)]
  · simp only [List.forall_mem_cons]
    exact ⟨entry_mem_ports first, entry_mem_ports second, mem_ports (T.step a) ha ha',
      mem_ports (T.step b) hb hb', nofun⟩

theorem shrinks_single (v : Nat) : Shrinks Q [v] (Shifts.mk [] #[]).get where
  once T i j _ _ first second := by
    have same := (List.mem_singleton.mp second.2).trans (List.mem_singleton.mp first.2).symm
    refine T.vertex_ne (i := i) (j := j - i) (by omega) (by omega) ?_
    rw [Nat.add_sub_cancel' (by omega), T.vertex_succ_eq_iff.mp same]
  carries T i n length _ _ _ _ := by
    obtain rfl : n = 0 := by simpa using length
    simp [Shifts.get, sumTo]

variable (Q group)

/-- The shifts of the ports 0, ..., count - 1, where `sums a b` is P(a,b) of the specification. -/
def chooseShifts (count : Nat) (sums : Nat → Nat → List Nat) : Check (Array (List Nat)) := do
  let none := Array.replicate count []
  match (List.range count).filter fun a => (List.range count).any (sums a · ≠ []) with
  | [a, b] => return none.set! a [0] |>.set! b (sums b a)
  | [a, b, c] =>
    let why := s!"no shifts give the sums through the group of vertex {group.headD 0}"
    let ([ba], [ca]) := (sums b a, sums c a) | refuse why
    let _ ← require (sums b c = [shifted Q.modulus ba ca 0]) why
    return none.set! a [0] |>.set! b [ba] |>.set! c [ca]
  | _ => return none

/-- Tests that each sum is a shift of the entry less a shift of the exit. -/
def requireCarried (sums entry exit : List Nat) :
    Check (Proof (∀ z ∈ sums, ∃ into ∈ entry, ∃ out ∈ exit, shifted Q.modulus 0 out into = z)) := do
  if empty : sums = [] then return ⟨by simp [empty]⟩
  let carried :=
    Std.HashSet.ofList (entry.flatMap fun into => exit.map (shifted Q.modulus 0 · into))
  let ⟨all⟩ ← forAllIn sums fun z _ => require (z ∈ carried) "the shifts miss a path"
  return ⟨by simpa [carried] using all⟩

/-- Checks a group of several vertices, and finds the shifts of its ports. -/
def shrinkLarge (large : 3 ≤ Q.m) : Check {shifts : Shifts // Shrinks Q group shifts.get} := do
  let _ ← require (group.length ≤ 16) s!"the group of vertex {group.headD 0} has over 16 vertices"
  let ports := Q.ports group
  let ⟨few⟩ ← require (ports.length = 2 ∨ ports.length = 3)
    s!"the group of vertex {group.headD 0} needs 2 or 3 ports, and has {ports.length}"
  let ⟨paths, has⟩ ← tabulate ports.length fun a _ =>
    Q.pathsIn group ports[a]!.1 (group.length - 1)
  let sums (a b : Nat) := distinct ((paths[a]!.filter (·.last = ports[b]!.1)).map (·.sum))
  let shifts : Shifts := ⟨ports, ← Q.chooseShifts group ports.length sums⟩
  let ⟨carried⟩ ← forAllBelow ports.length fun a _ => forAllBelow ports.length fun b _ =>
    Q.requireCarried (sums a b) (shifts.sets.getD a [0]) (shifts.sets.getD b [0])
  return ⟨shifts, {
    once T i j lt lap first second := by
      have : 4 ≤ ports.length := four_le_ports large lt lap first second
      omega
    carries T i n length short before inside after := by
      have index {port : Port} (mem : port ∈ ports) :
          ports.idxOf port < ports.length ∧ ports[ports.idxOf port]! = port := by
        simp [List.idxOf_lt_length_of_mem mem]
      have ⟨ha, entry⟩ := index (entry_mem_ports ⟨before, inside 0 (by omega)⟩)
      have ⟨hb, exit⟩ := index (mem_ports (T.step (i + 1 + n)) (inside n (by omega)) after)
      obtain rfl : n = group.length - 1 := by omega
      have ⟨_, mem, _⟩ := has _ ha T (i + 1) short (by rw [entry]) inside
      have ⟨into, hin, out, hout, sum⟩ := carried _ ha _ hb _ <| mem_distinct.mpr <|
        List.mem_map_of_mem (List.mem_filter.mpr ⟨mem, by simp only [exit, decide_true]⟩)
      refine ⟨into, hin, out, hout, ?_⟩
      have residue := sum ▸ dvd_shifted Q.modulus_pos 0 out into
      generalize sumTo _ _ = z at residue
      refine cast ?_ (Int.dvd_sub residue (Int.dvd_emod_sub_self (x := z)))
      congr 1
      simp only [Int.natCast_emod]
      omega }⟩

/-- Checks that the group may be shrunk to a vertex, and finds the shifts of its ports. -/
def shrink (large : 3 ≤ Q.m) :
    (group : List Nat) → Check {shifts : Shifts // Shrinks Q group shifts.get}
  | [v] => return ⟨_, shrinks_single v⟩
  | group => Q.shrinkLarge group large

end VoltageGraph

end Hamcomp
