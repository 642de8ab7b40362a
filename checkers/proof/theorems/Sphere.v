(* Two walks cannot cross in a drawing. This needs no topology and no Euler formula, only parity.

   `face u v` is the face on one side of the dart (u, v), and `face v u` that on its other side.
   Each edge is in a tree of the nodes (`parent`) or in a tree of the faces (`door`).
   Colour the faces
   along their tree so that the colour changes just where the first walk runs. The edges where that
   fails are an even set within a forest, so there are none. The second walk never sees the colour
   change, but at the apex its ends lie on different sides. *)
From Coq Require Import Btauto.
Require Export Reach.

Fixpoint parity (f : N -> bool) l :=
  match l with [] => false | u :: r => xorb (f u) (parity f r) end.

Lemma parity_xor f h l : parity (fun u => xorb (f u) (h u)) l = xorb (parity f l) (parity h l).
Proof. induction l; cbn [parity]; rewrite ?IHl; btauto. Qed.

Lemma parity_none f l : (forall u, In u l -> f u = false) -> parity f l = false.
Proof. induction l; cbn; intro H; [easy |]. rewrite H, IHl; auto. Qed.

Lemma parity_one f l a : NoDup l -> In a l -> (forall u, In u l -> u <> a -> f u = false) ->
  parity f l = f a.
Proof.
  induction 1 as [| x l New _ IH]; cbn; [easy |]. intros [-> | I] Others.
  - rewrite parity_none; [btauto |]. intros u U. apply Others; [auto | congruence].
  - rewrite IH, (Others x); auto; [btauto | congruence].
Qed.

Section Sphere.
  Variables (around : N -> list N) (face : N -> N -> N) (parent : N -> N) (door : N -> N * N).
  Variables nodes faces : N.

  Definition Dart u v := In v (around u).

  (* Around v, one face lies between each neighbour and the next. *)
  Fixpoint ring v start a l :=
    match l with
    | [] => (face a v =? face v start)%N
    | b :: rest => (face a v =? face v b)%N && ring v start b rest
    end.
  Definition is_round v := match around v with [] => true | a :: l => ring v a a l end.
  Definition in_tree u v :=
    (v <? u)%N && (parent u =? v)%N
    || let f := face u v in (face v u <? f)%N && let '(a, b) := door f in (a =? u)%N && (b =? v)%N.

  Hypothesis Once : forall v, NoDup (around v).
  Hypothesis Round : forall v, is_round v = true.
  Hypothesis Darts : forall u v, Dart u v ->
    Dart v u /\ (u < nodes /\ face u v < faces)%N /\ in_tree u v || in_tree v u = true.

  (* A set of edges is a symmetric function. *)
  Definition Symmetric (C : N -> N -> bool) := forall u v, C u v = C v u.
  Definition odd_at (C : N -> N -> bool) v := parity (C v) (around v).
  Definition differ (colour : N -> bool) u v := xorb (colour (face u v)) (colour (face v u)).

  Lemma differ_even colour v : odd_at (differ colour) v = false.
  Proof.
    assert (Turn : forall z l a, ring v z a l = true ->
      parity (differ colour v) (a :: l) = xorb (colour (face v a)) (colour (face v z))).
    { induction l as [| b l IH]; intros a H; cbn [ring] in H.
      - apply N.eqb_eq in H. unfold differ. cbn [parity]. rewrite H. btauto.
      - apply andb_prop in H as [H%N.eqb_eq Rest%IH]. cbn [parity] in *. rewrite Rest.
        unfold differ. rewrite H. btauto. }
    specialize (Round v). unfold odd_at, is_round in *. destruct (around v); [easy |].
    rewrite (Turn _ _ _ Round). btauto.
  Qed.

  Lemma one_colour colour v : (forall u, Dart v u -> differ colour v u = false) ->
    forall a b, Dart v a -> Dart v b -> colour (face v a) = colour (face v b).
  Proof.
    specialize (Round v). unfold Dart, is_round in *. destruct (around v) as [| z l]; [easy |].
    intro Same.
    enough (E : forall a, In a (z :: l) -> colour (face v a) = colour (face v z))
      by (intros; now rewrite (E a), (E b)).
    revert Round Same. generalize z at 1 as start. intro start. clear. revert z.
    induction l as [| b l IH]; intros z H Same a [<- | I]; try easy.
    apply andb_prop in H as [H%N.eqb_eq Rest].
    rewrite (IH b), <- H; auto with datatypes. symmetry. apply xorb_eq, Same. now left.
  Qed.

  Lemma colour_along_tree C bound : exists colour, forall u v,
    (face v u < face u v < bound)%N -> door (face u v) = (u, v) -> differ colour u v = C u v.
  Proof.
    induction bound as [| b [c IH]] using N.peano_ind; [exists (fun _ => false); lia |].
    exists (fun f => if (f =? b)%N then let (u, v) :=
      door b in xorb (C u v) (c (face v u)) else c f).
    intros u v L D. unfold differ in *.
    compare_ids; try lia; [subst; rewrite D; btauto | apply IH; [lia | easy]].
  Qed.

  (* A set of edges within the tree of nodes has a leaf, so it is not even unless it is empty. *)
  Lemma even_in_forest D : Symmetric D -> (forall v, odd_at D v = false) ->
    (forall u v, Dart u v -> D u v = false \/ (v < u)%N /\ parent u = v \/ (u < v)%N /\
      parent v = u) ->
    forall u v, Dart u v -> D u v = false.
  Proof.
    intros Sym Even Tree.
    assert (Down : forall u v, Dart u v -> (v < u)%N -> D u v = false).
    { intro u. induction u as [u IH] using (well_founded_ind (N.gt_wf nodes)). intros v I L.
      destruct (Tree _ _ I) as [| [[_ P] |]]; [easy | | lia].
      rewrite <- (parity_one (D u) (around u) v); [apply Even | easy.. |].
      intros w J Other. destruct (Tree _ _ J) as [| [| [? _]]]; [easy | lia |].
      apply Darts in J as [J _]. rewrite Sym. apply IH; auto. apply Darts in J. lia. }
    intros u v I. destruct (Tree _ _ I) as [| [[] | []]]; auto. rewrite Sym.
    apply Down; [now apply Darts | easy].
  Qed.

  (* Every even set of edges is the boundary of a set of faces. *)
  Lemma two_colours C : Symmetric C -> (forall v, odd_at C v = false) ->
    exists colour, forall u v, Dart u v -> differ colour u v = C u v.
  Proof.
    intros Sym Even. destruct (colour_along_tree C faces) as [c Along]. exists c.
    set (wrong u v := xorb (differ c u v) (C u v)).
    assert (Sym' : Symmetric wrong)
      by (intros u v; unfold wrong, differ; rewrite (Sym u v); btauto).
    assert (Half : forall u v, Dart u v -> in_tree u v = true ->
      wrong u v = false \/ (v < u)%N /\ parent u = v).
    { unfold in_tree. intros u v (_ & [_ ?] & _)%Darts [| T]%orb_prop; [unpack; auto | left].
      destruct (door (face u v)) eqn:Door. unpack. subst. unfold wrong.
      rewrite Along; [btauto | easy..]. }
    intros u v I. apply xorb_eq. revert u v I. apply (even_in_forest wrong Sym').
    - intro v. unfold odd_at, wrong. rewrite parity_xor. fold (odd_at (differ c) v) (odd_at C v).
      now rewrite differ_even, Even.
    - intros u v I. destruct (Darts _ _ I) as (J & _ & [T | T]%orb_prop); apply Half in T; auto;
        rewrite ?(Sym' v u) in T; tauto.
  Qed.

  Definition single a b u v := xorb ((u =? a) && (v =? b))%N ((u =? b) && (v =? a))%N.

  Lemma single_odd a b v : Dart a b -> odd_at (single a b) v = xorb (v =? a)%N (v =? b)%N.
  Proof.
    assert (H : forall a b, Dart a b ->
      parity (fun u => (v =? a) && (u =? b))%N (around v) = (v =? a)%N).
    { intros c d I. destruct (N.eqb_spec v c) as [-> |]; [| now apply parity_none].
      rewrite (parity_one _ _ d); auto; intros; now compare_ids. }
    intro I. unfold odd_at, single. rewrite parity_xor, !H; auto. now apply Darts.
  Qed.

  Definition Near u v := u = v \/ Dart u v.

  Lemma walk_edges P a b : Reach Near P a b -> exists C,
    Symmetric C /\ (forall u v, ~ P u -> C u v = false) /\
      forall v, odd_at C v = xorb (v =? a)%N (v =? b)%N.
  Proof.
    induction 1 as [a | a c b A [-> | I] W (C & Sym & Within & Odd)]; eauto.
    - exists (fun _ _ => false). repeat split. intro. rewrite xorb_nilpotent. now apply parity_none.
    - apply reach_ends in W as [W _]. exists (fun u v => xorb (single a c u v) (C u v)).
      repeat split.
      + intros u v. rewrite (Sym u v). unfold single. btauto.
      + intros u v U. rewrite Within by easy. unfold single. compare_ids; subst; tauto.
      + intro v. unfold odd_at. rewrite parity_xor. fold (odd_at (single a c) v) (odd_at C v).
        rewrite single_odd, Odd by easy. btauto.
  Qed.

  Lemma colour_kept colour (P : N -> Prop) a b : Reach Near P a b ->
    (forall v, P v -> forall u, Dart v u -> differ colour v u = false) ->
    forall u w, Dart a u -> Dart b w -> colour (face a u) = colour (face b w).
  Proof.
    intros W Off. induction W as [v V | a v b V [-> | I] W IH]; intros u w U Last;
      auto using one_colour.
    rewrite (one_colour colour a (Off _ V) u v), <- (IH a w); auto;
      [apply xorb_eq, Off | apply Darts]; auto.
  Qed.

  (* Node 0 is the apex. *)
  Theorem must_meet P Q a1 a2 b1 b2 : around 0%N = [a1; a2; b1; b2] ->
    Reach Near P a1 b1 -> Reach Near Q a2 b2 -> ~ P 0%N -> ~ Q 0%N -> ~ forall v, Q v -> ~ P v.
  Proof.
    intros Apex First Second P0 Q0 Apart. destruct (reach_ends _ _ _ _ First) as [PA PB].
    assert (Dart 0 a1 /\ Dart 0 b1 /\ Dart 0 a2 /\ Dart 0 b2)
      as (A1 & B1 & [A2 _]%Darts & [B2 _]%Darts)
      by (unfold Dart; rewrite Apex; cbn; tauto).
    apply walk_edges in First as (C & Sym & Within & Odd).
    destruct (two_colours (fun u v => xorb (C u v) (xorb (single 0 a1 u v) (single 0 b1 u v))))
      as [c Cycle].
    { intros u v. rewrite (Sym u v). unfold single. btauto. }
    { intro v. unfold odd_at. rewrite !parity_xor.
      fold (odd_at C v) (odd_at (single 0 a1) v) (odd_at (single 0 b1) v).
      rewrite Odd, !single_odd by easy. btauto. }
    assert (Off : forall v, Q v -> forall u, Dart v u -> differ c v u = false).
    { intros v V u I. pose proof (Apart _ V). rewrite Cycle, Within by easy.
      unfold single. compare_ids; subst; tauto. }
    pose proof (colour_kept c Q _ _ Second Off _ _ A2 B2) as Same.
    pose proof (xorb_eq _ _ (Off _ (proj2 (reach_ends _ _ _ _ Second)) _ B2)) as Last.
    specialize (Cycle _ _ B1). rewrite Within in Cycle by easy. specialize (Round 0%N).
    specialize (Once 0%N).
    unfold is_round in Round. rewrite Apex in Round, Once. cbn [ring] in Round. unpack.
    unfold differ in Cycle.
    replace (face 0 b1) with (face a2 0) in Cycle by easy.
    replace (face b1 0) with (face 0 b2) in Cycle by easy.
    rewrite Same, Last, xorb_nilpotent in Cycle. apply NoDup_cons_iff in Once as [New _].
    cbn in New. unfold single in Cycle. clear - Cycle New P0 PA PB.
    compare_ids; subst; tauto || easy.
  Qed.
End Sphere.

(** The test. A hint gives each node its neighbours in cyclic order, each with the dart's face. *)
Record sphere := {
  node_count : N; face_count : N;
  rotation : table (list (N * N)); parents : table N; face_doors : table (N * N) }.

Definition by_neighbour (l : list (N * N)) :=
  fold_left (fun t '(v, f) => set t v (Some f)) l (empty None).
Definition dart_faces s := map_table by_neighbour (rotation s).

Lemma by_neighbour_true l v f : (by_neighbour l).[v] = Some f -> In v (map fst l).
Proof.
  unfold by_neighbour. induction l as [| [w h] l IH] using rev_ind; [cbn; now rewrite get_empty |].
  rewrite fold_left_app, map_app, in_app_iff. cbn. rewrite get_set. compare_ids; auto.
Qed.

Section Test.
  Variables (s : sphere) (darts : table (table (option N))).

  Definition around u := if (u <? node_count s)%N then map' fst (rotation s).[u] else [].
  Definition face u v := match darts.[u].[v] with Some f => f | None => 0%N end.
  Definition adjacent u v := (u <? node_count s)%N && if darts.[u].[v] then true else false.

  Definition is_sphere corners :=
    let in_tree := in_tree face (get (parents s)) (get (face_doors s)) in
    require same_list N.eqb (around 0) corners;
    all u in range (node_count s),
      let l := around u in
      require distinct l && is_round around face u;
      all v in l, adjacent v u && (face u v <? face_count s)%N && (in_tree u v || in_tree v u).

  Definition Linked u v := u = v \/ adjacent u v = true.

  Theorem is_sphere_true a1 a2 b1 b2 P Q : darts = dart_faces s ->
    is_sphere [a1; a2; b1; b2] = true ->
    Reach Linked P a1 b1 -> Reach Linked Q a2 b2 -> ~ P 0%N -> ~ Q 0%N -> ~ forall v, Q v -> ~ P v.
  Proof.
    unfold is_sphere.
    intros Darts (Apex%(same_list_true _ (fun x y => proj1 (N.eqb_eq x y)))
      & Nodes)%passed First Second.
    assert (Adjacent : forall u v, adjacent u v = true -> Dart around u v).
    { unfold adjacent, Dart, around. intros u v [-> Found]%andb_prop. rewrite map'_eq.
      rewrite Darts in Found. unfold dart_faces in Found. rewrite get_map in Found.
      destruct (by_neighbour _).[v] eqn:F; [now apply by_neighbour_true in F | easy]. }
    assert (Cases : forall v, In v (range (node_count s)) \/ around v = [])
      by (intro; rewrite (proj2 (range_spec _)); unfold around;
        destruct (N.ltb_spec v (node_count s)); auto).
    apply (must_meet around face (get (parents s)) (get (face_doors s)) (node_count s)
      (face_count s))
      with (4 := Apex).
    - intro v. destruct (Cases v) as [[? _]%(each Nodes)%passed | ->];
        [unpack; now apply distinct_true | constructor].
    - intro v. destruct (Cases v) as [[? _]%(each Nodes)%passed | E];
        [now unpack | unfold is_round; now rewrite E].
    - intros u v D. red in D. destruct (Cases u) as [U | E]; [| now rewrite E in D].
      pose proof (proj1 (proj2 (range_spec _) _) U). apply (each Nodes), passed in U as [_ All].
      pick All D as F. unpack. auto.
    - apply (reach_weaken _ _ _ _ _ First). intros u v [|]; red; auto.
    - apply (reach_weaken _ _ _ _ _ Second). intros u v [|]; red; auto.
  Qed.
End Test.
