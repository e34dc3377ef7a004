import Hamcomp.Internal.Files
import Hamcomp.Theorems

/-! The program behind `scripts/lean-verify`. It prints one verdict on one certificate. -/

open Hamcomp

/-- Returns the claim of the certificate only if `check` accepts it. -/
def verify (file : System.FilePath) : ExceptT Failure IO Claim := do
  let text ← ExceptT.mk (contents file (limit := 2 ^ 27))
  let (version, claim, lines) ← MonadExcept.ofExcept <| do
    let header :: lines := linesOf text | refuse "the file is empty"
    let version ← header.read "hamcomp-certificate" single
    let _ ← require (version ≠ 0) "there is no version 0 of the format"
    requireWithin (version ≤ 2) "this checker knows only versions 1 and 2 of the format"
    let vertices :: edges :: kappa :: undecided :: lines := lines | refuse "the file is cut short"
    return (version, ← Claim.read vertices edges kappa undecided, lines)
  let evidence : Evidence := ⟨version, lines, ← proofFiles file lines⟩
  MonadExcept.ofExcept (check claim.graph claim.kappa claim.undecided evidence)
  return claim

def main (arguments : List String) : IO UInt32 := do
  let [file] := arguments | IO.eprintln "usage: verify CERTIFICATE"; return 2
  match ← (verify file).run.toBaseIO with
  | .ok (.ok claim) => IO.println s!"VERIFIED {claim}"; return 0
  | .ok (.error (.refused why)) => IO.println s!"REFUSED {why}"; return 1
  | .ok (.error (.skipped why)) => IO.println s!"SKIPPED {why}"; return 3
  | .error _ => IO.println "SKIPPED it or one of its proof files cannot be read"; return 3
