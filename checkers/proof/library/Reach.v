(* Reaching one vertex from another, with no regard to which edges are used. *)
Require Export Table.

(* One can get from u to w by steps of R, without leaving the set P. *)
Inductive Reach (R : N -> N -> Prop) (P : N -> Prop) : N -> N -> Prop :=
| here v : P v -> Reach R P v v
| there u v w : P u -> R u v -> Reach R P v w -> Reach R P u w.

Lemma reach_ends R P u w : Reach R P u w -> P u /\ P w.
Proof. induction 1; tauto. Qed.

Lemma reach_trans R P u v w : Reach R P u v -> Reach R P v w -> Reach R P u w.
Proof. induction 1; eauto using there. Qed.

Lemma reach_weaken (R R' : N -> N -> Prop) P u w :
  Reach R P u w -> (forall a b, R a b -> R' a b) -> Reach R' P u w.
Proof. induction 1; eauto using here, there. Qed.

Lemma reach_flip R P u w : Reach (fun a b => R b a) P u w -> Reach R P w u.
Proof.
  induction 1 as [| u v w U Step Rest IH]; [now apply here |].
  apply (reach_trans _ _ _ _ _ IH). apply reach_ends in Rest as []. eauto using here, there.
Qed.

(* A set of pairs. *)
Definition pairs_of {A} (left right : A -> N) l :=
  fold_left (fun t x => set t (left x) (set t.[left x] (right x) true)) l (empty (empty false)).

Lemma pairs_of_true {A} (left right : A -> N) l u v :
  (pairs_of left right l).[u].[v] = true -> exists x, In x l /\ left x = u /\ right x = v.
Proof.
  unfold pairs_of. induction l as [| x l IH] using rev_ind; [cbn; now rewrite !get_empty |].
  rewrite fold_left_app. cbn. rewrite get_set. setoid_rewrite in_app_iff.
  destruct (N.eqb_spec (left x) u) as [<- |]; [rewrite get_set |]; compare_ids;
    try (intros (y & ? & ?)%IH; now eauto). exists x. cbn. auto.
Qed.
