(* Paths between given pairs, and the witnesses that there are none. *)
open Proved
open Json
open Tools

let routes g groups witness =
  let user = Array.make (if groups = [] then 0 else Array.length g.edge) None in
  if groups <> [] then array (witness % "paths") |> Array.iteri (fun i p ->
    Array.iter (fun e -> user.(e) <- Some (nat i)) (ints (p % "edges")));
  let owner group = Option.value (List.find_map (fun e -> user.(to_int e)) group) ~default:N0 in
  ByRoutes (paths g witness, of_array None user, of_array N0 (Array.of_list (map owner groups)))

(* The ways out of the side have length 1. One slope leads out of it, and one into it. *)
let of_cut g pairs cut =
  let side = flags g.n (cut % "side") and removed = flags g.n (optional "vertices" cut) in
  let leaves u v = side.(u) && not (side.(v) || removed.(u) || removed.(v)) in
  let crosses e =
    leaves g.tails.(e) g.heads.(e) || not g.one_way && leaves g.heads.(e) g.tails.(e) in
  let up_to inside =
    { heights = ones g.n (fun v -> side.(v) = inside && not removed.(v)); toll_free = None;
      avoided = [] } in
  { lengths = ones (Array.length g.edge) crosses; tolls = ones g.n (Array.get removed);
    slopes = up_to false :: if g.one_way then [] else [up_to true];
    chosen = id_table (Array.map (fun (s, _) -> if side.(s) then 0 else 1) pairs) }

let of_lengths pairs avoided given =
  let column j = of_array zero (numbers j) in
  let slope i row =
    { heights = column row; toll_free = Some (nat (fst pairs.(i))); avoided = avoided i } in
  { lengths = column (given % "edges"); tolls = column (given % "tolls");
    slopes = Array.to_list (Array.mapi slope (array (given % "heights")));
    chosen = table N0 (Array.length pairs) nat }

let refutation g pairs given =
  let m = Array.length g.edge and facts = Array.map (pair int) (array (given % "facts")) in
  let item x = if x < g.n then AVertex (nat x) else if x < g.n + m then AnEdge (nat (x - g.n))
               else AGroup (nat (x - g.n - m)) in
  let reason name literals details =
    let claimed = list (fun x -> facts.(int x / 2)) literals in
    match name, details with
    | Text "end", _ -> End
    | Text "touch", _ -> Touch g.edge.(snd (List.hd claimed) - g.n)
    | Text "clash", _ -> Clash
    | Text "degree", List [| i; way; v |] -> DegreeAt (nat (int i), int way = 0, nat (int v))
    | Text "cut", List [| i; way; side |] -> Shut (nat (int i), int way = 0, ids side)
    | Text "lengths", _ ->
      let avoided i =
        List.filter_map (fun (j, x) -> if i = j then Some (nat (x - g.n)) else None) claimed in
      TooShort (of_lengths pairs avoided details)
    | _ -> refuse "the witness has an unknown rule" in
  let rule j = let parts = array j in ids parts.(1), reason parts.(0) parts.(1) parts.(2) in
  ByRefutation (of_array (N0, AVertex N0) (Array.map (fun (i, x) -> nat i, item x) facts),
                list rule (given % "rules"), list (pair ids) (given % "lemmas"))

let why_not g by_vertex pairs witness =
  let pairs = Array.of_list (map (fun (s, t) -> to_int s, to_int t) pairs) in
  match fields witness with
  | ["cut", cut] -> ByLengths (of_cut g pairs cut)
  | ["lengths", given] -> ByLengths (of_lengths pairs (fun _ -> []) given)
  | ["drawing", drawing] -> Drawing.find g by_vertex pairs (0, 1) drawing
  | ["two", two] -> Drawing.find g by_vertex pairs (pair int (two % "pairs")) (two % "drawing")
  | ["refutation", given] -> refutation g pairs given
  | _ -> refuse "the witness is of no known kind"
