(* Finite sums, and the two ways of counting that prove every bound: `pigeonhole` and `regroup`. *)
Require Export Lists.

Section Laws.
  Context {A : Type}.
  Implicit Types (f h : A -> Q) (l : list A).

  Lemma sum_app f l r : sum f (l ++ r) == sum f l + sum f r.
  Proof. induction l; cbn; lra. Qed.

  Lemma sum_cons_le f x l : 0 <= f x -> sum f l <= sum f (x :: l).
  Proof. cbn. lra. Qed.

  Lemma sum_plus f h l : sum (fun x => f x + h x) l == sum f l + sum h l.
  Proof. induction l; cbn; lra. Qed.

  Lemma sum_minus f h l : sum (fun x => f x - h x) l == sum f l - sum h l.
  Proof. induction l; cbn; lra. Qed.

  Lemma sum_scale c f l : sum (fun x => c * f x) l == c * sum f l.
  Proof. induction l as [| x l IH]; cbn; [| rewrite IH]; lra. Qed.

  Lemma sum_le f h l : (forall x, In x l -> f x <= h x) -> sum f l <= sum h l.
  Proof. induction l; cbn; intros; [lra | apply Qplus_le_compat; auto]. Qed.

  Lemma sum_ext f h l : (forall x, In x l -> f x == h x) -> sum f l == sum h l.
  Proof. intro E. apply Qle_antisym; apply sum_le; intros x I%E; lra. Qed.

  Lemma sum_const c l : sum (fun _ => c) l == c * count l.
  Proof. unfold count. rewrite <- sum_scale. apply sum_ext. intros. lra. Qed.

  Lemma sum_zero f l : (forall x, In x l -> f x == 0) -> sum f l == 0.
  Proof. intros ->%sum_ext. rewrite sum_const. lra. Qed.

  Lemma sum_nonneg f l : (forall x, In x l -> 0 <= f x) -> 0 <= sum f l.
  Proof. intros L%sum_le. rewrite sum_const in L. lra. Qed.

  Lemma sum_whole f l : (forall x, In x l -> Whole (f x)) -> Whole (sum f l).
  Proof. induction l; cbn; intros; [now exists 0%Z | apply whole_plus; auto]. Qed.

  Lemma sum_filter f test l : sum f (filter test l) == sum (fun x => f x * one_if (test x)) l.
  Proof. induction l as [| x l IH]; cbn; [| destruct (test x); cbn]; lra. Qed.

  (* Different things, all from U, weigh no more than U. *)
  Lemma pigeonhole f l : NoDup l -> forall U,
    incl l U -> (forall x, In x U -> 0 <= f x) -> sum f l <= sum f U.
  Proof.
    induction 1 as [| x l New _ IH]; intros U Inside Positive; [now apply sum_nonneg |].
    destruct (in_split x U) as (before & after & ->); [apply Inside; now left |].
    enough (L : sum f l <= sum f (before ++ after)) by (rewrite sum_app in *; cbn; lra).
    apply IH.
    - intros y I. specialize (Inside y (or_intror I)). rewrite in_app_iff in *.
      destruct Inside as [| [-> |]]; tauto.
    - intros y I. apply Positive. rewrite in_app_iff in *. cbn. tauto.
  Qed.

  (* Things that weigh nothing may repeat. *)
  Lemma pigeonhole_where test f l U : NoDup (filter test l) -> incl l U ->
    (forall x, In x U -> 0 <= f x) -> (forall x, In x U -> test x = false -> f x == 0) ->
    sum f l <= sum f U.
  Proof.
    intros Distinct Inside Positive Free. apply Qle_trans with (sum f (filter test l)).
    - rewrite sum_filter. apply sum_le. intros x I%Inside.
      destruct (test x) eqn:T; cbn; [| rewrite (Free x I T)]; lra.
    - apply pigeonhole; auto. intros x [I _]%filter_In. auto.
  Qed.

  Lemma sum_term f l x : (forall y, In y l -> 0 <= f y) -> In x l -> f x <= sum f l.
  Proof.
    intros Positive I. enough (L : sum f [x] <= sum f l) by (cbn in L; lra).
    apply pigeonhole; [now repeat constructor | now intros y [<- | []] | easy].
  Qed.

  Lemma sum_pick (name : A -> N) f l x : NoDup (map name l) -> In x l ->
    sum (fun y => f y * one_if (name x =? name y)%N) l == f x.
  Proof.
    induction l as [| a l IH]; cbn; [easy |]. intros [New Rest]%NoDup_cons_iff [-> | I].
    - rewrite N.eqb_refl, sum_zero; [cbn; lra |].
      intros y Y%(in_map name). compare_ids; cbn; [congruence | lra].
    - rewrite IH by easy. apply (in_map name) in I. compare_ids; cbn; [congruence | lra].
  Qed.

  (* The sum as a loop. *)
  Definition total f l := fold_left (fun s x => add' s (f x)) l 0.

  Lemma total_eq f l : total f l == sum f l.
  Proof.
    unfold total. induction l as [| x l IH] using rev_ind; [easy |].
    rewrite fold_left_app, sum_app. cbn. rewrite add'_eq. lra.
  Qed.
End Laws.

Notation count' := (total (fun _ => 1)).

Lemma count'_eq {A} (l : list A) : count' l == count l.
Proof. apply total_eq. Qed.

Lemma count_nonneg {A} (l : list A) : 0 <= count l.
Proof. now apply sum_nonneg. Qed.

Lemma sum_map {A B} (f : B -> Q) (h : A -> B) l : sum f (map h l) = sum (fun x => f (h x)) l.
Proof. induction l; cbn; congruence. Qed.

Lemma sum_flat_map {A B} (f : B -> Q) (h : A -> list B) l :
  sum f (flat_map h l) == sum (fun x => sum f (h x)) l.
Proof. induction l; cbn; rewrite ?sum_app; lra. Qed.

Lemma sum_swap {A B} (f : A -> B -> Q) l r :
  sum (fun a => sum (f a) r) l == sum (fun b => sum (fun a => f a b) l) r.
Proof. induction l; cbn; [now rewrite sum_zero | rewrite sum_plus; lra]. Qed.

Lemma sum_numbered {A B} (h : A -> B) f w l :
  (forall i x, In (i, x) (numbered l) -> f (i, h x) <= w x) ->
  sum f (numbered (map h l)) <= sum w l.
Proof.
  induction l as [| x l IH] using rev_ind; [easy |].
  rewrite map_app, sum_app. cbn [map]. rewrite !numbered_snoc, map_length. cbn [sum]. intro Each.
  specialize (IH ltac:(auto with datatypes)). specialize (Each _ _ (or_introl eq_refl)). lra.
Qed.

(* How often v is in a list. *)
Definition times v l := sum (fun u => one_if (u =? v)%N) l.

Lemma sum_member v l : NoDup l -> times v l == one_if (member v l).
Proof.
  unfold times.
  induction 1 as [| u l New _ IH]; [easy |]. cbn. fold (member v l). rewrite IH.
  compare_ids; subst; try congruence; cbn; [| lra]. now destruct (memberP v l).
Qed.

Lemma sum_subset f l U : NoDup l -> NoDup U -> incl l U ->
  sum (fun v => f v * one_if (member v l)) U == sum f l.
Proof.
  intros L Distinct Inside.
  rewrite (sum_ext _ (fun v => sum (fun u => f v * one_if (u =? v)%N) l))
    by (intros; now rewrite sum_scale, <- sum_member).
  rewrite sum_swap. apply sum_ext. intros u I.
  apply (sum_pick (fun v => v)); [now rewrite map_id | auto].
Qed.

(* The part of a sum whose terms have the key k. *)
Definition share {A} (key : A -> N) (f : A -> Q) l k :=
  sum (fun x => f x * one_if (key x =? k)%N) l.

(* A sum can be taken owner by owner. *)
Lemma regroup {A B} (name : B -> N) (owner : A -> B) f (h : B -> Q) l U :
  NoDup (map name U) -> (forall x, In x l -> In (owner x) U) ->
  sum (fun x => f x * h (owner x)) l
  == sum (fun u => h u * share (fun x => name (owner x)) f l (name u)) U.
Proof.
  intros Distinct Inside. unfold share.
  rewrite (sum_ext _ _ U) by (intros; symmetry; apply sum_scale).
  rewrite sum_swap. apply sum_ext. intros x I%Inside.
  rewrite <- (sum_pick name h U _ Distinct I), <- sum_scale. apply sum_ext. intros. lra.
Qed.

Lemma regroup_ids {A} (key : A -> N) f h l U : NoDup U -> (forall x, In x l -> In (key x) U) ->
  sum (fun x => f x * h (key x)) l == sum (fun k => h k * share key f l k) U.
Proof. intro. apply (regroup (fun k => k)). now rewrite map_id. Qed.

(** The most that things can cost, if each has a price and a limit on its use. *)
Section Bill.
  Context {A : Type} (price : A -> Q) (most : A -> limit).

  Definition charge (b : limit) x : limit :=
    let p := price x in
    if p ==? 0 then b else
    match b, most x with
    | Finite s, Finite c => if 0 <=? p then add' s (p * c) else Infinite
    | _, _ => Infinite
    end.
  Definition bill l := fold_left charge l (Finite 0).

  Lemma bill_covers use l : (forall x, In x l -> Finite (use x) <== most x) ->
    sum (fun x => price x * use x) l <== bill l.
  Proof.
    unfold bill. induction l as [| x l IH] using rev_ind; intro Within; [cbn; lra |].
    rewrite fold_left_app. eapply below_limit; [| rewrite sum_app; apply Qle_refl].
    specialize (IH ltac:(auto with datatypes)). specialize (Within x ltac:(auto with datatypes)).
    cbn [fold_left sum]. unfold charge at 1. destruct (price x ==? 0) eqn:Free; unpack.
    - eapply below_limit; [exact IH | rewrite Free; lra].
    - destruct (fold_left _ l _), (most x), (0 <=? price x) eqn:Sign; try easy.
      unpack. cbn in *. rewrite add'_eq. nra.
  Qed.
End Bill.
