(* A network is a graph that has been validated, with a quick test for its edges. *)
Require Export Table Shelf.

Record network := {
  graph_of :> graph;
  vertices : list N;
  has_edge : edge -> bool;
  vertices_distinct : NoDup vertices;
  in_vertices : forall v, In v vertices <-> Vertex graph_of v;
  has_edge_true : forall e, has_edge e = true -> In e (edges graph_of);
  ids_distinct : NoDup (map id (edges graph_of));
  edge_valid : forall e, In e (edges graph_of) ->
    Vertex graph_of (tail e) /\ Vertex graph_of (head e) /\ 0 <== capacity e }.

Definition same_number (x y : Q) := (Qnum x =? Qnum y)%Z && (Qden x =? Qden y)%positive.
Definition same_limit c d :=
  match c, d with
  | Finite x, Finite y => same_number x y
  | Infinite, Infinite => true
  | _, _ => false
  end.
Definition same_edge e f :=
  (id e =? id f)%N && (tail e =? tail f)%N && (head e =? head f)%N
  && same_limit (capacity e) (capacity f)
  && same_number (cost e) (cost f) && same_number (lower_bound e) (lower_bound f).

Lemma same_number_true x y : same_number x y = true -> x = y.
Proof. destruct x, y. intros [E%Z.eqb_eq F%Pos.eqb_eq]%andb_prop. cbn in *. congruence. Qed.

Lemma same_limit_true c d : same_limit c d = true -> c = d.
Proof. destruct c, d; try easy. now intros ->%same_number_true. Qed.

Lemma same_edge_true e f : same_edge e f = true -> e = f.
Proof.
  destruct e, f. unfold same_edge. cbn. intro. unpack.
  f_equal; auto using same_number_true, same_limit_true.
Qed.

Fixpoint numbered_from i l :=
  match l with [] => true | e :: rest => (id e =? i)%N && numbered_from (N.succ i) rest end.

Lemma numbered_distinct l : forall i,
  numbered_from i l = true -> NoDup (map id l) /\ forall j, In j (map id l) -> (i <= j)%N.
Proof.
  induction l as [| e l IH]; cbn; intros i H; [now repeat constructor |].
  apply andb_prop in H as [First [Rest Later]%IH]. unpack. split.
  - constructor; [intros I%Later; lia | easy].
  - intros j [| I%Later]; lia.
Qed.

Definition well_formed g :=
  numbered_from 0 (edges g)
  && all e in edges g, (tail e <? order g)%N && (head e <? order g)%N && (0 <==? capacity e).

Definition network_of g (Valid : well_formed g = true) : network.
Proof.
  refine (let by_id := shelve (edges g) in
          {| graph_of := g; vertices := range (order g);
             has_edge e :=
               match fetch by_id (id e) with Some f => same_edge e f | None => false end |}).
  - apply range_spec.
  - apply range_spec.
  - intro e. destruct (fetch _ _) eqn:F; [intros ->%same_edge_true | easy].
    exact (fetch_true _ _ _ F).
  - now apply andb_prop in Valid as [[? _]%numbered_distinct _].
  - intros e I. apply andb_prop in Valid as [_ Edges]. pick Edges I as Edge. now unpack.
Defined.

Section Arcs.
  Variable g : network.

  Definition is_vertex v := (v <? order g)%N.
  Definition is_arc a := has_edge g (along a) && (forward a || negb (directed g)).

  Definition arcs_along e :=
    Build_arc e true :: if directed g then [] else [Build_arc e false].
  Definition all_arcs test := all e in edges g, forallb test (arcs_along e).
  Definition arcs := flat_map' arcs_along (edges g).

  Lemma is_vertex_true v : is_vertex v = true -> Vertex g v.
  Proof. apply N.ltb_lt. Qed.

  Lemma is_arc_true a : is_arc a = true -> Arc g a.
  Proof. unfold is_arc. intro. unpack_cases; split; auto using has_edge_true; congruence. Qed.

  Lemma along_itself a : Arc g a -> In a (arcs_along (along a)).
  Proof.
    intros [_ Way]. unfold arcs_along.
    destruct a as [e []], (directed g); cbn in *; auto. now specialize (Way eq_refl).
  Qed.

  Lemma in_arcs a : In a arcs <-> Arc g a.
  Proof.
    unfold arcs, arcs_along, Arc. rewrite flat_map'_eq, in_flat_map. split.
    - intros (e & I & J). destruct (directed g); cbn in J; intuition (subst; easy).
    - intro A. exists (along a). split; [apply A | now apply along_itself].
  Qed.

  Lemma all_arcs_true test a : all_arcs test = true -> Arc g a -> test a = true.
  Proof.
    rewrite <- in_arcs. unfold arcs. rewrite flat_map'_eq.
    intros All (e & I & J)%in_flat_map. exact (each (each All I) J).
  Qed.

  Lemma arc_ends a : Arc g a -> Vertex g (from a) /\ Vertex g (to a).
  Proof. intros [I%edge_valid _]. unfold from, to. now destruct (forward a). Qed.

  Lemma same_id e f : In e (edges g) -> In f (edges g) -> id e = id f -> e = f.
  Proof. apply NoDup_map_same, ids_distinct. Qed.
End Arcs.

(* A weight for an edge that covers its arcs' weights. *)
Definition steepest (g : graph) (climb : N -> N -> Q) e :=
  let up := climb (tail e) (head e) in
  if directed g then up else greater up (climb (head e) (tail e)).

Lemma steepest_covers g climb a : Arc g a -> climb (from a) (to a) <= steepest g climb (along a).
Proof.
  intros [_ Way]. unfold steepest, from, to. destruct (directed g).
  - rewrite Way by easy. lra.
  - destruct (forward a); apply greater_bounds.
Qed.
