import Std.Data.HashMap
import Std.Data.HashSet

/-! # Hash tables that merge and index the members of a list -/

namespace Hamcomp

variable {α β : Type} [BEq α] [Hashable α] [LawfulBEq α]

/-- Each member of the list once. For a short list a hash table costs more than it saves. -/
@[specialize] def distinct (xs : List α) : List α :=
  if xs.length ≤ 4 then xs.eraseDups else (Std.HashSet.ofList xs).toList

@[simp] theorem mem_distinct {x : α} {xs : List α} : x ∈ distinct xs ↔ x ∈ xs := by
  unfold distinct
  split <;> simp

/-- Each member of the lists `f x` once, unless there are more than `limit`. -/
@[inline] def distinctImages (limit : Nat) (f : β → List α) (xs : List β) : Option (List α) :=
  go ∅ xs
where
  @[specialize] go (found : Std.HashSet α) : List β → Option (List α)
    | [] => some found.toList
    | x :: rest =>
      let found := found.insertMany (f x)
      if found.size ≤ limit then go found rest else none

theorem mem_distinctImages {limit : Nat} {f : β → List α} {xs : List β} {ys : List α} {x : β}
    {y : α} (done : distinctImages limit f xs = some ys) (hx : x ∈ xs) (hy : y ∈ f x) : y ∈ ys := by
  suffices ∀ found, distinctImages.go limit f found xs = some ys → y ∈ found ∨ x ∈ xs → y ∈ ys from
    this ∅ done (.inr hx)
  clear done hx
  intro found
  fun_induction distinctImages.go limit f found xs <;> grind

/-- The members of the list, filed under their keys. -/
@[inline] def indexBy (key : β → α) (xs : List β) : Std.HashMap α (List β) :=
  xs.foldr (fun x index => index.insert (key x) (x :: index.getD (key x) [])) ∅

theorem mem_indexBy (key : β → α) {x : β} {xs : List β} (mem : x ∈ xs) :
    x ∈ (indexBy key xs).getD (key x) [] := by
  induction xs <;> grind [indexBy]

end Hamcomp
