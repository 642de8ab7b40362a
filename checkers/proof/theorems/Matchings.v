(* The Tutte-Berge formula. Each edge has a removed end, or has both its ends in one part. *)
Require Export Halves.

Definition ends e := [tail e; head e].

Definition check_matching (g : network) value M (removed : table bool) (part : table N) :=
  require forallb (has_edge g) M && distinct (flat_map' ends M) && (count' M ==? value);
  require all e in edges g,
    removed.[tail e] || removed.[head e]
    || let c := part.[tail e] in (part.[head e] =? c)%N && is_vertex g c;
  vertex_bound g (get removed) (fun v => negb removed.[v]) (get part) <=? value.

Theorem check_matching_sound g value M removed part :
  check_matching g value M removed part = true -> Holds g (LargestMatching value).
Proof.
  unfold check_matching. rewrite flat_map'_eq.
  intros ([[Edges Distinct]%andb_prop Size]%andb_prop & Cover & Bound)%passed. unpack. split.
  - exists M. rewrite count'_eq in Size. repeat split; auto using distinct_true.
    now intros e ?%(each Edges)%has_edge_true.
  - intros other [Inside Apart]. eapply Qle_trans.
    + apply (vertex_halves g (get removed) (fun v => negb removed.[v]) (get part) ends
               (fun _ => 0) _ Apart).
      * intros v (e & ?%Inside%edge_valid & [<- | [<- | []]])%in_flat_map; now apply in_vertices.
      * intros e Covered%Inside%(each Cover). split; [lra |]. unfold Pays, losses, border, share.
      cbn [ends sum].
        destruct removed.[tail e], removed.[head e]; cbn [orb one_if negb] in *;
          [left; lra.. | right].
        apply andb_prop in Covered as [Same V%is_vertex_true%in_vertices].
        exists part.[tail e]. rewrite Same, N.eqb_refl. now split.
    + rewrite sum_const. lra.
Qed.
