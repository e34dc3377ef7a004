import Hamcomp.Definitions
import Hamcomp.Internal.Check

/-!
# Reading what a certificate claims

No theorem can say that a file was read as its author meant, so this file and `Main.lean` must be
trusted. `refuse`, `skip` and a `require` that fails all end the check without a `VERIFIED`.
-/

namespace Hamcomp

/-- A line of a certificate that is neither blank nor a comment. -/
structure Line where
  number : Nat
  keyword : String
  words : Array String

/-- Splits a text into lines, and these at spaces, tabs and carriage returns. -/
def linesOf (text : ByteArray) : List Line := Id.run do
  let byteOrderMark := text.extract 0 3 == "\uFEFF".toUTF8
  let mut lines : Array Line := #[]
  let mut number := 1
  let mut words : Array String := #[]
  let mut word := ""
  for i in [if byteOrderMark then 3 else 0 : text.size + 1] do
    let c := if h : i < text.size then Char.ofUInt8 text[i] else '\n'
    if !c.isWhitespace then
      word := word.push c
      continue
    if !word.isEmpty then
      words := words.push word
      word := ""
    if c = '\n' then
      if let some keyword := words[0]?.filter (!·.startsWith '#') then
        lines := lines.push ⟨number, keyword, words.extract 1⟩
      number := number + 1
      words := #[]
  return lines.toList

/--
Reads an optional `-` and at most 18 digits, for a number of less than 2^31 in absolute value.
-/
def integer (word : String) : Check Int := do
  let negative := word.startsWith '-'
  let digits := word.drop negative.toNat
  let _ ← require (1 ≤ digits.utf8ByteSize && digits.utf8ByteSize ≤ 18 && digits.all Char.isDigit)
    "expected a number of at most 18 digits"
  let size := digits.foldl (fun size digit => 10 * size + (digit.toNat - '0'.toNat)) 0
  let _ ← require (size < 2 ^ 31) s!"the number {word} is too large"
  return if negative then -size else size

def natural (word : String) : Check Nat := do
  let some value := (← integer word).toNat? | refuse s!"the number {word} is negative"
  return value

def single (words : Array String) : Check Nat := do
  let #[word] := words | refuse "expected one number"
  natural word

/-- The graph of the line `edges U V U V ...`. -/
def Graph.ofEnds (n : Nat) (ends : Array Nat) : Check Graph := do
  let _ ← require (ends.size % 2 = 0) "the last edge has only one end"
  return ⟨n, (List.range (ends.size / 2)).map fun i => (ends[2 * i]!, ends[2 * i + 1]!)⟩

/-- The graph of the line `lcf EXPONENT SHIFT ...`: a cycle, and chords that pair its vertices. -/
def Graph.ofLcf (n : Nat) (exponent : Int) (shifts : Array Int) : Check Graph := do
  let _ ← require (0 < n ∧ exponent * shifts.size = n) s!"period times exponent is not {n}"
  let chord (i : Nat) : Nat := ((i + shifts[i % shifts.size]!) % n).toNat
  let vertices := List.range n
  let _ ← require (vertices.all fun i => chord i ≠ i ∧ chord (chord i) = i)
    "the chords do not pair up"
  let chords := (vertices.filter fun i => i < chord i).map fun i => (i, chord i)
  return ⟨n, (vertices.map fun i => (i, (i + 1) % n)) ++ chords⟩

/-- Applies `read` to the words of a line that must have this keyword. A failure names the line. -/
def Line.read {α : Type} (line : Line) (keyword : String) (read : Array String → Check α) :
    Check α :=
  if line.keyword = keyword then within s!"line {line.number} ({keyword})" (read line.words)
  else refuse s!"line {line.number}: expected '{keyword}', not {quote line.keyword}"

/-- The compression factor of the graph is `kappa` or one of the `undecided` orders. -/
structure Claim where
  graph : Graph
  kappa : Nat
  undecided : List Nat

/-- Reads the four lines after the header. -/
def Claim.read (vertices edges kappa undecided : Line) : Check Claim := do
  let n ← vertices.read "vertices" single
  requireWithin (n ≤ 10 ^ 7) "the graph has over 10000000 vertices"
  let graph ←
    if edges.keyword = "lcf" then edges.read "lcf" fun words => do
      Graph.ofLcf n (← integer (words.getD 0 "")) (← (words.extract 1).mapM integer)
    else edges.read "edges" fun words => do Graph.ofEnds n (← words.mapM natural)
  return ⟨graph, ← kappa.read "kappa" single, ← undecided.read "open" (·.toList.mapM natural)⟩

instance : ToString Claim where
  toString claim :=
    let values := " or ".intercalate ((claim.kappa :: claim.undecided.reverse).map toString)
    s!"kappa = {values} for the graph with {claim.graph.n} vertices" ++
      s!" and {claim.graph.edges.length} edges"

end Hamcomp
