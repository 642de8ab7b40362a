(* Walks and paths: how to test them, and how to add up along them. *)
Require Export Network.

Section Walks.
  Variable g : network.

  Lemma walk_arcs u p v a : Walk g u p v -> In a p -> Arc g a.
  Proof. induction 1; cbn; intuition congruence. Qed.

  (* The vertices of a walk, listed by where steps end or by where they start. *)
  Lemma walk_visits u p v : Walk g u p v -> u :: map to p = map from p ++ [v].
  Proof. induction 1; cbn; congruence. Qed.

  Lemma walk_vertices u p v w : Walk g u p v -> In w (u :: map to p) -> Vertex g w.
  Proof.
    induction 1 as [| a p v A _ IH]; intros [<- | I]; try easy; [now apply arc_ends | now apply IH].
  Qed.

  Lemma walk_last u p v : Walk g u p v -> In v (u :: map to p).
  Proof. intros ->%walk_visits. auto with datatypes. Qed.

  Lemma walk_app u p v q w : Walk g u p v -> Walk g v q w -> Walk g u (p ++ q) w.
  Proof. induction 1; cbn; auto using step. Qed.

  Lemma walk_leaves (X : N -> bool) u p v : Walk g u p v -> X u = true -> X v = false ->
    exists a, In a p /\ X (from a) = true /\ X (to a) = false.
  Proof.
    induction 1 as [| a p v _ _ IH]; intros Inside Outside; [congruence |].
    destruct (X (to a)) eqn:Next; [destruct IH as (b & ? & ?) |]; eauto with datatypes.
  Qed.

  (* If no arc climbs more than its weight, then no walk does. *)
  Lemma telescope (height : N -> Q) weight u p v : Walk g u p v ->
    (forall a, In a p -> Arc g a -> height (to a) - height (from a) <= weight a) ->
    height v - height u <= sum weight p.
  Proof.
    induction 1 as [| a p v A _ IH]; cbn; intro Gentle; [lra |].
    specialize (IH ltac:(auto)). specialize (Gentle a ltac:(auto) A). lra.
  Qed.

  (* A path is one vertex, or else its first, its inner vertices and its last. *)
  Lemma path_shape p : Path g p ->
    steps p = [] /\ first p = last p \/
    map from (steps p) = first p :: inner p /\ map to (steps p) = inner p ++ [last p]
    /\ first p <> last p.
  Proof.
    unfold Path, visits, inner. intros [W [New _]%NoDup_cons_iff].
    destruct W as [| a rest v A W]; [now left | right]. cbn [map tl] in *.
    repeat split; [now apply walk_visits |]. intros E. apply New. rewrite E.
    exact (walk_last _ _ _ W).
  Qed.

  Lemma no_loops p a : Path g p -> In a (steps p) -> from a <> to a.
  Proof.
    unfold Path, visits. intros [W Distinct]. induction W as [| b rest v _ _ IH]; [easy |].
    apply NoDup_cons_iff in Distinct as [New Rest]. intros [-> | I]; [cbn in New; intuition | auto].
  Qed.

  Lemma visits_cases p v : Path g p -> In v (visits p) ->
    v = first p \/ In v (inner p) \/ v = last p.
  Proof.
    unfold visits. intros [[-> _] | (_ & -> & _)]%path_shape; cbn; rewrite ?in_app_iff; cbn;
      intuition.
  Qed.

  Lemma inner_visited p v : Path g p -> In v (inner p) -> In v (visits p).
  Proof.
    unfold visits. intros [[E _] | (_ & -> & _)]%path_shape; [| auto with datatypes].
    unfold inner. now rewrite E.
  Qed.

  (** Disjoint paths use no more than there is. *)

  Lemma path_edges P : (forall p, In p P -> Path g p) -> incl (flat_map edges_of P) (edges g).
  Proof.
    intros Paths e (p & [W _]%Paths & (a & <- & I)%in_map_iff)%in_flat_map.
    apply (walk_arcs _ _ _ _ W I).
  Qed.

  Lemma inner_vertices P : (forall p, In p P -> Path g p) -> incl (flat_map inner P) (vertices g).
  Proof.
    intros Paths v (p & I%Paths & J%inner_visited)%in_flat_map; [| easy].
    apply in_vertices, (walk_vertices _ _ _ _ (proj1 I) J).
  Qed.

  (** Tests *)

  Fixpoint is_walk u p v :=
    match p with
    | [] => (u =? v)%N && is_vertex g v
    | a :: rest => is_arc g a && (from a =? u)%N && is_walk (to a) rest v
    end.

  Lemma is_walk_true p v : forall u, is_walk u p v = true -> Walk g u p v.
  Proof.
    induction p; cbn; intros; unpack; subst; constructor; auto using is_arc_true, is_vertex_true.
  Qed.

  Definition visits' p := first p :: map' to (steps p).
  Definition inner' p := map' from (tl (steps p)).
  Definition is_path p := is_walk (first p) (steps p) (last p) && distinct (visits' p).
  Definition edge_disjoint P :=
    distinct (flat_map' (fun p => map' (fun a => id (along a)) (steps p)) P).

  Lemma visits'_eq p : visits' p = visits p.
  Proof. unfold visits'. now rewrite map'_eq. Qed.

  Lemma inner'_eq p : inner' p = inner p.
  Proof. apply map'_eq. Qed.

  Lemma all_inner_eq P : flat_map' inner' P = flat_map inner P.
  Proof. rewrite flat_map'_eq. apply flat_map_ext, inner'_eq. Qed.

  Lemma is_path_true p : is_path p = true -> Path g p.
  Proof.
    unfold is_path. rewrite visits'_eq. intro. unpack.
    split; auto using is_walk_true, distinct_true.
  Qed.

  Lemma edge_disjoint_true P : edge_disjoint P = true -> EdgeDisjoint P.
  Proof.
    intros H%distinct_true. apply (NoDup_map_inv id). rewrite flat_map'_eq in H.
    replace (map id _) with (flat_map (fun p => map' (fun a => id (along a)) (steps p)) P);
      [easy |].
    clear. induction P as [| p P IH]; cbn [flat_map]; [easy |].
    unfold edges_of at 1. now rewrite map_app, IH, map'_eq, map_map.
  Qed.
End Walks.
