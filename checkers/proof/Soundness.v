(* The checker: for each claim and each kind of hint, the test that proves it. *)
Require Import Menger MinCost Mader MaderVertex Matchings Pendant Refutation Drawing.
Require Import EdgeConnectivity VertexConnectivity CutTree.

Inductive hint :=
| ByPaths (P : list path) (cut lengths : potentials)
| ByFlow (f : flow) (cut lengths : potentials)
| ByRay (ray : flow)
| ByHeights (f : flow) (height : table Q)
| ByCycle (f ray : flow)
| ByParts (P : list (path * Q)) (part : table N)
| ByLine (p : path)
| ByPieces (P : list path) (removed : table bool) (region : table (option N)) (piece : table N)
| ByCover (M : list edge) (removed : table bool) (part : table N)
| ByRoutes (P : list path) (user : table (option N)) (owner : table N)
| ByLengths (d : metric)
| ByRefutation (facts : table (N * item)) (rules : list (list N * reason))
               (lemmas : list (list N * list N))
| ByDrawing (i j s1 t1 s2 t2 : N) (s : sphere) (k : classes)
| ByPreflows (proof : lower_proof) (side : table bool) (u v : N)
| ByBundles (heads : list N) (forward backward : bundles)
            (gone : list N) (side : table bool) (u v : N)
| ByTree (t : rooted) (l : list merge)
| ByDegrees (P : list path) (at_s at_t : list N).

Definition check_network (g : network) claim hint :=
  match claim, hint with
  | MostPaths by_vertex shared sources targets k (Finite value) shortest, ByPaths P cut lengths =>
      check_paths g by_vertex shared sources targets k value shortest P cut lengths
  | MostFlow room sources targets k (Finite value) shortest, ByFlow f cut lengths =>
      check_flow g room sources targets k value shortest f cut lengths
  | MostFlow room sources targets Infinite Infinite None, ByRay ray =>
      check_unlimited g room sources targets ray
  | LeastCost supply value, ByHeights f height => check_cost g supply value f height
  | Unsuppliable supply, ByHeights _ height => check_unsuppliable g supply height
  | UnboundedCost supply, ByCycle f ray => check_unbounded g supply f ray
  | MostMultiflow T fractional (Finite value), ByParts P part =>
      check_multiflow g T fractional value P part
  | MostMultiflow T _ Infinite, ByLine p => check_open_line g T p
  | MostOpenlyDisjoint T value, ByPieces P removed region piece =>
      check_openly_disjoint g T value P removed region piece
  | LargestMatching value, ByCover M removed part => check_matching g value M removed part
  | Routable by_vertex pairs groups true, ByRoutes P user owner =>
      check_routing g by_vertex pairs groups P user owner
  | Routable by_vertex pairs _ false, ByLengths d => check_lengths g by_vertex pairs d
  | Routable by_vertex pairs groups false, ByRefutation facts rules lemmas =>
      check_refutation g by_vertex pairs groups facts rules lemmas
  | Routable by_vertex pairs _ false, ByDrawing i j s1 t1 s2 t2 s k =>
      check_drawing g by_vertex pairs i j s1 t1 s2 t2 s k
  | Connectivity false k low high, ByPreflows proof side u v =>
      check_edge_connectivity g low k high proof side u v
  | Connectivity true k (Finite low) high, ByBundles heads forward backward gone side u v =>
      check_vertex_connectivity g k low high heads forward backward gone side u v
  | TreeWeights weights, ByTree t l => check_cut_tree g weights t l
  | Pendant by_vertex s t value, ByDegrees P at_s at_t =>
    check_pendant g by_vertex s t value P at_s at_t
  | _, _ => false
  end.

Definition check (g : graph) claim hint :=
  match bool_dec (well_formed g) true with
  | left Valid => check_network (network_of g Valid) claim hint
  | right _ => false
  end.

Lemma check_network_sound g claim hint : check_network g claim hint = true -> Holds g claim.
Proof.
  unfold check_network.
  repeat match goal with |- match ?x with _ => _ end = true -> _ => destruct x end;
    try (intro No; discriminate No);
    eauto using check_paths_sound, check_flow_sound, check_unlimited_sound, check_cost_sound,
      check_unsuppliable_sound, check_unbounded_sound, check_multiflow_sound, check_matching_sound,
      check_openly_disjoint_sound, check_routing_sound, check_lengths_sound, check_refutation_sound,
      check_drawing_sound, check_edge_connectivity_sound, check_vertex_connectivity_sound,
      check_cut_tree_sound, check_pendant_sound, check_open_line_sound with nocore.
Qed.

Theorem check_sound g claim hint : check g claim hint = true -> Holds g claim.
Proof.
  unfold check. destruct (bool_dec _ _) as [Valid |]; [| easy].
  exact (check_network_sound (network_of g Valid) claim hint).
Qed.
