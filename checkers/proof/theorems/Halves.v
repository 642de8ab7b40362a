(* The counting behind Mader's two bounds and Tutte and Berge's. Each thing in a packing either pays
   directly, or takes two units from one of the pieces. A piece of s units serves s/2 things, and
   that is rounded down if amounts are whole. *)
Require Export Flows.

Definition half (fractional : bool) x := if fractional then x * (1 # 2) else floor (x * (1 # 2)).

Lemma half_ext fractional x y : x == y -> half fractional x == half fractional y.
Proof. unfold half, floor. intro E. destruct fractional; now rewrite E. Qed.

Definition Pays (pieces : list N) (direct : Q) (taken : N -> Q) :=
  1 <= direct \/ exists c, In c pieces /\ 2 <= taken c.

Lemma pays_more pieces d d' t t' : Pays pieces d t -> d <= d' -> (forall c, t c <= t' c) ->
  Pays pieces d' t'.
Proof.
  intros [| (c & ? & ?)] ? More; [left | right; exists c; specialize (More c); split]; easy || lra.
Qed.

Lemma halves {A} fractional pieces (amount direct : A -> Q) (taken : N -> A -> Q) units P :
  (forall p, In p P -> 0 <= amount p /\ (fractional = false -> Whole (amount p)) /\
     0 <= direct p /\ (forall c, 0 <= taken c p) /\ Pays pieces (direct p) (fun c => taken c p)) ->
  (forall c, sum (fun p => amount p * taken c p) P <= units c) ->
  sum amount P
  <= sum (fun p => amount p * direct p) P + sum (fun c => half fractional (units c)) pieces.
Proof.
  intros Each Fit. set (served c p := amount p * one_if (2 <=? taken c p)).
  apply Qle_trans with (sum (fun p => amount p * direct p + sum (fun c => served c p) pieces) P).
  - apply sum_le. intros p (Amount & _ & Direct & _ & Paid)%Each.
    assert (Positive : forall c, In c pieces -> 0 <= served c p)
      by (intros; unfold served; destruct (2 <=? _); cbn; lra).
    destruct Paid as [| (c & I & Two%Qle_bool_iff)].
    + apply sum_nonneg in Positive. nra.
    + apply (sum_term _ _ c) in Positive; [| easy]. unfold served at 1 in Positive.
      rewrite Two in Positive. cbn [one_if] in Positive. nra.
  - rewrite sum_plus, <- sum_swap. apply Qplus_le_r, sum_le. intros c _.
    assert (2 * sum (served c) P <= units c).
    { eapply Qle_trans; [| apply Fit]. rewrite <- sum_scale. apply sum_le.
      intros p (? & _ & _ & Taken & _)%Each. specialize (Taken c). unfold served.
      destruct (2 <=? _) eqn:?; unpack; cbn [one_if]; nra. }
    unfold half. destruct fractional; [lra |]. apply round_down; [| lra].
    apply sum_whole. intros p (_ & W & _)%Each. apply whole_mult; auto using whole_one_if.
Qed.

(** Where the units are vertices, of which each thing uses its own. *)
Section Vertices.
  Variables (g : network) (removed counts : N -> bool) (piece : N -> N).

  Definition losses l := sum (fun v => one_if (removed v)) l.
  Definition border l c := share piece (fun v => one_if (counts v)) l c.

  Lemma losses_nonneg l : 0 <= losses l.
  Proof. apply sum_nonneg. intros. apply one_if_range. Qed.

  Lemma border_nonneg l c : 0 <= border l c.
  Proof. apply sum_nonneg. intros. apply both_nonneg. Qed.

  Definition vertex_bound :=
    let sizes := tally piece (fun v => one_if (counts v)) (vertices g) in
    total (fun v => one_if (removed v)) (vertices g)
    + total (fun c => half false sizes.[c]) (vertices g).

  Lemma vertex_halves {A} (uses : A -> list N) (extra : A -> Q) P :
    NoDup (flat_map uses P) -> incl (flat_map uses P) (vertices g) ->
    (forall p, In p P ->
      0 <= extra p /\ Pays (vertices g) (extra p + losses (uses p)) (border (uses p))) ->
    count P <= sum extra P + vertex_bound.
  Proof.
    intros Distinct Inside Each.
    assert (Fit : forall f, (forall v, 0 <= f v) ->
      sum (fun p => sum f (uses p)) P <= sum f (vertices g))
      by (intros; rewrite <- sum_flat_map; auto using pigeonhole).
    eapply Qle_trans.
    - apply (halves false (vertices g) _ (fun p => extra p + losses (uses p))
               (fun c p => border (uses p) c)
               (get (tally piece (fun v => one_if (counts v)) (vertices g)))).
      + intros p [? ?]%Each. pose proof (losses_nonneg (uses p)).
        repeat split; auto using border_nonneg; [lra | now exists 1%Z | lra].
      + intro c. rewrite sum_scale, tally_eq, Qmult_1_l. apply Fit. intro. apply both_nonneg.
    - unfold vertex_bound, losses. rewrite !total_eq, sum_scale, sum_plus.
      specialize (Fit _ (fun v => proj1 (one_if_range (removed v)))). lra.
  Qed.
End Vertices.
