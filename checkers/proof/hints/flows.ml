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
    { height = ones g.n (fun v -> not (side.(v) || removed.(v)));
      toll = ones g.n (Array.get removed); low = zero; high = one }

(* Heights below the highest source, or above the lowest target, are of no use. They are clamped,
   so that all sources are level, and so are all targets. *)
let potentials sources targets witness = match find "potentials" witness with
  | None -> level
  | Some given ->
    let arrival = numbers (given % "heights") in
    let departure = match find "tolls" given with
      | None -> arrival
      | Some tolls -> Array.map2 add' arrival (numbers tolls) in
    let lesser x y = if qle_bool x y then x else y in
    let extreme choose heights l =
      List.fold_left (fun x v -> choose x heights.(to_int v)) heights.(to_int (List.hd l)) l in
    let low = extreme greater arrival sources in
    let high = greater low (extreme lesser departure targets) in
    let clamp x = greater low (lesser high x) and n = Array.length arrival in
    { height = table zero n (fun v -> clamp arrival.(v));
      toll = table zero n (fun v -> subtract (clamp departure.(v)) (clamp arrival.(v))); low; high }

let ray g witness = map (fun a -> a, one) (List.hd (paths g witness)).steps

let cycle g witness =
  list (fun e -> { along = g.edge.(int e); forward = true }, one) (witness % "cycle")
