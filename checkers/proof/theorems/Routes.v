(* Paths between given pairs: how to test them, and what any such paths have in common. *)
Require Export Halves.

Definition ends_of p := (first p, last p).
Definition same_pair (a b : N * N) := (fst a =? fst b)%N && (snd a =? snd b)%N.
Definition terminal_set pairs := set_of (flat_map' (fun st : N * N => [fst st; snd st]) pairs).

Lemma same_pair_true a b : same_pair a b = true -> a = b.
Proof. destruct a, b. unfold same_pair. cbn. intro. unpack. congruence. Qed.

Lemma terminal_setP pairs v : reflect (In v (terminals_of pairs)) (terminal_set pairs).[v].
Proof. unfold terminal_set. rewrite flat_map'_eq. apply set_ofP. Qed.

(* The hints name the path that uses each edge, and the one that may touch each group. *)
Definition check_routing (g : network) by_vertex pairs groups P
    (user : table (option N)) (owner : table N) :=
  let terminal := terminal_set pairs in let passed_through := flat_map' inner' P in
  require same_list same_pair (map' ends_of P) pairs && forallb (is_path g) P && edge_disjoint P;
  require negb by_vertex || distinct passed_through && all v in passed_through, negb terminal.[v];
  require match groups with [] => true | _ =>
    all (i, p) in numbered P, all a in steps p,
      match user.[id (along a)] with Some j => (i =? j)%N | None => false end end;
  all (x, group) in numbered groups, all e in group,
    match user.[e] with Some j => (owner.[x] =? j)%N | None => true end.

Lemma check_routing_true g by_vertex pairs groups P user owner :
  check_routing g by_vertex pairs groups P user owner = true -> Routing g by_vertex pairs groups P.
Proof.
  unfold check_routing. rewrite map'_eq, all_inner_eq.
  intros ([[Ends Paths]%andb_prop Edges]%andb_prop & Vertices & Users & Owners)%passed.
  split; [exact (same_list_true _ same_pair_true _ _ Ends) |].
  split; [now intros p ?%(each Paths)%is_path_true |].
  split; [now apply edge_disjoint_true | split].
  - intros ->. apply andb_prop in Vertices as [?%distinct_true Apart]. split; [easy |].
    intros v I%(each Apart). now destruct (terminal_setP pairs v).
  - intros group i j p q G. destruct groups as [| first_group rest]; [easy |].
    apply In_nth_error in G as [x G]. rewrite <- (Nnat.Nat2N.id x), <- in_numbered in G.
    enough (Owned : forall i p, nth_error P i = Some p -> Touches p group ->
      owner.[N.of_nat x] = N.of_nat i)
      by (intros I J Ti%(Owned _ _ I) Tj%(Owned _ _ J); lia).
    intros k r K (e & (a & <- & A)%in_map_iff & I).
    rewrite <- (Nnat.Nat2N.id k), <- in_numbered in K.
    pose proof (each (each Users K) A) as U. pose proof (each (each Owners G) I) as O.
    cbv beta in U, O.
    destruct user.[id (along a)]; unpack; congruence.
Qed.

Theorem check_routing_sound g by_vertex pairs groups P user owner :
  check_routing g by_vertex pairs groups P user owner = true ->
    Holds g (Routable by_vertex pairs groups true).
Proof. intros H%check_routing_true. now exists P. Qed.

Section Routed.
  Context {g : network} {by_vertex pairs groups P} (Routed : Routing g by_vertex pairs groups P).

  Definition Route i p := nth_error P (N.to_nat i) = Some p.

  Lemma route_path i p : Route i p -> Path g p.
  Proof. intros I%nth_error_In. now apply Routed. Qed.

  Lemma route_of i s t : In (i, (s, t)) (numbered pairs) ->
    exists p, Route i p /\ first p = s /\ last p = t.
  Proof.
    rewrite in_numbered, <- (proj1 Routed), nth_error_map. unfold Route.
    destruct (nth_error P _) as [p |]; [intros [= <- <-]; eauto | easy].
  Qed.

  Lemma route_ends i p : Route i p ->
    In (first p) (terminals_of pairs) /\ In (last p) (terminals_of pairs).
  Proof.
    intros I%nth_error_In%(in_map ends_of). rewrite <- (proj1 Routed).
    split; apply in_flat_map; exists (ends_of p); cbn; auto.
  Qed.

  Lemma one_user i j p q e f : Route i p -> Route j q ->
    In e (edges_of p) -> In f (edges_of q) -> id e = id f -> i = j.
  Proof.
    intros I J E F Same. destruct Routed as (_ & Paths & Edges & _).
    apply (same_id g) in Same as ->;
      try (apply (path_edges g P Paths), in_flat_map; eauto using nth_error_In).
    apply Nnat.N2Nat.inj. exact (one_owner _ _ _ Edges _ _ _ _ I J E F).
  Qed.

  Lemma passes_no_terminal i p v : by_vertex = true -> Route i p -> In v (visits p) ->
    In v (terminals_of pairs) -> v = first p \/ v = last p.
  Proof.
    intros Mode I [| [V |]]%(visits_cases g) T; eauto using route_path.
    destruct Routed as (_ & _ & _ & [_ Apart] & _); [easy |].
    destruct (Apart v); [apply in_flat_map; eauto using nth_error_In | easy].
  Qed.

  (* Vertex-disjoint paths meet only at ends that they share. *)
  Lemma meet_at_ends i j p q v : by_vertex = true -> Route i p -> Route j q -> i <> j ->
    In v (visits p) -> In v (visits q) -> v = first p \/ v = last p.
  Proof.
    intros Mode I J Differ V W. destruct (route_ends j q J).
    destruct (visits_cases g p v (route_path _ _ I) V) as [| [Inner |]]; auto.
    destruct (visits_cases g q v (route_path _ _ J) W) as [-> | [Inner' | ->]];
      eauto using passes_no_terminal.
    destruct Differ, Routed as (_ & _ & _ & [Distinct _] & _); [easy |].
    apply Nnat.N2Nat.inj. exact (one_owner _ _ _ Distinct _ _ _ _ I J Inner Inner').
  Qed.
End Routed.
