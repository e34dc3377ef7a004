import Hamcomp.Internal.Check

/-! # The bytes of a file -/

namespace Hamcomp

/-- Reads to the end, or until there are more bytes than the limit. -/
def readUpTo (source : IO.FS.Handle) (limit : Nat) : IO ByteArray := do
  let mut bytes := ByteArray.empty
  while bytes.size ≤ limit do
    let more ← source.read (2 ^ 20)
    if more.isEmpty then break
    bytes := bytes ++ more
  return bytes

/-- The contents of a file. If its name ends in `.gz`, the program `gzip` unpacks it. -/
def contents (file : System.FilePath) (limit : Nat) : IO (Check ByteArray) := do
  let tooLarge := skip s!"it has more than {limit} bytes"
  let source ← IO.FS.Handle.mk file .read
  if !file.toString.endsWith ".gz" then
    let bytes ← readUpTo source limit
    return if bytes.size ≤ limit then .ok bytes else tooLarge
  let gzip ← IO.Process.spawn
    { cmd := "gzip", args := #["-dc", "--", file.toString], stdout := .piped, stderr := .null }
  let bytes ← readUpTo gzip.stdout limit
  if limit < bytes.size then
    gzip.kill
    return tooLarge
  return match ← gzip.wait with
    | 0 => .ok bytes
    | 1 | 2 => refuse "it is cut short, damaged or not in gzip format"
    | _ => skip "gzip did not run"

end Hamcomp
