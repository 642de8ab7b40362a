(* Give each edge a length and each vertex a toll: the paths need more than the network has.
   A pair's need is shown by a `slope`. Pairs may share one, so a violated cut is a case of this. *)
Require Export Routes.

(* No step climbs more than its length and the toll where it starts, but on the avoided edges. *)
Record slope := { heights : table Q; toll_free : option N; avoided : list N }.
Record metric := { lengths : table Q; tolls : table Q; slopes : list slope; chosen : table N }.

Definition slope_of d i := nth_error (slopes d) (N.to_nat (chosen d).[i]).

(* How many of the two ends are v, unless they are the same. *)
Definition ends_at v a b := one_if (negb (a =? b)%N) * (one_if (a =? v)%N + one_if (b =? v)%N).
Definition degrees {A} (left right : A -> N) l :=
  let proper x :=
    one_if (negb (left x =? right x)%N) in (tally left proper l, tally right proper l).
Definition degree (t : table Q * table Q) v := (fst t).[v] + (snd t).[v].

Lemma degree_eq {A} (left right : A -> N) l v :
  degree (degrees left right l) v == sum (fun x => ends_at v (left x) (right x)) l.
Proof.
  unfold degree, degrees, ends_at. cbn [fst snd]. rewrite !tally_eq. unfold share.
  rewrite <- sum_plus. apply sum_ext. intros. lra.
Qed.

Lemma path_degree (g : network) p v : Path g p ->
  sum (fun e => ends_at v (tail e) (head e)) (edges_of p)
  == times v (map from (steps p)) + times v (map to (steps p)).
Proof.
  intro P. unfold edges_of, times. rewrite !sum_map, <- sum_plus. apply sum_ext.
  intros a Differ%(no_loops g p _ P). unfold ends_at, from, to in *.
  destruct (forward a), (N.eqb_spec (tail (along a)) (head (along a))); try congruence;
    cbn [negb one_if]; lra.
Qed.

Section Lengths.
  Variables (g : network) (by_vertex : bool) (pairs : list (N * N)) (d : metric).

  Definition fee s u :=
    match toll_free s with
    | Some v => if (u =? v)%N then 0 else (tolls d).[u]
    | None => (tolls d).[u]
    end.

  Definition is_gentle s :=
    let is_avoided := set_of (avoided s) in
    all_arcs g (fun a =>
      let up := subtract (heights s).[to a] (heights s).[from a] in let e := id (along a) in
      (up <=? 0) || (up <=? (lengths d).[e] + fee s (from a)) || is_avoided.[e]).

  Definition need '(i, (s, t)) :=
    match slope_of d i with
    | Some h => surplus ((heights h).[t] - (heights h).[s] - fee h s)
    | None => 0
    end.

  (* How many paths can pass through a vertex. Each takes two edges there, and an end takes one. *)
  Definition room (terminal : table bool) at_edges at_pairs v :=
    if by_vertex then one_if (negb terminal.[v])
      else half false (degree at_edges v - degree at_pairs v).

  Definition too_short :=
    let terminal := terminal_set pairs in
    let at_edges := degrees tail head (if by_vertex then [] else edges g) in
    let at_pairs := degrees fst snd pairs in
    require all e in edges g, 0 <=? (lengths d).[id e];
    require all v in vertices g, 0 <=? (tolls d).[v];
    require forallb is_gentle (slopes d);
    total (fun e => (lengths d).[id e]) (edges g)
    + total (fun v => (tolls d).[v] * room terminal at_edges at_pairs v) (vertices g)
    <? total need (numbered pairs).

  Variables (groups : list (list N)) (P : list path).
  Hypothesis Routed : Routing g by_vertex pairs groups P.

  Lemma room_suffices v : times v (flat_map inner P) <=
    room (terminal_set pairs) (degrees tail head (if by_vertex then []
      else edges g)) (degrees fst snd pairs) v.
  Proof.
    unfold room. destruct Routed as (Ends & Paths & Edges & Vertices & _), by_vertex.
    - destruct Vertices as [Distinct Apart]; [easy |]. rewrite sum_member by easy.
      destruct (memberP v (flat_map inner P)) as [?%Apart |], (terminal_setP pairs v); easy.
    - apply round_down; [apply sum_whole; intros; apply whole_one_if |].
      rewrite !degree_eq, <- Ends, sum_map.
      assert (Used : sum (fun e => ends_at v (tail e) (head e)) (flat_map edges_of P)
                     <= sum (fun e => ends_at v (tail e) (head e)) (edges g)).
      { apply pigeonhole; auto using path_edges. intros. unfold ends_at. now compare_ids. }
      rewrite sum_flat_map,
        (sum_ext _ (fun p => 2 * times v (inner p) + ends_at v (first p) (last p))) in Used.
      + unfold times in *. rewrite sum_plus, sum_scale in Used. rewrite sum_flat_map.
        cbn [fst snd]. lra.
      + intros p Real%Paths. rewrite (path_degree g p v Real). unfold times, ends_at.
        destruct (path_shape g p Real) as [[Empty ->] | (-> & -> & ->%N.eqb_neq)].
        * unfold inner. rewrite Empty, N.eqb_refl. cbn. lra.
        * rewrite sum_app. cbn [sum negb one_if]. lra.
  Qed.

  Lemma need_met i p : (forall e, In e (edges g) -> 0 <= (lengths d).[id e]) ->
    (forall v, Vertex g v -> 0 <= (tolls d).[v]) -> forallb is_gentle (slopes d) = true ->
      Path g p ->
    (forall h e, slope_of d i = Some h -> In e (edges_of p) -> ~ In (id e) (avoided h)) ->
    need (i, (first p, last p))
      <= sum (fun e => (lengths d).[id e]) (edges_of p) + sum (get (tolls d)) (inner p).
  Proof.
    intros Long Dear Gentle Real Avoids. pose proof (proj1 Real) as W.
    assert (Fee : forall h v, In v (visits p) -> 0 <= fee h v <= (tolls d).[v]).
    { intros h v ?%(walk_vertices _ _ _ _ _ W)%Dear. unfold fee.
      destruct (toll_free h); compare_ids; lra. }
    assert (0 <= sum (fun e => (lengths d).[id e]) (edges_of p)).
    { apply sum_nonneg. intros e (a & <- & [? _]%(walk_arcs _ _ _ _ _ W))%in_map_iff. auto. }
    assert (0 <= sum (get (tolls d)) (inner p)).
    { apply sum_nonneg. intros v ?%(inner_visited g _ _ Real)%(walk_vertices _ _ _ _ _ W). auto. }
    unfold need. destruct (slope_of d i) as [h |] eqn:Slope; [| lra].
    unfold surplus. destruct (0 <=? _); [| lra].
    assert (Climb : (heights h).[last p] - (heights h).[first p]
                    <= sum (fun a => (lengths d).[id (along a)] + fee h (from a)) (steps p)).
    { apply (telescope g _ _ _ _ _ W). intros a I A.
      pose proof (all_arcs_true _ _ _ (each Gentle (nth_error_In _ _ Slope)) A) as Step.
      cbv beta zeta in Step.
      apply orb_prop in Step as [Step | Step%set_of_true];
        [| now apply Avoids in Step; [| | apply in_map]].
      specialize (Long _ (proj1 A)). destruct (Fee h (from a)).
      { unfold visits. rewrite (walk_visits _ _ _ _ W). auto using in_map with datatypes. }
      unpack_cases; rewrite subtract_eq in Step; lra. }
    rewrite sum_plus, <- (sum_map (fee h) from) in Climb. unfold edges_of in *.
    rewrite sum_map in *.
    destruct (Fee h (first p) (or_introl eq_refl)).
    assert (sum (fee h) (inner p) <= sum (get (tolls d)) (inner p))
      by (apply sum_le; intros; now apply Fee, (inner_visited g)).
    destruct (path_shape g p Real) as [[_ <-] | (E & _)];
      [| rewrite E in Climb; cbn [sum] in Climb]; lra.
  Qed.

  Theorem too_short_true : too_short = true ->
    (forall i p h e, Route (P := P) i p -> slope_of d i = Some h -> In e (edges_of p) ->
      ~ In (id e) (avoided h)) ->
    False.
  Proof.
    unfold too_short. intros (Long & Dear & Gentle & Short)%passed Avoids. unpack.
    rewrite !total_eq in Short.
    assert (L : forall e, In e (edges g) -> 0 <= (lengths d).[id e])
      by now intros e ?%(each Long)%Qle_bool_iff.
    assert (D : forall v, Vertex g v -> 0 <= (tolls d).[v])
      by now intros v ?%in_vertices%(each Dear)%Qle_bool_iff.
    pose proof Routed as (Ends & Paths & Edges & _). apply (Qlt_not_le _ _ Short).
    apply Qle_trans with (sum (fun e => (lengths d).[id e]) (flat_map edges_of P)
                          + sum (get (tolls d)) (flat_map inner P)).
    - rewrite !sum_flat_map, <- sum_plus, <- Ends. apply sum_numbered. intros i p I%in_numbered.
      apply need_met; eauto using nth_error_In.
    - apply Qplus_le_compat; [apply pigeonhole; auto using path_edges |].
      rewrite (sum_ext _ (fun v => 1 * (tolls d).[v])) by (intros; lra).
      rewrite (regroup_ids (fun v => v) _ _ _ _ (vertices_distinct g) (inner_vertices g P Paths)).
      apply sum_le. intros v V%in_vertices%D. pose proof (room_suffices v) as Room.
      unfold share, times in *. rewrite sum_scale. nra.
  Qed.
End Lengths.

Definition check_lengths g by_vertex pairs d :=
  require all h in slopes d, match avoided h with [] => true | _ => false end;
  too_short g by_vertex pairs d.

Theorem check_lengths_sound g by_vertex pairs groups d :
  check_lengths g by_vertex pairs d = true -> Holds g (Routable by_vertex pairs groups false).
Proof.
  unfold check_lengths. intros (Nothing & Short)%passed P Routed.
  apply (too_short_true _ _ _ _ _ _ Routed Short).
  intros i p h e _ H%nth_error_In%(each Nothing). now destruct (avoided h).
Qed.
