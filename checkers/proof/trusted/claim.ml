(* Which graph, and which claim of Spec.v, an instance and its answer stand for. *)
open Proved
open Json
open Number

let read certificate =
  let instance = certificate % "instance" and answer = certificate % "answer" in
  let given key = match find key instance with Some Null -> None | found -> found in
  let flag key = Option.fold ~none:false ~some:bool (find key instance) in
  let need holds why = if not holds then refuse "%s" why in
  let problem = match instance % "problem" with Text name -> name | _ -> "" in
  let by_vertex = match find "disjoint" instance with
    | None -> problem = "pendant-pair" || problem = "matching"
    | Some mode -> need (mode = Text "edge" || mode = Text "vertex") "unknown disjoint"; mode = Text "vertex" in
  let ends = array (instance % "edges") and directed = flag "directed" in
  let m = Array.length ends in
  let n = below (2 * m + 10_000_001) (instance % "n") in
  let vertex j = natural (below n j) in
  let distinct l = List.compare_lengths (List.sort_uniq compare l) l = 0 in
  let vertices j = let l = list vertex j in need (distinct l) "a vertex is repeated"; l in
  let column key count read usual = match Option.map (fun j -> Array.map read (array j)) (given key) with
    | None -> fun _ -> usual
    | Some a -> need (Array.length a = count) (key ^ " has the wrong length"); Array.get a in
  let rec index = function XH -> 1 | XO p -> 2 * index p | XI p -> 2 * index p + 1 in
  let at column = function N0 -> column 0 | Npos p -> column (index p) in
  let text = function Text _ -> () | _ -> refuse "expected a string" in
  Option.iter text (given "name");
  let _ : int -> unit = column "labels" n (function Int _ | Long _ -> () | j -> text j) () in

  let weighted = given "capacities" <> None and limited = given "vertex_capacities" <> None in
  let usual = if problem = "min-cost-flow" || by_vertex && limited then Infinite else Finite (whole 1) in
  let capacity = column "capacities" m limit usual and length = column "lengths" m weight (whole 1) in
  let cost = if problem = "min-cost-flow" then column "costs" m rational (whole 0) else length in
  let lower_bound = column "lower_bounds" m weight (whole 0) in
  let edge e j = let tail, head = pair vertex j in
    { id = natural e; tail; head; capacity = capacity e; cost = cost e; lower_bound = lower_bound e } in
  let edges = Array.to_list (Array.mapi edge ends) in

  let asks ?(weights = false) ?(only_if = true) keys said =
    only (["problem"; "n"; "edges"; "directed"; "disjoint"; "capacities"; "lengths"; "name"; "labels"] @ keys) instance;
    need (only_if && (not weighted || weights && not by_vertex)) ("not an instance of " ^ problem);
    only said answer in
  let value read = read (answer % "value") in
  let k = match given "k" with
    | None -> Infinite | Some (Int _ | Long _ as j) -> limit j | _ -> refuse "k is not an integer" in
  { order = natural n; directed; edges },
  match problem with
  | "menger" ->
    let shortest = flag "shortest" && value limit <> Infinite in
    asks ~weights:true ["source"; "target"; "k"; "shortest"; "vertex_capacities"]
      ("value" :: if shortest then ["length"] else []);
    let side key = match instance % key with List _ as l -> vertices l, [] | j -> [vertex j], [vertex j] in
    let (sources, s), (targets, t) = side "source", side "target" in
    let may_overlap = by_vertex && s @ t = [] && not limited in
    need (sources <> [] && targets <> []) "an end is an empty list";
    need (may_overlap || distinct (List.rev_append sources targets)) "a source is a target";
    let length = if shortest then Some (rational (answer % "length")) else None in
    let room = column "vertex_capacities" n (function Null -> Infinite | j -> limit j) Infinite in
    if weighted || limited then MostFlow (at room, sources, targets, k, value limit, length)
    else MostPaths (by_vertex, s @ t, sources, targets, k, value limit, length)
  | "min-cost-flow" ->
    let feasible = bool (answer % "feasible") and supply = column "supplies" n rational (whole 0) in
    asks ~weights:true ["supplies"; "costs"; "lower_bounds"] ("feasible" :: if feasible then ["cost"] else [])
      ~only_if:(directed && not by_vertex && given "costs" <> None
                && (total rational (list Fun.id (instance % "supplies"))).qnum = Z0
                && List.for_all (fun e -> at_mostb (Finite e.lower_bound) e.capacity) edges);
    if not feasible then Unsuppliable (at supply)
    else if answer % "cost" = Text "-inf" then UnboundedCost (at supply)
    else LeastCost (at supply, rational (answer % "cost"))
  | "paths" ->
    asks ["pairs"; "groups"; "group_names"] ["feasible"];
    let groups = Option.fold ~none:[] ~some:(list (list (fun e -> natural (below m e)))) (find "groups" instance) in
    Option.iter (fun j -> need (List.compare_lengths (list text j) groups = 0) "wrong group_names") (find "group_names" instance);
    Routable (by_vertex, list (pair vertex) (instance % "pairs"), groups, bool (answer % "feasible"))
  | "t-paths" ->
    asks ["terminals"] ["value"] ~only_if:(not directed);
    let terminals = vertices (instance % "terminals") in
    if by_vertex then MostOpenlyDisjoint (terminals, value weight) else MostMultiflow (terminals, false, value weight)
  | "multiflow" ->
    let is_whole e = (finite e.capacity).qden = XH in
    asks ~weights:true ["terminals"; "fractional"] ["value"]
      ~only_if:(not directed && not by_vertex && (flag "fractional" || List.for_all is_whole edges));
    MostMultiflow (vertices (instance % "terminals"), flag "fractional", value weight)
  | "matching" -> asks [] ["value"] ~only_if:(not directed && by_vertex); LargestMatching (value weight)
  | "connectivity" ->
    let low, high = if flag "approximate" then "at_least", "at_most" else "value", "value" in
    asks ~weights:true ["approximate"; "k"] [low; high] ~only_if:(n > 1);
    Connectivity (by_vertex, k, limit (answer % low), limit (answer % high))
  | "cut-tree" ->
    asks ~weights:true [] ["weights"] ~only_if:(n > 1 && not directed && not by_vertex);
    TreeWeights (list limit (answer % "weights"))
  | "pendant-pair" ->
    let s, t = pair vertex (certificate % "witness" % "pair") in
    asks [] ["value"] ~only_if:(not directed); Pendant (by_vertex, s, t, value weight)
  | _ -> refuse "unknown problem"
