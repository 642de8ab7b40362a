(* Lists. Coq's own `map`, `filter` and `flat_map` overflow OCaml's stack on a long list, so the
   checkers use the primed ones, which are loops. *)
From Coq Require Import Arith.
Require Export Basics.

Definition flat_map' {A B} (f : A -> list B) l :=
  rev_append (fold_left (fun done x => rev_append (f x) done) l []) [].
Definition map' {A B} (f : A -> B) l := flat_map' (fun x => [f x]) l.
Definition filter' {A} (test : A -> bool) l := flat_map' (fun x => if test x then [x] else []) l.

Lemma flat_map'_eq {A B} (f : A -> list B) l : flat_map' f l = flat_map f l.
Proof.
  unfold flat_map'. rewrite rev_append_rev, app_nil_r.
  induction l as [| x l IH] using rev_ind; [easy |].
  rewrite fold_left_app, flat_map_app. cbn.
  now rewrite rev_append_rev, rev_app_distr, rev_involutive, IH, app_nil_r.
Qed.

Lemma map'_eq {A B} (f : A -> B) l : map' f l = map f l.
Proof. unfold map'. rewrite flat_map'_eq. induction l; cbn; congruence. Qed.

Lemma filter'_eq {A} (test : A -> bool) l : filter' test l = filter test l.
Proof.
  unfold filter'. rewrite flat_map'_eq.
  induction l as [| x l IH]; cbn; [easy |]. rewrite IH. now destruct (test x).
Qed.

Global Hint Rewrite @flat_map'_eq @map'_eq @filter'_eq : loops.

(* The numbers below n, from the greatest down. *)
Definition range (n : N) :=
  snd (N.iter n (fun '(i, l) => (N.succ i, i :: l)) (0%N, [])).

Lemma range_spec n : NoDup (range n) /\ forall v, In v (range n) <-> (v < n)%N.
Proof.
  unfold range. set (next := fun '(i, l) => (N.succ i, i :: l)).
  enough (exists l, N.iter n next (0%N, []) = (n, l) /\ NoDup l /\ forall v, In v l <-> (v < n)%N)
    as (l & -> & H) by exact H.
  induction n as [| n (l & E & Distinct & Members)] using N.peano_ind.
  - exists []. repeat split; [constructor | easy | lia].
  - exists (n :: l). split; [| split].
    + transitivity (next (N.iter n next (0%N, []))); [| now rewrite E].
      destruct n; cbn; now rewrite ?Pos.iter_succ.
    + constructor; [rewrite Members; lia | easy].
    + intro v. cbn. rewrite Members. lia.
Qed.

Lemma NoDup_app_inv {A} (l r : list A) :
  NoDup (l ++ r) -> NoDup l /\ NoDup r /\ forall x, In x l -> ~ In x r.
Proof.
  induction l as [| a l IH]; cbn; [now repeat split; try constructor |].
  rewrite !NoDup_cons_iff, in_app_iff. intros [New (Left & Right & Apart)%IH].
  repeat split; auto. intros x [<- | I]; auto.
Qed.

Lemma NoDup_map_same {A B} (f : A -> B) l x y :
  NoDup (map f l) -> In x l -> In y l -> f x = f y -> x = y.
Proof.
  induction l as [| a l IH]; cbn; [easy |]. intros [New Rest]%NoDup_cons_iff.
  intros [-> | X] [-> | Y] E; auto; destruct New; [rewrite E | rewrite <- E]; now apply in_map.
Qed.

Lemma NoDup_part {A B} (f : A -> list B) l a : NoDup (flat_map f l) -> In a l -> NoDup (f a).
Proof.
  induction l; cbn; [easy |]. intros (? & ? & _)%NoDup_app_inv [-> |]; auto.
Qed.

(* If the parts have no repeats together, then a thing is in one part only. *)
Lemma one_owner {A B} (f : A -> list B) x l : NoDup (flat_map f l) -> forall i j p q,
  nth_error l i = Some p -> nth_error l j = Some q -> In x (f p) -> In x (f q) -> i = j.
Proof.
  induction l as [| a l IH]; [now intros _ [] |].
  cbn. intros (_ & Rest & Apart)%NoDup_app_inv [| i] [| j] p q I J P Q; cbn in I, J; eauto.
  - injection I as ->. destruct (Apart x P). apply in_flat_map. eauto using nth_error_In.
  - injection J as ->. destruct (Apart x Q). apply in_flat_map. eauto using nth_error_In.
Qed.

Fixpoint same_list {A} (same : A -> A -> bool) l r :=
  match l, r with
  | [], [] => true
  | x :: l, y :: r => same x y && same_list same l r
  | _, _ => false
  end.

Lemma same_list_true {A} (same : A -> A -> bool) : (forall x y, same x y = true -> x = y) ->
  forall l r, same_list same l r = true -> l = r.
Proof. intro Same. induction l; intros []; cbn; try easy. intro. unpack. f_equal; auto. Qed.

(* Each member of a list with its position, the last first. *)
Definition numbering {A} (l : list A) :=
  fold_left (fun '(i, done) x => (N.succ i, (i, x) :: done)) l (0%N, []).
Definition numbered {A} (l : list A) := snd (numbering l).

Lemma numbered_snoc {A} (l : list A) x :
  numbered (l ++ [x]) = (N.of_nat (length l), x) :: numbered l.
Proof.
  assert (Next : fst (numbering l) = N.of_nat (length l)); unfold numbered, numbering in *.
  - induction l as [| y l IH] using rev_ind; [easy |].
    rewrite fold_left_app, app_length. destruct (fold_left _ l _). cbn in *. lia.
  - rewrite fold_left_app, <- Next. now destruct (fold_left _ l _).
Qed.

Lemma in_numbered {A} (l : list A) i x :
  In (i, x) (numbered l) <-> nth_error l (N.to_nat i) = Some x.
Proof.
  induction l as [| y l IH] using rev_ind; [now destruct (N.to_nat i) |].
  rewrite numbered_snoc. cbn [In]. rewrite IH.
  destruct (Nat.lt_ge_cases (N.to_nat i) (length l)) as [L | L].
  - rewrite nth_error_app1 by easy. split; [intros [[= ] |]; [lia | easy] | auto].
  - rewrite nth_error_app2, (proj2 (nth_error_None l _) L) by easy.
    destruct (N.to_nat i - length l)%nat as [| []] eqn:E; cbn; split; try easy;
      try (intros [[= ] |]; (easy || congruence || lia)).
    intros [= ->]. left. f_equal. lia.
Qed.
