(* A Gomory-Hu tree. Merges from the heaviest edge down show that no cut is lighter than its edge.

   All the subtrees' cuts are bounded in one pass. Count each edge at both its ends, and take it off
   twice at a common ancestor: a subtree then sums to at least the edges with one end in it. *)
Require Export Merges.

(* A hint. A `shortcut` leads to an ancestor, and `meeting` has a common one for each edge's ends.
   `size` bounds each subtree's cut, if an edge without a limit counts as `too_much`. *)
Record rooted := {
  root : N; parent : table N; depth : table N; shortcut : table N; meeting : table N;
  size : table Q; too_much : Q }.

Section CutTree.
  Variables (g : network) (t : rooted) (children : list N).
  Notation up u := (parent t).[u].
  Notation jump u := (shortcut t).[u].
  Notation level u := (depth t).[u].

  Definition is_tree :=
    let listed := set_of (root t :: children) in
    require distinct (root t :: children) && forallb (is_vertex g) (root t :: children);
    require all v in vertices g, listed.[v];
    require (level (root t) =? 0)%N && (jump (root t) =? root t)%N;
    all v in children,
      require is_vertex g (up v) && (level v =? N.succ (level (up v)))%N;
      (jump v =? up v)%N || (jump v =? jump (jump (up v)))%N.

  Fixpoint is_above fuel a u :=
    (u =? a)%N ||
    match fuel with
    | S fuel => negb (u =? root t)%N
                && is_above fuel a (if (level (jump u) <? level a)%N then up u else jump u)
    | O => false
    end.

  Definition counted e := match capacity e with Finite x => x | Infinite => too_much t end.
  Definition meet e := (meeting t).[id e].

  Definition sizes_add_up :=
    let at_tails := tally tail counted (edges g) in
    let at_heads := tally head counted (edges g) in
    let inside := tally meet counted (edges g) in
    let of_children := tally (fun v => up v) (get (size t)) children in
    require 0 <=? too_much t;
    require all e in edges g, is_above 200 (meet e) (tail e) && is_above 200 (meet e) (head e);
    all v in children,
      add' (add' at_tails.[v] at_heads.[v]) of_children.[v]
      <=? add' (size t).[v] (add' inside.[v] inside.[v]).

  Hypothesis Tree : is_tree = true.

  Lemma tree_vertices : NoDup (root t :: children) /\
    forall v, Vertex g v <-> In v (root t :: children).
  Proof.
    unfold is_tree in Tree. apply passed in Tree as ([Distinct Inside]%andb_prop & All & _).
    split; [now apply distinct_true | split].
    - now intros ?%in_vertices%(each All)%set_of_true.
    - now intros ?%(each Inside)%is_vertex_true.
  Qed.

  Lemma tree_root : level (root t) = 0%N /\ jump (root t) = root t.
  Proof. unfold is_tree in Tree. apply passed in Tree as (_ & _ & Root & _). now unpack. Qed.

  Lemma tree_child v : In v children ->
    Vertex g (up v) /\ level v = N.succ (level (up v)) /\
      (jump v = up v \/ jump v = jump (jump (up v))).
  Proof.
    unfold is_tree in Tree. apply passed in Tree as (_ & _ & _ & All).
    intros (? & ?)%(each All)%passed. unpack_cases; auto using is_vertex_true.
  Qed.

  (** The subtree of v *)
  Variable v : N.
  Hypothesis Child : In v children.

  Fixpoint below steps u := (u =? v)%N || match steps with S n => below n (up u) | O => false end.
  Definition subtree u := below (N.to_nat (level u)) u.

  Lemma subtree_child u : In u children -> subtree u = (u =? v)%N || subtree (up u).
  Proof. unfold subtree. intros (_ & -> & _)%tree_child. now rewrite Nnat.N2Nat.inj_succ. Qed.

  Lemma subtree_root : subtree (root t) = false.
  Proof.
    unfold subtree. destruct tree_root as [-> _], tree_vertices as [[New _]%NoDup_cons_iff _].
    cbn. compare_ids; [congruence | easy].
  Qed.

  Lemma by_depth (P : N -> Prop) : P (root t) ->
    (forall u, In u children -> (forall w, Vertex g w -> (level w < level u)%N -> P w) -> P u) ->
    forall u, Vertex g u -> P u.
  Proof.
    intros Root Step u.
    induction u as [u IH]
      using (well_founded_ind (Wf_nat.well_founded_ltof _ (fun u => N.to_nat (level u)))).
    intros [<- | I]%tree_vertices; [easy |]. apply Step; [easy |]. intros w W L.
    apply IH; [red; lia | easy].
  Qed.

  Lemma subtree_deep : forall u, Vertex g u -> subtree u = true -> (level v <= level u)%N.
  Proof.
    refine (by_depth _ _ _); [now rewrite subtree_root |]. intros u I IH.
    rewrite subtree_child by easy. destruct (tree_child u I) as (V & L & _).
    intros [->%N.eqb_eq | S%IH]%orb_prop; easy || lia.
  Qed.

  Lemma subtree_top : subtree v = true /\ subtree (up v) = false.
  Proof.
    rewrite subtree_child, N.eqb_refl by easy. destruct (tree_child v Child) as (V & L & _).
    destruct (subtree (up v)) eqn:S; [apply subtree_deep in S; [lia | easy] | easy].
  Qed.

  Definition Ancestor a u :=
    Vertex g a /\ (level a <= level u)%N /\ (subtree a = true -> subtree u = true).

  Lemma parent_above u : In u children -> Ancestor (up u) u.
  Proof.
    intro I. destruct (tree_child u I) as (V & L & _). repeat split; [easy | lia |].
    rewrite (subtree_child u I). intros ->. apply orb_true_r.
  Qed.

  Lemma shortcut_above : forall u, Vertex g u -> Ancestor (jump u) u.
  Proof.
    refine (by_depth _ _ _).
    - destruct tree_root as [_ ->]. repeat split; [apply tree_vertices; now left | lia | easy].
    - intros u I IH. destruct (parent_above u I) as (V & ? & ?).
      destruct (tree_child u I) as (_ & L & [-> | ->]); [easy |].
      destruct (IH (up u) V) as (J & ? & ?); [lia |]. destruct (IH _ J) as (? & ? & ?); [lia |].
      repeat split; auto. lia.
  Qed.

  Lemma is_above_true a fuel : forall u, is_above fuel a u = true -> Vertex g u -> Ancestor a u.
  Proof.
    induction fuel as [| fuel IH]; intros u [->%N.eqb_eq | Above]%orb_prop V; try easy.
    apply andb_prop in Above as [Root Above]. unpack.
    assert (I : In u children) by (apply tree_vertices in V as [|]; congruence).
    set (w := if (_ <? _)%N then _ else _) in Above.
    assert (Ancestor w u) as (W & ? & ?)
      by (subst w; destruct (_ <? _)%N; auto using parent_above, shortcut_above).
    destruct (IH w Above W) as (? & ? & ?). repeat split; auto. lia.
  Qed.

  Let inside u := one_if (subtree u).

  Lemma counted_nonneg e : 0 <= too_much t -> In e (edges g) -> 0 <= counted e.
  Proof. unfold counted. intros ? (_ & _ & ?)%edge_valid. now destruct (capacity e). Qed.

  Lemma by_subtree {A} (key : A -> N) f l : (forall x, In x l -> Vertex g (key x)) ->
    sum (fun x => f x * inside (key x)) l == sum (fun u => inside u * (tally key f l).[u]) children.
  Proof.
    intro V. rewrite (regroup_ids key f inside l (root t :: children));
      [| apply tree_vertices | now intros x ?%V%tree_vertices].
    cbn [sum]. unfold inside at 1. rewrite subtree_root. cbn [one_if].
    rewrite Qmult_0_l, Qplus_0_l. apply sum_ext. intros. now rewrite tally_eq.
  Qed.

  Lemma subtree_size : sizes_add_up = true ->
    sum (fun e => counted e * one_if (leaves g subtree e)) (edges g) <= (size t).[v].
  Proof.
    unfold sizes_add_up. intros (Much%Qle_bool_iff & Meetings & Sums)%passed.
    assert (Meets : forall e, In e (edges g) ->
      Ancestor (meet e) (tail e) /\ Ancestor (meet e) (head e)).
    { intros e E. pick Meetings E as M. apply andb_prop in M as [? ?].
      destruct (edge_valid g e E) as (? & ? & _). eauto using is_above_true. }
    apply Qle_trans with (sum (fun e => counted e * inside (tail e) + counted e * inside (head e)
                                        - 2 * (counted e * inside (meet e))) (edges g)).
    { apply sum_le. intros e E. pose proof (counted_nonneg e Much E).
      destruct (Meets e E) as [(_ & _ & T) (_ & _ & H')]. unfold inside, leaves.
      destruct (subtree (meet e)); [rewrite T, H' by easy |];
        destruct (directed g), (subtree (tail e)), (subtree (head e)); cbn; lra. }
    assert (Top : (size t).[v]
      == sum (fun u => inside u * (size t).[u] - (size t).[u] * inside (up u)) children).
    { rewrite <- (sum_pick (fun u => u) (get (size t)) children v); [| | easy].
      - apply sum_ext. intros u I. unfold inside. rewrite (subtree_child u I).
        compare_ids; subst; try congruence; [rewrite (proj2 subtree_top) |]; cbn [orb one_if]; lra.
      - rewrite map_id. now destruct tree_vertices as [[_ ?]%NoDup_cons_iff _].
    }
    rewrite Top, !sum_minus, sum_plus, sum_scale.
    rewrite (by_subtree tail), (by_subtree head), (by_subtree meet), (by_subtree (fun u => up u));
      [| apply tree_child | apply Meets | apply edge_valid..].
    rewrite <- sum_scale, <- sum_plus, <- !sum_minus. apply sum_le. intros u L%(each Sums).
    unpack. rewrite !add'_eq in L. unfold inside. destruct (subtree u); cbn [one_if]; lra.
  Qed.

  Lemma subtree_cut : sizes_add_up = true -> (size t).[v] < too_much t ->
    cut g subtree <== (size t).[v].
  Proof.
    intros Sums Small. pose proof (subtree_size Sums) as Size.
    unfold sizes_add_up in Sums. apply passed in Sums as [Much%Qle_bool_iff _].
    refine (above_limit _ _ _ (cut_at_most _ _ _ _) Size). intros e E Leaves.
    assert (L : counted e * one_if (leaves g subtree e) <= (size t).[v]).
    { refine (Qle_trans _ _ _ (sum_term (fun e => counted e * _) _ e _ E) Size).
      intros e' ?%(counted_nonneg _ Much). destruct (leaves g subtree e'); cbn; lra. }
    rewrite Leaves in L. unfold counted in *. destruct (capacity e); cbn in *; lra.
  Qed.
End CutTree.

Fixpoint sorted (l : list limit) :=
  match l with x :: (y :: _) as rest => (x <==? y) && sorted rest | _ => true end.

Lemma sorted_true l : sorted l = true -> Sorted at_most l.
Proof.
  induction l as [| x [| y l] IH]; [auto.. |]. intros [? ?]%andb_prop. auto using at_mostb_true.
Qed.

(* The merges come in the order of the weights. Each is between a child and its parent. *)
Definition check_cut_tree (g : network) weights t l :=
  let child m := if ((parent t).[source m] =? target m)%N && negb (source m =? root t)%N
                 then source m else target m in
  let children := map' child l in
  require negb (directed g) && sorted weights && same_list same_limit (map' weight l) weights;
  require is_tree g t children;
  require sizes_add_up g t children;
  require merges g (fun _ _ => true) (rev_append l []);
  all m in l,
    let v := child m in let p := (parent t).[v] in
    require (source m =? v)%N && (target m =? p)%N || (source m =? p)%N && (target m =? v)%N;
    negb (is_finite (weight m)) || ((size t).[v] <==? weight m) && ((size t).[v] <? too_much t).

Theorem check_cut_tree_sound g weights t l : check_cut_tree g weights t l = true ->
  Holds g (TreeWeights weights).
Proof.
  cbv beta delta [check_cut_tree]. name_lets. subst children. rewrite !map'_eq.
  intros ([[Undirected Sorted]%andb_prop Weights]%andb_prop & Tree & Sums & Merged & Edges)%passed.
  unpack.
  split; [now apply sorted_true |].
  exists (root t), (get (parent t)), (get (depth t)), (map (fun m => (child m, weight m)) l).
  rewrite !map_map. cbn [fst snd]. split; [exact (same_list_true _ same_limit_true _ _ Weights) |].
  destruct (tree_vertices _ _ _ Tree) as [Distinct Vertices]. do 2 (split; [easy |]).
  intros v w (m & [= <- <-] & I)%in_map_iff. pick Edges I as Edge. cbv zeta in Edge.
  apply passed in Edge as [Ends Upper]. pose proof (in_map child _ _ I) as Child.
  destruct (tree_child _ _ _ Tree _ Child) as (Parent & Depth & _). split; [lia | split].
  - intros X (_ & _ & Inside & Outside). apply merges_sound with (X := X) in Merged as [Lower _];
      [| easy].
    destruct (Lower m) as [| Same]; [now rewrite <- rev_alt, <- in_rev | easy |]. clear Upper.
    unpack_cases; congruence.
  - exists (subtree t (child m)). destruct (subtree_top _ _ _ Tree _ Child). repeat split; auto.
    + apply Vertices. now right.
    + clear Ends. destruct (weight m); [| now destruct (cut _ _)].
      apply andb_prop in Upper as [? ?]. unpack. eauto using at_most_trans, subtree_cut.
    + intros u U Other%N.eqb_neq. now rewrite (subtree_child _ _ _ Tree _ u U), Other.
Qed.
