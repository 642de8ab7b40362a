(* Hang a Gomory-Hu tree from vertex 0, and add up the cuts of its subtrees. *)
open Proved
open Json
open Tools

(* The vertices, the deepest first. Shortcuts are those of Myers's "An applicative random-access
   stack": they reach any ancestor in a logarithmic number of steps. *)
let hang n pairs =
  let around = Array.make n [] in
  List.iter (fun (u, v) -> around.(u) <- v :: around.(u); around.(v) <- u :: around.(v)) pairs;
  let parent = Array.make n 0 and depth = Array.make n 0 and jump = Array.make n 0 in
  let todo = Queue.of_seq (Seq.return 0) and order = ref [] in
  while not (Queue.is_empty todo) do
    let u = Queue.pop todo in
    let j = jump.(u) in
    around.(u) |> List.iter (fun v -> if v <> 0 && depth.(v) = 0 then begin
      parent.(v) <- u;
      depth.(v) <- depth.(u) + 1;
      jump.(v) <- if depth.(u) - depth.(j) = depth.(j) - depth.(jump.(j)) then jump.(j) else u;
      order := v :: !order;
      Queue.add v todo
    end)
  done;
  if List.length !order <> n - 1 then refuse "the witness has no tree";
  !order, parent, depth, jump

let find g weights witness =
  let entries = list Fun.id (witness % "tree") in
  let order, parent, depth, jump = hang g.n (map (fun j -> pair int (j % "pair")) entries) in
  let rec meet u v =
    if u = v then u
    else if depth.(u) < depth.(v) then meet v u
    else if depth.(u) > depth.(v) then
      meet (if depth.(jump.(u)) < depth.(v) then parent.(u) else jump.(u)) v
    else if jump.(u) = jump.(v) then meet parent.(u) parent.(v)
    else meet jump.(u) jump.(v) in
  let meeting = Array.map2 meet g.tails g.heads and size = Array.make g.n zero in
  let too_much = add' one (List.fold_left (fun x w -> greater x (finite w)) zero weights) in
  let credit v x = size.(v) <- add' size.(v) x in
  each_edge g (fun e u v ->
    let x = match g.edge.(e).capacity with Finite x -> x | Infinite -> too_much in
    credit u x; credit v x; credit meeting.(e) (qopp (add' x x)));
  List.iter (fun v -> credit parent.(v) size.(v)) order;
  ByTree ({ root = N0; parent = id_table parent; depth = id_table depth; shortcut = id_table jump;
            meeting = id_table meeting; size = of_array zero size; too_much },
          List.rev (Preflows.merges g ~keep:true (fun j -> Number.limit (j % "weight"))
                      (List.rev entries)))
