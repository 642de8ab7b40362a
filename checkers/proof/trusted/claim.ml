(* Which graph, and which claim of Spec.v, a certificate stands for. *)
open Proved
open Json
open Number

let read certificate =
  let instance = certificate % "instance" and answer = certificate % "answer" in
  let given key = match find key instance with Some Null -> None | found -> found in
  let flag key = Option.fold ~none:false ~some:bool (find key instance) in
  let column key count read usual = match Option.map array (given key) with
    | None -> fun _ -> usual
    | Some a when Array.length a = count -> Array.get (Array.map read a)
    | _ -> refuse "%s has the wrong length" key in
  let problem = match instance % "problem" with Text name -> name | _ -> "" in
  let by_vertex = match find "disjoint" instance with
    | None -> problem = "pendant-pair" || problem = "matching"
    | Some (Text ("edge" | "vertex" as mode)) -> mode = "vertex"
    | _ -> refuse "disjoint must be edge or vertex" in
  let ends = array (instance % "edges") and n = below max_int (instance % "n") in
  let among count j = natural (below count j) in
  let m = Array.length ends and vertex = among n in
  let per_vertex key read usual = let at = column key n read usual in fun v -> at (to_int v) in

  let weighted = given "capacities" <> None and limited = given "vertex_capacities" <> None in
  let directed = flag "directed" and has_costs = problem = "min-cost-flow" in
  let usual = if has_costs || by_vertex && limited then Infinite else Finite one in
  let capacity = column "capacities" m limit usual in
  let cost = column (if has_costs then "costs" else "lengths") m rational one in
  let least = column "lower_bounds" m rational zero in
  let edge e j = let tail, head = pair vertex j in
    { id = natural e; tail; head; capacity = capacity e; cost = cost e; lower_bound = least e } in

  (* The keys that the instance and the answer may have. No other is passed over in silence. *)
  let keys ?(capacities = false) asked said =
    only (["problem"; "n"; "edges"; "directed"; "disjoint"; "capacities"; "lengths"; "name";
           "labels"] @ asked) instance;
    if weighted && (by_vertex || not capacities) then refuse "capacities do not apply";
    only said answer in
  let value read = read (answer % "value") and feasible () = bool (answer % "feasible") in
  let terminals () = list vertex (instance % "terminals") in
  let k = Option.fold ~none:Infinite ~some:limit (given "k") in
  let claim = match problem with
  | "menger" ->
    let shortest = flag "shortest" && value limit <> Infinite in
    keys ~capacities:true ["source"; "target"; "k"; "shortest"; "vertex_capacities"]
      (if shortest then ["value"; "length"] else ["value"]);
    let side = function List _ as l -> list vertex l, [] | one -> [vertex one], [vertex one] in
    let sources, s = side (instance % "source") and targets, t = side (instance % "target") in
    let length = if shortest then Some (rational (answer % "length")) else None in
    let room = per_vertex "vertex_capacities" (function Null -> Infinite | j -> limit j) Infinite in
    if weighted || limited then MostFlow (room, sources, targets, k, value limit, length)
    else MostPaths (by_vertex, s @ t, sources, targets, k, value limit, length)
  | "min-cost-flow" ->
    let supply = per_vertex "supplies" rational zero in
    keys ~capacities:true ["supplies"; "costs"; "lower_bounds"]
      (if feasible () then ["feasible"; "cost"] else ["feasible"]);
    if not (feasible ()) then Unsuppliable supply
    else if answer % "cost" = Text "-inf" then UnboundedCost supply
    else LeastCost (supply, rational (answer % "cost"))
  | "paths" ->
    keys ["pairs"; "groups"; "group_names"] ["feasible"];
    let groups = Option.fold ~none:[] ~some:(list (list (among m))) (find "groups" instance) in
    Routable (by_vertex, list (pair vertex) (instance % "pairs"), groups, feasible ())
  | "t-paths" ->
    keys ["terminals"] ["value"];
    if by_vertex then MostOpenlyDisjoint (terminals (), value rational)
    else MostMultiflow (terminals (), false, value limit)
  | "multiflow" when not by_vertex ->
    keys ~capacities:true ["terminals"; "fractional"] ["value"];
    MostMultiflow (terminals (), flag "fractional", value limit)
  | "matching" when by_vertex -> keys [] ["value"]; LargestMatching (value rational)
  | "connectivity" ->
    let low, high = if flag "approximate" then "at_least", "at_most" else "value", "value" in
    keys ~capacities:true ["approximate"; "k"] [low; high];
    Connectivity (by_vertex, k, limit (answer % low), limit (answer % high))
  | "cut-tree" when not by_vertex ->
    keys ~capacities:true [] ["weights"]; TreeWeights (list limit (answer % "weights"))
  | "pendant-pair" ->
    let s, t = pair vertex (certificate % "witness" % "pair") in
    keys [] ["value"]; Pendant (by_vertex, s, t, value rational)
  | _ -> refuse "unknown problem" in
  { order = natural n; directed; edges = Array.to_list (Array.mapi edge ends) }, claim
