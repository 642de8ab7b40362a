(* Bounds on the capacity that leaves a set of vertices. *)
Require Export Flows.

(* To show that a cut is infinite, send anything at all across it on edges without a limit. *)
Definition seen_for (c d : limit) := match c with Finite _ => d | Infinite => horizon d end.
Definition reaches (c : limit) x := match c with Finite k => k <=? x | Infinite => 0 <? x end.

Lemma cut_at_least g X c use x :
  (forall e, In e (edges g) -> Finite (use e) <== seen_for c (capacity e)) -> reaches c x = true ->
  x <= sum (fun e => use e * one_if (leaves g X e)) (edges g) -> c <== cut g X.
Proof.
  intros Within Enough Sent.
  enough (L : sum (fun e => use e * one_if (leaves g X e)) (edges g) <== seen_for c (cut g X))
    by (destruct c, (cut g X); cbn in *; unpack; lra || easy).
  unfold cut. clear Sent Enough. induction (edges g) as [| e l IH]; [destruct c; cbn; lra |].
  specialize (IH ltac:(auto with datatypes)). specialize (Within e (or_introl eq_refl)).
  cbn [sum filter]. destruct (leaves g X e); cbn [map fold_right];
    destruct c, (capacity e), (fold_right _ _ _); cbn in *; lra || easy.
Qed.

Lemma cut_at_most g X (size : edge -> Q) :
  (forall e, In e (edges g) -> leaves g X e = true -> capacity e <== size e) ->
  cut g X <== sum (fun e => size e * one_if (leaves g X e)) (edges g).
Proof.
  unfold cut. induction (edges g) as [| e l IH]; intro Within; [cbn; lra |].
  specialize (IH ltac:(auto with datatypes)). specialize (Within e (or_introl eq_refl)).
  cbn [sum filter]. destruct (leaves g X e); cbn [map fold_right]; [specialize (Within eq_refl) |];
    destruct (capacity e), (fold_right _ _ _); cbn in *; lra || easy.
Qed.

Lemma cut_nonneg (g : network) X : 0 <== cut g X.
Proof.
  apply (cut_at_least g X 0 (fun _ => 0) 0); [apply edge_valid | easy |].
  apply sum_nonneg. intros. lra.
Qed.

Lemma cut_complement g X : directed g = false -> cut g (fun v => negb (X v)) = cut g X.
Proof.
  intro Undirected. unfold cut. do 2 f_equal. apply filter_ext. intro e.
  unfold leaves. rewrite Undirected. now destruct (X (tail e)), (X (head e)).
Qed.
