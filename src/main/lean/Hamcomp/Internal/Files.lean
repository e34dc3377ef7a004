import Hamcomp.Claim
import Hamcomp.Contents

/-! # The proof files that a certificate names -/

namespace Hamcomp

open System

/--
Reads a regular file of the folder, or if there is none, the one with `.gz` added to its name.
-/
def proofFile (folder : FilePath) (name : String) : IO (Check ByteArray) := do
  if name.length > 255 || !name.all fun (c : Char) => c.isAlphanum || "._-".contains c then
    return refuse s!"{quote name} is not the name of a file beside the certificate"
  for name in [name, name ++ ".gz"] do
    if let .ok metadata ← (folder / name).symlinkMetadata.toBaseIO then
      if metadata.type != .file then return refuse s!"{name} is not a regular file"
      return within name (← contents (folder / name) (limit := 2 ^ 31))
  return refuse s!"there is no file {name}"

/-- Reads the two files of each `sat` line, so that the check itself needs no input. -/
def proofFiles (certificate : FilePath) (lines : List Line) : IO (String → Check ByteArray) := do
  let mut files := []
  for line in lines do
    if line.keyword = "sat" then
      let folder := (← IO.FS.realPath certificate).parent.getD "."
      let first := if line.words[0]? = some "support" then 2 else 1
      for name in line.words.extract first (first + 2) do
        if (files.lookup name).isNone then files := (name, ← proofFile folder name) :: files
  return fun name => (files.lookup name).getD (refuse s!"there is no file {quote name}")

end Hamcomp
