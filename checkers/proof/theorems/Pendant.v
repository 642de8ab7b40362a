(* A pendant pair: the two degrees are counted, and the paths are tested as those of given pairs. *)
Require Export Routes.

Section Pendant.
  Variables (g : network) (by_vertex : bool).

  Definition counted_at v :=
    flat_map' (fun a => if (from a =? v)%N && negb (to a =? v)%N
                        then [if by_vertex then to a else id (along a)] else []) (arcs g).

  (* The hint lists the same things without repeats. *)
  Definition is_degree v l :=
    let found := counted_at v in let is_found := set_of found in let is_listed := set_of l in
    require distinct l; require forallb (get is_found) l; forallb (get is_listed) found.

  Lemma is_degree_true v l : is_degree v l = true -> Degree g by_vertex v (count' l).
  Proof.
    unfold is_degree. intros (Distinct%distinct_true & Found & Listed)%passed.
    exists l. rewrite count'_eq. do 2 (split; [easy |]). intro x.
    transitivity (In x (counted_at v)); [split; intro I; eauto using set_of_true, each |].
    unfold counted_at. rewrite flat_map'_eq, in_flat_map. setoid_rewrite in_arcs.
    split; intros (a & A & I); exists a; compare_ids; cbn in *; intuition.
  Qed.

  Definition check_pendant s t value P at_s at_t :=
    let c := count' at_s in let d := count' at_t in
    require negb (s =? t)%N && is_degree s at_s && is_degree t at_t;
    require (value <=? c) && (value <=? d) && ((value ==? c) || (value ==? d))
      && (count' P ==? value);
    require check_routing g by_vertex (map' (fun _ => (s, t)) P) [] P (empty None) (empty 0%N);
    negb by_vertex
      || (count' (filter' (fun p => match steps p with [_] => true | _ => false end) P) <=? 1).

  Theorem check_pendant_sound s t value P at_s at_t :
    check_pendant s t value P at_s at_t = true -> Holds g (Pendant by_vertex s t value).
  Proof.
    unfold check_pendant. rewrite map'_eq, filter'_eq.
    intros (Degrees & [Least Size]%andb_prop & Routed%check_routing_true & Direct)%passed. unpack.
    split; [easy | split].
    - exists (count' at_s), (count' at_t). clear Direct. unpack_cases; auto 7 using is_degree_true.
    - exists P. rewrite count'_eq in Size. do 2 (split; [easy |]). intros ->.
      apply Qle_bool_iff in Direct. rewrite count'_eq in Direct.
      erewrite filter_ext; [exact Direct |].
      intro p. cbv beta. now destruct (steps p) as [| ? []].
  Qed.
End Pendant.
