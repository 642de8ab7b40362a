(* What each answer means. This is the only Coq file that a reader has to believe.
   It ends in `Holds g claim`; Soundness.v proves that of every claim that the checker accepts. *)
From Coq Require Export List Bool NArith QArith Sorted.
Export ListNotations.

(** * Numbers. They are rational, and `==` is their equality. Ids are natural numbers, `N`. *)

Fixpoint sum {A} (f : A -> Q) (l : list A) : Q :=
  match l with [] => 0 | x :: rest => f x + sum f rest end.
Definition count {A} (l : list A) : Q := sum (fun _ => 1) l.
Definition one_if (b : bool) : Q := if b then 1 else 0.
Definition member (v : N) (l : list N) : bool := existsb (N.eqb v) l.
Definition Whole (x : Q) := exists z, x == inject_Z z.

(* A limit is a number or infinity. `<==` orders limits. *)
Inductive limit := Finite (x : Q) | Infinite.
Coercion Finite : Q >-> limit.
Definition at_most (c d : limit) :=
  match c, d with Finite x, Finite y => x <= y | Infinite, Finite _ => False | _, _ => True end.
Infix "<==" := at_most (at level 70).
Definition plus (c d : limit) : limit :=
  match c, d with Finite x, Finite y => x + y | _, _ => Infinite end.

(* The greatest, or the least, value of the things that are allowed. *)
Definition Maximum {A} (Allowed : A -> Prop) (value : A -> Q) (best : limit) :=
  match best with
  | Finite x => (exists a, Allowed a /\ value a == x) /\ forall a, Allowed a -> value a <= x
  | Infinite => forall x, exists a, Allowed a /\ x <= value a
  end.
Definition Minimum {A} (Allowed : A -> Prop) (value : A -> Q) (x : Q) :=
  (exists a, Allowed a /\ value a == x) /\ forall a, Allowed a -> x <= value a.

(** * Graphs, paths, flows and cuts *)

(* The vertices are 0 to order - 1. An edge's id tells it from parallel ones. *)
Record edge := { id : N; tail : N; head : N; capacity : limit; cost : Q; lower_bound : Q }.
Record graph := { order : N; directed : bool; edges : list edge }.
Definition Vertex g v := (v < order g)%N.

(* An arc is an edge, taken one way. In a digraph, that must be forward. *)
Record arc := { along : edge; forward : bool }.
Definition from a := if forward a then tail (along a) else head (along a).
Definition to a := if forward a then head (along a) else tail (along a).
Definition Arc g a := In (along a) (edges g) /\ (directed g = true -> forward a = true).

Inductive Walk g : N -> list arc -> N -> Prop :=
| stay v : Vertex g v -> Walk g v [] v
| step a rest v : Arc g a -> Walk g (to a) rest v -> Walk g (from a) (a :: rest) v.

Record path := { first : N; steps : list arc; last : N }.
Definition visits p := first p :: map to (steps p).
Definition inner p := map from (tl (steps p)).
Definition edges_of p := map along (steps p).
Definition Path g p := Walk g (first p) (steps p) (last p) /\ NoDup (visits p).
Definition EdgeDisjoint (P : list path) := NoDup (flat_map edges_of P).
Definition InnerDisjoint (P : list path) := NoDup (flat_map inner P).

(* A flow puts amounts on arcs, within the capacities. Conservation is asked for separately. *)
Definition flow := list (arc * Q).
Definition carried (key : arc -> N) (f : flow) k :=
  sum (fun s => snd s * one_if (key (fst s) =? k)%N) f.
Definition load f e := carried (fun a => id (along a)) f (id e).
Definition outflow f v := carried from f v - carried to f v.
Definition flow_cost (f : flow) := sum (fun s => snd s * cost (along (fst s))) f.
Definition Flow g (f : flow) :=
  (forall a x, In (a, x) f -> Arc g a /\ 0 <= x) /\
  (forall e, In e (edges g) -> load f e <== capacity e).

(* The capacity of the edges that leave a set X of vertices. *)
Definition leaves g (X : N -> bool) e :=
  X (tail e) && negb (X (head e)) || negb (directed g) && X (head e) && negb (X (tail e)).
Definition cut g X := fold_right plus 0 (map capacity (filter (leaves g X) (edges g))).

(** * menger *)

(* Disjoint paths from sources to targets. A source or target that is given alone is `shared`. *)
Definition Linking g (by_vertex : bool) (shared sources targets : list N) (P : list path) :=
  (forall p, In p P -> Path g p /\ In (first p) sources /\ In (last p) targets) /\
  EdgeDisjoint P /\
  (by_vertex = true -> NoDup (filter (fun v => negb (member v shared)) (flat_map visits P))).
Definition total_length (P : list path) := sum cost (flat_map edges_of P).

(* A flow from sources to targets. At most `room v` leaves, and at most that enters, vertex v. *)
Definition Sending g (room : N -> limit) (sources targets : list N) (f : flow) :=
  Flow g f /\ forall v, Vertex g v ->
    carried from f v <== room v /\ carried to f v <== room v /\
    (~ In v sources -> ~ In v targets -> outflow f v == 0).

(* The greatest size up to k; and, if a length is claimed, the least length at that size. *)
Definition Best {A} (Allowed : A -> Prop) (size length : A -> Q) (k value : limit) shortest :=
  Maximum (fun a => Allowed a /\ size a <== k) size value /\
  forall l, shortest = Some l ->
    exists x, value = Finite x /\ Minimum (fun a => Allowed a /\ size a == x) length l.

(** * paths *)

Definition terminals_of (pairs : list (N * N)) := flat_map (fun st => [fst st; snd st]) pairs.
Definition Touches p (group : list N) := exists e, In e (edges_of p) /\ In (id e) group.

(* A path for each pair, in order. No two touch one group of edges. *)
Definition Routing g (by_vertex : bool) pairs (groups : list (list N)) (P : list path) :=
  map (fun p => (first p, last p)) P = pairs /\ (forall p, In p P -> Path g p) /\
  EdgeDisjoint P /\
  (by_vertex = true ->
     InnerDisjoint P /\ forall v, In v (flat_map inner P) -> ~ In v (terminals_of pairs)) /\
  (forall group i j p q, In group groups -> nth_error P i = Some p -> nth_error P j = Some q ->
     Touches p group -> Touches q group -> i = j).

(** * t-paths, multiflow and matching *)

Definition TPath g (T : list N) p :=
  Path g p /\ In (first p) T /\ In (last p) T /\ first p <> last p /\
  forall v, In v (inner p) -> ~ In v T.

(* T-paths with amounts. Whole amounts, if each capacity is 1, are edge-disjoint T-paths. *)
Definition spread (P : list (path * Q)) : flow :=
  flat_map (fun px => map (fun a => (a, snd px)) (steps (fst px))) P.
Definition Multiflow g T (fractional : bool) (P : list (path * Q)) :=
  Flow g (spread P) /\
  forall p x, In (p, x) P -> TPath g T p /\ 0 <= x /\ (fractional = false -> Whole x).

Definition OpenlyDisjoint g T (P : list path) :=
  (forall p, In p P -> TPath g T p) /\ EdgeDisjoint P /\ InnerDisjoint P.

Definition Matching g (M : list edge) :=
  incl M (edges g) /\ NoDup (flat_map (fun e => [tail e; head e]) M).

(** * min-cost-flow *)

Definition Supplying g (supply : N -> Q) (f : flow) :=
  Flow g f /\ (forall e, In e (edges g) -> lower_bound e <= load f e) /\
  (forall v, Vertex g v -> outflow f v == supply v).

(** * connectivity *)

(* The connectivity, or k if that is less, is from `low` to `high`, within a factor of two. *)
Definition Between (AtLeast AtMost : limit -> Prop) (k low high : limit) :=
  low <== k /\ AtLeast low /\ (k <== high \/ AtMost high) /\ high <== plus low low.

Definition Splits g (X : N -> bool) u v := Vertex g u /\ Vertex g v /\ X u = true /\ X v = false.
Definition EdgeConnectivity g := Between
  (fun c => forall X u v, Splits g X u v -> c <== cut g X)
  (fun c => exists X u v, Splits g X u v /\ cut g X <== c).

(* Vertex u still reaches v when the vertices in `gone` are removed. *)
Definition Remains g (gone : list N) v := Vertex g v /\ ~ In v gone.
Definition Reaches g (gone : list N) u v :=
  exists p, Walk g u p v /\ forall w, In w (u :: map to p) -> ~ In w gone.
Definition VertexConnectivity g := let n := inject_Z (Z.of_N (order g)) in Between
  (fun c => c <== n - 1 /\ forall gone u v,
     Remains g gone u -> Remains g gone v -> ~ c <== count gone -> Reaches g gone u v)
  (fun c => n - 1 <== c \/ exists gone u v,
     Remains g gone u /\ Remains g gone v /\ count gone <== c /\ ~ Reaches g gone u v).

(** * cut-tree *)

(* Gomory and Hu. The tree joins each vertex but the root to a parent of less depth. Each such edge
   weighs as much as a least cut between its ends, and one such cut splits no other tree edge. *)
Definition CutTree g (weights : list limit) :=
  Sorted at_most weights /\ exists root (parent depth : N -> N) (tree : list (N * limit)),
  map snd tree = weights /\ NoDup (root :: map fst tree) /\
  (forall v, Vertex g v <-> In v (root :: map fst tree)) /\
  forall v w, In (v, w) tree ->
    (depth (parent v) < depth v)%N /\
    (forall X, Splits g X v (parent v) -> w <== cut g X) /\
    exists X, Splits g X v (parent v) /\ cut g X <== w /\
              forall u, In u (map fst tree) -> u <> v -> X u = X (parent u).

(** * pendant-pair *)

(* A degree counts edges other than loops or, by vertex, distinct neighbours. *)
Definition Degree g (by_vertex : bool) v (d : Q) :=
  exists l, NoDup l /\ count l == d /\ forall x, In x l <->
    exists a, Arc g a /\ from a = v /\ to a <> v /\ x = if by_vertex then to a else id (along a).
Definition PendantPair g (by_vertex : bool) s t (value : Q) :=
  s <> t /\
  (exists c d, Degree g by_vertex s c /\ Degree g by_vertex t d /\
               value <= c /\ value <= d /\ (value == c \/ value == d)) /\
  exists P, count P == value /\ Routing g by_vertex (map (fun _ => (s, t)) P) [] P /\
    (by_vertex = true -> count (filter (fun p => length (steps p) =? 1)%nat P) <= 1).

(** * Claims: a question with its answer *)

Inductive claim :=
| MostPaths (by_vertex : bool) (shared sources targets : list N) (k value : limit)
            (shortest : option Q)
| MostFlow (room : N -> limit) (sources targets : list N) (k value : limit) (shortest : option Q)
| Routable (by_vertex : bool) (pairs : list (N * N)) (groups : list (list N)) (feasible : bool)
| MostMultiflow (T : list N) (fractional : bool) (value : limit)
| MostOpenlyDisjoint (T : list N) (value : Q)
| LargestMatching (value : Q)
| LeastCost (supply : N -> Q) (value : Q)
| UnboundedCost (supply : N -> Q)
| Unsuppliable (supply : N -> Q)
| Connectivity (by_vertex : bool) (k low high : limit)
| TreeWeights (weights : list limit)
| Pendant (by_vertex : bool) (s t : N) (value : Q).

Definition Holds g (c : claim) : Prop :=
  match c with
  | MostPaths by_vertex shared sources targets k value shortest =>
      Best (Linking g by_vertex shared sources targets) count total_length k value shortest
  | MostFlow room sources targets k value shortest =>
      Best (Sending g room sources targets) (fun f => sum (outflow f) sources) flow_cost
           k value shortest
  | Routable by_vertex pairs groups true => exists P, Routing g by_vertex pairs groups P
  | Routable by_vertex pairs groups false => forall P, ~ Routing g by_vertex pairs groups P
  | MostMultiflow T fractional value => Maximum (Multiflow g T fractional) (sum snd) value
  | MostOpenlyDisjoint T value => Maximum (OpenlyDisjoint g T) count value
  | LargestMatching value => Maximum (Matching g) count value
  | LeastCost supply value => Minimum (Supplying g supply) flow_cost value
  | UnboundedCost supply => Maximum (Supplying g supply) (fun f => - flow_cost f) Infinite
  | Unsuppliable supply => forall f, ~ Supplying g supply f
  | Connectivity false k low high => EdgeConnectivity g k low high
  | Connectivity true k low high => VertexConnectivity g k low high
  | TreeWeights weights => CutTree g weights
  | Pendant by_vertex s t value => PendantPair g by_vertex s t value
  end.
