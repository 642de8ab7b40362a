(* The step that every lower bound on a cut repeats: move some flow, and see where it gathers.

   Some vertices are `spent`, and may be in deficit. No other is. If a set holds no spent vertex,
   then all the excess in it has crossed its cut. Vertices count under their `key`, which contracts
   the graph. With `inward` false, all is reversed: an excess is what has been sent. *)
Require Export Cuts.

(* The flow on each edge, from tail to head, and the excess at each vertex. *)
Record preflow := { on : table Q; gathered : table Q }.
Definition resume flow := {| on := flow; gathered := empty 0 |}.
Definition no_flow := resume (empty 0).

Section Round.
  Variables (g : network) (c : limit) (inward : bool) (key : N -> N).

  Definition giver e := key (if inward then tail e else head e).
  Definition taker e := key (if inward then head e else tail e).

  Definition move f '(e, x) :=
    {| on := credit (on f) (id e) x;
       gathered := credit (credit (gathered f) (taker e) x) (giver e) (- x) |}.

  Definition within e x :=
    (if 0 <=? x then x else - x) <==? seen_for c (if directed g && (x <? 0) then 0 else capacity e).
  Definition solvent (spent : N -> bool) f v := spent v || (0 <=? (gathered f).[v]).
  Definition settled spent f e :=
    let u := giver e in let v := taker e in
    require has_edge g e && is_vertex g u && is_vertex g v;
    require within e (on f).[id e];
    solvent spent f u && solvent spent f v.

  (* Make the moves, and test what they have touched. Then vertex v must have gathered c. *)
  Definition round spent f moves v :=
    let f := fold_left move moves f in
    if (all m in moves, settled spent f (fst m)) && is_vertex g v && reaches c (gathered f).[v]
    then Some f else None.

  Definition conserved (but : N -> bool) f (moves : list (edge * Q)) :=
    all m in moves, all v in [giver (fst m); taker (fst m)], but v || ((gathered f).[v] ==? 0).

  Variable X : N -> bool.
  Hypothesis Contracted : forall v, X (key v) = X v.

  Let far v := one_if (xorb (X v) inward).
  Let across e := one_if (X (tail e)) - one_if (X (head e)).
  Definition Balanced f :=
    sum (fun v => far v * (gathered f).[v]) (vertices g)
      == sum (fun e => across e * (on f).[id e]) (edges g).
  Definition Preflow spent f :=
    Balanced f /\ (forall e, In e (edges g) -> within e (on f).[id e] = true) /\
    forall v, solvent spent f v = true.

  Definition Circulation (flow : table Q) :=
    sum (fun e => across e * flow.[id e]) (edges g) == 0 /\
    forall e, In e (edges g) -> within e flow.[id e] = true.

  Lemma nothing_circulates : Circulation (empty 0).
  Proof.
    split; [apply sum_zero; intros; rewrite get_empty; lra |].
    intros e (_ & _ & Room)%edge_valid. rewrite get_empty. unfold within. rewrite andb_false_r.
    destruct c, (capacity e); try easy. now apply Qle_bool_iff.
  Qed.

  Lemma resume_fits spent flow : Circulation flow -> Preflow spent (resume flow).
  Proof.
    intros [Zero Edges]. split; [| split]; unfold Balanced, solvent; cbn [on gathered resume]; auto.
    - rewrite Zero. apply sum_zero. intros. rewrite get_empty. lra.
    - intro. rewrite get_empty. apply orb_true_r.
  Qed.

  Lemma no_flow_fits spent : Preflow spent no_flow.
  Proof. apply resume_fits, nothing_circulates. Qed.

  Lemma sum_credit {A} (name : A -> N) weight t x a l : NoDup (map name l) -> In a l ->
    sum (fun b => weight b * (credit t (name a) x).[name b]) l
    == sum (fun b => weight b * t.[name b]) l + x * weight a.
  Proof.
    intros Distinct I. rewrite <- (sum_pick name weight l a), <- sum_scale, <- sum_plus by easy.
    apply sum_ext. intros. rewrite credit_eq. lra.
  Qed.

  Lemma move_balanced f e x : In e (edges g) -> Vertex g (giver e) -> Vertex g (taker e) ->
    Balanced f -> Balanced (move f (e, x)).
  Proof.
    unfold Balanced. cbn [move on gathered]. intros E U%in_vertices V%in_vertices B.
    rewrite !(sum_credit (fun v => v)), (sum_credit id), B;
      rewrite ?map_id; auto using ids_distinct, vertices_distinct.
    unfold far, across, giver, taker. rewrite !Contracted.
    destruct inward, (X (tail e)), (X (head e)); cbn [xorb one_if]; lra.
  Qed.

  (* Moves change only what they touch. *)
  Lemma untouched f moves : let f' := fold_left move moves f in
    (forall i, (on f').[i] = (on f).[i] \/ exists m, In m moves /\ id (fst m) = i) /\
    (forall v, (gathered f').[v] = (gathered f).[v] \/
               exists m, In m moves /\ (giver (fst m) = v \/ taker (fst m) = v)).
  Proof.
    revert f. induction moves as [| [e x] moves IH]; intro f; cbn [fold_left]; [auto |].
    destruct (IH (move f (e, x))) as [Edges Vertices]. split.
    - intro i. destruct (Edges i) as [-> | (m & ? & ?)]; [| eauto with datatypes].
      destruct (N.eq_dec (id e) i);
        [right; exists (e, x); cbn; auto | left; now apply credit_other].
    - intro v. destruct (Vertices v) as [-> | (m & ? & ?)]; [| eauto with datatypes].
      destruct (N.eq_dec (giver e) v), (N.eq_dec (taker e) v);
        try (right; exists (e, x); cbn; tauto).
      left. cbn. now rewrite !credit_other.
  Qed.

  Lemma moves_fit spent f moves : let f' := fold_left move moves f in
    (all m in moves, settled spent f' (fst m)) = true -> Preflow spent f -> Preflow spent f'.
  Proof.
    intros f' Settled (B & Edges & Vertices). destruct (untouched f moves) as [Same Still].
    fold f' in Same, Still.
    rewrite forallb_forall in Settled. unfold settled in Settled.
    pose proof (fun m I => passed (Settled m I)) as Each.
    split; [| split].
    - assert (Known : forall m, In m moves ->
        In (fst m) (edges g) /\ Vertex g (giver (fst m)) /\ Vertex g (taker (fst m))).
      { intros m [K _]%Each. unpack. auto using has_edge_true, is_vertex_true. }
      clear - B Known Contracted. subst f'. revert f B.
      induction moves as [| [e x] moves IH]; intros f B; [easy |].
      apply IH; [auto with datatypes |]. apply move_balanced; auto; apply (Known (e, x)); now left.
    - intros e E. destruct (Same (id e)) as [-> | (m & (K & W & _)%Each & I)]; [auto |].
      unpack. apply (same_id g) in I; [now subst | now apply has_edge_true | easy].
    - intro v. destruct (Still v) as [E | (m & (_ & _ & S)%Each & [<- | <-])]; [| now unpack..].
      unfold solvent. rewrite E. apply Vertices.
  Qed.

  Lemma gathered_crosses spent f v : Preflow spent f ->
    (forall u, spent u = true -> X u = inward) ->
    Vertex g v -> X v <> inward -> reaches c (gathered f).[v] = true -> c <== cut g X.
  Proof.
    intros (B & Edges & Vertices) Near V%in_vertices Far Enough.
    set (size x := if 0 <=? x then x else - x).
    set (use e := if directed g && ((on f).[id e] <? 0) then 0 else size (on f).[id e]).
    assert (Fit : forall e, In e (edges g) -> use e <== seen_for c (capacity e) /\
                            across e * (on f).[id e] <= use e * one_if (leaves g X e)).
    { intros e E. pose proof (at_mostb_true _ _ (Edges e E)) as W. unfold use, size, across, leaves.
      destruct (directed g), (0 <=? (on f).[id e]) eqn:Sign; cbn [andb negb] in *; unpack.
      2: exfalso; destruct c; cbn in W; lra.
      all: split; [easy | destruct (X (tail e)), (X (head e)); cbn; lra]. }
    apply (cut_at_least g X c use _ (fun e E => proj1 (Fit e E)) Enough).
    eapply Qle_trans; [| apply sum_le, Fit]. red in B. rewrite <- B.
    eapply Qle_trans; [| apply sum_term, V].
    - unfold far. destruct (X v), inward; try easy; cbn; lra.
    - intros u _. unfold far. destruct (orb_prop _ _ (Vertices u)) as [->%Near | Positive].
      + rewrite xorb_nilpotent. cbn. lra.
      + unpack. destruct (xorb _ _); cbn; lra.
  Qed.

  Theorem round_sound spent f moves v f' : round spent f moves v = Some f' ->
    Preflow spent f -> (forall u, spent u = true -> X u = inward) ->
    c <== cut g X \/ Preflow spent f' /\ X v = inward.
  Proof.
    unfold round. destruct (_ && _) eqn:Tests; [intros [= <-] Before Near; unpack | easy].
    apply (moves_fit _ _ moves) in Before; [| easy].
    destruct (bool_dec (X v) inward); eauto using gathered_crosses, is_vertex_true.
  Qed.

  Lemma still_circulates spent but flow moves v f : round spent (resume flow) moves v = Some f ->
    Preflow spent f -> conserved but f moves = true -> (forall u, but u = true -> X u = inward) ->
    Circulation (on f).
  Proof.
    unfold round. destruct (_ && _); [intros [= E] (B & Edges & _) Conserved Near | easy].
    split; [| easy]. red in B. rewrite <- B. apply sum_zero. intros u _.
    destruct (proj2 (untouched (resume flow) moves) u) as [Same | (m & M & End)]; rewrite ?E in *.
    - rewrite Same. cbn [gathered resume]. rewrite get_empty. lra.
    - assert (U : In u [giver (fst m); taker (fst m)]) by (cbn; tauto). unfold far.
      destruct (orb_prop _ _ (each (each Conserved M) U)) as [->%Near | ->%Qeq_bool_eq]; [| lra].
      rewrite xorb_nilpotent. cbn. lra.
  Qed.
End Round.
