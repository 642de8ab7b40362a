(* The hint for each kind of claim. *)
open Proved
open Json
open Tools

(* A cut's removed vertices and its side, with a vertex on that side and one beyond. *)
let cut g witness = match find "cut" witness with
  | None -> [], empty false, N0, N0
  | Some cut ->
    let side = flags g.n (cut % "side") and removed = flags g.n (optional "vertices" cut) in
    let rec first test v = if test v && not removed.(v) then nat v else first test (v + 1) in
    ids (optional "vertices" cut), of_array false side,
    first (Array.get side) 0, first (fun v -> not side.(v)) 0

let for_claim g witness = function
  | MostPaths (_, _, sources, targets, _, _, _) ->
    ByPaths (paths g witness, Flows.cut g witness, Flows.potentials sources targets witness)
  | MostFlow (_, _, _, _, Infinite, _) -> ByRay (Flows.ray g witness)
  | MostFlow (_, sources, targets, _, _, _) ->
    ByFlow (Flows.flow g witness, Flows.cut g witness, Flows.potentials sources targets witness)
  | LeastCost _ ->
    ByHeights (Flows.flow g witness, of_array zero (numbers (witness % "potentials")))
  | UnboundedCost _ -> ByCycle (Flows.flow g witness, Flows.cycle g witness)
  | Unsuppliable _ -> ByHeights ([], (Flows.cut g witness).height)
  | Routable (_, _, groups, true) -> Pairs.routes g groups witness
  | Routable (by_vertex, pairs, _, false) -> Pairs.why_not g by_vertex pairs witness
  | MostMultiflow (terminals, _, Infinite) -> Packings.open_line g terminals witness
  | MostMultiflow _ -> Packings.multiflow g witness
  | MostOpenlyDisjoint _ -> Packings.openly_disjoint g witness
  | LargestMatching _ -> Packings.matching g witness
  | Pendant (by_vertex, s, t, _) -> Packings.pendant g by_vertex s t witness
  | Connectivity (false, _, low, _) ->
    let _, side, u, v = cut g witness in
    ByPreflows (Preflows.lower_proof g low witness, side, u, v)
  | Connectivity (true, _, _, _) ->
    let gone, side, u, v = cut g witness
    and heads, forward, backward = Bundles.lower_proof g witness in
    ByBundles (heads, forward, backward, gone, side, u, v)
  | TreeWeights weights -> Cut_tree.find g weights witness

let find certificate graph claim =
  Malformed.check (certificate % "instance") graph claim;
  let witness = certificate % "witness" in
  if witness = Null then refuse "there is no witness: the answer is uncertified";
  try for_claim (net_of graph) witness claim with
  | Invalid_argument _ | Failure _ | Division_by_zero -> refuse "the witness is malformed"
