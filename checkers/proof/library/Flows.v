(* Flows: how to test one, and the two ways to regroup a sum over it, by vertex and by edge. *)
Require Export Walks.

(* The sum of amount * weight over a flow. *)
Definition weigh (weight : arc -> Q) (f : flow) := sum (fun s => snd s * weight (fst s)) f.
Definition scale t (f : flow) : flow := map (fun s => (fst s, t * snd s)) f.

Lemma weigh_scale weight t f : weigh weight (scale t f) == t * weigh weight f.
Proof.
  unfold weigh, scale. rewrite sum_map, <- sum_scale. apply sum_ext. cbn. intros. lra.
Qed.

Lemma carried_scale key t f k : carried key (scale t f) k == t * carried key f k.
Proof. apply (weigh_scale (fun a => one_if (key a =? k)%N)). Qed.

Lemma outflow_scale t f v : outflow (scale t f) v == t * outflow f v.
Proof. unfold outflow. rewrite !carried_scale. lra. Qed.

Lemma weigh_app weight f f' : weigh weight (f ++ f') == weigh weight f + weigh weight f'.
Proof. apply sum_app. Qed.

Lemma carried_app key f f' k : carried key (f ++ f') k == carried key f k + carried key f' k.
Proof. apply sum_app. Qed.

Lemma outflow_app f f' v : outflow (f ++ f') v == outflow f v + outflow f' v.
Proof. unfold outflow. rewrite !carried_app. lra. Qed.

Lemma weigh_plus w w' f : weigh (fun a => w a + w' a) f == weigh w f + weigh w' f.
Proof. unfold weigh. rewrite <- sum_plus. apply sum_ext. intros. lra. Qed.

Lemma weigh_minus w w' f : weigh (fun a => w a - w' a) f == weigh w f - weigh w' f.
Proof. unfold weigh. rewrite <- sum_minus. apply sum_ext. intros. lra. Qed.

Lemma weigh_times c w f : weigh (fun a => c * w a) f == c * weigh w f.
Proof. unfold weigh. rewrite <- sum_scale. apply sum_ext. intros. lra. Qed.

(* What a flow carries, as a table. *)
Definition carrying key (f : flow) := tally (fun s => key (fst s)) snd f.
Definition loads := carrying (fun a => id (along a)).
Definition cost' (f : flow) := total (fun s => snd s * cost (along (fst s))) f.

Lemma carrying_eq key f k : (carrying key f).[k] == carried key f k.
Proof. apply tally_eq. Qed.

Lemma loads_eq f e : (loads f).[id e] == load f e.
Proof. apply carrying_eq. Qed.

Lemma cost'_eq f : cost' f == flow_cost f.
Proof. apply total_eq. Qed.

(* A limit as it looks from very far away: what fits under it can be scaled up for ever. *)
Definition horizon c : limit := match c with Finite _ => 0 | Infinite => Infinite end.

Lemma horizon_scale t (x y : Q) c : x <== horizon c -> y <== c -> 0 <= t -> y + t * x <== c.
Proof. destruct c; cbn; [nra | easy]. Qed.

Lemma large_multiple x y : 0 < y -> exists t, Whole t /\ 0 <= t /\ x <= t * y.
Proof.
  intro Positive. set (r := greater 0 (x / y)). exists (inject_Z (Qceiling r)).
  pose proof (Qle_ceiling r). destruct (greater_bounds 0 (x / y)) as [Low High].
  fold r in Low, High.
  assert (x == x / y * y) by (field; lra). split; [now eexists | split; nra].
Qed.

Section Flows.
  Variable g : network.

  (* The flow fits under the limits `most`, which are capacities or their horizons. *)
  Definition fits (most : edge -> limit) (f : flow) :=
    let on := loads f in
    all s in f, is_arc g (fst s) && (0 <=? snd s)
      && (on.[id (along (fst s))] <==? most (along (fst s))).

  Lemma fits_true most f : fits most f = true -> (forall e, In e (edges g) -> 0 <== most e) ->
    (forall a x, In (a, x) f -> Arc g a /\ 0 <= x) /\
    forall e, In e (edges g) -> load f e <== most e.
  Proof.
    intros Fits Positive. split.
    - intros a x I. pick Fits I as F. unpack. auto using is_arc_true.
    - intros e E. destruct (memberP (id e) (map (fun s => id (along (fst s))) f)) as [Used | Idle].
      + apply in_map_iff in Used as (s & Same & I). pick Fits I as F. unpack.
        apply (same_id g) in Same; [subst e | now apply is_arc_true | easy].
        eapply below_limit; [eassumption | rewrite loads_eq; lra].
      + eapply below_limit; [now apply Positive |]. unfold load, carried. rewrite sum_zero; [lra |].
        intros s I. compare_ids; [| cbn; lra]. destruct Idle. apply in_map_iff. eauto.
  Qed.

  Lemma fits_flow f : fits capacity f = true -> Flow g f.
  Proof. intro Fits. apply (fits_true _ _ Fits), edge_valid. Qed.

  Lemma empty_flow : Flow g [].
  Proof. split; [easy | apply edge_valid]. Qed.

  (* Any multiple of a flow on edges without a limit can be added to a flow. *)
  Lemma fits_for_ever f ray t : Flow g f -> fits (fun e => horizon (capacity e)) ray = true ->
    0 <= t -> Flow g (f ++ scale t ray).
  Proof.
    intros [Arcs Loads] [Arcs' Loads']%fits_true T; [split |].
    - intros a x [I | ([b y] & [= <- <-] & [A Y]%Arcs')%in_map_iff]%in_app_iff; [auto |].
      split; [easy | nra].
    - intros e E. eapply below_limit; [apply (horizon_scale t _ _ _ (Loads' e E) (Loads e E) T) |].
      unfold load. rewrite <- carried_scale. unfold carried. rewrite sum_app. lra.
    - intros e _. now destruct (capacity e).
  Qed.

  Variable f : flow.
  Hypothesis Valid : Flow g f.

  Lemma weigh_le w w' : (forall a, Arc g a -> w a <= w' a) -> weigh w f <= weigh w' f.
  Proof. intro L. apply sum_le. intros [a x] [A%L X]%Valid. cbn. nra. Qed.

  Lemma carried_nonneg key k : 0 <= carried key f k.
  Proof.
    apply sum_nonneg. intros [a x] [_ X]%Valid. cbn. pose proof (one_if_range (key a =? k)%N). nra.
  Qed.

  Lemma by_edge w : weigh (fun a => w (along a)) f == sum (fun e => w e * load f e) (edges g).
  Proof.
    apply (regroup id (fun s => along (fst s))); [apply ids_distinct |].
    now intros [a x] [[I _] _]%Valid.
  Qed.

  Lemma by_start h :
    weigh (fun a => h (from a)) f == sum (fun v => h v * carried from f v) (vertices g).
  Proof.
    apply (regroup_ids (fun s => from (fst s))); [apply vertices_distinct |].
    intros [a x] [A%arc_ends _]%Valid. now apply in_vertices.
  Qed.

  Lemma by_end h : weigh (fun a => h (to a)) f == sum (fun v => h v * carried to f v) (vertices g).
  Proof.
    apply (regroup_ids (fun s => to (fst s))); [apply vertices_distinct |].
    intros [a x] [A%arc_ends _]%Valid. now apply in_vertices.
  Qed.

  Lemma by_vertex h :
    weigh (fun a => h (from a) - h (to a)) f == sum (fun v => h v * outflow f v) (vertices g).
  Proof.
    rewrite weigh_minus, by_start, by_end, <- sum_minus. apply sum_ext. unfold outflow. intros. lra.
  Qed.

  Lemma within_bill price : weigh (fun a => price (along a)) f <== bill price capacity (edges g).
  Proof. eapply below_limit; [apply bill_covers, Valid | rewrite by_edge; lra]. Qed.
End Flows.
