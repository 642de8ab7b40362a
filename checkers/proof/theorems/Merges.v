(* Merges, in an undirected graph. Each joins two classes, between which a flow carries its weight.
   The weights never rise. So a cut below the latest weight splits no class.

   A flow may be `kept`: between the classes it has become a circulation, which crosses no such cut,
   and the next merge that is kept starts from it. *)
Require Export Preflows.

(* The classes are trees. The hint says which root hangs under which, and so keeps them shallow. *)
Record merge := {
  source : N; target : N; weight : limit; moves : list (edge * Q); kept : bool; upward : bool }.

Fixpoint climb_forest fuel (forest : table (option N)) v :=
  match fuel, forest.[v] with S fuel, Some p => climb_forest fuel forest p | _, _ => v end.
Definition leader := climb_forest 64.

Definition Unsplit (X : N -> bool) (forest : table (option N)) :=
  forall v p, forest.[v] = Some p -> X p = X v.

Lemma leader_side X forest : Unsplit X forest -> forall v, X (leader forest v) = X v.
Proof.
  intro Same. unfold leader. generalize 64%nat. intro fuel.
  induction fuel as [| fuel IH]; intro v; cbn; [easy |].
  destruct forest.[v] eqn:Parent; [rewrite IH; auto | easy].
Qed.
Global Opaque leader.

Section Merges.
  Variables (g : network) (finish : table (option N) -> limit -> bool).
  Hypothesis Undirected : directed g = false.

  (* The circulation that is left, if the merge's flow is good. *)
  Definition carry forest flow m :=
    let s := leader forest (source m) in let t := leader forest (target m) in
    let before := resume (if kept m then flow else empty 0) in
    match round g (weight m) true (leader forest) (N.eqb s) before (moves m) t, kept m with
    | Some f, true =>
        if is_finite (weight m)
           && conserved true (leader forest) (fun v => member v [s; t]) f (moves m)
        then Some (on f) else None
    | Some _, false => Some flow
    | None, _ => None
    end.

  Notation Circulates := (Circulation g 0).

  Lemma carry_inside X forest flow m flow' : carry forest flow m = Some flow' ->
    (forall v, X (leader forest v) = X v) -> Circulates X flow -> X (source m) = true ->
    weight m <== cut g X \/ X (target m) = true /\ Circulates X flow'.
  Proof.
    unfold carry. intros Carry Same Before Near.
    destruct (round _ _ _ _ _ _ _ _) as [f |] eqn:Round; [| easy].
    assert (Spent : forall u, (leader forest (source m) =? u)%N = true -> X u = true)
      by (intros u <-%N.eqb_eq; now rewrite Same).
    pose proof (round_sound _ _ _ _ X Same _ _ _ _ _ Round) as Sound. rewrite Same in Sound.
    destruct (kept m).
    - destruct (weight m) as [w |], (conserved _ _ _ _ _) eqn:Conserved; try easy.
      injection Carry as <-.
      destruct Sound as [| [After Joined]]; auto; [now apply resume_fits |]. right. split; [easy |].
      apply (still_circulates _ _ _ _ _ _ _ _ _ _ _ Round After Conserved).
      intros u [<- | [<- | []]]%(reflect_iff _ _ (memberP _ _)); now rewrite Same.
    - injection Carry as <-. destruct Sound as [| []]; auto. apply no_flow_fits.
  Qed.

  Lemma circulates_outside X flow : Circulates (fun v => negb (X v)) flow <-> Circulates X flow.
  Proof.
    unfold Circulation. set (across e := (one_if (X (tail e)) - one_if (X (head e))) * flow.[id e]).
    rewrite (sum_ext _ (fun e => -1 * across e)), sum_scale; [intuition lra |].
    intros e _. unfold across. destruct (X (tail e)), (X (head e)); cbn; lra.
  Qed.

  Lemma carry_sound X forest flow m flow' : carry forest flow m = Some flow' ->
    Unsplit X forest -> Circulates X flow ->
    weight m <== cut g X \/ X (target m) = X (source m) /\ Circulates X flow'.
  Proof.
    intros Carry Whole Before. pose proof (leader_side X forest Whole) as Same.
    destruct (X (source m)) eqn:Side; [now apply (carry_inside X forest flow) |].
    rewrite <- cut_complement, <- negb_true_iff, <- circulates_outside by easy.
    apply (carry_inside (fun v => negb (X v)) _ _ _ _ Carry).
    - intro. now rewrite Same.
    - now apply circulates_outside.
    - now rewrite Side.
  Qed.

  Fixpoint replay forest flow latest l :=
    match l with
    | [] => finish forest latest
    | m :: rest =>
        require weight m <==? latest;
        let s := leader forest (source m) in let t := leader forest (target m) in
        let joined := if upward m then set forest s (Some t) else set forest t (Some s) in
        match carry forest flow m with
        | Some flow => replay joined flow (weight m) rest
        | None => false
        end
    end.

  Definition Merged X l :=
    (forall m, In m l -> weight m <== cut g X \/ X (target m) = X (source m)) /\
    exists forest latest, finish forest latest = true /\ (latest <== cut g X \/ Unsplit X forest).

  Lemma replay_sound X l : forall forest flow latest, replay forest flow latest l = true ->
    latest <== cut g X \/ Unsplit X forest /\ Circulates X flow -> Merged X l.
  Proof.
    induction l as [| m l IH]; intros forest flow latest; cbn [replay].
    { split; [easy |]. exists forest, latest. tauto. }
    intros (Lighter%at_mostb_true & Rest)%passed Before.
    destruct (carry forest flow m) as [flow' |] eqn:Carry; [| easy].
    assert (This : weight m <== cut g X \/
                   Unsplit X forest /\ X (target m) = X (source m) /\ Circulates X flow').
    { destruct Before as [| [Same Before]]; [eauto using at_most_trans |].
      destruct (carry_sound _ _ _ _ _ Carry Same Before); auto. }
    apply IH in Rest as [Later Finish].
    - split; [| easy]. intros m' [<- | I]; [tauto | auto].
    - destruct This as [| (Same & Joined & After)]; [now left | right]. split; [| easy]. intros v p.
      destruct (upward m); rewrite get_set; compare_ids; auto; intros [= <-]; subst;
        now rewrite !leader_side.
  Qed.

  Definition merges l := replay (empty None) (empty 0) Infinite l.

  Theorem merges_sound X l : merges l = true -> Merged X l.
  Proof.
    intro H. apply (replay_sound _ _ _ _ _ H). right. split; [| apply nothing_circulates].
    intros v p. now rewrite get_empty.
  Qed.
End Merges.
