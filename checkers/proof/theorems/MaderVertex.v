(* Mader's bound on T-paths that share no inner vertex. A path is an edge between terminals, or has
   a removed vertex, or gets from one region to another within a piece, and so has two vertices of
   that piece which lie in regions. *)
Require Export Mader.

Section Bound.
  Variables (g : network) (T : list N) (terminal removed : table bool).
  Variables (region : table (option N)) (piece : table N).

  Definition in_a_region v := if region.[v] then negb terminal.[v] else false.
  Definition same_region u v :=
    match region.[u], region.[v] with Some s, Some t => (s =? t)%N | _, _ => false end.
  Definition between_terminals e :=
    terminal.[tail e] && terminal.[head e] && negb (tail e =? head e)%N.
  Definition may_join u v :=
    removed.[u] || removed.[v] || same_region u v
    || if terminal.[u] then terminal.[v] else negb terminal.[v] && (piece.[u] =? piece.[v])%N.

  Hypothesis Terminals : forall v, terminal.[v] = true <-> In v T.
  Hypothesis Own : forall t, In t T -> region.[t] = Some t /\ removed.[t] = false.
  Hypothesis Joins : forall a, Arc g a -> may_join (from a) (to a) = true.
  Hypothesis Named : forall v, Vertex g v -> In piece.[v] (vertices g).

  Notation border := (border in_a_region (get piece)).
  Notation Paid l := (Pays (vertices g) (losses (get removed) l) (border l)).

  Lemma tail_pays u p t : Walk g u p t -> In t T -> (forall v, In v (map from p) -> ~ In v T) ->
    Paid (map from p) \/
    removed.[u] = false /\ (region.[u] = Some t \/ region.[u] = None) /\
    (u = t \/ terminal.[u] = false /\ 1 <= border (map from p) piece.[u]).
  Proof.
    induction 1 as [| a p t A _ IH]; intros Goal Inner; [destruct (Own _ Goal); auto |].
    cbn [map] in *. set (l := map from p) in *. set (u := from a) in *.
    destruct IH as [Done | (Kept & Region & Ahead)]; auto with datatypes.
    { left. apply (pays_more _ _ _ _ _ Done); intros; apply sum_cons_le;
        [apply one_if_range | apply both_nonneg]. }
    assert (U : terminal.[u] = false)
      by (apply not_true_iff_false; rewrite Terminals; auto with datatypes).
    assert (Step : border (u :: l) piece.[u] == one_if (in_a_region u) + border l piece.[u])
      by (unfold Halves.border, share; cbn [sum]; rewrite N.eqb_refl; cbn [one_if]; lra).
    pose proof (border_nonneg in_a_region (get piece) l piece.[u]).
    pose proof (Joins a A) as Join. fold u in Join. unfold may_join in Join.
    rewrite Kept, U in Join.
    unfold in_a_region at 2 in Step. rewrite U in Step. destruct removed.[u] eqn:Removed.
    { left. left. pose proof (losses_nonneg (get removed) l). unfold losses in *. cbn [sum].
      rewrite Removed. cbn [one_if]. lra. }
    apply orb_prop in Join as [Same | [V%negb_true_iff Same%N.eqb_eq]%andb_prop].
    - right. unfold same_region in Same. cbn [orb] in Same.
      destruct region.[u], Region as [Region | Region]; rewrite ?Region in Same; try easy.
      unpack. subst.
      cbn [negb one_if] in Step. repeat split; auto. right. split; [easy | lra].
    - destruct Ahead as [E | [_ Ahead]]; [apply Terminals in Goal; congruence |].
      rewrite <- Same in Ahead.
      destruct region.[u]; cbn [negb one_if] in Step.
      + left. right. exists piece.[u]. split; [now apply Named, arc_ends | lra].
      + right. repeat split; auto. right. split; [easy | lra].
  Qed.

  Let direct p := sum (fun e => one_if (between_terminals e)) (edges_of p).

  Lemma path_pays p : TPath g T p ->
    0 <= direct p /\
      Pays (vertices g) (direct p + losses (get removed) (inner p)) (border (inner p)).
  Proof.
    intros ([W _] & S & Goal & Differ & Inner).
    assert (Positive : 0 <= direct p) by (apply sum_nonneg; intros; apply one_if_range).
    split; [easy |]. unfold direct, edges_of, inner in *.
    destruct W as [| a rest t A W]; [easy |]. cbn [tl map] in *.
    destruct (tail_pays _ _ _ W Goal Inner) as [Done | (Kept & Region & [E | [V _]])].
    - apply (pays_more _ _ _ _ _ Done); intros; lra.
    - left. pose proof (losses_nonneg (get removed) (map from rest)).
      enough (B : between_terminals (along a) = true).
      { pose proof (sum_term (fun e => one_if (between_terminals e))
                      (along a :: map along rest) (along a)
                      (fun e _ => proj1 (one_if_range _)) (or_introl eq_refl)) as L.
        cbv beta in L. rewrite B in L. cbn [one_if] in L. lra. }
      subst t. apply Terminals in S, Goal. unfold between_terminals, from, to in *.
      destruct (forward a); rewrite S, Goal; compare_ids; easy || congruence.
    - exfalso. pose proof (Joins a A) as Join. unfold may_join, same_region in Join.
      destruct (Own _ S) as [R K]. apply Terminals in S. rewrite R, K, Kept, S, V in Join.
      destruct Region as [Region | Region]; rewrite Region in Join; [now compare_ids | easy].
  Qed.

  Definition openly_bound :=
    total (fun e => one_if (between_terminals e)) (edges g)
    + vertex_bound g (get removed) in_a_region (get piece).

  Lemma openly_bounded P : OpenlyDisjoint g T P -> count P <= openly_bound.
  Proof.
    intros (Paths & Edges & Vertices). assert (Real : forall p, In p P -> Path g p) by apply Paths.
    eapply Qle_trans.
    { apply (vertex_halves g (get removed) in_a_region (get piece) inner direct);
        auto using inner_vertices, path_pays. }
    apply Qplus_le_l. unfold direct. rewrite total_eq, <- sum_flat_map.
    apply pigeonhole; auto using path_edges. intros. apply one_if_range.
  Qed.
End Bound.

Definition check_openly_disjoint (g : network) T value P removed region piece :=
  let terminal := set_of T in
  require forallb (is_t_path g terminal) P && edge_disjoint P && distinct (flat_map' inner' P);
  require count' P ==? value;
  require all t in T,
    match region.[t] with Some s => (s =? t)%N | None => false end && negb removed.[t];
  require all_arcs g (fun a => may_join terminal removed region piece (from a) (to a));
  require all v in vertices g, is_vertex g piece.[v];
  openly_bound g terminal removed region piece <=? value.

Theorem check_openly_disjoint_sound g T value P removed region piece :
  check_openly_disjoint g T value P removed region piece = true ->
    Holds g (MostOpenlyDisjoint T value).
Proof.
  unfold check_openly_disjoint. rewrite all_inner_eq.
  intros ([[Paths Edges]%andb_prop Inner]%andb_prop & Size & Own & Joins & Named & Bound)%passed.
  unpack. split.
  - exists P. rewrite count'_eq in Size. split; [split; [| split] | easy].
    + now intros p ?%(each Paths)%is_t_path_true.
    + now apply edge_disjoint_true.
    + now apply distinct_true.
  - intros other Other. refine (Qle_trans _ _ _ (openly_bounded _ _ _ _ _ _ _ _ _ _ _ Other) Bound).
    + intro v. symmetry. apply reflect_iff, set_ofP.
    + intros t F%(each Own). destruct region.[t]; unpack; now subst.
    + intro a. apply (all_arcs_true _ _ _ Joins).
    + intros v V%in_vertices. now apply in_vertices, is_vertex_true, (each Named).
Qed.
