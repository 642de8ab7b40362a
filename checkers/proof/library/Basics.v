(* Tests on numbers and limits, and the tactics that turn a passed test into a fact. *)
From Coq Require Export Lia Lqa Qround.
Require Export Spec.

Global Arguments Qplus : simpl never.
Global Arguments Qmult : simpl never.
Global Arguments Qminus : simpl never.
Global Arguments Qopp : simpl never.
Global Arguments N.eqb : simpl never.

Infix "<=?" := Qle_bool (at level 70) : Q_scope.
Infix "==?" := Qeq_bool (at level 70) : Q_scope.
Notation "x <? y" := (negb (Qle_bool y x)) (at level 70) : Q_scope.
Notation "'all' x 'in' l , test" := (forallb (fun x => test) l)
  (at level 200, x pattern, l at level 99).

Definition at_mostb (c d : limit) :=
  match c, d with Finite x, Finite y => x <=? y | Infinite, Finite _ => false | _, _ => true end.
Infix "<==?" := at_mostb (at level 70).

Lemma at_mostb_true c d : (c <==? d) = true -> c <== d.
Proof. destruct c, d; cbn; try easy. apply Qle_bool_iff. Qed.

Lemma Qle_bool_false x y : (x <=? y) = false -> y < x.
Proof. intro H. apply Qnot_le_lt. rewrite <- Qle_bool_iff. congruence. Qed.

Lemma at_most_trans c d e : c <== d -> d <== e -> c <== e.
Proof. destruct c, d, e; cbn; try easy. lra. Qed.

Lemma below_limit (x y : Q) c : y <== c -> x <= y -> x <== c.
Proof. destruct c; cbn; [lra | easy]. Qed.

Lemma above_limit (x y : Q) c : c <== x -> x <= y -> c <== y.
Proof. destruct c; cbn; [lra | easy]. Qed.

Lemma plus_at_most (x y : Q) c d : x <== c -> y <== d -> x + y <== plus c d.
Proof. destruct c, d; cbn; try easy. lra. Qed.

(* Split each conjunction of tests that is known to hold, and read each comparison. *)
Ltac unpack := repeat match goal with
  | H : _ && _ = true |- _ => apply andb_prop in H as [? ?]
  | H : _ || _ = false |- _ => apply orb_false_elim in H as [? ?]
  | H : negb _ = true |- _ => apply negb_true_iff in H
  | H : negb _ = false |- _ => apply negb_false_iff in H
  | H : (_ <=? _) = true |- _ => apply Qle_bool_iff in H
  | H : (_ <=? _) = false |- _ => apply Qle_bool_false in H
  | H : (_ ==? _) = true |- _ => apply Qeq_bool_eq in H
  | H : (_ <==? _) = true |- _ => apply at_mostb_true in H
  | H : (_ =? _)%N = true |- _ => apply N.eqb_eq in H
  | H : (_ =? _)%N = false |- _ => apply N.eqb_neq in H
  | H : (_ <? _)%N = true |- _ => apply N.ltb_lt in H
  | H : (_ <? _)%N = false |- _ => apply N.ltb_ge in H
  end.

(* The same, with a case for each side of a disjunction. *)
Ltac unpack_cases :=
  unpack; repeat match goal with H : _ || _ = true |- _ => apply orb_prop in H as [H | H];
    unpack end.

(* A case for each outcome of each comparison of ids. *)
Ltac compare_ids := repeat match goal with
  | |- context [(?a =? ?b)%N] => destruct (N.eqb_spec a b)
  | H : context [(?a =? ?b)%N] |- _ => destruct (N.eqb_spec a b)
  end.

Lemma each {A} {test : A -> bool} {l x} : forallb test l = true -> In x l -> test x = true.
Proof. rewrite forallb_forall. auto. Qed.

(* `pick H I as F`: H says that all of a list pass a test, I that x is in it, and F that x does. *)
Tactic Notation "pick" constr(H) constr(I) "as" ident(F) :=
  pose proof (each H I) as F; cbn beta iota in F.

Lemma memberP v l : reflect (In v l) (member v l).
Proof.
  apply iff_reflect. induction l; cbn; [easy |].
  rewrite orb_true_iff, N.eqb_eq, IHl. intuition.
Qed.

Lemma one_if_range b : 0 <= one_if b <= 1.
Proof. destruct b; cbn; lra. Qed.

Lemma both_nonneg a b : 0 <= one_if a * one_if b.
Proof. now destruct a, b. Qed.

Definition greater x y := if x <=? y then y else x.

Lemma greater_bounds x y : x <= greater x y /\ y <= greater x y.
Proof. unfold greater. destruct (x <=? y) eqn:E; unpack; lra. Qed.

(* Addition for long sums: quick on whole numbers, and its denominators do not pile up. *)
Definition add' (x y : Q) :=
  if (Qden x =? Qden y)%positive then (Qnum x + Qnum y) # Qden x
  else if x ==? 0 then y else if y ==? 0 then x else Qred (x + y).

Lemma add'_eq x y : add' x y == x + y.
Proof.
  unfold add'. destruct (Pos.eqb_spec (Qden x) (Qden y)) as [E |].
  - unfold Qeq, Qplus. cbn. rewrite E. lia.
  - destruct (x ==? 0) eqn:X; [| destruct (y ==? 0) eqn:Y; [| apply Qred_correct]]; unpack; lra.
Qed.

(** Whole numbers, and rounding down: every parity argument is an instance of `round_down`. *)

Definition floor x := inject_Z (Qfloor x).
Definition wholeb (x : Q) := (Qden x =? 1)%positive.

Lemma wholeb_true x : wholeb x = true -> Whole x.
Proof. destruct x as [z d]. intros E%Pos.eqb_eq. cbn in E. subst. now exists z. Qed.

Lemma round_down x y : Whole x -> x <= y -> x <= floor y.
Proof.
  intros [z E]. rewrite E. intros L%Qfloor_resp_le. rewrite Qfloor_Z in L.
  unfold floor. now rewrite <- Zle_Qle.
Qed.

Global Instance whole_proper : Proper (Qeq ==> iff) Whole.
Proof. intros x y E. split; intros [z H]; exists z; lra. Qed.

Lemma whole_one_if b : Whole (one_if b).
Proof. destruct b; [now exists 1%Z | now exists 0%Z]. Qed.

Lemma whole_plus x y : Whole x -> Whole y -> Whole (x + y).
Proof. intros [a ->] [b ->]. exists (a + b)%Z. now rewrite inject_Z_plus. Qed.

Lemma whole_mult x y : Whole x -> Whole y -> Whole (x * y).
Proof. intros [a ->] [b ->]. exists (a * b)%Z. now rewrite inject_Z_mult. Qed.

(* The part of x that is above zero. *)
Definition surplus x := if 0 <=? x then x else 0.

Lemma surplus_bounds x : 0 <= surplus x /\ x <= surplus x.
Proof. unfold surplus. destruct (0 <=? x) eqn:E; unpack; lra. Qed.

Definition subtract x y := add' x (- y).

Lemma subtract_eq x y : subtract x y == x - y.
Proof. apply add'_eq. Qed.

(* A checker is written with `let`, so that it builds each table once. Keep those names. *)
Ltac name_lets := repeat match goal with
  |- (let x := ?v in @?body x) = true -> ?G =>
     let y := fresh x in pose (y := v); change (body y = true -> G); cbv beta
  end.

(* A list of tests that must all pass. `intros (A & B & C)%passed` names them. *)
Notation "'require' a ; rest" := (if a then rest else false)
  (at level 200, a at level 200, right associativity).

Class Passed (test : bool) (P : Prop) := passed : test = true -> P.
Global Instance last_passed test : Passed test (test = true) | 1.
Proof. now intro. Qed.

Lemma next_passed (a b : bool) P : Passed b P -> Passed (require a; b) (a = true /\ P).
Proof. destruct a; intros Rest H; [auto | easy]. Qed.

Global Hint Extern 0 (Passed (require _; _) _) => apply next_passed : typeclass_instances.

(* The number in a limit that is finite. *)
Definition finite c := match c with Finite x => x | Infinite => 0 end.
Definition is_finite c := match c with Finite _ => true | Infinite => false end.
