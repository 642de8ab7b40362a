(* A list as a balanced tree, built in linear time, to fetch its members by position.
   All that matters for soundness is that whatever is fetched is in the list. *)
Require Export Lists.

Inductive shelf (A : Type) := Bare | One (x : A) | Two (left right : shelf A).
Arguments Bare {A}. Arguments One {A}. Arguments Two {A}.

Section Shelves.
  Context {A : Type}.

  Fixpoint pair_up (done l : list (shelf A)) :=
    match l with
    | [] => rev_append done []
    | [a] => rev_append done [Two a Bare]
    | a :: b :: rest => pair_up (Two a b :: done) rest
    end.

  (* The tree, and its height. *)
  Fixpoint stack fuel height l :=
    match fuel, l with
    | _, [t] => (t, height)
    | S fuel, _ :: _ => stack fuel (S height) (pair_up [] l)
    | _, _ => (Bare, height)
    end.

  Fixpoint descend (t : shelf A) height i :=
    match height with
    | O => t
    | S height =>
        match descend t height (N.div2 i) with Two a b => if N.even i then a else b | _ => Bare end
    end.

  Definition shelve l := stack 64 O (map' One l).
  Definition fetch s i := match descend (fst s) (snd s) i with One x => Some x | _ => None end.

  Variable P : A -> Prop.
  Fixpoint Only t := match t with Bare => True | One x => P x | Two a b => Only a /\ Only b end.

  Lemma pair_up_only : forall l done, Forall Only l -> Forall Only done ->
    Forall Only (pair_up done l).
  Proof.
    fix IH 1. intros [| a [| b rest]] done; cbn [pair_up];
      rewrite ?rev_append_rev, ?Forall_app, ?Forall_cons_iff; cbn; intuition auto using Forall_rev.
    apply IH; [easy | now constructor].
  Qed.

  Lemma stack_only fuel : forall height l, Forall Only l -> Only (fst (stack fuel height l)).
  Proof.
    induction fuel as [| fuel IH]; intros height [| a [| b rest]] All; try (now inversion All).
    now apply IH, pair_up_only.
  Qed.

  Lemma descend_only t height : Only t -> forall i, Only (descend t height i).
  Proof.
    intro All. induction height as [| height IH]; intro i; cbn; [easy |].
    specialize (IH (N.div2 i)). destruct (descend _ _ _), (N.even i); cbn in *; tauto.
  Qed.
End Shelves.

Lemma fetch_true {A} (l : list A) i x : fetch (shelve l) i = Some x -> In x l.
Proof.
  assert (All : Only (fun x => In x l) (fst (shelve l))).
  { apply stack_only. rewrite map'_eq. now apply Forall_map, Forall_forall. }
  apply (descend_only _ _ (snd (shelve l))) with (i := i) in All.
  unfold fetch. destruct (descend _ _ _); now try intros [= <-].
Qed.
