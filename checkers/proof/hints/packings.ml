(* Mader's two bounds, matchings and pendant pairs. *)
open Proved
open Json
open Tools

let regions witness =
  Array.map (function Null -> None | t -> Some (int t)) (array (witness % "regions"))

let multiflow g witness =
  let region = regions witness in
  let component = components g (fun e u v ->
    region.(u) = None && region.(v) = None && g.edge.(e).capacity <> Finite zero) in
  let amount j = Option.fold ~none:one ~some:Number.rational (find "amount" j) in
  ByParts (list (fun j -> path g j, amount j) (witness % "paths"),
           id_table (Array.mapi (fun v default -> Option.value region.(v) ~default) component))

(* The witness may pass through terminals. Stop at the first. *)
let open_line g terminals witness =
  let p = List.hd (paths g witness) and is_terminal = set_of terminals in
  let rec shorten before = function
    | a :: rest when not (get is_terminal (to0 a)) -> shorten (a :: before) rest
    | a :: _ -> { p with steps = List.rev (a :: before); last = to0 a }
    | [] -> p in
  ByLine (shorten [] p.steps)

let openly_disjoint g witness =
  let region = regions witness and removed = flags g.n (witness % "removed") in
  let is_inner v = not removed.(v) && region.(v) <> Some v in
  let piece = components g (fun _ u v ->
    is_inner u && is_inner v && (region.(u) = None || region.(u) <> region.(v))) in
  ByPieces (paths g witness, of_array false removed,
            of_array None (Array.map (Option.map nat) region), id_table piece)

let matching g witness =
  let name = Array.init g.n Fun.id in
  List.iter (fun part -> Array.iter (fun v -> name.(v) <- part.(0)) part)
    (list ints (witness % "parts"));
  ByCover (list (fun e -> g.edge.(int e)) (witness % "edges"),
           of_array false (flags g.n (witness % "removed")), id_table name)

let pendant g by_vertex s t witness =
  let counted at =
    let found = ref [] in
    each_arc g (fun e u v ->
      if u = at && v <> at then found := (if by_vertex then v else e) :: !found);
    map nat (List.sort_uniq Int.compare !found) in
  ByDegrees (paths g witness, counted (to_int s), counted (to_int t))
