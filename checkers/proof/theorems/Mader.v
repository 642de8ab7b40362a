(* Mader's bound on multiflows. The vertices fall into parts, and a terminal's part is its region.
   A path from one region to another takes an edge that joins them directly, or else enters and
   leaves another part. No components are computed: an edge between two other parts is direct. *)
Require Export Halves.

Definition is_t_path (g : network) (T : table bool) p :=
  require is_path g p;
  T.[first p] && T.[last p] && negb (first p =? last p)%N && all v in inner' p, negb T.[v].

Lemma is_t_path_true g T p : is_t_path g (set_of T) p = true -> TPath g T p.
Proof.
  unfold is_t_path. rewrite inner'_eq.
  intros (P%is_path_true & [Ends Inner]%andb_prop)%passed. unpack.
  repeat (split; [now auto using set_of_true |]). intros v I%(each Inner). unpack.
  now apply set_of_false.
Qed.

Section Mader.
  Variables (g : network) (terminal : table bool) (part : N -> N).
  Notation in_region v := terminal.[part v].

  Definition direct e :=
    let a := part (tail e) in
    let b := part (head e) in negb (a =? b)%N && eqb terminal.[a] terminal.[b].
  Definition mixed e := xorb (in_region (tail e)) (in_region (head e)).
  Definition piece e := if in_region (tail e) then part (head e) else part (tail e).

  Let paid p := sum (fun a => one_if (direct (along a))) p.
  Let taken c p := sum (fun a => one_if (mixed (along a)) * one_if (piece (along a) =? c)%N) p.

  Lemma arc_kind a :
    direct (along a) = negb (part (from a) =? part (to a))%N
      && eqb (in_region (from a)) (in_region (to a)) /\
    mixed (along a) = xorb (in_region (from a)) (in_region (to a)) /\
    (mixed (along a) = true -> piece (along a) = if in_region (from a) then part (to a)
      else part (from a)).
  Proof.
    unfold direct, mixed, piece, from, to. destruct (forward a); [easy |].
    rewrite N.eqb_sym. now destruct (in_region (tail _)), (in_region (head _)).
  Qed.

  Hypothesis Named : forall v, Vertex g v -> In (part v) (vertices g).

  Lemma walk_pays u p v : Walk g u p v -> in_region v = true ->
    Pays (vertices g) (paid p) (fun c => taken c p) \/
    if in_region u then part u = part v else 1 <= taken (part u) p.
  Proof.
    induction 1 as [| a p v A _ IH]; intro Goal; [rewrite Goal; now right |].
    assert (Paid : 0 <= paid p) by (apply sum_nonneg; intros; apply one_if_range).
    assert (Taken : forall c, 0 <= taken c p)
      by (intro; apply sum_nonneg; intros; apply both_nonneg).
    assert (More : forall c, taken c p <= taken c (a :: p))
      by (intro; apply sum_cons_le, both_nonneg).
    destruct (IH Goal) as [Done | Ahead].
    { left. apply (pays_more _ _ _ _ _ Done); [apply sum_cons_le, one_if_range | easy]. }
    destruct (arc_kind a) as (Direct & Mixed & Piece).
    destruct (N.eqb_spec (part (from a)) (part (to a))) as [-> | Differ].
    { right. destruct (in_region (to a)); [easy | specialize (More (part (to a))); lra]. }
    destruct (direct (along a)) eqn:D.
    { left. left. unfold paid in *. cbn [sum]. rewrite D. cbn [one_if]. lra. }
    destruct (in_region (from a)), (in_region (to a)); try easy; specialize (Piece Mixed).
    - left. right. exists (part (to a)). split; [now apply Named, arc_ends |].
      unfold taken in *. cbn [sum]. rewrite Mixed, Piece, N.eqb_refl. cbn [xorb one_if]. lra.
    - right. specialize (Taken (part (from a))).
      unfold taken in *. cbn [sum]. rewrite Mixed, Piece, N.eqb_refl. cbn [xorb one_if]. lra.
  Qed.

  Definition counted (test : edge -> bool) e := if test e then finite (capacity e) else 0.
  Definition mader_bound fractional :=
    let units := tally piece (counted mixed) (edges g) in
    total (counted direct) (edges g) + total (fun c => half fractional units.[c]) (vertices g).

  Definition Limited test := forall e, In e (edges g) -> test e = true ->
    is_finite (capacity e) = true.

  Lemma spread_fits P test : Flow g (spread P) -> Limited test ->
    sum (fun px => snd px * sum (fun a => one_if (test (along a))) (steps (fst px))) P
    <= sum (counted test) (edges g).
  Proof.
    intros Valid Limited.
    apply Qle_trans with (weigh (fun a => one_if (test (along a))) (spread P)).
    - unfold weigh, spread. rewrite sum_flat_map. apply sum_le. intros.
      rewrite sum_map, <- sum_scale. apply Qle_refl.
    - rewrite (by_edge g _ Valid (fun e => one_if (test e))). apply sum_le. intros e E.
      pose proof (proj2 Valid e E). specialize (Limited e E). unfold counted.
      destruct (test e); [specialize (Limited eq_refl) |];
        destruct (capacity e); cbn [one_if finite at_most] in *; easy || lra.
  Qed.

  Lemma mader_bounds T fractional P : Multiflow g T fractional P ->
    Limited direct -> Limited mixed ->
    (forall t, In t T -> part t = t /\ terminal.[t] = true) -> sum snd P <= mader_bound fractional.
  Proof.
    intros [Valid Paths] Direct Mixed Own. eapply Qle_trans.
    - apply (halves fractional (vertices g) snd (fun px => paid (steps (fst px)))
               (fun c px => taken c (steps (fst px)))
                 (get (tally piece (counted mixed) (edges g)))).
      + intros [p x] (([W _] & [S S']%Own & [E E']%Own & Differ & _) & ? & ?)%Paths. cbn [fst snd].
        repeat split; auto; [apply sum_nonneg; intros; apply one_if_range
                            | intro; apply sum_nonneg; intros; apply both_nonneg |].
        apply walk_pays in W as [| Same]; [easy | | now rewrite E]. now rewrite S, S', E in Same.
      + intro c. assert (Fit : Limited (fun e => mixed e && (piece e =? c)%N))
          by (intros e E [M _]%andb_prop; auto).
        apply (spread_fits P _ Valid) in Fit.
        rewrite tally_eq. refine (Qle_trans _ _ _ _ (Qle_trans _ _ _ Fit _)); apply sum_le.
        * intros px _. apply Qle_lteq. right. apply Qmult_comp, sum_ext; [easy |].
          intros. now destruct (mixed _), (_ =? _)%N.
        * intros e _. unfold counted. destruct (mixed e), (_ =? _)%N; cbn; lra.
    - unfold mader_bound. rewrite !total_eq. apply Qplus_le_l, (spread_fits P direct Valid Direct).
  Qed.
End Mader.

Definition spread' (P : list (path * Q)) : flow :=
  flat_map' (fun px => map' (fun a => (a, snd px)) (steps (fst px))) P.

Definition check_multiflow (g : network) T fractional (value : Q) P (part : table N) :=
  let terminal := set_of T in
  require all (p, x) in P, is_t_path g terminal p && (0 <=? x) && (fractional || wholeb x);
  require fits g capacity (spread' P);
  require total snd P ==? value;
  require all e in edges g, is_finite (capacity e) || (part.[tail e] =? part.[head e])%N;
  require all v in vertices g, is_vertex g part.[v];
  require all t in T, (part.[t] =? t)%N;
  mader_bound g terminal (get part) fractional <=? value.

Theorem check_multiflow_sound g T fractional (value : Q) P part :
  check_multiflow g T fractional value P part = true -> Holds g (MostMultiflow T fractional value).
Proof.
  unfold check_multiflow.
  intros (Paths & Valid%fits_flow & Size & Limited & Named & Own & Bound)%passed.
  unpack. split.
  - exists P. rewrite total_eq in Size. split; [split | easy].
    + unfold spread' in Valid.
      now rewrite flat_map'_eq, (flat_map_ext _ _ (fun _ => map'_eq _ _)) in Valid.
    + intros p x [[?%is_t_path_true ?]%andb_prop Whole]%(each Paths)%andb_prop. unpack.
      do 2 (split; [easy |]). intros ->. now apply wholeb_true.
  - intros other Other. refine (Qle_trans _ _ _ (mader_bounds _ _ _ _ _ _ _ Other _ _ _) Bound).
    + intros v V%in_vertices. now apply in_vertices, is_vertex_true, (each Named).
    + intros e [| Same]%(each Limited)%orb_prop; [easy |]. unfold direct. now rewrite Same.
    + intros e [| Same%N.eqb_eq]%(each Limited)%orb_prop; [easy |].
      unfold mixed. now rewrite Same, xorb_nilpotent.
    + intros t I. pick Own I as F. unpack. now destruct (set_ofP T t).
Qed.

(* A path on which no edge has a limit can carry any whole amount. *)
Definition check_open_line (g : network) T p :=
  is_t_path g (set_of T) p
    && fits g (fun e => horizon (capacity e)) (map' (fun a => (a, 1)) (steps p)).

Theorem check_open_line_sound g T fractional p :
  check_open_line g T p = true -> Holds g (MostMultiflow T fractional Infinite).
Proof.
  intros [Real%is_t_path_true Fits]%andb_prop x.
  destruct (large_multiple x 1) as (t & W & Positive & Large); [easy |].
  exists [(p, t * 1)]. split; [split | cbn; lra].
  - pose proof (fits_for_ever g [] _ t (empty_flow g) Fits Positive) as Valid.
    unfold scale in Valid. rewrite map'_eq, map_map in Valid. cbn. now rewrite app_nil_r.
  - intros q y [[= <- <-] | []]. split; [easy |]. now rewrite Qmult_1_r.
Qed.
