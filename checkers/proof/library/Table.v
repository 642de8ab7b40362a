(* Tables indexed by ids, as tries: an access takes one step for each two bits, at most.
   Arrays would be quicker, but in Coq they rest on axioms. The rest uses only their laws. *)
Require Export Sums.

(* A key is read from its lowest bit. The keys 1, 2 and 3 end at a branch, and the others go on. *)
Inductive trie (A : Type) :=
| Empty
| Single (key : positive) (x : A)
| Branch (a b c d : trie A) (one two three : option A).
Arguments Empty {A}. Arguments Single {A}. Arguments Branch {A}.

Record table (A : Type) := { default : A; entries : trie A }.
Arguments default {A}. Arguments entries {A}.

Section Tables.
  Context {A : Type}.
  Local Open Scope positive_scope.

  Fixpoint search (none : A) t k :=
    match t with
    | Empty => none
    | Single j x => if j =? k then x else none
    | Branch a b c d one two three =>
        match k with
        | k~0~0 => search none a k | k~0~1 => search none b k
        | k~1~0 => search none c k | k~1~1 => search none d k
        | 1 => match one with Some x => x | None => none end
        | 2 => match two with Some x => x | None => none end
        | 3 => match three with Some x => x | None => none end
        end
    end.

  (* A branch with one entry. *)
  Definition sprout k (x : A) :=
    match k with
    | k~0~0 => Branch (Single k x) Empty Empty Empty None None None
    | k~0~1 => Branch Empty (Single k x) Empty Empty None None None
    | k~1~0 => Branch Empty Empty (Single k x) Empty None None None
    | k~1~1 => Branch Empty Empty Empty (Single k x) None None None
    | 1 => Branch Empty Empty Empty Empty (Some x) None None
    | 2 => Branch Empty Empty Empty Empty None (Some x) None
    | 3 => Branch Empty Empty Empty Empty None None (Some x)
    end.

  Fixpoint insert t k (x : A) {struct k} :=
    match (match t with Single j y => if j =? k then Empty else sprout j y | _ => t end) with
    | Branch a b c d one two three =>
        match k with
        | k~0~0 => Branch (insert a k x) b c d one two three
        | k~0~1 => Branch a (insert b k x) c d one two three
        | k~1~0 => Branch a b (insert c k x) d one two three
        | k~1~1 => Branch a b c (insert d k x) one two three
        | 1 => Branch a b c d (Some x) two three
        | 2 => Branch a b c d one (Some x) three
        | 3 => Branch a b c d one two (Some x)
        end
    | _ => Single k x
    end.

  Lemma search_sprout none k x j : search none (sprout k x) j = if k =? j then x else none.
  Proof. now destruct k as [[] | [] |], j as [[] | [] |]. Qed.

  Lemma search_insert none x : forall k t j,
    search none (insert t k x) j = if k =? j then x else search none t j.
  Proof.
    fix IH 1. intros k t j.
    set (opened := match t with Single i y => if i =? k then Empty else sprout i y | _ => t end).
    assert (Leaf : forall i y, opened <> Single i y).
    { subst opened. destruct t as [| i y |]; try easy. now destruct (i =? k), i as [[] | [] |]. }
    transitivity (if k =? j then x else search none opened j).
    - destruct k as [[k | k |] | [k | k |] |]; cbn [insert]; fold opened;
        (destruct opened; [easy | now edestruct Leaf |]);
        destruct j as [[] | [] |]; cbn; (reflexivity || apply IH).
    - subst opened. destruct t as [| i y |]; try easy.
      destruct (Pos.eqb_spec i k) as [-> |]; [| now rewrite search_sprout].
      cbn. now destruct (k =? j).
  Qed.
  Local Close Scope positive_scope.

  Definition empty (d : A) := {| default := d; entries := Empty |}.
  Definition get (t : table A) i := search (default t) (entries t) (N.succ_pos i).
  Definition set (t : table A) i x :=
    {| default := default t; entries := insert (entries t) (N.succ_pos i) x |}.

  Lemma get_empty d i : get (empty d) i = d.
  Proof. easy. Qed.

  Lemma get_set t i x j : get (set t i x) j = if (i =? j)%N then x else get t j.
  Proof.
    unfold get, set. cbn. rewrite search_insert.
    destruct (N.eqb_spec i j) as [-> | Differ]; [now rewrite Pos.eqb_refl |].
    destruct (Pos.eqb_spec (N.succ_pos i) (N.succ_pos j)) as [E |]; [| easy].
    destruct Differ. now rewrite <- (N.pos_pred_succ i), E, N.pos_pred_succ.
  Qed.
End Tables.

Fixpoint map_trie {A B} (f : A -> B) t :=
  match t with
  | Empty => Empty
  | Single k x => Single k (f x)
  | Branch a b c d one two three =>
      Branch (map_trie f a) (map_trie f b) (map_trie f c) (map_trie f d)
             (option_map f one) (option_map f two) (option_map f three)
  end.
Definition map_table {A B} (f : A -> B) t :=
  {| default := f (default t); entries := map_trie f (entries t) |}.

Lemma get_map {A B} (f : A -> B) t i : get (map_table f t) i = f (get t i).
Proof.
  unfold get. cbn. generalize (N.succ_pos i).
  induction (entries t) as [| j x | a ? b ? c ? d ? one two three]; intro k; cbn;
    [easy | now destruct (j =? k)%positive | now destruct k as [[] | [] |], one, two, three].
Qed.

Global Opaque empty get set map_table.
Notation "t .[ i ]" := (get t i) (at level 2, left associativity, format "t .[ i ]").

(** Sets *)

Definition set_of (l : list N) := fold_left (fun t k => set t k true) l (empty false).

Lemma set_of_eq l k : (set_of l).[k] = member k l.
Proof.
  unfold set_of, member. induction l as [| x l IH] using rev_ind; [apply get_empty |].
  rewrite fold_left_app, existsb_app. cbn. rewrite get_set, IH, (N.eqb_sym k).
  now destruct (x =? k)%N, (existsb _ l).
Qed.

Lemma set_ofP l k : reflect (In k l) (set_of l).[k].
Proof. rewrite set_of_eq. apply memberP. Qed.

Lemma set_of_true l k : (set_of l).[k] = true -> In k l.
Proof. now destruct (set_ofP l k). Qed.

Lemma set_of_false l k : (set_of l).[k] = false -> ~ In k l.
Proof. now destruct (set_ofP l k). Qed.

Fixpoint all_new (seen : table bool) l :=
  match l with [] => true | k :: rest => negb seen.[k] && all_new (set seen k true) rest end.
Definition distinct l := all_new (empty false) l.

Lemma distinct_true l : distinct l = true -> NoDup l.
Proof.
  enough (H : forall seen, all_new seen l = true -> NoDup l /\ forall k, In k l -> seen.[k] = false)
    by apply H.
  induction l as [| k l IH]; cbn; intros seen H; [now repeat constructor |].
  apply andb_prop in H as [New [Rest Unseen]%IH]. unpack. split.
  - constructor; [| easy]. intros I%Unseen. now rewrite get_set, N.eqb_refl in I.
  - intros j [<- | I%Unseen]; [easy |]. rewrite get_set in I. now compare_ids.
Qed.

(** Sums and lists by key *)

Definition credit (t : table Q) k x := if x ==? 0 then t else set t k (add' t.[k] x).

Lemma credit_eq t k x j : (credit t k x).[j] == t.[j] + x * one_if (k =? j)%N.
Proof.
  unfold credit. destruct (x ==? 0) eqn:Zero; unpack; [rewrite Zero; lra |].
  rewrite get_set. compare_ids; subst; cbn; rewrite ?add'_eq; lra.
Qed.

Lemma credit_other t k x j : k <> j -> (credit t k x).[j] = t.[j].
Proof. unfold credit. destruct (x ==? 0); [easy |]. rewrite get_set. now compare_ids. Qed.

Definition tally {A} (key : A -> N) (f : A -> Q) l :=
  fold_left (fun t x => credit t (key x) (f x)) l (empty 0).

Lemma tally_eq {A} (key : A -> N) f l k : (tally key f l).[k] == share key f l k.
Proof.
  unfold tally, share. induction l as [| x l IH] using rev_ind; [cbn; now rewrite get_empty |].
  rewrite fold_left_app, sum_app. cbn. rewrite credit_eq. lra.
Qed.

Definition group_by {A} (key : A -> N) l :=
  fold_left (fun t x => set t (key x) (x :: t.[key x])) l (empty []).

Lemma group_by_eq {A} (key : A -> N) l k :
  (group_by key l).[k] = rev (filter (fun x => key x =? k)%N l).
Proof.
  unfold group_by. induction l as [| x l IH] using rev_ind; [apply get_empty |].
  rewrite fold_left_app, filter_app, rev_app_distr. cbn. rewrite get_set.
  compare_ids; subst; cbn; now rewrite IH.
Qed.

Lemma in_group {A} (key : A -> N) l k x : In x (group_by key l).[k] <-> In x l /\ key x = k.
Proof. now rewrite group_by_eq, <- in_rev, filter_In, N.eqb_eq. Qed.
