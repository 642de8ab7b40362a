(* The lower bound on edge connectivity: sweeps, fans and merges. *)
open Proved
open Json
open Tools

(* The witness counts in units of the capacities' common denominator, and an edge without a limit
   as the bound itself. An infinite bound is one of 1, on those edges alone. *)
let in_units g = function
  | Infinite -> XH, Array.map (fun e -> if is_finite e.capacity then zero else one) g.edge
  | Finite k ->
    let lcm unit e = match (finite e.capacity).qden with XH -> unit | d -> Z.lcm unit (Zpos d) in
    let unit = Array.fold_left lcm (Zpos XH) g.edge in
    let scaled x =
      if unit = Zpos XH && x.qden = XH then x else inject_Z (qceiling (qmult x (inject_Z unit))) in
    Z.to_pos unit,
    Array.map (fun e -> scaled (match e.capacity with Finite c -> c | Infinite -> k)) g.edge

(* Replay a sweep, to spell out what each vertex sends once it is placed. Arc 2e is edge e, and
   arc 2e + 1 is its reverse. *)
let sweep g low given =
  let unit, capacity = in_units g low and order = ints (given % "order") in
  let room = Array.init (2 * Array.length capacity) (fun a ->
    if a land 1 = 1 && g.one_way then zero else capacity.(a / 2)) in
  let position = positions order and onward = Array.make g.n [] in
  each_edge g (fun e u v ->
    if position.(u) < position.(v) then onward.(u) <- 2 * e :: onward.(u)
    else if u <> v then onward.(v) <- 2 * e + 1 :: onward.(v));
  let arcs = ints (given % "arcs") and amounts = numbers (given % "amounts") in
  let counts = ints (given % "counts") and next = ref 0 and pending = ref [] and turns = ref [] in
  let push a x =
    let x = if unit = XH then x else { x with qden = Coq_Pos.mul x.qden unit } in
    if x.qnum <> Z0 then
      pending := (g.edge.(a / 2), if a land 1 = 0 then x else qopp x) :: !pending in
  order |> Array.iteri (fun p v ->
    for _ = 1 to counts.(p) do
      let a = arcs.(!next) and x = amounts.(!next) in
      room.(a) <- subtract room.(a) x;
      room.(a lxor 1) <- add' room.(a lxor 1) x;
      push a x;
      incr next
    done;
    if p > 0 then begin
      turns := { afresh = false; pushes = !pending; gatherer = nat v } :: !turns;
      pending := []
    end;
    List.iter (fun a -> push a room.(a)) onward.(v));
  List.rev !turns

(* A fan leads away from its vertex. An undirected graph's are wanted the other way round. *)
let fans g given =
  let order = ints (given % "order") in
  let position = positions order in
  let of_bundle v edges =
    let at = ref v in
    edges |> list (fun e ->
      let e = int e and u = !at in
      let w = far_end g e u in
      at := if position.(w) < position.(v) then v else w;
      g.edge.(e), if g.tails.(e) = u then one else qopp one) in
  let turn i fan =
    let v = order.(i + 1) in
    let flow = match fan with List _ -> of_bundle v fan | _ -> amounts g fan in
    { afresh = true; pushes = if g.one_way then flow else map (fun (e, x) -> e, qopp x) flow;
      gatherer = nat v } in
  Array.to_list (Array.mapi turn (array (given % "each")))

(* Each merge hangs the smaller class under the larger. *)
let merges g ~keep weight_of entries =
  let up = Array.init g.n Fun.id and members = Array.make g.n 1 in
  entries |> map (fun j ->
    let u, v = pair int (j % "pair") in
    let s = top up u and t = top up v in
    let upward = members.(s) < members.(t) in
    let small, large = if upward then s, t else t, s in
    up.(small) <- large;
    members.(large) <- members.(large) + members.(small);
    let weight = weight_of j in
    { source = nat u; target = nat v; weight; moves = amounts g j; upward;
      kept = keep && is_finite weight })

let lower_proof g low witness =
  let root given = nat (int (array (given % "order")).(0)) in
  let reverse key read = if g.one_way then read (reversed g) (witness % key) else [] in
  match find "sweep" witness, find "fans" witness with
  | Some given, _ ->
    Sweeps (root given, sweep g low given, reverse "reverse_sweep" (fun g -> sweep g low))
  | _, Some given when g.one_way -> Sweeps (root given, reverse "reverse_fans" fans, fans g given)
  | _, Some given -> Sweeps (root given, fans g given, [])
  | None, None ->
    Merging (merges g ~keep:false (fun _ -> low) (list Fun.id (optional "merges" witness)))
