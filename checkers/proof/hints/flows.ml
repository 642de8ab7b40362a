(* Menger's problem and flows of least cost. A cut becomes heights of 0 and 1. *)
open Proved
open Json
open Tools

let flow g witness = amounts g (witness % "flow") |> map (fun (along, x) ->
  if qle_bool zero x then { along; forward = true }, x else { along; forward = false }, qopp x)

let level = { height = empty zero; toll = empty zero; low = zero; high = zero }

let cut g witness = match find "cut" witness with
  | None -> level
  | Some cut ->
    let side = flags g.n (cut % "side") and removed = flags g.n (optional "vertices" cut) in
    { height = ones g.n (fun v -> not (side.(v) || removed.(v))); toll = ones g.n (Array.get removed);
      low = zero; high = one }

let potentials sources targets witness = match find "potentials" witness with
  | None -> level
  | Some given ->
    let height = of_array zero (numbers (given % "heights")) in
    let toll = of_array zero (numbers (optional "tolls" given)) in
    let greatest f l = List.fold_left (fun x v -> greater x (f v)) (f (List.hd l)) l in
    { height; toll; low = greatest (get height) sources;
      high = qopp (greatest (fun t -> qopp (add' (get height t) (get toll t))) targets) }

let ray g witness = map (fun a -> a, one) (List.hd (paths g witness)).steps

let cycle g witness = list (fun e -> { along = g.edge.(int e); forward = true }, one) (witness % "cycle")
