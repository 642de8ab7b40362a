(* Tables indexed by ids, as binary tries: an access takes one step for each bit, at most.
   Arrays would be quicker, but in Coq they rest on axioms. The rest uses only their laws. *)
Require Export Sums.

Inductive trie (A : Type) :=
| Empty
| Single (key : positive) (x : A)
| Branch (even : trie A) (here : option A) (odd : trie A).
Arguments Empty {A}. Arguments Single {A}. Arguments Branch {A}.

Record table (A : Type) := { default : A; entries : trie A }.
Arguments default {A}. Arguments entries {A}.

Section Tables.
  Context {A : Type}.

  Fixpoint search (d : A) t k :=
    match t, k with
    | Empty, _ => d
    | Single j x, _ => if (j =? k)%positive then x else d
    | Branch l _ _, xO k => search d l k
    | Branch _ _ r, xI k => search d r k
    | Branch _ here _, xH => match here with Some x => x | None => d end
    end.

  (* The same trie, in three parts. *)
  Definition parts (t : trie A) :=
    match t with
    | Empty => (Empty, None, Empty)
    | Single (xO j) x => (Single j x, None, Empty)
    | Single (xI j) x => (Empty, None, Single j x)
    | Single xH x => (Empty, Some x, Empty)
    | Branch l here r => (l, here, r)
    end.

  Fixpoint insert t k (x : A) {struct k} :=
    match t with Empty => Single k x | _ =>
      let '(l, here, r) := parts t in
      match k with
      | xO k => Branch (insert l k x) here r
      | xI k => Branch l here (insert r k x)
      | xH => Branch l (Some x) r
      end
    end.

  Lemma search_insert d x k : forall t j,
    search d (insert t k x) j = if (k =? j)%positive then x else search d t j.
  Proof.
    induction k as [k IH | k IH |]; intros [| [i | i |] y | l here r] [j | j |]; cbn; now rewrite ?IH.
  Qed.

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
  | Branch l here r => Branch (map_trie f l) (option_map f here) (map_trie f r)
  end.
Definition map_table {A B} (f : A -> B) t := {| default := f (default t); entries := map_trie f (entries t) |}.

Lemma get_map {A B} (f : A -> B) t i : get (map_table f t) i = f (get t i).
Proof.
  unfold get. cbn. generalize (N.succ_pos i). induction (entries t) as [| j x | l ? [] r ?]; intro k; cbn;
    [easy | now destruct (j =? k)%positive | now destruct k..].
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
