import Hamcomp.Internal.Check

/-!
# The words of a proof file

DIMACS and LRAT files are read in place, by the position of a byte. Nothing here needs a proof.
-/

namespace Hamcomp.Sat

structure Text where
  /-- What messages call the file. -/
  name : String
  bytes : ByteArray

namespace Text

variable (text : Text)

/-- The byte at position i. The file is taken to end with a line break. -/
@[inline] def peek (i : Nat) : UInt8 :=
  if h : i < text.bytes.size then text.bytes[i] else '\n'.toUInt8

/-- The position after the byte-order mark, if there is one. -/
def start : Nat := if text.peek 0 = 0xEF ∧ text.peek 1 = 0xBB ∧ text.peek 2 = 0xBF then 3 else 0

/-- Refuses the file for a fault at position i. -/
def refuseAt {α : Type} (i : Nat) (why : String) : Check α :=
  let line := text.bytes.foldl (fun n b => if b = '\n'.toUInt8 then n + 1 else n) 1 0 i
  refuse s!"{text.name}, line {line}: {why}"

/-- The first position from i on whose byte fails the test, or the end of the file. -/
@[specialize] def skipWhile (test : UInt8 → Bool) (i : Nat) : Nat :=
  if h : i < text.bytes.size then if test text.bytes[i] then skipWhile test (i + 1) else i else i

def skipBlanks (i : Nat) : Nat :=
  text.skipWhile (fun b => b = ' '.toUInt8 || b = '\t'.toUInt8 || b = '\r'.toUInt8) i

/-- The position of the next word, past line breaks and comments, or the end of the file. -/
def nextWord (i : Nat) : Nat := Id.run do
  let mut i := text.skipBlanks i
  while i < text.bytes.size && (text.peek i = '\n'.toUInt8 || text.peek i = 'c'.toUInt8) do
    i := text.skipBlanks (text.skipWhile (· != '\n'.toUInt8) i + 1)
  return min i text.bytes.size

/-- The position after the next word of the line, if it is this one. -/
def word? (i : Nat) (word : String) : Option Nat :=
  let i := text.skipBlanks i
  let stop := text.skipWhile (· > ' '.toUInt8) i
  if stop - i = word.utf8ByteSize ∧ text.bytes.extract i stop = word.toUTF8 then stop else none

/-- The next word of the line as a number, and the position after it. -/
@[inline] def number (i : Nat) : Check (Int × Nat) :=
  let i := text.skipBlanks i
  let first := if text.peek i = '-'.toUInt8 then i + 1 else i
  let stop := text.skipWhile (fun b => '0'.toUInt8 ≤ b && b ≤ '9'.toUInt8) first
  if first < stop ∧ stop ≤ first + 18 ∧ text.peek stop ≤ ' '.toUInt8 then
    let value : Nat := text.bytes.foldl (fun n b => 10 * n + (b - '0'.toUInt8).toNat) 0 first stop
    pure (if first = i then value else -value, stop)
  else if text.peek i = '\n'.toUInt8 then text.refuseAt i "the line ends too soon"
  else text.refuseAt i "expected a number of at most 18 digits"

/-- The numbers of the line up to the next 0, and the position after that. -/
def upToZero (i : Nat) : Check (Array Int × Nat) := do
  let mut numbers := #[]
  let mut (next, i) ← text.number i
  while next != 0 do
    numbers := numbers.push next
    (next, i) ← text.number i
  return (numbers, i)

end Text

end Hamcomp.Sat
