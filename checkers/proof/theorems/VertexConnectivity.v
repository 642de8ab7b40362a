(* Vertex connectivity, by Even's test. Remove fewer than k vertices, and let q be the first of the
   k `heads` that is left. Every other vertex p that is left reaches q, by induction on a rank:
   it has k disjoint walks to *goals*, which are of less rank or have an edge to q. If p is a head,
   then the heads before q, which are all gone, count among the k. *)
Require Export Walks Reach.

(* A hint. A walk lists the vertices that it enters. The `fans` are for the vertices that are not
   heads, and `links` has walks for each q and p.
   Steps from p to `neighbours` need not be listed. *)
Record bundles := {
  rank : table N; fans : table (list (list N));
  neighbours : table (list N); links : table (table (list (list N))) }.

Lemma one_survives (l : list (list N)) gone : NoDup (concat l) -> count gone < count l ->
  exists w, In w l /\ forall v, In v w -> ~ In v gone.
Proof.
  intros Distinct Few.
  destruct (existsb (fun w => all v in w, negb (member v gone)) l) eqn:Found.
  - apply existsb_exists in Found as (w & I & All). exists w. split; [easy |].
    intros v V%(each All). now destruct (memberP v gone).
  - exfalso. enough (count l <= count gone) by lra.
    apply Qle_trans with (count (filter (fun v => member v gone) (concat l))).
    + clear - Found. unfold count. induction l as [| w l IH]; [easy |]. cbn in *. unpack.
      rewrite filter_app, sum_app. apply Qplus_le_compat; [| auto]. clear IH.
      induction w as [| v w IH]; [easy |]. cbn in *. destruct (member v gone); [| auto].
      pose proof (count_nonneg (filter (fun v => member v gone) w)). unfold count in *. cbn. lra.
    + apply pigeonhole; [now apply NoDup_filter | | easy].
      intros v [_ M]%filter_In. now destruct (memberP v gone).
Qed.

Section Direction.
  Variables (g : network) (k : Q) (joined : N -> N -> bool) (h : bundles).

  Fixpoint follow (goal : N -> bool) u walk :=
    match walk with [] => goal u | v :: rest => joined u v && follow goal v rest end.

  Definition bundle goal lost p walks :=
    require forallb (follow goal p) walks;
    let parts := rev_append (map' (fun v => [v]) lost) walks in
    (k <=? count' parts) && distinct (flat_map' (fun w => w) parts).

  Definition earlier r w := ((rank h).[w] <? r)%N && is_vertex g w.

  Definition link before q p :=
    joined p q ||
    let r := (rank h).[p] in let least := (rank h).[q] in
    let goal w := earlier r w || joined w q in
    let near := filter' (fun w => goal w && negb (earlier least w)) (neighbours h).[p] in
    bundle goal before p (rev_append (map' (fun w => [w]) near) (links h).[q].[p]).

  Fixpoint linked before heads :=
    match heads with
    | [] => true
    | q :: after => forallb (link before q) after && linked (q :: before) after
    end.

  Definition all_reach heads :=
    let is_head := set_of heads in
    require linked [] heads;
    all p in vertices g, is_head.[p] || bundle (earlier (rank h).[p]) [] p (fans h).[p].

  Lemma linked_at q after before : forall done,
    linked done (before ++ q :: after) = true ->
      forallb (link (rev_append before done) q) after = true.
  Proof. induction before; cbn; intros; unpack; auto. Qed.

  Variables (R : N -> N -> Prop) (gone : list N).
  Hypothesis Joined : forall u v, joined u v = true -> R u v.
  Hypothesis Few : count gone < k.
  Notation Path := (Reach R (fun v => ~ In v gone)).

  Lemma follow_true goal walk : forall u, follow goal u walk = true ->
    (forall v, In v (u :: walk) -> ~ In v gone) -> exists w, goal w = true /\ Path u w.
  Proof.
    induction walk as [| v walk IH]; cbn [follow]; intros u H Left;
      [eauto 6 using here with datatypes |].
    unpack. destruct (IH v) as (w & ? & ?); eauto 7 using there with datatypes.
  Qed.

  Lemma bundle_true goal lost p walks : bundle goal lost p walks = true ->
    incl lost gone -> ~ In p gone -> exists w, goal w = true /\ Path p w.
  Proof.
    unfold bundle. rewrite flat_map'_eq, flat_map_concat_map, map_id.
    intros (Walks & [Many Distinct%distinct_true]%andb_prop)%passed Lost Left. unpack.
    rewrite count'_eq in Many.
    apply (one_survives _ gone) in Distinct as (w & I & Survives); [| lra].
    rewrite rev_append_rev, in_app_iff, <- in_rev, map'_eq, in_map_iff in I.
    destruct I as [(v & <- & I%Lost) | I]; [now destruct (Survives v (or_introl eq_refl)) |].
    apply (follow_true _ _ _ (each Walks I)). intros v [<- | V]; auto.
  Qed.

  Lemma all_reach_true before q after : all_reach (before ++ q :: after) = true ->
    incl before gone -> ~ In q gone -> forall p, Remains g gone p -> Path p q.
  Proof.
    unfold all_reach. intros (Links%linked_at & Fans)%passed Lost Left p.
    induction p as [p IH]
      using (well_founded_ind (Wf_nat.well_founded_ltof _ (fun v => N.to_nat (rank h).[v]))).
    intros [V%in_vertices P].
    assert (Onward : forall w, earlier (rank h).[p] w || joined w q = true -> Path p w -> Path p q).
    { intros w Goal W. apply (reach_trans _ _ _ _ _ W). apply reach_ends in W as [_ W].
      unfold earlier in Goal. unpack_cases; [| eauto using here, there].
      apply IH; [red; lia | split; auto using is_vertex_true]. }
    destruct (orb_prop _ _ (each Fans V)) as [[I | [<- | I]]%set_of_true%in_app_iff | Fan].
    - now apply Lost in I.
    - now apply here.
    - destruct (orb_prop _ _ (each Links I)) as [| Link]; [eauto using here, there |].
      apply bundle_true in Link as (w & ? & ?); eauto. intros v. rewrite <- rev_alt, <- in_rev.
      apply Lost.
    - apply bundle_true in Fan as (w & Goal & W); try easy.
      apply (Onward w); [now rewrite Goal | easy].
  Qed.
End Direction.

Lemma first_left (heads gone : list N) : NoDup heads -> count gone < count heads ->
  exists before q after, heads = before ++ q :: after /\ incl before gone /\ ~ In q gone.
Proof.
  intros Distinct Few. assert (Some : ~ incl heads gone).
  { intros All%(pigeonhole (fun _ => 1) _ Distinct); [unfold count in Few; lra | easy]. }
  clear - Some. induction heads as [| q heads IH]; [now destruct Some |].
  destruct (memberP q gone); [| now exists [], q, heads].
  destruct IH as (before & q' & after & -> & ? & ?); [auto using incl_cons |].
  exists (q :: before), q', after. auto using incl_cons.
Qed.

Section VertexConnectivity.
  Variable g : network.

  Definition Adjacent u v := exists a, Arc g a /\ from a = u /\ to a = v.

  Lemma reach_walk gone u v : Reach Adjacent (fun v => ~ In v gone) u v -> Vertex g v ->
    Reaches g gone u v.
  Proof.
    induction 1 as [| u v w U (a & A & <- & <-) _ IH]; intro V.
    - exists []. split; [now constructor | now intros w [<- | []]].
    - destruct (IH V) as (p & W & Left). exists (a :: p). split; [now constructor |].
      intros x [<- | I]; auto.
  Qed.

  Lemma adjacent_back u v : directed g = false -> Adjacent u v -> Adjacent v u.
  Proof.
    intros Undirected ([e way] & [E _] & <- & <-). exists (Build_arc e (negb way)).
    repeat split; [easy | congruence | now destruct way..].
  Qed.

  Definition stays_connected k heads forward backward :=
    let next := pairs_of from to (arcs g) in
    require distinct heads && (k <=? count' heads);
    require all_reach g k (fun u v => next.[u].[v]) forward heads;
    negb (directed g) || all_reach g k (fun u v => next.[v].[u]) backward heads.

  Lemma stays_connected_true k heads forward backward gone u v :
    stays_connected k heads forward backward = true ->
    Remains g gone u -> Remains g gone v -> count gone < k -> Reaches g gone u v.
  Proof.
    unfold stays_connected.
    intros ([Distinct%distinct_true Many]%andb_prop & Forward & Backward)%passed U V Few.
    unpack. rewrite count'_eq in Many.
    destruct (first_left heads gone Distinct) as (before & q & after & -> & Lost & Left); [lra |].
    assert (Next : forall u v, (pairs_of from to (arcs g)).[u].[v] = true -> Adjacent u v).
    { intros x y (a & A%in_arcs & ?)%pairs_of_true. now exists a. }
    apply reach_walk; [| apply V]. apply reach_trans with q; [| apply reach_flip].
    - now apply all_reach_true with (3 := Forward) (2 := Few).
    - apply orb_prop in Backward as [Undirected%negb_true_iff | Backward].
      + apply all_reach_true with (3 := Forward); auto using adjacent_back.
      + apply all_reach_true with (3 := Backward); auto.
  Qed.

  Definition separates (high : limit) gone (side : table bool) u v :=
    let is_gone := set_of gone in
    require is_vertex g u && is_vertex g v && negb is_gone.[u] && negb is_gone.[v];
    require side.[u] && negb side.[v] && (count' gone <==? high);
    all_arcs g (fun a => negb side.[from a] || side.[to a] || is_gone.[from a] || is_gone.[to a]).

  Lemma separates_true high gone side u v : separates high gone side u v = true ->
    Remains g gone u /\ Remains g gone v /\ count gone <== high /\ ~ Reaches g gone u v.
  Proof.
    unfold separates. intros (Ends & [[Inside Outside]%andb_prop Size]%andb_prop & Blocked)%passed.
    unpack.
    repeat split; auto using is_vertex_true, set_of_false.
    - apply (below_limit _ _ _ Size). rewrite count'_eq. lra.
    - intros (p & W & Left).
      destruct (walk_leaves g (get side) _ _ _ W Inside Outside) as (a & I & From & To).
      pose proof (all_arcs_true _ _ _ Blocked (walk_arcs _ _ _ _ _ W I)) as B. cbv beta in B.
      rewrite From, To in B. apply orb_prop in B as [B%set_of_true | B%set_of_true]; revert B;
        apply Left.
      + rewrite (walk_visits _ _ _ _ W). auto using in_map with datatypes.
      + auto using in_map with datatypes.
  Qed.

  Definition check_vertex_connectivity k (low : Q) high heads forward backward gone side u v :=
    let most := inject_Z (Z.of_N (order g)) - 1 in
    require (low <==? k) && (high <==? plus low low) && (low <=? most);
    require (k <==? high) || (most <==? high) || separates high gone side u v;
    (low <=? 0) || stays_connected low heads forward backward.

  Theorem check_vertex_connectivity_sound k (low : Q) high heads forward backward gone side u v :
    check_vertex_connectivity k low high heads forward backward gone side u v = true ->
    Holds g (Connectivity true k low high).
  Proof.
    unfold check_vertex_connectivity. intros (Order & Upper & Lower)%passed. unpack.
    split; [easy | split; [split; [easy |] | split; [| easy]]].
    - intros lost x y X Y Few%Qnot_le_lt. pose proof (count_nonneg lost).
      apply orb_prop in Lower as [|]; [unpack; lra | eauto using stays_connected_true].
    - apply orb_prop in Upper as [[|]%orb_prop | ?%separates_true]; unpack; eauto 6.
  Qed.
End VertexConnectivity.
