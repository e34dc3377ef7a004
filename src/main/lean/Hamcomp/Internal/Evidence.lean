import Hamcomp.Claim

/-! # The rest of a certificate. The theorems hold whatever it is, and however it is read. -/

namespace Hamcomp

structure Evidence where
  version : Nat
  /-- The lines after the claim. -/
  lines : List Line
  /-- The unpacked contents of the proof file with this name. -/
  files : String → Check ByteArray

/-- A check that takes lines of the evidence one after another. -/
abbrev Reader := ReaderT Evidence (StateT (List Line) Check)

def peek : Reader Line := do
  let line :: _ ← get | (refuse "the file is cut short: it stops before 'end'" : Check _)
  return line

def nextIs (keyword : String) : Reader Bool := return (← peek).keyword = keyword

/-- Takes the next line, which must have this keyword, and applies `read` to its words. -/
def take {α : Type} (keyword : String) (read : Array String → Check α) : Reader α := do
  let line ← peek
  modify List.tail
  line.read keyword read

/-- The same for all the next lines that have this keyword. -/
def takeAll {α : Type} (keyword : String) (read : Array String → Check α) : Reader (Array α) := do
  let mut results := #[]
  while ← nextIs keyword do
    results := results.push (← take keyword read)
  return results

def noWords (words : Array String) : Check Unit :=
  discard (require words.isEmpty "the line has too many arguments")

def naturals (words : Array String) : Check (Array Nat) := words.mapM natural

def integers (words : Array String) : Check (Array Int) := words.mapM integer

/-- Word i of the line, which must be there. -/
def wordAt (words : Array String) (i : Nat) : Check String :=
  words[i]?.elim (refuse "the line ends too soon") .ok

def requireVersion (evidence : Evidence) (least : Nat) : Check Unit :=
  discard (require (least ≤ evidence.version) s!"this step needs version {least} of the format")

end Hamcomp
