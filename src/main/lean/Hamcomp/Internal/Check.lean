/-!
# Checks that return proofs

A check of the proposition `p` has the type `Check (Proof p)`: it fails, or it returns a proof of
`p`. So its type is its soundness theorem, and the code that finds its way to the proof needs none.
-/

namespace Hamcomp

/-- Why a certificate is not verified. -/
inductive Failure where
  /-- The certificate is wrong or malformed. -/
  | refused (why : String)
  /-- It uses an unknown step, or meets a limit, and may be valid. -/
  | skipped (why : String)
  deriving Inhabited

abbrev Check := Except Failure

/-- A proof as a value that a program can return. It costs nothing at run time. -/
structure Proof (p : Prop) : Type where
  holds : p

def refuse {α : Type} (why : String) : Check α := .error (.refused why)

def skip {α : Type} (why : String) : Check α := .error (.skipped why)

/-- Decides `p`. The message is built only if `p` is false. -/
@[macro_inline] def require (p : Prop) [Decidable p] (why : String) : Check (Proof p) :=
  if h : p then .ok ⟨h⟩ else refuse why

/-- Skips the certificate if the check would pass one of its limits. -/
@[macro_inline] def requireWithin (fits : Bool) (why : String) : Check Unit :=
  if fits then .ok () else skip why

/-- Puts the name of a place before the reason of a failure. -/
def within {α : Type} (place : String) : Check α → Check α :=
  Except.mapError fun
    | .refused why => .refused s!"{place}: {why}"
    | .skipped why => .skipped s!"{place}: {why}"

/-- A word of the input as a message may show it: short, and in printable ASCII. -/
def quote (word : String) : String :=
  "'" ++ (word.take 40).copy.map (fun c => if ' ' < c ∧ c ≤ '~' then c else '?') ++ "'"

/-- Checks `p i` for each `i < n` in turn, in constant stack. -/
@[inline] def forAllBelow {p : Nat → Prop} (n : Nat)
    (check : (i : Nat) → i < n → Check (Proof (p i))) : Check (Proof (∀ i, i < n → p i)) :=
  go 0 (by omega)
where
  @[specialize] go (i : Nat) (done : ∀ j, j < i → p j) : Check (Proof (∀ i, i < n → p i)) :=
    if h : i < n then do
      let ⟨next⟩ ← check i h
      go (i + 1) (by grind)
    else .ok ⟨by grind⟩

/-- Checks `p x` for each member of the list in turn, in constant stack. -/
@[inline] def forAllIn {α : Type} {p : α → Prop} (xs : List α)
    (check : (x : α) → x ∈ xs → Check (Proof (p x))) : Check (Proof (∀ x ∈ xs, p x)) :=
  go xs (by simp) (by grind)
where
  @[specialize] go (rest : List α) (sub : ∀ x ∈ rest, x ∈ xs) (done : ∀ x ∈ xs, x ∈ rest ∨ p x) :
      Check (Proof (∀ x ∈ xs, p x)) :=
    match rest with
    | [] => .ok ⟨by grind⟩
    | x :: rest => do
      let ⟨next⟩ ← check x (sub x (by simp))
      go rest (by grind) (by grind)

/-- Tests `p` on each `i < n`. The library's own instance needs a stack as deep as `n`. -/
@[inline] def requireBelow (n : Nat) (p : Nat → Prop) [DecidablePred p] (why : Nat → String) :
    Check (Proof (∀ i, i < n → p i)) :=
  forAllBelow n fun i _ => require (p i) (why i)

end Hamcomp
