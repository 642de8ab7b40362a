(* Flows that meet supplies. What any of them climbs is fixed by the supplies, so heights bound its
   price from below. If edges are free and that bound is positive, then there is no such flow. *)
Require Export Flows.

Section MinCost.
  Variables (g : network) (supply : N -> Q).

  Definition balances (net : N -> Q) f :=
    let leaving := carrying from f in let arriving := carrying to f in
    all v in vertices g, subtract leaving.[v] arriving.[v] ==? net v.

  Lemma balances_true net f v : balances net f = true -> Vertex g v -> outflow f v == net v.
  Proof.
    intros All E%in_vertices%(each All)%Qeq_bool_eq. now rewrite subtract_eq, !carrying_eq in E.
  Qed.

  Definition is_supplying f :=
    require fits g capacity f;
    require balances supply f;
    let on := loads (filter' (fun s => negb (lower_bound (along (fst s)) ==? 0)) f) in
    all e in edges g, (lower_bound e <=? 0) || (lower_bound e <=? on.[id e]).

  Lemma is_supplying_true f : is_supplying f = true -> Supplying g supply f.
  Proof.
    unfold is_supplying. intros (Valid%fits_flow & Balanced & Lower)%passed.
    split; [easy | split; [| auto using balances_true]].
    intros e [Low | Low]%(each Lower)%orb_prop; unpack; apply (Qle_trans _ _ _ Low).
    - now apply (carried_nonneg g).
    - rewrite loads_eq, filter'_eq. unfold load, carried. rewrite sum_filter. apply sum_le.
      intros [a x] [_ X]%Valid. cbn [fst snd]. destruct (negb _), (_ =? _)%N; cbn; lra.
  Qed.

  (* How much more an edge climbs than its price. *)
  Definition gain (height : table Q) (price : edge -> Q) e :=
    subtract (subtract height.[head e] height.[tail e]) (price e).

  Definition least_price height price : option Q :=
    match bill (fun e => surplus (gain height price e)) capacity (edges g) with
    | Finite excesses =>
        Some (total (fun e => if lower_bound e ==? 0 then 0
                              else lower_bound e * surplus (- gain height price e)) (edges g)
              - total (fun v => height.[v] * supply v) (vertices g) - excesses)
    | Infinite => None
    end.

  Lemma least_price_true height price b f : directed g = true ->
    least_price height price = Some b ->
    Supplying g supply f -> b <= weigh (fun a => price (along a)) f.
  Proof.
    unfold least_price. intros Directed Bound (Valid & Lower & Balanced).
    pose proof (within_bill g f Valid (fun e => surplus (gain height price e))) as Excesses.
    destruct (bill _ _ _) as [excesses |]; [injection Bound as <- | easy].
    cbn [at_most] in Excesses.
    assert (Arcs : weigh (fun a => surplus (- gain height price (along a))) f
      <= weigh (fun a => price (along a) + (height.[from a] - height.[to a])
                         + surplus (gain height price (along a))) f).
    { apply (weigh_le g _ Valid). intros a [_ Way]. unfold from, to. rewrite Way by easy.
      assert (gain height price (along a)
        == height.[head (along a)] - height.[tail (along a)] - price (along a))
        by (unfold gain; now rewrite !subtract_eq).
      unfold surplus. destruct (0 <=? - _) eqn:?, (0 <=? gain _ _ _) eqn:?; unpack; lra. }
    rewrite !weigh_plus, (by_vertex g f Valid (get height)) in Arcs.
    rewrite (by_edge g f Valid (fun e => surplus (- gain height price e))) in Arcs.
    rewrite !total_eq, (sum_ext _ (fun v => height.[v] * outflow f v) (vertices g))
      by now intros v ->%in_vertices%Balanced.
    set (forced := sum _ (edges g)). set (paid := sum _ (edges g)) in Arcs.
    enough (forced <= paid) by lra. apply sum_le. intros e L%Lower.
    destruct (surplus_bounds (- gain height price e)), (_ ==? 0) eqn:?; unpack; nra.
  Qed.

  Definition check_cost value f height :=
    require directed g;
    require is_supplying f;
    require cost' f ==? value;
    match least_price height cost with Some b => value <=? b | None => false end.

  Theorem check_cost_sound value f height :
    check_cost value f height = true -> Holds g (LeastCost supply value).
  Proof.
    unfold check_cost. intros (Directed & Supplied%is_supplying_true & Cost & Bound)%passed.
    destruct (least_price _ _) as [b |] eqn:Least; [unpack | easy]. rewrite cost'_eq in Cost.
    split; [eauto |]. intros other Other. apply (Qle_trans _ _ _ Bound).
    exact (least_price_true _ _ _ _ Directed Least Other).
  Qed.

  Definition check_unsuppliable height :=
    require directed g;
    match least_price height (fun _ => 0) with Some b => 0 <? b | None => false end.

  Theorem check_unsuppliable_sound height :
    check_unsuppliable height = true -> Holds g (Unsuppliable supply).
  Proof.
    unfold check_unsuppliable. intros (Directed & Bound)%passed f Supplied.
    destruct (least_price _ _) as [b |] eqn:Least; [unpack | easy].
    pose proof (least_price_true _ _ _ _ Directed Least Supplied) as Free.
    unfold weigh in Free. rewrite sum_zero in Free; intros; lra.
  Qed.

  (* A circulation that meets no limit and costs less than nothing can be added for ever. *)
  Definition check_unbounded f ray :=
    require is_supplying f;
    require fits g (fun e => horizon (capacity e)) ray;
    require balances (fun _ => 0) ray;
    cost' ray <? 0.

  Theorem check_unbounded_sound f ray : check_unbounded f ray = true ->
    Holds g (UnboundedCost supply).
  Proof.
    unfold check_unbounded.
    intros ((Valid & Lower & Balanced)%is_supplying_true & Fits & Circulates & Negative)%passed x.
    unpack. rewrite cost'_eq in Negative.
    destruct (large_multiple (x + flow_cost f) (- flow_cost ray)) as (t & _ & T & Large); [lra |].
    exists (f ++ scale t ray). split; [split; [| split] |].
    - now apply fits_for_ever.
    - intros e L%Lower. unfold load in *. rewrite carried_app.
      pose proof (carried_nonneg g _ (fits_for_ever g [] ray t (empty_flow g) Fits T)
                    (fun a => id (along a)) (id e)). cbn [app] in *. lra.
    - intros v V. rewrite outflow_app, outflow_scale, (balances_true _ _ _ Circulates), Balanced
        by easy. lra.
    - change flow_cost with (weigh (fun a => cost (along a))) in *.
      rewrite weigh_app, weigh_scale. lra.
  Qed.
End MinCost.
