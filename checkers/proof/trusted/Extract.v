(* The theorem, and the program that it is about. Whatever the hint, a claim that passes holds. *)
Require Spec Soundness.
From Coq Require Import QArith Qround ExtrOcamlBasic.

Definition sound : forall (g : Spec.graph) (claim : Spec.claim) hint,
  Soundness.check g claim hint = true -> Spec.Holds g claim := Soundness.check_sound.

(* The build fails unless this finds none. *)
Print Assumptions sound.

(* Booleans, options, lists and pairs become OCaml's. Numbers stay Coq's own, and have no bound. *)
Extraction "proved.ml" Soundness.check Qpower Qdiv Qceiling Z.lcm.
