(* Refuse the instances that have a meaning in Spec.v, but that the Python checker calls malformed.
   A refusal cannot prove anything, so this need not be trusted. *)
open Proved
open Json
open Tools

let need holds why = if not holds then refuse "%s" why
let is_negative x = not (qle_bool zero x)

let check instance g claim =
  let given key use = match find key instance with None | Some Null -> () | Some j -> use j in
  let entries count test j =
    need (Array.length (array j) = count && Array.for_all test (array j)) in
  let is_text = function Text _ -> true | _ -> false in
  let is_integer = function Int _ | Long _ -> true | _ -> false in
  let is_weight j = not (is_negative (Number.rational j)) and m = List.length g.edges in
  let n = to_int g.order and different l = need (distinct l) "a vertex is repeated" in
  let undirected () = need (not g.directed) "the graph must be undirected" in
  need (n <= 2 * m + 10_000_000) "n is too large";
  need (List.for_all (fun e -> not (is_negative (finite e.capacity))) g.edges)
    "a capacity is negative";
  given "name" (fun j -> need (is_text j) "name must be a string");
  given "labels" (fun j ->
    entries n (fun x -> is_text x || is_integer x) j "labels must name each vertex");
  given "k" (fun j -> need (is_integer j && is_weight j) "k must be a whole number");
  ["lengths"; "lower_bounds"] |> List.iter (fun key ->
    given key (fun j -> entries m is_weight j (key ^ " must have a number from 0 for each edge")));
  let ends may_overlap sources targets =
    need (sources <> [] && targets <> []) "an end is an empty list";
    different sources;
    different targets;
    need (may_overlap || distinct (List.rev_append sources targets)) "a source is a target" in
  match claim with
  | MostPaths (by_vertex, shared, sources, targets, _, _, _) ->
    ends (by_vertex && shared = []) sources targets
  | MostFlow (_, sources, targets, _, _, _) -> ends false sources targets
  | LeastCost _ | UnboundedCost _ | Unsuppliable _ ->
    need g.directed "the graph must be directed";
    need (find "disjoint" instance <> Some (Text "vertex")) "disjoint does not apply";
    ignore (array (instance % "costs"));
    need (qeq_bool (total Number.rational (list Fun.id (instance % "supplies"))) zero)
      "the supplies do not sum to 0";
    need (List.for_all (fun e -> at_mostb (Finite e.lower_bound) e.capacity) g.edges)
      "a lower bound is too high"
  | Routable (_, _, groups, _) ->
    find "group_names" instance |> Option.iter (fun j ->
      entries (List.length groups) is_text j "group_names must name each group")
  | MostMultiflow (terminals, fractional, _) ->
    undirected ();
    different terminals;
    need (fractional || List.for_all (fun e -> wholeb (finite e.capacity)) g.edges)
      "a capacity is not whole"
  | MostOpenlyDisjoint (terminals, _) -> undirected (); different terminals
  | LargestMatching _ | Pendant _ -> undirected ()
  | Connectivity _ | TreeWeights _ -> need (n > 1) "there must be two vertices"
