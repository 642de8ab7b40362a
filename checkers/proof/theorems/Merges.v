(* Merges, in an undirected graph. Each joins two classes, between which a flow carries its weight.
   The weights never rise. So a cut below the latest weight splits no class. *)
Require Export Preflows.

(* The classes are trees. The hint says which root hangs under which, and so keeps them shallow. *)
Record merge := { source : N; target : N; weight : limit; moves : list (edge * Q); upward : bool }.

Fixpoint climb_forest fuel (forest : table (option N)) v :=
  match fuel, forest.[v] with S fuel, Some p => climb_forest fuel forest p | _, _ => v end.
Definition leader := climb_forest 64.

Definition Unsplit (X : N -> bool) (forest : table (option N)) :=
  forall v p, forest.[v] = Some p -> X p = X v.

Lemma leader_side X forest : Unsplit X forest -> forall v, X (leader forest v) = X v.
Proof.
  intro Same. unfold leader. generalize 64%nat. intro fuel. induction fuel as [| fuel IH]; intro v; cbn; [easy |].
  destruct forest.[v] eqn:Parent; [rewrite IH; auto | easy].
Qed.
Global Opaque leader.

Section Merges.
  Variables (g : network) (finish : table (option N) -> limit -> bool).
  Hypothesis Undirected : directed g = false.

  Definition carries forest m :=
    let s := leader forest (source m) in
    if round g (weight m) true (leader forest) (N.eqb s) no_flow (moves m) (leader forest (target m))
    then true else false.

  Lemma carries_true X forest m : carries forest m = true -> Unsplit X forest ->
    weight m <== cut g X \/ X (target m) = X (source m).
  Proof.
    unfold carries. destruct (round _ _ _ _ _ _ _ _) eqn:Round; [intros _ | easy].
    intro Whole. pose proof (leader_side X forest Whole) as Same.
    assert (Either : forall Y, (forall v, Y (leader forest v) = Y v) -> Y (source m) = true ->
                               weight m <== cut g Y \/ Y (target m) = true).
    { intros Y Kept Near. apply round_sound with (X := Y) in Round; auto using no_flow_fits.
      - rewrite Kept in Round. tauto.
      - intros u <-%N.eqb_eq. now rewrite Kept. }
    destruct (X (source m)) eqn:Side; [auto |].
    rewrite <- cut_complement, <- negb_true_iff by easy.
    apply (Either (fun v => negb (X v))); [intro; now rewrite Same | now rewrite Side].
  Qed.

  Fixpoint replay forest latest l :=
    match l with
    | [] => finish forest latest
    | m :: rest =>
        require (weight m <==? latest) && carries forest m;
        let s := leader forest (source m) in let t := leader forest (target m) in
        replay (if upward m then set forest s (Some t) else set forest t (Some s)) (weight m) rest
    end.

  Lemma replay_sound X l : forall forest latest,
    replay forest latest l = true -> latest <== cut g X \/ Unsplit X forest ->
    (forall m, In m l -> weight m <== cut g X \/ X (target m) = X (source m)) /\
    exists forest latest, finish forest latest = true /\ (latest <== cut g X \/ Unsplit X forest).
  Proof.
    induction l as [| m l IH]; intros forest latest; cbn [replay]; [split; [easy | eauto] |].
    intros ([Lighter%at_mostb_true Carries]%andb_prop & Rest)%passed Before.
    assert (This : weight m <== cut g X \/ Unsplit X forest /\ X (target m) = X (source m)).
    { destruct Before as [| Same]; [eauto using at_most_trans |].
      destruct (carries_true _ _ _ Carries Same); auto. }
    apply IH in Rest as [Later Finish].
    - split; [| easy]. intros m' [<- | I]; [tauto | auto].
    - destruct This as [| [Same Joined]]; [now left | right]. intros v p.
      destruct (upward m); rewrite get_set; compare_ids; auto; intros [= <-]; subst;
        now rewrite !leader_side.
  Qed.

  Definition merges l := replay (empty None) Infinite l.

  Theorem merges_sound X l : merges l = true ->
    (forall m, In m l -> weight m <== cut g X \/ X (target m) = X (source m)) /\
    exists forest latest, finish forest latest = true /\ (latest <== cut g X \/ Unsplit X forest).
  Proof. intro H. apply (replay_sound _ _ _ _ H). right. intros v p. now rewrite get_empty. Qed.
End Merges.
