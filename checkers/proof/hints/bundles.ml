(* The lower bound on vertex connectivity: fans, and links or pairs among the first k vertices. *)
open Proved
open Json
open Tools

let nothing = { rank = empty N0; fans = empty []; neighbours = empty []; links = empty (empty []) }

(* Cut a list of edges into walks from `start`, each up to its first goal, and listed backwards. *)
let split g start is_goal edges =
  let step (at, walk, walks) e =
    let v = far_end g (int e) at in
    if is_goal v then start, [], (v :: walk) :: walks else v, v :: walk, walks in
  let _, _, walks = Array.fold_left step (start, [], []) (array edges) in
  walks

let forwards = map (List.rev_map nat)

let read g given =
  let order = ints (given % "order") and each = array (given % "each") in
  let position = positions order and k = g.n - Array.length each in
  let fan v =
    let p = position.(v) in
    if p < k then [] else forwards (split g v (fun w -> position.(w) < p) each.(p - k)) in

  let after = Array.make g.n [] and before = Array.make g.n [] in
  each_arc g (fun _ u v ->
    if position.(u) < k then after.(u) <- v :: after.(u);
    if position.(v) < k then before.(v) <- u :: before.(v));
  let after = Array.map (List.sort_uniq Int.compare) after in
  let mark marks stamp = List.iter (fun v -> marks.(v) <- stamp) in
  let follows = Array.make g.n (-1) and precedes = Array.make g.n (-1) in

  let is_short = find "links" given <> None in
  let listed = array (given % if is_short then "links" else "pairs") and next = ref 0 in
  let ties = Array.make g.n [] in
  for p = 0 to k - 1 do
    mark follows p after.(order.(p));
    for q = 0 to p - 1 do
      if follows.(order.(q)) <> p then begin
        ties.(q) <- (p, listed.(!next)) :: ties.(q);
        incr next
      end
    done
  done;
  (* One of `pairs` runs all the way to q. Stop it at its first goal, or drop it if that is lost. *)
  let link q p edges =
    let is_goal v = position.(v) < p || precedes.(v) = q in
    let rec shorten walk = function
      | v :: rest when not (is_goal v) -> shorten (v :: walk) rest
      | v :: _ when position.(v) >= q && follows.(v) <> p -> Some (v :: walk)
      | _ -> None in
    if is_short then split g order.(p) is_goal edges
    else begin
      mark follows p after.(order.(p));
      List.filter_map (fun walk -> shorten [] (List.rev walk))
        (split g order.(p) (( = ) order.(q)) edges)
    end in
  let links_to v =
    let q = position.(v) in
    mark precedes q before.(v);
    List.fold_left (fun t (p, edges) -> set t (nat order.(p)) (forwards (link q p edges)))
      (empty []) ties.(q) in
  map nat (Array.to_list (Array.sub order 0 k)),
  { rank = id_table position; fans = table [] g.n fan;
    neighbours = table [] g.n (fun v -> map nat after.(v)); links = table (empty []) g.n links_to }

let lower_proof g witness =
  let side g key = Option.fold ~none:([], nothing) ~some:(read g) (find key witness) in
  let heads, forward = side g "fans" in
  heads, forward, snd (side (reversed g) "reverse_fans")
