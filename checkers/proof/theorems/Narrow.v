(* Classes of vertices that only one of two paths can visit, for either of two reasons.

   Each path *owns* its edges and its private vertices. To visit a class, it must own two of the
   class's three `doors`, or else the class's one `pass`. No path visits class 0. *)
Require Export Sphere.

Record link := { start : N; stop : N; name : N }.
Inductive asset := TheVertex (v : N) | TheEdge (name : N).

Definition same_asset x y :=
  match x, y with TheVertex a, TheVertex b | TheEdge a, TheEdge b => (a =? b)%N | _, _ => false end.

Lemma same_asset_true x y : same_asset x y = true -> x = y.
Proof. destruct x, y; cbn; try easy; now intros ->%N.eqb_eq. Qed.

Inductive Chain : N -> list link -> N -> Prop :=
| at_rest v : Chain v [] v
| onwards a rest v : Chain (stop a) rest v -> Chain (start a) (a :: rest) v.

Inductive stage := Before | Gate | After.

(* A hint. With `stages`, each class has a pass. Without, only a class of one private vertex has. *)
Record classes := {
  class_of : table N; passes : table (option asset); doors : table (list asset);
  stages : option (table stage) }.

Section Narrow.
  Variables (by_vertex : bool) (private : N -> bool) (adjacent : N -> N -> bool) (k : classes).
  Hypothesis Private : by_vertex = true -> forall v, private v = true.
  Notation class v := (class_of k).[v].

  Definition Owns u p x :=
    match x with
    | TheVertex v => private v = true /\ In v (u :: map stop p)
    | TheEdge e => In e (map name p)
    end.
  Definition Simple u p := NoDup (map name p) /\ (by_vertex = true -> NoDup (u :: map stop p)).

  Lemma owns_later a p x : Owns (stop a) p x -> Owns (start a) (a :: p) x.
  Proof. destruct x; cbn; tauto. Qed.

  Definition is_pass c x := match (passes k).[c] with Some y => same_asset y x | None => false end.
  Definition is_gate v := private v && is_pass (class v) (TheVertex v).
  Definition is_door c x :=
    match (passes k).[c], (doors k).[c] with
    | Some _, _ | _, _ :: _ :: _ :: _ :: _ => false
    | None, few => existsb (same_asset x) few
    end.

  (* What a path that owns these things needs in order to visit class c. *)
  Definition Entitled (Mine : asset -> Prop) c := c <> 0%N /\
    ((exists x, Mine x /\ is_pass c x = true) \/
     exists x y, x <> y /\ Mine x /\ Mine y /\ is_door c x = true /\ is_door c y = true).

  Lemma one_entitled Mine Yours c : Entitled Mine c -> Entitled Yours c ->
    exists x, Mine x /\ Yours x.
  Proof.
    unfold Entitled, is_pass, is_door. destruct (passes k).[c].
    - intros [_ [(x & ? & <-%same_asset_true) | (? & ? & H)]]; [| easy].
      intros [_ [(y & ? & <-%same_asset_true) | (? & ? & H')]]; [eauto | easy].
    - intros [_ [(? & H) | (x & y & ? & ? & ? & X & Y)]]; [easy |].
      intros [_ [(? & H') | (x' & y' & ? & ? & ? & X' & Y')]]; [easy |].
      destruct (doors k).[c] as [| a [| b [| d []]]]; cbn in X, Y, X', Y'; try easy;
        unpack_cases; try easy;
        repeat match goal with H : same_asset _ _ = true |- _ => apply same_asset_true in H end;
        subst; eauto; easy.
  Qed.

  Lemma gate_entitles (Mine : asset -> Prop) v : (private v = true -> Mine (TheVertex v)) ->
    class v <> 0%N -> is_gate v = true -> Entitled Mine (class v).
  Proof. intros ? ? [? ?]%andb_prop. split; eauto. Qed.

  Notation Journey Mine := (Reach (fun a b => a = b \/ adjacent a b = true) (Entitled Mine)).

  (** Doors *)

  Definition seen a v := if by_vertex then TheVertex v else TheEdge (name a).
  Definition has_pass c := if (passes k).[c] then true else false.

  Definition keeps_to_doors a :=
    let c := class (start a) in let d := class (stop a) in
    require negb (d =? 0)%N && (negb (has_pass d) || is_gate (stop a));
    (c =? d)%N || adjacent c d && (has_pass c || is_door c (seen a (stop a)))
                               && (has_pass d || is_door d (seen a (start a))).

  Lemma way_out u p t : Chain u p t -> forallb keeps_to_doors p = true ->
    has_pass (class u) = false -> has_pass (class t) = true ->
    exists a, In a p /\ is_door (class u) (seen a (stop a)) = true.
  Proof.
    induction 1 as [| a p t _ IH]; [congruence |]. intros [Step Rest]%andb_prop Wide Goal.
    unfold keeps_to_doors in Step.
    apply passed in Step as [_ [Same%N.eqb_eq | Step]%orb_prop].
    - rewrite Same in *. destruct IH as (b & ? & ?); eauto with datatypes.
    - rewrite Wide in Step. unpack. eauto with datatypes.
  Qed.

  Lemma through_doors (Mine : asset -> Prop) u p t : Chain u p t ->
    forallb keeps_to_doors p = true ->
    Simple u p -> (forall x, Owns u p x -> Mine x) -> has_pass (class t) = true ->
    Entitled Mine (class u) -> Journey Mine (class u) (class t).
  Proof.
    induction 1 as [| a p t C IH]; [auto using here |].
    intros [Step Rest]%andb_prop [[Fresh Names]%NoDup_cons_iff Vertices] Own Goal Here.
    assert (Later : Simple (stop a) p)
      by (split; [easy | now intros [_ ?]%Vertices%NoDup_cons_iff]).
    specialize (IH Rest Later (fun x O => Own x (owns_later _ _ _ O)) Goal).
    unfold keeps_to_doors in Step.
    apply passed in Step as [[Inside Fits]%andb_prop [Same%N.eqb_eq | Step]%orb_prop].
    { rewrite Same in *. auto. }
    apply andb_prop in Step as [[Adjacent _]%andb_prop Entry]. unpack.
    apply there with (class (stop a)); auto. apply IH.
    destruct (has_pass (class (stop a))) eqn:Wide.
    { apply gate_entitles; auto. intro. apply Own. cbn. auto. }
    destruct (way_out _ _ _ C Rest Wide Goal) as (b & B & Exit).
    pose proof (in_map stop _ _ B). pose proof (in_map name _ _ B).
    split; [easy | right]. exists (seen a (start a)), (seen b (stop b)).
    repeat split; auto; try apply Own; unfold seen; destruct by_vertex; cbn; auto; intros [= E].
    - specialize (Vertices eq_refl). apply NoDup_cons_iff in Vertices as [[] _]. rewrite E.
      now right.
    - apply Fresh. now rewrite E.
  Qed.

  (** Passes. A path comes to a class at or before its gate, and goes at or after it. *)

  Definition keeps_to_stages (at_ : table stage) a :=
    let c := class (start a) in let d := class (stop a) in
    require match at_.[start a], at_.[stop a] with
            | _, Gate => negb (d =? 0)%N && is_gate (stop a)
            | _, _ => true
            end;
    require match at_.[start a], at_.[stop a] with
            | Before, After => negb (c =? 0)%N && is_pass c (TheEdge (name a))
            | _, _ => true
            end;
    (c =? d)%N || match at_.[start a] with Before => (d =? 0)%N | _ => true end
                  && match at_.[stop a] with After => (c =? 0)%N | _ => true end
                  && ((c =? 0)%N || (d =? 0)%N || adjacent c d).

  Lemma through_passes at_ (Mine : asset -> Prop) u p t : Chain u p t ->
    forallb (keeps_to_stages at_) p = true ->
    (forall x, Owns u p x -> Mine x) -> at_.[t] = Gate ->
      (at_.[u] = Gate -> Entitled Mine (class u)) ->
    (at_.[u] <> After -> Entitled Mine (class u)) /\
    (Entitled Mine (class u) -> Journey Mine (class u) (class t)).
  Proof.
    induction 1 as [| a p t _ IH]; [auto using here |]. intros [Step Rest]%andb_prop Own Goal Here.
    unfold keeps_to_stages in Step. apply passed in Step as (Gated & Leap & Step).
    destruct (IH Rest (fun x O => Own x (owns_later _ _ _ O)) Goal) as [Early Onward];
      [| clear IH; split].
    - intro S. rewrite S in Gated. apply gate_entitles; [intro; apply Own; cbn; auto | ..];
        destruct at_.[start a]; now unpack.
    - intro NotAfter. destruct at_.[start a]; [| auto | easy].
      assert (at_.[stop a] = After \/ at_.[stop a] <> After) as [S | Ahead%Early]
        by (destruct at_.[stop a]; auto; now right).
      + rewrite S in Leap. unpack. split; [easy | left]. exists (TheEdge (name a)).
        split; [apply Own; now left | easy].
      + pose proof (proj1 Ahead). apply orb_prop in Step as [->%N.eqb_eq | Step]; now unpack.
    - intro Arrived.
      apply orb_prop in Step as [Same%N.eqb_eq | [[_ Entry]%andb_prop Adjacent]%andb_prop].
      { rewrite Same in *. auto. }
      pose proof (proj1 Arrived).
      assert (Ahead : Entitled Mine (class (stop a)))
        by (apply Early; intro S; rewrite S in Entry; now unpack).
      pose proof (proj1 Ahead). apply there with (class (stop a)); auto. clear Gated Leap.
      unpack_cases; tauto.
  Qed.

  (** Either *)

  Definition is_corner v :=
    negb (class v =? 0)%N && is_gate v
    && match stages k with
       | Some at_ => match at_.[v] with Gate => true | _ => false end
       | None => true
       end.
  Definition is_narrow a :=
    match stages k with Some at_ => keeps_to_stages at_ a | None => keeps_to_doors a end.

  Theorem journey u p t : Chain u p t -> forallb is_narrow p = true -> Simple u p ->
    is_corner u = true -> is_corner t = true -> Journey (Owns u p) (class u) (class t).
  Proof.
    unfold is_narrow, is_corner.
    intros C Steps Plain [[U U']%andb_prop _]%andb_prop [[_ T]%andb_prop Goal]%andb_prop.
    assert (Start : Entitled (Owns u p) (class u)) by (unpack; apply gate_entitles; cbn; auto).
    destruct (stages k) as [at_ |].
    - apply (through_passes at_ _ _ p); auto. now destruct at_.[t].
    - apply (through_doors _ _ p); auto. apply andb_prop in T as [_ T].
      unfold is_pass, has_pass in *. now destruct (passes k).[class t].
  Qed.
End Narrow.
