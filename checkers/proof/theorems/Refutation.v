(* A refutation: rules that any disjoint paths obey, and lemmas that end in a contradiction.
   A fact says that a pair's path uses an item. A rule lists claims that cannot all hold. *)
Require Export Lengths Resolution.

Inductive item := AVertex (v : N) | AnEdge (e : N) | AGroup (x : N).
Record assertion := { whose : N; about : item; used : bool }.

Inductive reason :=
| End | Touch (e : edge) | Clash
| DegreeAt (i : N) (onward : bool) (v : N)
| Shut (i : N) (onward : bool) (side : list N)
| TooShort (d : metric).

Definition same_item x y :=
  match x, y with
  | AVertex a, AVertex b | AnEdge a, AnEdge b | AGroup a, AGroup b => (a =? b)%N
  | _, _ => false
  end.

Lemma same_item_true x y : same_item x y = true -> x = y.
Proof. destruct x, y; cbn; try easy; now intros ->%N.eqb_eq. Qed.

(* The edges of which it is claimed that pair i uses them, or that it does not. *)
Definition said claims i (b : bool) :=
  set_of (flat_map' (fun c => match about c with
                              | AnEdge e => if (whose c =? i)%N && eqb (used c) b then [e] else []
                              | _ => [] end) claims).

Section Rules.
  Variables (g : network) (by_vertex : bool) (pairs : list (N * N)) (groups : list (list N)).
  (* Built once: the pairs and the groups by number, and the edges by tail and by head. *)
  Variables (pair_at : table (list (N * (N * N)))) (group_at : table (list (N * list N))).
  Variables by_tail by_head : table (list edge).

  Definition for_pair i (test : N -> N -> bool) :=
    existsb (fun '(_, (s, t)) => test s t) pair_at.[i].
  Definition is_end i v := for_pair i (fun s t => (v =? s)%N || (v =? t)%N).
  Definition is_in_group x e := existsb (fun '(_, group) => member e group) group_at.[x].
  Definition incident v := rev_append by_tail.[v] by_head.[v].

  (* Whether a path, read onward or backwards, can leave v by e. *)
  Definition is_exit (onward : bool) v e :=
    negb (tail e =? head e)%N &&
    if directed g then ((if onward then tail e else head e) =? v)%N
    else (tail e =? v)%N || (head e =? v)%N.
  Definition exits_needed (onward : bool) v s t :=
    if directed g then one_if (negb ((if onward then t else s) =? v)%N)
    else one_if (negb (t =? v)%N) + one_if (negb (s =? v)%N).

  Definition wrong_degree claims i onward v s t :=
    let exits := filter' (is_exit onward v) (incident v) in let need := exits_needed onward v s t in
    let yes := said claims i true in let no := said claims i false in
    let taken := filter' (fun e => yes.[id e]) exits in
    distinct (map' id taken) && (need <? count' taken)
    || existsb (fun c => (whose c =? i)%N && same_item (about c) (AVertex v) && used c) claims
       && (count' (filter' (fun e => negb no.[id e]) exits) <? need).

  Definition is_shut claims i (onward : bool) side s t :=
    let inside := set_of side in let no := said claims i false in
    let ahead v := xorb inside.[v] onward in
    require negb (ahead s) && ahead t;
    all v in side, all e in incident v, all a in arcs_along g e,
      ahead (from a) || negb (ahead (to a)) || no.[id e].

  Definition forbids claims why :=
    match why, claims with
    | End, [Build_assertion i (AVertex v) false] => is_end i v
    | Touch e, [Build_assertion i (AnEdge x) true; Build_assertion j y false] =>
        (i =? j)%N && match y with
                      | AVertex v =>
                        has_edge g e && (id e =? x)%N && ((tail e =? v)%N || (head e =? v)%N)
                      | AGroup y => is_in_group y x
                      | AnEdge _ => false
                      end
    | Clash, [Build_assertion i x true; Build_assertion j y true] =>
        negb (i =? j)%N && same_item x y &&
        match x with AVertex v => by_vertex && negb (is_end i v && is_end j v) | _ => true end
    | DegreeAt i onward v, _ => for_pair i (wrong_degree claims i onward v)
    | Shut i onward side, _ => for_pair i (is_shut claims i onward side)
    | TooShort d, _ =>
        too_short g by_vertex pairs d &&
        all (i, _) in numbered pairs,
          match slope_of d i with
          | Some h => forallb (get (said claims i false)) (avoided h)
          | None => true
          end
    | _, _ => false
    end.

  Variable P : list path.
  Hypothesis Routed : Routing g by_vertex pairs groups P.
  Hypothesis Pairs : pair_at = group_by fst (numbered pairs).
  Hypothesis Groups : group_at = group_by fst (numbered groups).
  Hypothesis Incident : forall v e, In e (incident v) <-> In e (edges g) /\
    (tail e = v \/ head e = v).
  Notation Route := (Route (P := P)).

  Definition on_path p x :=
    match x with
    | AVertex v => member v (visits p)
    | AnEdge e => member e (map id (edges_of p))
    | AGroup x => existsb (is_in_group x) (map id (edges_of p))
    end.
  Definition uses i x :=
    match nth_error P (N.to_nat i) with Some p => on_path p x | None => false end.
  Definition Granted claims := forall c, In c claims -> uses (whose c) (about c) = used c.

  Lemma for_pair_true i test : for_pair i test = true ->
    exists p, Route i p /\ test (first p) (last p) = true.
  Proof.
    unfold for_pair. rewrite Pairs. intros ([j [s t]] & [I <-]%in_group & T)%existsb_exists.
    apply (route_of Routed) in I as (p & ? & <- & <-). eauto.
  Qed.

  Lemma route_numbered i p : Route i p -> In (i, ends_of p) (numbered pairs).
  Proof. intro I. rewrite in_numbered, <- (proj1 Routed). now apply (map_nth_error ends_of). Qed.

  Lemma is_end_complete i p v : Route i p -> v = first p \/ v = last p -> is_end i v = true.
  Proof.
    intros I%route_numbered End. apply existsb_exists. exists (i, ends_of p).
    rewrite Pairs, in_group. cbn. split; [easy |]. compare_ids; tauto.
  Qed.

  Lemma route_edge i p e : Route i p -> In e (edges_of p) -> In e (edges g).
  Proof.
    intros [W _]%(route_path Routed) (a & <- & I)%in_map_iff. apply (walk_arcs _ _ _ _ _ W I).
  Qed.

  Lemma on_path_edge i p e : Route i p -> In e (edges g) ->
    on_path p (AnEdge (id e)) = true <-> In e (edges_of p).
  Proof.
    intros I E. cbn. rewrite <- (reflect_iff _ _ (memberP _ _)). split; [| apply in_map].
    intros (f & Same & F)%in_map_iff.
    apply (same_id g) in Same; [congruence | eauto using route_edge | easy].
  Qed.

  Lemma said_true claims i p b e : Granted claims -> Route i p ->
    (said claims i b).[e] = true -> on_path p (AnEdge e) = b.
  Proof.
    unfold said. rewrite flat_map'_eq. intros All I (c & C%All & E)%set_of_true%in_flat_map.
    destruct (about c); try easy. destruct (_ && _) eqn:Test; [destruct E as [-> | []] | easy].
    apply andb_prop in Test as [<-%N.eqb_eq <-%eqb_prop]. unfold uses in C. now rewrite I in C.
  Qed.

  Lemma said_unused claims i p e : Granted claims -> Route i p -> In e (edges_of p) ->
    (said claims i false).[id e] = false.
  Proof.
    intros All I E. apply not_true_iff_false. intros No%(said_true _ _ p _ _ All I).
    apply (on_path_edge i) in E; [congruence | easy | eauto using route_edge].
  Qed.

  Lemma exits_counted p onward v : Path g p ->
    count (filter (is_exit onward v) (edges_of p))
    == one_if (member v (visits p)) * exits_needed onward v (first p) (last p).
  Proof.
    intro Real. pose proof Real as [W Distinct]. unfold count, edges_of.
    rewrite sum_filter, sum_map.
    set (leaving := times v (map from (steps p))). set (entering := times v (map to (steps p))).
    transitivity (if directed g then if onward then leaving else entering else leaving + entering).
    - unfold leaving, entering, times, is_exit. rewrite !sum_map.
      destruct (directed g) eqn:Directed; [destruct onward | rewrite <- sum_plus]; apply sum_ext;
        intros a I;
        pose proof (no_loops g p a Real I); destruct (walk_arcs _ _ _ _ _ W I) as [_ Way];
        unfold from, to in *; rewrite ?Way in * by easy; try destruct (forward a); compare_ids;
          easy || congruence.
    - pose proof (sum_member v _ Distinct) as Enters. pose proof Enters as Leaves.
      unfold visits in Enters at 1, Leaves at 1.
      rewrite (walk_visits _ _ _ _ W) in Leaves. unfold times in *. rewrite sum_app in Leaves.
      cbn [sum] in *.
      fold leaving in Leaves. fold entering in Enters. unfold exits_needed.
      pose proof (walk_last _ _ _ _ W).
      destruct (memberP v (visits p)) as [| Off], (directed g), onward; compare_ids;
        cbn [one_if negb] in *; try lra; destruct Off; subst v; (easy || now left).
  Qed.

  Lemma degree_right claims i p onward v : Granted claims -> Route i p ->
    wrong_degree claims i onward v (first p) (last p) <> true.
  Proof.
    intros All I. pose proof (exits_counted p onward v (route_path Routed _ _ I)) as Count.
    unfold wrong_degree. rewrite !filter'_eq, map'_eq. set (need := exits_needed _ _ _ _) in *.
    set (mine := filter _ (edges_of p)) in Count. set (exits := filter _ (incident v)).
    intros [[Distinct%distinct_true%NoDup_map_inv Many]%andb_prop
      | [Visited Few]%andb_prop]%orb_prop; unpack.
    - rewrite count'_eq in Many. apply (pigeonhole (fun _ => 1)) with (U := mine) in Distinct;
        [| | easy].
      + assert (0 <= need) by (unfold need, exits_needed; destruct (directed g); now compare_ids).
        unfold count in *. destruct (member v _); cbn [one_if] in Count; lra.
      + intros e [[[E _]%Incident Exit]%filter_In Yes%(said_true _ _ p _ _ All I)]%filter_In.
        apply filter_In. now rewrite <- (on_path_edge i).
    - apply existsb_exists in Visited
        as (c & C%All & [[<-%N.eqb_eq X%same_item_true]%andb_prop U]%andb_prop).
      unfold uses in C. rewrite I, X, U in C. cbn [on_path] in C. rewrite C, Qmult_1_l in Count.
      rewrite count'_eq, <- Count in Few. apply (Qlt_not_le _ _ Few), pigeonhole; [| | easy].
      + apply NoDup_filter, (NoDup_part edges_of P); [apply Routed | exact (nth_error_In _ _ I)].
      + intros e [E Exit]%filter_In. unfold exits.
        rewrite !filter_In, Incident, (said_unused _ _ p) by easy.
        repeat split; eauto using route_edge. unfold is_exit in Exit.
        destruct (directed g), onward; unpack_cases; auto.
  Qed.

  Lemma way_open claims i p onward side : Granted claims -> Route i p ->
    is_shut claims i onward side (first p) (last p) <> true.
  Proof.
    intros All I. unfold is_shut. intros ([Start Goal]%andb_prop & Shut)%passed.
    destruct (route_path Routed _ _ I) as [W _].
    destruct (walk_leaves g (fun v => negb (xorb (set_of side).[v] onward)) _ _ _ W Start)
      as (a & A & From & To);
      [now rewrite Goal | unpack].
    pose proof (walk_arcs _ _ _ _ _ W A) as Real. set (v := if onward then from a else to a).
    assert (V : In v side) by (apply set_of_true; subst v;
      destruct onward, (set_of side).[from a], (set_of side).[to a]; easy).
    assert (E : In (along a) (incident v))
      by (apply Incident; split;
        [apply Real | unfold v, from, to; destruct onward, (forward a); auto]).
    pose proof (each (each (each Shut V) E) (along_itself _ _ Real)) as Blocked.
    cbv beta in Blocked.
    now rewrite From, To, (said_unused _ _ p) in Blocked by (easy || now apply in_map).
  Qed.

  Lemma touch_true i p e v : Route i p -> In e (edges_of p) -> tail e = v \/ head e = v ->
    In v (visits p).
  Proof.
    intros [W _]%(route_path Routed) (a & <- & A)%in_map_iff End.
    assert (In (to a) (visits p)) by (right; now apply in_map).
    assert (In (from a) (visits p))
      by (unfold visits; rewrite (walk_visits _ _ _ _ W); auto using in_map with datatypes).
    unfold from, to in *. now destruct (forward a), End as [<- | <-].
  Qed.

  Lemma no_clash i j p q x : Route i p -> Route j q -> i <> j -> on_path p x = true ->
    on_path q x = true ->
    match x with AVertex v => by_vertex && negb (is_end i v && is_end j v) | _ => true end <> true.
  Proof.
    intros I J Differ.
    destruct x as [v | e | x]; cbn [on_path]; rewrite <- ?(reflect_iff _ _ (memberP _ _)).
    - intros V W [Mode Shared]%andb_prop.
      rewrite (is_end_complete i p), (is_end_complete j q) in Shared;
        eauto using (meet_at_ends Routed); easy.
    - intros (a & <- & A)%in_map_iff (b & Same & B)%in_map_iff. destruct Differ.
      now apply (one_user Routed i j p q a b).
    - assert (Group : forall r, existsb (is_in_group x) (map id (edges_of r)) = true ->
                        exists group, nth_error groups (N.to_nat x) = Some group /\
                          Touches r group).
      { unfold is_in_group. rewrite Groups.
        intros r (? & (e & <- & E)%in_map_iff
          & ([y group] & [G%in_numbered <-]%in_group & M)%existsb_exists)%existsb_exists.
        exists group. split; [easy | exists e; now destruct (memberP (id e) group)]. }
      intros (group & G & T)%Group (group' & G' & T')%Group. rewrite G in G'. injection G' as <-.
      destruct Differ. apply Nnat.N2Nat.inj. eapply Routed; eauto using nth_error_In.
  Qed.

  Theorem forbids_true claims why : forbids claims why = true -> ~ Granted claims.
  Proof.
    intros Forbids All. destruct why as [| e | | i onward v | i onward side | d];
      cbn [forbids] in Forbids.
    - destruct claims as [| [i [v | |] []] []]; try easy.
      apply for_pair_true in Forbids as (p & I & End).
      specialize (All _ (or_introl eq_refl)). unfold uses in All. cbn [whose about used] in All.
      rewrite I in All.
      destruct (route_path Routed _ _ I) as [W%walk_last _]. cbn [on_path] in All.
      destruct (memberP v (visits p)) as [| []]; [easy |]. unpack_cases; subst; [now left | easy].
    - destruct claims as [| [i [| x |] []] [| [j y []] []]]; try easy.
      pose proof (All _ (or_introl eq_refl)) as Yes.
      specialize (All _ (or_intror (or_introl eq_refl))).
      apply andb_prop in Forbids as [<-%N.eqb_eq Touches]. unfold uses in *.
      cbn [whose about used] in *.
      destruct (nth_error P _) as [p |] eqn:I; [| easy]. apply not_true_iff_false in All. apply All.
      destruct y as [v | | y]; [| easy |].
      + apply andb_prop in Touches as [[E%has_edge_true <-%N.eqb_eq]%andb_prop End].
        apply (on_path_edge i) in Yes; [| easy..].
        apply (reflect_iff _ _ (memberP _ _)), (touch_true i p e); auto.
        unpack_cases; auto.
      + apply existsb_exists. exists x. split; [| easy]. now apply (reflect_iff _ _ (memberP _ _)).
    - destruct claims as [| [i x []] [| [j y []] []]]; try easy.
      pose proof (All _ (or_introl eq_refl)) as First.
      specialize (All _ (or_intror (or_introl eq_refl))).
      apply andb_prop in Forbids as [[Differ <-%same_item_true]%andb_prop Own]. unfold uses in *.
      cbn [whose about used] in *.
      destruct (nth_error P (N.to_nat i)) as [p |] eqn:I, (nth_error P (N.to_nat j)) as [q |] eqn:J;
        try easy.
      unpack. now apply (no_clash i j p q x).
    - apply for_pair_true in Forbids as (p & I & Wrong). now apply degree_right in Wrong.
    - apply for_pair_true in Forbids as (p & I & Shut). now apply way_open in Shut.
    - apply andb_prop in Forbids as [Short Avoided].
      apply (too_short_true _ _ _ _ _ _ Routed Short).
      intros i p h e I Slope E A. pick Avoided (route_numbered _ _ I) as Said.
      rewrite Slope in Said.
      apply (each Said) in A. now rewrite (said_unused _ _ p) in A.
  Qed.
End Rules.

Definition check_refutation (g : network) by_vertex pairs groups
    (facts : table (N * item)) rules lemmas :=
  let pair_at := group_by fst (numbered pairs) in let group_at := group_by fst (numbered groups) in
  let by_tail := group_by tail (edges g) in let by_head := group_by head (edges g) in
  let meaning x := let f := facts.[N.div2 x] in Build_assertion (fst f) (snd f) (N.even x) in
  require all (literals, why) in rules,
    forbids g by_vertex pairs pair_at group_at by_tail by_head (map' meaning literals) why;
  contradict (map' fst rules) lemmas.

Theorem check_refutation_sound g by_vertex pairs groups facts rules lemmas :
  check_refutation g by_vertex pairs groups facts rules lemmas = true ->
  Holds g (Routable by_vertex pairs groups false).
Proof.
  unfold check_refutation. rewrite map'_eq. intros (Rules & Lemmas)%passed P Routed.
  apply (contradict_true (fun f =>
    uses (group_by fst (numbered groups)) P (fst facts.[f]) (snd facts.[f])) _ _ Lemmas).
  intros r ([literals why] & <- & Rule%(each Rules))%in_map_iff. apply not_true_iff_false.
  intro All.
  apply forbids_true with (groups := groups) (P := P) in Rule; auto.
  - apply Rule. rewrite map'_eq. now intros c (x & <- & ?%(each All)%eqb_prop)%in_map_iff.
  - intros v e. unfold incident. rewrite rev_append_rev, in_app_iff, <- in_rev, !in_group. tauto.
Qed.
