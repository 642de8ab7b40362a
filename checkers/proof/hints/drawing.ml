(* A drawing: trace its faces, and find each class's doors or pass. *)
open Proved
open Json
open Tools

(* Turn the drawing, or mirror it, so that the apex's list starts with a and then b. *)
let oriented rotation a b =
  let apex = rotation.(0) in
  let rec place i = if apex.(i) = a then i else place (i + 1) in
  let way = if apex.((place 0 + 1) mod 4) = b then 1 else 3 in
  let mirror l = Array.init (Array.length l) (fun i -> l.(Array.length l - 1 - i)) in
  rotation |> Array.mapi (fun v l ->
    if v = 0 then Array.init 4 (fun i -> apex.((place 0 + way * i) mod 4))
    else if way = 1 then l else mirror l)

(* For the dart from u to its neighbour number i, the place of u in that neighbour's list. *)
let twins rotation =
  let arriving = Array.map (fun _ -> []) rotation and place = Array.map (fun _ -> 0) rotation in
  Array.iteri (fun u -> Array.iteri (fun i v -> arriving.(v) <- (u, i) :: arriving.(v))) rotation;
  let twin = Array.map Array.copy rotation in
  rotation |> Array.iteri (fun v around ->
    Array.iteri (fun j u -> place.(u) <- j) around;
    List.iter (fun (u, i) -> twin.(u).(i) <- place.(u)) arriving.(v));
  twin

(* A node's parent is its least neighbour. The faces are numbered as they are reached across the
   other edges, and the dart by which a face is reached is its door. *)
let sphere rotation =
  let parent = Array.map (Array.fold_left Int.min max_int) rotation and twin = twins rotation in
  let face = Array.map (Array.map (fun _ -> -1)) rotation and doors = ref [] and count = ref 0 in
  let todo = Queue.of_seq (Seq.return (0, 0)) in
  let rec trace u i = if face.(u).(i) < 0 then begin
    let v = rotation.(u).(i) and j = twin.(u).(i) in
    face.(u).(i) <- !count;
    if parent.(Int.max u v) <> Int.min u v && face.(v).(j) < 0 then Queue.add (v, j) todo;
    trace v ((j + 1) mod Array.length rotation.(v))
  end in
  while not (Queue.is_empty todo) do
    let u, i = Queue.pop todo in
    if face.(u).(i) < 0 then begin
      trace u i;
      doors := (nat u, nat rotation.(u).(i)) :: !doors;
      incr count
    end
  done;
  let darts u = Array.to_list (Array.map2 (fun v f -> nat v, nat f) rotation.(u) face.(u)) in
  { node_count = nat (Array.length rotation); face_count = nat !count;
    rotation = table [] (Array.length rotation) darts; parents = id_table parent;
    face_doors = of_array (N0, N0) (Array.of_list (List.rev !doors)) }

(* Call `use` with the name and the ends of each link that either path might take. *)
let each_link g by_vertex pairs (s1, t1) (s2, t2) use =
  let closed = Array.make g.n false in
  if by_vertex then Array.iter (fun (s, t) -> closed.(s) <- true; closed.(t) <- true) pairs
  else (use 0 g.n s1; use 1 t1 (g.n + 1); use 2 (g.n + 2) s2; use 3 t2 (g.n + 3));
  each_arc g (fun e u v ->
    if (not closed.(u) || u = s1 || u = s2) && (not closed.(v) || v = t1 || v = t2) then
      use (4 + e) u v)

let with_doors g by_vertex each_link k classes =
  (* What is left out gets a class of its own, which is no node. *)
  let classes = Array.map (fun c -> if c = 0 then k else c) classes in
  let members = Array.make (k + 1) 0
  and pass = Array.make (k + 1) None and doors = Array.make (k + 1) [] in
  classes |> Array.iteri (fun v c ->
    members.(c) <- members.(c) + 1;
    pass.(c) <-
      if members.(c) = 1 && (by_vertex || v >= g.n) then Some (TheVertex (nat v)) else None);
  let note c x =
    if pass.(c) = None && List.length doors.(c) < 4 && not (List.mem x doors.(c)) then
      doors.(c) <- x :: doors.(c) in
  each_link (fun e u v -> if classes.(u) <> classes.(v) then begin
    note classes.(u) (if by_vertex then v else e);
    note classes.(v) (if by_vertex then u else e)
  end);
  let asset x = if by_vertex then TheVertex (nat x) else TheEdge (nat x) in
  { class_of = id_table classes; passes = of_array None pass;
    doors = table [] (k + 1) (fun c -> map asset doors.(c)); stages = None }

let with_stages each_link k classes given =
  let stage = Array.map (Array.get [| Before; Gate; After |]) (ints given)
  and pass = Array.make k None in
  Array.iteri (fun v s -> if s = Gate then pass.(classes.(v)) <- Some (TheVertex (nat v))) stage;
  each_link (fun e u v ->
    if stage.(u) = Before && stage.(v) = After then pass.(classes.(u)) <- Some (TheEdge (nat e)));
  { class_of = id_table classes; passes = of_array None pass; doors = empty [];
    stages = Some (of_array Before stage) }

let find g by_vertex pairs (i, j) drawing =
  let (s1, t1), (s2, t2) = pairs.(i), pairs.(j) and classes = ints (drawing % "classes") in
  let rotation = Array.map ints (array (drawing % "rotation")) in
  let a, b = if by_vertex then s1, s2 else g.n, g.n + 2 in
  let links = each_link g by_vertex pairs pairs.(i) pairs.(j) and k = Array.length rotation in
  ByDrawing (nat i, nat j, nat s1, nat t1, nat s2, nat t2,
             sphere (oriented rotation classes.(a) classes.(b)),
             match find "stages" drawing with
             | None -> with_doors g by_vertex links k classes
             | Some stages -> with_stages links k classes stages)
