(* Edge connectivity: a cut for "at most", and sweeps or merges for "at least".

   A sweep (Hao and Orlin) takes the vertices in turn. Each gathers enough from those before it,
   and is then spent. So a small cut has them all on the side of the first. A fan is a turn that
   starts afresh, with no flow. *)
Require Export Merges.

Record turn := { afresh : bool; pushes : list (edge * Q); gatherer : N }.

Inductive lower_proof :=
| Sweeps (root : N) (inward outward : list turn)
| Merging (l : list merge).

Section EdgeConnectivity.
  Variables (g : network) (low : limit).

  Fixpoint sweep inward spent f turns :=
    match turns with
    | [] => all v in vertices g, spent.[v]
    | t :: rest =>
        let before := if afresh t then no_flow else f in
        match round g low inward (fun v => v) (get spent) before (pushes t) (gatherer t) with
        | Some f => sweep inward (set spent (gatherer t) true) f rest
        | None => false
        end
    end.

  Lemma sweep_sound X inward turns : forall spent f, sweep inward spent f turns = true ->
    Preflow g low inward X (get spent) f -> (forall u, spent.[u] = true -> X u = inward) ->
    low <== cut g X \/ forall v, Vertex g v -> X v = inward.
  Proof.
    induction turns as [| t turns IH]; intros spent f; cbn [sweep].
    - intros All _ Near. right. now intros v ?%in_vertices%(each All)%Near.
    - destruct (round _ _ _ _ _ _ _ _) as [f' |] eqn:Round; [intros Rest Before Near | easy].
      apply round_sound with (X := X) in Round as [| [(B & Edges & Solvent) Side]]; auto.
      + apply (IH _ _ Rest); [repeat split; auto |]; intro v; unfold solvent; rewrite get_set;
          compare_ids; subst; auto. apply Solvent.
      + destruct (afresh t); auto using no_flow_fits.
  Qed.

  Definition sweep_from root inward := sweep inward (set (empty false) root true) no_flow.

  Lemma sweep_from_sound X root turns u v : sweep_from root (X root) turns = true ->
    Vertex g u -> Vertex g v -> X u <> X v -> low <== cut g X.
  Proof.
    intros [| Same]%(sweep_sound X) U V Differ; auto using no_flow_fits.
    - now rewrite (Same u), (Same v) in Differ.
    - intro w. rewrite get_set, get_empty. compare_ids; now subst.
  Qed.

  Definition one_class forest latest :=
    let root := leader forest 0 in
    (low <==? latest) && all v in vertices g, (leader forest v =? root)%N.

  Definition no_smaller_cut proof :=
    (low <==? 0) ||
    match proof with
    | Sweeps root inward outward =>
        sweep_from root true inward && (negb (directed g) || sweep_from root false outward)
    | Merging l => negb (directed g) && merges g one_class l
    end.

  Lemma no_smaller_cut_true proof X u v :
    no_smaller_cut proof = true -> Splits g X u v -> low <== cut g X.
  Proof.
    intros [Zero%at_mostb_true | Proof]%orb_prop (U & V & Inside & Outside).
    { exact (at_most_trans _ _ _ Zero (cut_nonneg g X)). }
    destruct proof as [root inward outward | l]; apply andb_prop in Proof as [First Second]; unpack.
    - destruct (X root) eqn:Side;
        [| apply orb_prop in Second as [Undirected%negb_true_iff | Second]].
      + apply (sweep_from_sound X root inward u v); congruence.
      + rewrite <- cut_complement by easy.
        apply (sweep_from_sound _ root inward u v); now rewrite ?Side, ?Inside, ?Outside.
      + apply (sweep_from_sound X root outward u v); congruence.
    - apply merges_sound with (X := X) in Second
        as (_ & forest & latest & [Low%at_mostb_true All]%andb_prop & [| Same]);
          eauto using at_most_trans.
      apply in_vertices, (each All), N.eqb_eq in U, V.
      rewrite <- (leader_side _ _ Same) in Inside, Outside. congruence.
  Qed.

  Definition small_cut (high : limit) (side : table bool) u v :=
    let leaving := filter' (leaves g (get side)) (edges g) in
    require is_vertex g u && is_vertex g v && side.[u] && negb side.[v];
    require all e in leaving, is_finite (capacity e);
    total (fun e => finite (capacity e)) leaving <==? high.

  Lemma small_cut_true high side u v : small_cut high side u v = true ->
    Splits g (get side) u v /\ cut g (get side) <== high.
  Proof.
    unfold small_cut. rewrite filter'_eq. intros (Ends & Limited & Size)%passed. unpack.
    split; [repeat split; auto using is_vertex_true |].
    eapply at_most_trans; [apply (cut_at_most _ _ (fun e => finite (capacity e))) |].
    - intros e E Leaves. pose proof (each Limited (proj2 (filter_In _ _ _) (conj E Leaves))) as F.
      cbn in F. destruct (capacity e); [cbn; lra | easy].
    - apply (below_limit _ _ _ Size). rewrite total_eq, sum_filter. lra.
  Qed.

  Definition check_edge_connectivity k high proof side u v :=
    require (low <==? k) && (high <==? plus low low);
    require (k <==? high) || small_cut high side u v;
    no_smaller_cut proof.

  Theorem check_edge_connectivity_sound k high proof side u v :
    check_edge_connectivity k high proof side u v = true -> Holds g (Connectivity false k low high).
  Proof.
    unfold check_edge_connectivity. intros (Order & Upper & Lower)%passed. unpack.
    repeat split; eauto using no_smaller_cut_true.
    apply orb_prop in Upper as [| ?%small_cut_true]; [left; now unpack | right; eauto].
  Qed.
End EdgeConnectivity.
