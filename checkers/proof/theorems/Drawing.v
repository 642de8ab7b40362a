(* Two of the pairs have no disjoint paths: with each narrow class shrunk to a node, they would
   cross in a drawing on the sphere. Edge-disjoint paths are first lengthened at both ends by a
   leaf, which is private. Vertex-disjoint ones can use only the arcs that avoid other terminals. *)
Require Export Routes Narrow.

(* The names below 4 are for the leaves' edges. *)
Definition link_of a := {| start := from a; stop := to a; name := 4 + id (along a) |}.

Section Drawing.
  Variables (g : network) (by_vertex : bool) (pairs : list (N * N)).

  Definition private v := by_vertex || negb (is_vertex g v).
  Definition corner j v := if by_vertex then v else (order g + j)%N.
  Definition lengthened j s t middle :=
    if by_vertex then middle
    else Build_link (corner j s) s j :: middle ++ [Build_link t (corner (j + 1) t) (j + 1)].
  Definition chain_of j p := lengthened j (first p) (last p) (map link_of (steps p)).

  Definition usable (terminal : table bool) s t a :=
    negb (from a =? to a)%N &&
    (negb by_vertex ||
     (negb terminal.[from a] || (from a =? s)%N) && (negb terminal.[to a] || (to a =? t)%N)).

  Definition check_drawing i j s1 t1 s2 t2 (s : sphere) (k : classes) :=
    let darts := dart_faces s in let terminal := terminal_set pairs in
    let is_narrow := is_narrow by_vertex private (adjacent s darts) k in
    let corners := [corner 0 s1; corner 2 s2; corner 1 t1; corner 3 t2] in
    let is_pair i st :=
      existsb (fun x => (fst x =? i)%N && same_pair (snd x) st) (numbered pairs) in
    require negb (i =? j)%N && is_pair i (s1, t1) && is_pair j (s2, t2);
    require distinct corners && forallb (is_corner private k) corners;
    require is_sphere s darts (map (get (class_of k)) corners);
    require forallb is_narrow (lengthened 0 s1 t1 []) && forallb is_narrow (lengthened 2 s2 t2 []);
    all_arcs g (fun a =>
      negb (usable terminal s1 t1 a || usable terminal s2 t2 a) || is_narrow (link_of a)).

  Lemma walk_chain u p v q w : Walk g u p v -> Chain v q w -> Chain u (map link_of p ++ q) w.
  Proof. induction 1; intro; [easy | apply (onwards (link_of a)); auto]. Qed.

  Lemma chain_of_chain j p : Path g p ->
    Chain (corner j (first p)) (chain_of j p) (corner (j + 1) (last p)).
  Proof.
    unfold chain_of, lengthened, corner. intros [W _]. destruct by_vertex.
    - rewrite <- (app_nil_r (map _ _)). apply (walk_chain _ _ _ _ _ W), at_rest.
    - apply (onwards (Build_link _ _ _)), (walk_chain _ _ _ _ _ W),
        (onwards (Build_link _ _ _)), at_rest.
  Qed.

  (* What a path owns: the two leaves and their edges, its own edges, and perhaps its vertices. *)
  Lemma owned j p x : Path g p -> Owns private (corner j (first p)) (chain_of j p) x ->
    match x with
    | TheVertex v =>
      if by_vertex then In v (visits p) else (v = order g + j \/ v = order g + (j + 1))%N
    | TheEdge x => (x = j \/ x = j + 1)%N \/ exists e, In e (edges_of p) /\ x = (4 + id e)%N
    end.
  Proof.
    intros [W _]. unfold chain_of, lengthened, corner, Owns, private.
    assert (Named : forall x, In x (map name (map link_of (steps p))) ->
      exists e, In e (edges_of p) /\ x = (4 + id e)%N).
    { rewrite map_map. intros y (a & <- & I%(in_map along))%in_map_iff. eauto. }
    destruct x as [v | x], by_vertex; cbn [map In stop name orb]; rewrite ?map_app, ?in_app_iff;
      cbn [map In stop name].
    - now rewrite map_map.
    - rewrite map_map. intros [Leaf Cases]. unfold is_vertex in Leaf. unpack.
      pose proof (walk_vertices _ _ _ _ v W) as Real. unfold Vertex in Real. cbn [In] in Real.
      change (fun x => stop (link_of x)) with to in Cases. intuition lia.
    - auto.
    - intuition.
  Qed.

  Variables (groups : list (list N)) (P : list path).
  Hypothesis Routed : Routing g by_vertex pairs groups P.
  Notation Route := (Route (P := P)).

  Lemma chain_of_simple i j p : Route i p -> (j < 3)%N ->
    Simple by_vertex (corner j (first p)) (chain_of j p).
  Proof.
    intros I Small. pose proof (route_path Routed _ _ I) as [W Distinct].
    assert (Names : NoDup (map name (map link_of (steps p)))).
    { assert (Edges : NoDup (edges_of p))
        by (apply (NoDup_part edges_of P); [apply Routed | exact (nth_error_In _ _ I)]).
      unfold edges_of in Edges. clear - W Edges.
      induction W as [| a rest v A W IH]; [constructor |].
      cbn [map] in *. apply NoDup_cons_iff in Edges as [New Rest]. constructor; [| auto].
      rewrite map_map.
      intros (b & Same & B)%in_map_iff. apply New. cbn [name link_of] in Same.
      rewrite (same_id g (along a) (along b));
        [now apply in_map | apply A | apply (walk_arcs _ _ _ _ _ W B) | lia]. }
    assert (Large : forall x, In x (map name (map link_of (steps p))) -> (4 <= x)%N).
    { rewrite map_map. intros x (a & <- & _)%in_map_iff. cbn [name link_of]. lia. }
    unfold Simple, chain_of, lengthened, corner.
    destruct by_vertex; split; try easy; [now rewrite map_map |].
    cbn [map]. rewrite map_app. cbn [map name]. constructor.
    - intros [?%Large | [| []]]%in_app_iff; lia.
    - apply (NoDup_Add (Add_app _ _ _)). rewrite app_nil_r. split; [easy | intros ?%Large; lia].
  Qed.

  Lemma route_usable i p a : Route i p -> In a (steps p) ->
    usable (terminal_set pairs) (first p) (last p) a = true.
  Proof.
    intros I A. pose proof (route_path Routed _ _ I) as Real. unfold usable.
    rewrite (proj2 (N.eqb_neq _ _) (no_loops g p a Real A)).
    destruct Routed as (_ & _ & _ & Vertices & _), by_vertex; [destruct Vertices as [_ Apart] | ];
      try easy.
    assert (Inner : forall v, In v (inner p) -> (terminal_set pairs).[v] = false).
    { intros v V. destruct (terminal_setP pairs v) as [T |]; [| easy].
      destruct (Apart v); [apply in_flat_map; eauto using nth_error_In | easy]. }
    pose proof (in_map from _ _ A) as From. pose proof (in_map to _ _ A) as To.
    destruct (path_shape g p Real) as [[E _] | (F & T & _)]; [now rewrite E in A |].
    rewrite F in From. rewrite T, in_app_iff in To.
    destruct From as [<- | ->%Inner], To as [->%Inner | [<- | []]];
      now rewrite ?N.eqb_refl, ?orb_true_r.
  Qed.

  Lemma nothing_shared i j p q x : Route i p -> Route j q -> i <> j ->
    NoDup [corner 0 (first p); corner 2 (first q); corner 1 (last p); corner 3 (last q)] ->
    Owns private (corner 0 (first p)) (chain_of 0 p) x ->
      ~ Owns private (corner 2 (first q)) (chain_of 2 q) x.
  Proof.
    intros I J Differ Corners Mine%owned Yours%owned; try (eapply (route_path Routed); eassumption).
    destruct x as [v | x].
    - pose proof (meet_at_ends Routed i j p q v). pose proof (meet_at_ends Routed j i q p v).
      unfold corner in Corners. destruct by_vertex; [| lia].
      rewrite !NoDup_cons_iff in Corners. cbn [In] in Corners. intuition congruence.
    - destruct Mine as [| (e & E & ?)], Yours as [| (f & F & ?)]; try lia.
      apply Differ, (one_user Routed i j p q e f); auto. lia.
  Qed.

  Lemma check_drawing_true i j s1 t1 s2 t2 s k : check_drawing i j s1 t1 s2 t2 s k <> true.
  Proof.
    unfold check_drawing. set (narrow := is_narrow _ _ _ _).
    intros ([[Differ First]%andb_prop Second]%andb_prop & [Distinct%distinct_true Corners]%andb_prop
            & Sphere & [Leaves Leaves']%andb_prop & Arcs)%passed.
    apply existsb_exists in First
      as ([? ?] & I & [[= ->]%N.eqb_eq [= ->]%same_pair_true]%andb_prop).
    apply existsb_exists in Second
      as ([? ?] & J & [[= ->]%N.eqb_eq [= ->]%same_pair_true]%andb_prop).
    apply (route_of Routed) in I as (p & I & <- & <-), J as (q & J & <- & <-).
    cbn [forallb] in Corners. unpack.
    assert (Private : by_vertex = true -> forall v, private v = true)
      by (unfold private; now intros ->).
    assert (Steps : forall n x r, Route x r -> r = p \/ r = q ->
      forallb narrow (lengthened n (first r) (last r) []) = true ->
        forallb narrow (chain_of n r) = true).
    { intros n x r R Which. assert (Middle : forallb narrow (map link_of (steps r)) = true).
      { apply forallb_forall. intros ? (a & <- & A)%in_map_iff.
        destruct (route_path Routed _ _ R) as [W _].
        pose proof (all_arcs_true _ _ _ Arcs (walk_arcs _ _ _ _ _ W A)) as Step. cbv beta in Step.
        destruct Which as [<- | <-]; now rewrite (route_usable x r a), ?orb_true_r in Step. }
      unfold chain_of, lengthened. destruct by_vertex; [easy |]. cbn [forallb].
      now rewrite !forallb_app, Middle. }
    apply is_sphere_true with (P := Entitled k (Owns private (corner 0 (first p)) (chain_of 0 p)))
                              (Q := Entitled k (Owns private (corner 2 (first q)) (chain_of 2 q)))
                                in Sphere;
      [apply Sphere | easy | | | now intros [] | now intros []].
    - intros c Yours Mine. destruct (one_entitled _ _ _ _ Mine Yours) as (x & X & Y).
      now apply (nothing_shared i j p q x).
    - apply (journey by_vertex); eauto using (chain_of_chain 0), (route_path Routed).
      now apply (chain_of_simple i).
    - apply (journey by_vertex); eauto using (chain_of_chain 2), (route_path Routed).
      now apply (chain_of_simple j).
  Qed.
End Drawing.

Theorem check_drawing_sound g by_vertex pairs groups i j s1 t1 s2 t2 s k :
  check_drawing g by_vertex pairs i j s1 t1 s2 t2 s k = true ->
    Holds g (Routable by_vertex pairs groups false).
Proof. intros H P Routed. exact (check_drawing_true _ _ _ _ _ Routed _ _ _ _ _ _ _ _ H). Qed.
