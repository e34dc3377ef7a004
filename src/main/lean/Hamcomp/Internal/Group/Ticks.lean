/-! # Ticking off numbers for which something is proved -/

namespace Hamcomp

/-- A set of numbers with the property p. -/
structure Ticks (p : Nat → Prop) where
  bits : Array Bool
  sound : ∀ i : Nat, bits[i]? = some true → p i

namespace Ticks

variable {p : Nat → Prop}

/-- No ticks, and room for those below the size. -/
def empty (size : Nat) : Ticks p := ⟨.replicate size false, by grind⟩

@[inline] def has (ticks : Ticks p) (i : Nat) : Bool := ticks.bits.getD i false

theorem holds {ticks : Ticks p} {i : Nat} (ticked : ticks.has i) : p i :=
  ticks.sound i (by simpa [has, Option.getD_eq_iff] using ticked)

@[inline] def add (ticks : Ticks p) (i : {i // p i}) : Ticks p :=
  ⟨ticks.bits.setIfInBounds i true, by have := ticks.sound; grind⟩

/-- Ticks the start and all that `next` leads to from it. `next` may leave out what has a tick. -/
@[specialize] def spread (ticks : Ticks p) (start : {i // p i})
    (next : Ticks p → {i // p i} → List {j // p j}) : Ticks p := Id.run do
  let mut ticks := ticks.add start
  let mut pending := [start]
  repeat
    let i :: rest := pending | break
    pending := rest
    for j in next ticks i do
      if j < ticks.bits.size && !ticks.has j then
        ticks := ticks.add j
        pending := j :: pending
  return ticks

end Ticks

end Hamcomp
