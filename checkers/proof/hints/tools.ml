(* Nothing in this folder is trusted. It turns a witness into the hint that a proved test wants,
   and does all the searching. A fault here can only keep a true answer from being proved. *)
open Proved
open Json

(* Nearly all that is built stays in use, so collecting often would be in vain. *)
let () = Gc.set { (Gc.get ()) with space_overhead = 400; minor_heap_size = 1 lsl 20 }

let nat = Number.natural
let to_int = Number.to_int
let zero, one = Number.(zero, one)
let map f l = List.rev (List.rev_map f l)

(* The graph, in arrays. *)
type net = { n : int; one_way : bool; edge : edge array; tails : int array; heads : int array }

let net_of g =
  let edge = Array.of_list g.edges in
  let ends side = Array.map (fun e -> to_int (side e)) edge in
  { n = to_int g.order; one_way = g.directed; edge;
    tails = ends (fun e -> e.tail); heads = ends (fun e -> e.head) }

let reversed g = { g with tails = g.heads; heads = g.tails }
let each_edge g use = Array.iteri (fun e u -> use e u g.heads.(e)) g.tails
let each_arc g use = each_edge g (fun e u v -> use e u v; if not g.one_way then use e v u)
let far_end g e u = if g.tails.(e) = u then g.heads.(e) else g.tails.(e)

(* The table of `entry i` for i below `count`. Its key for i is i + 1, read from the lowest bit.
   Entries that are the default itself are left out. *)
let table default count entry =
  let stored key =
    if key > count then None else
    let x = entry (key - 1) in if x == default then None else Some x in
  let rec build low bit =
    let here digit = stored (low + digit * bit) in
    let child digit = build (low + digit * bit) (4 * bit) in
    if low + bit > count then Empty else
    match child 0, child 1, child 2, child 3, here 1, here 2, here 3 with
    | Empty, Empty, Empty, Empty, None, None, None -> Empty
    | Empty, Empty, Empty, Empty, Some x, None, None -> Single (XH, x)
    | a, b, c, d, x, y, z -> Branch (a, b, c, d, x, y, z) in
  { default; entries = build 0 1 }

let of_array default a = table default (Array.length a) (Array.get a)
let id_table a = table N0 (Array.length a) (fun i -> nat a.(i))
let ones count test = table zero count (fun i -> if test i then one else zero)

(** Reading witnesses *)

let int = below max_int
let ints j = Array.map int (array j)
let ids = list (fun j -> nat (int j))
let numbers j = Array.map Number.rational (array j)
let optional key j = Option.value (find key j) ~default:(List [||])

let flags count j =
  let flagged = Array.make count false in
  Array.iter (fun i -> flagged.(i) <- true) (ints j);
  flagged

let positions order =
  let position = Array.make (Array.length order) 0 in
  Array.iteri (fun p v -> position.(v) <- p) order;
  position

let path g j =
  let start = int (array (j % "vertices")).(0) in
  let at = ref start in
  let step e =
    let forward = g.tails.(int e) = !at in
    at := far_end g (int e) !at;
    { along = g.edge.(int e); forward } in
  let steps = list step (j % "edges") in
  { first = nat start; steps; last = nat !at }

let paths g witness = list (path g) (witness % "paths")

(* Edges with their amounts, from tail to head. *)
let amounts g j =
  let edges = Array.map (Array.get g.edge) (ints (j % "edges")) in
  Array.to_list (Array.combine edges (numbers (j % "amounts")))

(** Union-find *)

let rec top up v = if up.(v) = v then v else (let u = up.(v) in up.(v) <- up.(u); top up u)

(* For each vertex, a name for its component, among the edges that pass the test. *)
let components g test =
  let up = Array.init g.n Fun.id in
  each_edge g (fun e u v -> if test e u v then up.(top up u) <- top up v);
  Array.init g.n (top up)
