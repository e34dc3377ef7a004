/-!
# Formulas with named variables

A formula of `encodings/` may have millions of clauses, and a false certificate may claim one that
would never fit in memory. So a `Formula` makes each clause only when its turn comes.
-/

namespace Hamcomp.Sat

/-- The variables, under their names in `encodings/`. -/
inductive Variable where
  | a (dart : Nat)
  | e (link : Nat)
  | t (u v : Nat)
  | c (v i j : Nat)
  | s (p v r : Nat)
  | y (p i v r : Nat)

structure Literal where
  name : Variable
  positive : Bool

@[inline] def pos (x : Variable) : Literal := ⟨x, true⟩

@[inline] def neg (x : Variable) : Literal := ⟨x, false⟩

def Literal.Holds (model : Variable → Prop) (l : Literal) : Prop := model l.name ↔ l.positive

/-- A sequence of clauses. `first >> rest` does not compute `rest` until it is needed. -/
inductive Formula where
  | empty
  | clause (literals : List Literal)
  | andThen (first : Formula) (rest : Unit → Formula)

namespace Formula

instance : AndThen Formula := ⟨andThen⟩

/-- Every clause has a true literal. -/
def Holds (model : Variable → Prop) : Formula → Prop
  | empty => True
  | clause literals => ∃ l ∈ literals, l.Holds model
  | andThen first rest => first.Holds model ∧ (rest ()).Holds model

variable {α : Type} {model : Variable → Prop}

/-- The clauses `f x` for each member of the list. -/
def each : List α → (α → Formula) → Formula
  | [], _ => empty
  | x :: xs, f => f x >> each xs f

/-- The clauses `f x xs` for each member of the list, where `xs` are the members after it. -/
def eachWithLater : List α → (α → List α → Formula) → Formula
  | [], _ => empty
  | x :: xs, f => f x xs >> eachWithLater xs f

@[macro_inline] def onlyIf (p : Prop) [Decidable p] (F : Formula) : Formula :=
  if p then F else empty

@[simp] theorem holds_pos {x : Variable} : (pos x).Holds model ↔ model x := by
  simp [Literal.Holds, pos]

@[simp] theorem holds_empty : empty.Holds model := trivial

@[simp] theorem holds_nil : ¬ (clause []).Holds model := by simp [Holds]

@[simp] theorem holds_pos_cons {x : Variable} {rest : List Literal} :
    (clause (pos x :: rest)).Holds model ↔ model x ∨ (clause rest).Holds model := by simp [Holds]

@[simp] theorem holds_neg_cons {x : Variable} {rest : List Literal} :
    (clause (neg x :: rest)).Holds model ↔ (model x → (clause rest).Holds model) := by
  by_cases model x <;> simp [Holds, Literal.Holds, neg, *]

@[simp] theorem holds_map {xs : List α} {f : α → Literal} :
    (clause (xs.map f)).Holds model ↔ ∃ x ∈ xs, (f x).Holds model := by grind [Holds]

@[simp] theorem holds_andThen {F G : Formula} :
    (F >> G).Holds model ↔ F.Holds model ∧ G.Holds model := Iff.rfl

@[simp] theorem holds_onlyIf {p : Prop} [Decidable p] {F : Formula} :
    (onlyIf p F).Holds model ↔ (p → F.Holds model) := by
  unfold onlyIf; split <;> simp [*]

@[simp] theorem holds_each {xs : List α} {f : α → Formula} :
    (each xs f).Holds model ↔ ∀ x ∈ xs, (f x).Holds model := by
  induction xs <;> simp [each, *]

theorem holds_eachWithLater {xs : List α} {f : α → List α → Formula}
    (h : ∀ x later, (x :: later).Sublist xs → (f x later).Holds model) :
    (eachWithLater xs f).Holds model := by
  induction xs with
  | nil => trivial
  | cons x xs ih => exact ⟨h x xs (.refl _), ih fun _ _ sub => h _ _ (sub.cons x)⟩

end Formula

end Hamcomp.Sat
