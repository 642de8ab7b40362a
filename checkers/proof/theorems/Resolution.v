(* Lists of literals that cannot all hold, and how one follows from others by unit propagation.
   Literal 2f asserts fact f, and 2f + 1 denies it. *)
Require Export Table.

Definition opposite (x : N) : N :=
  match x with
  | N0 => 1 | Npos xH => 0
  | Npos (xO p) => Npos (xI p) | Npos (xI p) => Npos (xO p)
  end%N.

Fixpoint propagate (known : table (option (list N))) (assumed : table bool) cited :=
  match cited with
  | [] => false
  | c :: rest =>
      match option_map (filter' (fun x => negb assumed.[x])) known.[c] with
      | Some [] => true
      | Some [x] => propagate known (set assumed (opposite x) true) rest
      | _ => false
      end
  end.

(* A lemma is its literals and the numbers of the lists that it cites. The last one is empty. *)
Fixpoint derive known next (latest : option (list N)) (lemmas : list (list N * list N)) :=
  match lemmas with
  | [] => match latest with Some [] => true | _ => false end
  | (literals, cited) :: rest =>
      require propagate known (set_of literals) cited;
      derive (set known next (Some literals)) (N.succ next) (Some literals) rest
  end.

Definition contradict (rules : list (list N)) lemmas :=
  let '(known, next, latest) :=
    fold_left (fun '(known, next, _) r => (set known next (Some r), N.succ next, Some r))
              rules (empty None, 0%N, None) in
  derive known next latest lemmas.

Section Resolution.
  Variable fact : N -> bool.

  Definition holds x := eqb (fact (N.div2 x)) (N.even x).
  Definition Impossible (l : option (list N)) := forall r, l = Some r -> forallb holds r = false.

  Lemma opposite_holds x : holds (opposite x) = negb (holds x).
  Proof. unfold holds. destruct x as [| [p | p |]]; cbn; now destruct (fact _). Qed.

  Lemma propagate_true known cited : (forall c, Impossible known.[c]) -> forall assumed,
    propagate known assumed cited = true -> ~ forall x, assumed.[x] = true -> holds x = true.
  Proof.
    intro Known. induction cited as [| c rest IH]; intro assumed; cbn [propagate]; [easy |].
    specialize (Known c). destruct known.[c] as [r |]; [cbn [option_map] | easy].
    rewrite filter'_eq. intros Step Assumed. specialize (Known r eq_refl).
    assert (Open : forallb holds (filter (fun x => negb assumed.[x]) r) = false).
    { rewrite <- Known. clear - Assumed. induction r as [| x r IH]; [easy |]. cbn.
      destruct assumed.[x] eqn:A; cbn; now rewrite IH, ?(Assumed x A). }
    destruct (filter _ r) as [| x []]; try easy. apply (IH _ Step). intro y. rewrite get_set.
    compare_ids; [subst | apply Assumed]. rewrite opposite_holds. cbn in Open.
    now destruct (holds x).
  Qed.

  Lemma derive_true lemmas : forall known next latest, derive known next latest lemmas = true ->
    (forall c, Impossible known.[c]) -> ~ Impossible latest.
  Proof.
    induction lemmas as [| [literals cited] rest IH]; intros known next latest; cbn [derive].
    - destruct latest as [[] |]; try easy. intros _ _ I. now specialize (I _ eq_refl).
    - intros (Step & Rest)%passed Known _.
      assert (New : Impossible (Some literals)).
      { intros r [= <-]. apply not_true_iff_false. intro All.
        apply (propagate_true _ _ Known _ Step). now intros x ?%set_of_true%(each All). }
      apply (IH _ _ _ Rest); [| easy]. intro c. rewrite get_set. now compare_ids.
  Qed.

  Theorem contradict_true rules lemmas :
    contradict rules lemmas = true -> ~ forall r, In r rules -> forallb holds r = false.
  Proof.
    unfold contradict. set (state := fold_left _ _ _). intros Derived Rules.
    enough ((forall c, Impossible (fst (fst state)).[c]) /\ Impossible (snd state))
      as [Known Latest]
      by (destruct state as [[]]; exact (derive_true _ _ _ _ Derived Known Latest)).
    subst state. clear Derived. induction rules as [| r rules IH] using rev_ind.
    - split; [intro; cbn; rewrite get_empty |]; easy.
    - rewrite fold_left_app. destruct IH as [Known _]; [auto with datatypes |].
      destruct (fold_left _ rules _) as [[known next] ?]. cbn in *.
      assert (Impossible (Some r)) by (intros ? [= <-]; auto with datatypes).
      split; [| easy]. intro c. rewrite get_set. now compare_ids.
  Qed.
End Resolution.
