(* Menger's problem, by linear-programming duality. One bound serves for size and for length.

   A vertex has a height on arrival, and a toll that raises it before departure. Each path must
   rise from `low` to `high`. An edge climbs no more than its price plus its excess, and disjoint
   paths collect each toll and each excess once. So  size * rise <= price + tolls + excesses.
   If edges are free and the rise is 1, this is the bound of a cut. *)
Require Export Flows.

Record potentials := { height : table Q; toll : table Q; low : Q; high : Q }.

Definition climb d u v := subtract (height d).[v] (add' (height d).[u] (toll d).[u]).
Definition excess g d (price : edge -> Q) e :=
  surplus (subtract (steepest g (climb d) e) (price e)).
Definition rise d := high d - low d.

Lemma excess_nonneg g d price e : 0 <= excess g d price e.
Proof. apply surplus_bounds. Qed.

Lemma climb_covered g d price a : Arc g a ->
  (height d).[to a] - (height d).[from a] - (toll d).[from a]
  <= price (along a) + excess g d price (along a).
Proof.
  intros C%(steepest_covers _ (climb d)). unfold climb at 1 in C. rewrite subtract_eq, add'_eq in C.
  unfold excess. set (x := subtract _ _). destruct (surplus_bounds x) as [_ S].
  unfold x at 1 in S. rewrite subtract_eq in S. lra.
Qed.

Definition spans (g : network) d sources targets :=
  require all v in vertices g, 0 <=? (toll d).[v];
  require all s in sources, (height d).[s] ==? low d;
  all t in targets, high d ==? (height d).[t] + (toll d).[t].

(** The argument that paths and flows have in common. *)
Section Best.
  Context {A : Type} (Allowed : A -> Prop) (size : A -> Q) (priced : (edge -> Q) -> A -> Q).
  Variable bound : potentials -> (edge -> Q) -> Q -> bool.
  Hypothesis free : forall a, priced (fun _ => 0) a == 0.
  Hypothesis bounded : forall d price b a,
    bound d price b = true -> Allowed a -> size a * rise d <= priced price a + b.

  Definition is_best (k : limit) (value : Q) shortest (length : Q) cut lengths :=
    require value <==? k;
    require (k <==? value) || (rise cut ==? 1) && bound cut (fun _ => 0) value;
    match shortest with
    | Some l => (l ==? length) && bound lengths cost (value * rise lengths - l)
    | None => true
    end.

  Lemma is_best_true k value shortest length cut lengths a :
    is_best k value shortest length cut lengths = true ->
    Allowed a -> size a == value -> priced cost a == length ->
    Best Allowed size (priced cost) k value shortest.
  Proof.
    unfold is_best. intros (Within & Cut & Short)%passed Fine Size Length. unpack.
    split; [split |].
    - exists a. repeat split; auto. apply (below_limit _ _ _ Within). lra.
    - intros b [B Small]. apply orb_prop in Cut as [Full%at_mostb_true | [Rise Bound]%andb_prop].
      + exact (at_most_trans _ _ _ Small Full).
      + apply (bounded _ _ _ b) in Bound; [| easy]. unpack. rewrite free, Rise in Bound. lra.
    - intros l ->. apply andb_prop in Short as [Same Bound]. unpack.
      exists value. repeat split; [exists a; repeat split; auto; lra |].
      intros b [B Equal]. apply (bounded _ _ _ b) in Bound; [| easy]. rewrite Equal in Bound. lra.
  Qed.
End Best.

Section Paths.
  Variables (g : network) (by_vertex : bool) (shared sources targets : list N).
  Let own v := negb (member v shared).

  Definition is_linking P :=
    let S := set_of sources in let T := set_of targets in
    require all p in P, is_path g p && S.[first p] && T.[last p];
    require edge_disjoint P;
    negb by_vertex || distinct (filter' own (flat_map' visits' P)).

  Lemma is_linking_true P : is_linking P = true -> Linking g by_vertex shared sources targets P.
  Proof.
    unfold is_linking. intros (Paths & Edges & Vertices)%passed. split; [| split].
    - intros p I. pick Paths I as F. unpack. auto using is_path_true, set_of_true.
    - now apply edge_disjoint_true.
    - intros ->. apply distinct_true in Vertices.
      now rewrite filter'_eq, flat_map'_eq, (flat_map_ext _ _ visits'_eq) in Vertices.
  Qed.

  Definition paths_bound d price b :=
    require spans g d sources targets;
    require all v in vertices g, ((toll d).[v] ==? 0) || by_vertex && own v;
    total (get (toll d)) (vertices g) + total (excess g d price) (edges g) <=? b.

  Lemma path_rises d price p : spans g d sources targets = true ->
    Path g p -> In (first p) sources -> In (last p) targets ->
    rise d <= sum price (edges_of p) + sum (excess g d price) (edges_of p)
              + sum (get (toll d)) (visits p).
  Proof.
    unfold spans. intros (_ & Low & High)%passed [W _] S%(each Low) T%(each High). unpack.
    assert (Total : (height d).[last p] - (height d).[first p] <=
      sum (fun a => price (along a) + excess g d price (along a) + (toll d).[from a]) (steps p)).
    { apply (telescope g _ _ _ _ _ W). intros a _ C%(climb_covered _ d price). lra. }
    unfold visits, edges_of, rise. rewrite (walk_visits _ _ _ _ W), sum_app, !sum_map.
    rewrite !sum_plus in Total. cbn [sum]. lra.
  Qed.

  Lemma paths_bounded d price b P :
    paths_bound d price b = true -> Linking g by_vertex shared sources targets P ->
    count P * rise d <= sum price (flat_map edges_of P) + b.
  Proof.
    unfold paths_bound. intros (Spans & Tolls & Total)%passed (Paths & Edges & Vertices).
    unpack. rewrite !total_eq in Total.
    assert (Positive : forall v, In v (vertices g) -> 0 <= (toll d).[v]).
    { unfold spans in Spans. apply passed in Spans as [Positive _].
      intros v I%(each Positive). now unpack. }
    assert (Inside : incl (flat_map visits P) (vertices g)).
    { intros v (p & [[W _] _]%Paths & I)%in_flat_map. eapply in_vertices, walk_vertices; eauto. }
    assert (sum (get (toll d)) (flat_map visits P) <= sum (get (toll d)) (vertices g)).
    { apply (pigeonhole_where (fun v => by_vertex && own v)); auto.
      - destruct by_vertex; [now apply Vertices |]. clear.
        induction (flat_map _ _); [constructor | easy].
      - intros v I%(each Tolls) No. rewrite No, orb_false_r in I. now unpack. }
    assert (sum (excess g d price) (flat_map edges_of P) <= sum (excess g d price) (edges g)).
    { apply pigeonhole; auto using excess_nonneg. apply path_edges. now intros p I%Paths. }
    enough (sum (fun _ => rise d) P <= sum price (flat_map edges_of P)
      + sum (excess g d price) (flat_map edges_of P) + sum (get (toll d)) (flat_map visits P)) as E
      by (rewrite sum_const in E; lra).
    rewrite !sum_flat_map, <- !sum_plus. apply sum_le. intros p (? & ? & ?)%Paths.
    now apply path_rises.
  Qed.

  Definition check_paths k value shortest P cut lengths :=
    require is_linking P;
    require count' P ==? value;
    is_best paths_bound k value shortest
      (total (fun p => total (fun a => cost (along a)) (steps p)) P) cut lengths.

  Theorem check_paths_sound k (value : Q) shortest P cut lengths :
    check_paths k value shortest P cut lengths = true ->
    Holds g (MostPaths by_vertex shared sources targets k value shortest).
  Proof.
    unfold check_paths. intros (Linked%is_linking_true & Size & Best)%passed. unpack.
    eapply (is_best_true _ count (fun price P => sum price (flat_map edges_of P)));
      eauto using paths_bounded.
    - intro. now apply sum_zero.
    - now rewrite count'_eq in Size.
    - rewrite total_eq, sum_flat_map. apply sum_ext. intros. unfold edges_of.
      now rewrite total_eq, sum_map.
  Qed.
End Paths.

Section Flow.
  Variables (g : network) (room : N -> limit) (sources targets : list N).

  Definition sends (most : N -> limit) f (value : Q -> bool) :=
    let S := set_of sources in let T := set_of targets in
    let leaving := carrying from f in let arriving := carrying to f in
    require all v in vertices g,
      let x := leaving.[v] in let y := arriving.[v] in let c := most v in
      (x <==? c) && (y <==? c) && ((x ==? y) || S.[v] || T.[v]);
    value (total (fun s => leaving.[s] - arriving.[s]) sources).

  Lemma sends_true most f value : sends most f value = true ->
    (forall v, Vertex g v -> carried from f v <== most v /\ carried to f v <== most v /\
       (~ In v sources -> ~ In v targets -> outflow f v == 0)) /\
    exists x, value x = true /\ sum (outflow f) sources == x.
  Proof.
    unfold sends, outflow. intros (Vertices & Value)%passed. split.
    - intros v [[Out In]%andb_prop Kept]%in_vertices%(each Vertices)%andb_prop.
      unpack. pose proof (carrying_eq from f v). pose proof (carrying_eq to f v). repeat split.
      + apply (below_limit _ _ _ Out). lra.
      + apply (below_limit _ _ _ In). lra.
      + intros S T. unpack_cases; [lra | destruct S | destruct T]; now apply set_of_true.
    - eexists. split; [exact Value |]. rewrite total_eq. apply sum_ext. intros.
      now rewrite !carrying_eq.
  Qed.

  Definition flow_bound d price (b : Q) :=
    let S := set_of sources in
    require spans g d sources targets;
    require distinct sources && forallb (is_vertex g) sources && all t in targets, negb S.[t];
    plus (bill (get (toll d)) room (vertices g))
      (bill (excess g d price) capacity (edges g)) <==? b.

  Lemma flow_bounded d price b f : flow_bound d price b = true ->
    Sending g room sources targets f ->
    sum (outflow f) sources * rise d <= weigh (fun a => price (along a)) f + b.
  Proof.
    unfold flow_bound, spans.
    intros ((Tolls & Low & High)%passed & Ends & Total)%passed [Valid Sent].
    apply andb_prop in Ends as [[Distinct%distinct_true Inside]%andb_prop Apart].
    set (h := get (height d)). set (through v := greater (carried from f v) (carried to f v)).
    assert (Bills : sum (fun v => (toll d).[v] * through v) (vertices g)
                    + weigh (fun a => excess g d price (along a)) f <= b).
    { unpack. refine (at_most_trans (_ + _) _ b (plus_at_most _ _ _ _ _ _) Total).
      - apply bill_covers. intros v V%in_vertices%Sent. unfold through, greater.
        now destruct (_ <=? _).
      - now apply within_bill. }
    assert (Arcs : 0 <= weigh (fun a => price (along a) + excess g d price (along a)
                                        + (h (from a) - h (to a)) + (toll d).[from a]) f).
    { apply sum_nonneg. intros [a x] [C%(climb_covered _ d price) X]%Valid. unfold h.
      cbn [fst snd]. nra. }
    rewrite !weigh_plus, (by_vertex g f Valid h), (by_start g f Valid) in Arcs.
    assert (Each : sum (fun v => h v * outflow f v + (toll d).[v] * carried from f v
                                 + rise d * (outflow f v * one_if (member v sources))) (vertices g)
                   <= sum (fun v => (toll d).[v] * through v + high d * outflow f v) (vertices g)).
    { apply sum_le. intros v I. pick Tolls I as Toll.
      apply in_vertices, Sent in I as (_ & _ & Kept).
      destruct (greater_bounds (carried from f v) (carried to f v)).
      unfold through, rise, outflow, h in *.
      destruct (memberP v sources) as [S | S], (memberP v targets) as [T | T]; cbn [one_if].
      - pick Apart T as No. unpack. now apply set_of_false in No.
      - pick Low S as L. unpack. nra.
      - pick High T as L. unpack. nra.
      - specialize (Kept S T). assert (carried to f v == carried from f v) as E by lra. unpack.
        set (x := greater _ _) in *. rewrite E. nra. }
    rewrite !sum_plus, sum_scale, <- (by_vertex g f Valid (fun _ => high d)), sum_subset in Each;
      auto using vertices_distinct.
    - unfold weigh in Each. rewrite (sum_zero _ f) in Each by (intros; lra). lra.
    - intros v V%(each Inside). now apply in_vertices, is_vertex_true.
  Qed.

  Definition check_flow k (value : Q) shortest f cut lengths :=
    require fits g capacity f;
    require sends room f (Qeq_bool value);
    is_best flow_bound k value shortest (cost' f) cut lengths.

  Theorem check_flow_sound k (value : Q) shortest f cut lengths :
    check_flow k value shortest f cut lengths = true ->
    Holds g (MostFlow room sources targets k value shortest).
  Proof.
    unfold check_flow. intros (Valid%fits_flow & (Sent & x & Same & Size)%sends_true & Best)%passed.
    unpack.
    eapply (is_best_true _ _ (fun price => weigh (fun a => price (along a)))) with (a := f);
      eauto using flow_bounded.
    - intro. apply sum_zero. intros. lra.
    - now split.
    - cbv beta. lra.
    - now rewrite cost'_eq.
  Qed.

  (* A flow that meets no limit can be scaled up for ever. *)
  Definition check_unlimited ray :=
    require fits g (fun e => horizon (capacity e)) ray;
    require all v in vertices g, 0 <==? room v;
    sends (fun v => horizon (room v)) ray (fun x => 0 <? x).

  Theorem check_unlimited_sound ray :
    check_unlimited ray = true -> Holds g (MostFlow room sources targets Infinite Infinite None).
  Proof.
    unfold check_unlimited. intros (Fits & Room & (Sent & y & Positive & Size)%sends_true)%passed.
    unpack.
    split; [| easy]. intro x. destruct (large_multiple x y Positive) as (t & _ & T & Large).
    exists (scale t ray). split; [split; [split | easy] |].
    - exact (fits_for_ever g [] ray t (empty_flow g) Fits T).
    - intros v V. destruct (Sent v V) as (Out & In & Kept).
      apply in_vertices, (each Room), at_mostb_true in V. rewrite outflow_scale. repeat split.
      + apply (below_limit _ _ _ (horizon_scale t _ _ _ Out V T)). rewrite carried_scale. lra.
      + apply (below_limit _ _ _ (horizon_scale t _ _ _ In V T)). rewrite carried_scale. lra.
      + intros S T'. rewrite Kept by easy. lra.
    - rewrite (sum_ext _ _ _ (fun v _ => outflow_scale t ray v)), sum_scale, Size. easy.
  Qed.
End Flow.
